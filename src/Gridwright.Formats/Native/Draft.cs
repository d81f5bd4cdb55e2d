using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>The text of a cell, or of each item of a list setting, with where it was written and how its numbers are spelt.</summary>
internal sealed record Cell(Origin Origin, NumberReader Numbers, params IReadOnlyList<string> Items)
{
    public string Text => string.Join(',', Items);

    public static Cell Of(Origin origin, object content) => new(origin, NumberReader.Invariant, CellParser.Spell(content));
}

/// <summary>A row's filled cells by column.</summary>
internal sealed record DraftRow(Origin Origin, Dictionary<string, Cell> Cells)
{
    public string this[string column] => Cells.GetValueOrDefault(column)?.Text ?? "";
}

/// <summary>A case as text, before blanks are filled and cells are typed. Overlays change it, and native files are written from it.</summary>
internal sealed class Draft
{
    public const int Format = 1;
    public const string Technologies = "technologies", CapacitiesFrom = "planning.capacities_from", ImportPrefix = "import.";

    public Dictionary<string, Cell> Settings { get; } = [];

    public Dictionary<string, List<DraftRow>> Tables { get; } = [];

    public List<Series> Series { get; } = [];

    /// <summary>Each scenario's changes, in the order given.</summary>
    public Dictionary<string, List<(string Key, Cell Value)>> Scenarios { get; } = [];

    /// <summary>Where the cells were written that a row took from its technology or from an overlay, by the row's place and column.</summary>
    public Dictionary<(Origin Row, string Column), Origin> Borrowed { get; } = [];

    public static IReadOnlyList<Column> ImportColumns { get; } = Column.Of(typeof(ImportSettings));

    public static IEnumerable<string> TableNames => CaseSchema.Tables.Select(table => table.Name).Append(Technologies);

    /// <summary>The tables whose columns a table may have: itself, or for technologies all tables of components.</summary>
    public static IEnumerable<Part> PartsOf(string table) =>
        CaseSchema.Tables.Where(part => table == Technologies ? part.RowType.IsSubclassOf(typeof(Component)) : part.Name == table);

    public static Column? ColumnOf(string table, string name) => PartsOf(table).Select(part => part.Find(name)).FirstOrDefault(column => column is not null);

    public static string ColumnHint(string table, string name) =>
        $"{Spelling.Hint(name, PartsOf(table).SelectMany(part => part.Columns).Select(column => column.Rule.Prefix is null ? column.Name : $"{column.Name}<name>"))}"
        + (ColumnOf(table, "tag.x") is null ? "" : " Columns of your own start with \"tag.\".");

    public static Draft Of(Case @case)
    {
        var draft = new Draft();
        draft.Series.AddRange(@case.Series);
        foreach (var setting in CaseSchema.Settings)
        {
            if (setting.Column.Get(setting.Holder(@case)) is { } content && !IsDefault(setting.Column, content))
                draft.Settings[setting.Key] = Cell.Of(default, content);
        }

        foreach (var table in CaseSchema.Tables.Where(table => table.Rows(@case).Count > 0))
        {
            draft.Tables[table.Name] = [.. table.Rows(@case).Select(row => new DraftRow(row.Origin, (
                from column in table.Columns
                from cell in column.Cells(row)
                where column.Rule.Required || !IsDefault(column, cell.Content)
                select cell).ToDictionary(cell => cell.Name, cell => Cell.Of(row.Origin, cell.Content))))];
        }

        return draft;
    }

    /// <summary>A draft that overlays can change without touching this one. The series are shared.</summary>
    public Draft Copy()
    {
        var copy = new Draft();
        copy.Series.AddRange(Series);
        foreach (var (key, cell) in Settings)
            copy.Settings[key] = cell;
        foreach (var (name, rows) in Tables)
            copy.Tables[name] = rows.ConvertAll(row => row with { Cells = new Dictionary<string, Cell>(row.Cells) });
        foreach (var (name, changes) in Scenarios)
            copy.Scenarios[name] = changes;
        return copy;
    }

    private static bool IsDefault(Column column, object content) => Equals(content, column.Default) || content is System.Collections.ICollection { Count: 0 };
}
