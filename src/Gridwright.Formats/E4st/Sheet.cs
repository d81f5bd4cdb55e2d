using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.E4st;

/// <summary>One of a run's tables: its files stacked, with the rows and columns that mods add.</summary>
internal sealed class Sheet
{
    private readonly List<Entry> entries = [];
    private readonly Dictionary<string, ILookup<string, Entry>?> indexes = [];

    public IReadOnlyList<Entry> Entries => entries;

    public HashSet<string> Columns { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The header of the first file.</summary>
    public Origin Origin { get; private set; }

    /// <summary>Whether all its files could be read, with their required columns. If not, what follows from that is no further error.</summary>
    public bool IsWhole { get; private set; } = true;

    /// <summary>The buses that its entries sit at, whose columns filters may name too.</summary>
    public Sheet? Buses { get; set; }

    /// <summary>Reads the file or the list of files that a setting names. Only columns that all of them have are kept.</summary>
    public static Sheet Read(Setting setting, InputFiles files, params string[] required)
    {
        var sheet = new Sheet { Origin = setting.Origin };
        var tables = setting.Items.Select(item => item.RequireFile()).OfType<string>()
            .Select(path => files.Table(path, required.Length > 0 ? title => required.Contains(title, StringComparer.OrdinalIgnoreCase) : null)?.CheckShape())
            .OfType<Table>().ToList();
        foreach (var table in tables)
        {
            foreach (var column in required.Where(column => table.Find(column) < 0))
                files.Problems.Error(table.HeaderPlace, column, "This column is missing. Add it.");
            var lost = table.Header.Where(title => title.Length > 0 && tables.Exists(other => other.Find(title) < 0)).ToList();
            if (lost.Count > 0)
                files.Problems.Warn(table.HeaderPlace, "",
                    $"Another file of {setting.Key} lacks {string.Join(", ", lost)}, which all rows then lose, as in E4ST. Give all files the same columns.");
            sheet.Columns.UnionWith(table.Header.Where(title => title.Length > 0).Except(lost));
            sheet.Origin = tables[0].HeaderPlace;
            if (required.All(column => table.Find(column) >= 0))
                sheet.entries.AddRange(table.Rows.Select(row => new Entry(sheet, table, row)));
        }

        sheet.IsWhole = tables.Count > 0 && tables.Count == setting.Items.Count && required.All(sheet.Columns.Contains);
        return sheet;
    }

    public Entry Add(Entry entry)
    {
        entries.Add(entry);
        indexes.Clear();
        return entry;
    }

    public void Changed(string column)
    {
        Columns.Add(column);
        indexes.Clear();
    }

    /// <summary>Whether it has a column; if not, that is reported.</summary>
    public bool Has(string column, Action<string> report)
    {
        var found = Columns.Contains(column) || Buses?.Columns.Contains(Entry.OfBus(column)) == true;
        if (!found && entries.Count > 0)
            report($"{Path.GetFileName(Origin.File)} has no column '{column}'. {Spelling.Hint(column, Columns.Concat(Buses?.Columns.Select(name => $"bus_{name}") ?? []))}");
        return found;
    }

    /// <summary>The entries that meet all filters, in their order.</summary>
    public List<Entry> Where(IReadOnlyList<Filter> filters)
    {
        if (filters.Select(filter => Has(filter.Column, filter.Report)).ToList().Contains(false))
            return [];

        // Availability and load tables can have a row for each bus, so equality is looked up and not searched for.
        var fewest = filters.Where(filter => filter.Equal is not null).Select(filter => IndexOf(filter.Column)?[filter.Equal!])
            .OfType<IEnumerable<Entry>>().MinBy(Enumerable.Count);
        return [.. (fewest ?? entries).Where(entry => filters.All(filter => filter.Accepts(entry)))];
    }

    private ILookup<string, Entry>? IndexOf(string column)
    {
        if (!indexes.TryGetValue(column, out var index))
            indexes[column] = index = entries.Exists(entry => entry.Numbers(column).Length > 1) ? null : entries.ToLookup(entry => entry.Key(column));
        return index;
    }
}
