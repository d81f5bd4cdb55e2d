using System.Globalization;
using Gridwright.Cases;
using Gridwright.Cases.Schema;

namespace Gridwright.Formats.Native;

/// <summary>Changes one setting (section.key) or cell (table.row.column) of a draft, for a scenario or --set.</summary>
internal static class Overlay
{
    public static IReadOnlyList<string> SettingKeys { get; } =
        [.. CaseSchema.Settings.Select(setting => setting.Key), .. Draft.ImportColumns.Select(column => Draft.ImportPrefix + column.Name), Draft.CapacitiesFrom];

    /// <summary>A row is named by its name, by its number from 1 in a table without names, or by * for all. A blank value clears the cell.</summary>
    public static void Apply(Draft draft, string key, Cell value, ProblemList problems)
    {
        var table = key.Split('.')[0].ToLowerInvariant();
        if (SettingKeys.Contains(key.ToLowerInvariant()))
        {
            // A label such as the currency may be empty; any other blank restores the default.
            if (value.Items is [""]
                && CaseSchema.Settings.Any(setting => setting.Column.Type == typeof(string) && setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase)))
                draft.Settings[key.ToLowerInvariant()] = value;
            else
                Set(draft.Settings, key.ToLowerInvariant(), value);
            return;
        }

        if (!Draft.TableNames.Contains(table) || key.Count('.') < 2)
        {
            problems.Error(value.Origin, key, $"There is no such setting. {Spelling.Hint(key, SettingKeys)} A cell is written table.row.column.");
            return;
        }

        // The row's name may hold dots, and so may the column's: tag.country.
        var path = key[(table.Length + 1)..];
        var cut = Enumerable.Range(1, path.Length - 1)
            .FirstOrDefault(i => path[i] == '.' && Draft.ColumnOf(table, path[(i + 1)..].ToLowerInvariant()) is not null, path.LastIndexOf('.'));
        var (name, column) = (path[..cut], path[(cut + 1)..].ToLowerInvariant());
        var all = draft.Tables.GetValueOrDefault(table) ?? [];
        var names = all.Select((row, i) => row.Cells.ContainsKey("name") ? row["name"] : (i + 1).ToString(CultureInfo.InvariantCulture)).ToList();
        var comparison = names.Count(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) == 1
            ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        var rows = all.Where((_, i) => name == "*" || names[i].Equals(name, comparison)).ToList();
        if (Draft.ColumnOf(table, column) is null)
            problems.Error(value.Origin, key, $"The table {table} has no column '{column}'. {Draft.ColumnHint(table, column)}");
        else if (rows.Count == 0)
            problems.Error(value.Origin, key, $"The table {table} has no row '{name}'. {Spelling.Hint(name, names)}");
        else
            rows.ForEach(row => Set(row.Cells, column, value));
    }

    private static void Set(Dictionary<string, Cell> cells, string key, Cell value)
    {
        if (value.Text.Length == 0)
            cells.Remove(key);
        else
            cells[key] = value;
    }
}
