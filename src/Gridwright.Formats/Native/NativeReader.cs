using System.Globalization;
using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>Reads a native case folder into a draft.</summary>
internal static class NativeReader
{
    public const string SeriesName = "series";

    /// <summary>The size of a table other than a series, each of whose cells becomes an object.</summary>
    public const int MostRows = 1_000_000, MostCells = 10_000_000;

    public static bool IsTable(string name) => name.StartsWith(SeriesName, StringComparison.OrdinalIgnoreCase) || Draft.TableNames.Contains(TableName(name));

    public static bool Recognises(string path) => Directory.Exists(path) && InputFiles.Find(path, CaseSchema.SettingsFile) is not null;

    /// <param name="folder">The case's folder.</param>
    /// <param name="files">Opens the files.</param>
    /// <param name="changes">The user's --set values, of which those under [import] apply while reading.</param>
    public static Draft? Read(string folder, InputFiles files, IReadOnlyList<(string Key, Cell Value)> changes)
    {
        var (draft, path) = (new Draft(), InputFiles.Find(folder, CaseSchema.SettingsFile)!);
        if (TomlFile.Read(path, files) is not { } settings || !ReadSettings(draft, settings, path, files, changes))
            return null;

        static IEnumerable<string> In(string? place) => Directory.Exists(place) ? Directory.EnumerateFiles(place).Order(StringComparer.Ordinal) : [];
        var tables = In(folder).Select(file => (Name: Path.GetFileNameWithoutExtension(file), File: file))
            .Concat(In(InputFiles.Find(folder, SeriesName)).Select(file => (Name: Path.GetFileName(file).StartsWith('.') ? "." : SeriesName, File: file)))
            .Where(entry => !entry.Name.StartsWith('.') && !entry.Name.StartsWith("~$", StringComparison.Ordinal)).ToList();
        foreach (var (name, file) in tables.Where(entry => entry.File != path && !IsText(entry.File)
            && (entry.Name == SeriesName || Draft.TableNames.Contains(TableName(entry.Name)))))
            files.Problems.Warn(new Origin(file), "", $"This file is not read, since it is no CSV file. To use it as {name}, save it as CSV.");
        ReadTables(draft, tables.Where(entry => IsText(entry.File))
            .Select(entry => new Sheet(entry.Name, entry.File, isTitle => files.Table(entry.File, isTitle))), files);
        return draft;
    }

    /// <summary>Takes in the settings and scenarios. Returns false for a format that this version cannot read.</summary>
    public static bool ReadSettings(Draft draft, IEnumerable<(string[] Key, Cell Value)> entries, string file, InputFiles files,
        IEnumerable<(string Key, Cell Value)> changes)
    {
        var (problems, format) = (files.Problems, (Cell?)null);
        foreach (var (parts, value) in entries)
        {
            var key = string.Join('.', parts).ToLowerInvariant();
            if (key == "format")
            {
                format = value;
            }
            else if (parts is [_, var scenario, .. var change] && key.StartsWith("scenarios.", StringComparison.Ordinal))
            {
                draft.Scenarios.TryAdd(scenario, []);
                if (string.Join('.', change).StartsWith(Draft.ImportPrefix, StringComparison.OrdinalIgnoreCase))
                    problems.Error(value.Origin, string.Join('.', change), "A scenario cannot change how the files are read. Move this to [import].");
                else if (change.Length > 0)
                    draft.Scenarios[scenario].Add((string.Join('.', change), value));
            }
            else if (Overlay.SettingKeys.Contains(key))
            {
                Overlay.Apply(draft, key, value, problems);
            }
            else if (value.Items.Count > 0 || !Overlay.SettingKeys.Append("scenarios.").Any(known => known.StartsWith($"{key}.", StringComparison.Ordinal)))
            {
                problems.Error(value.Origin, key, $"There is no such setting. {Spelling.Hint(key, Overlay.SettingKeys.Append("format"))}");
            }
        }

        files.Settings = Binder.BindImport([.. draft.Settings.Select(entry => (entry.Key, entry.Value)), .. changes], problems);
        format = format?.Text.Length > 0 ? format : null;
        if (format is null)
            problems.Error(new Origin(file), "format", $"The version of the format is missing. Start the settings with format = {Draft.Format}.");
        else if (format.Text != $"{Draft.Format}")
            problems.Error(format.Origin, "format", $"This version of Gridwright reads format {Draft.Format}, not {format.Text}. Upgrade Gridwright.");
        return format is null || format.Text == $"{Draft.Format}";
    }

    public static void ReadTables(Draft draft, IEnumerable<Sheet> sheets, InputFiles files)
    {
        bool IsSeries(Sheet sheet) => sheet.Name.StartsWith(SeriesName, StringComparison.OrdinalIgnoreCase);
        foreach (var sheet in sheets.OrderBy(IsSeries))
        {
            var name = TableName(sheet.Name);
            if (IsSeries(sheet))
            {
                if (sheet.Open(SeriesReader.IsKey) is { } series)
                    draft.Series.AddRange(SeriesReader.Read(series.CheckShape(), byCalendar: !draft.Tables.ContainsKey("steps"), Seasons(draft), files));
            }
            else if (!Draft.TableNames.Contains(name))
            {
                files.Problems.Warn(new Origin(sheet.File), "",
                    $"This is no table of a case, and is not read. {Spelling.Hint(name, Draft.TableNames.Append(SeriesName))}");
            }
            else if (draft.Tables.ContainsKey(name))
            {
                files.Problems.Error(new Origin(sheet.File), "", $"The case has two tables named {name}. Remove one.");
            }
            else if (sheet.Open(title => Draft.ColumnOf(name, Titles.Split(name, title).Name) is not null) is { } table
                && ReadRows(name, table.CheckShape().CheckNotEmpty(), files.Problems) is { Count: > 0 } rows)
            {
                draft.Tables[name] = rows;
            }
        }
    }

    private static List<DraftRow> ReadRows(string name, Table table, ProblemList problems)
    {
        if (table.RowCount > MostRows || (long)table.RowCount * table.Header.Count > MostCells)
        {
            problems.Error(new Origin(table.File), "",
                $"The table is larger than the limit of {MostRows:N0} rows and {MostCells:N0} cells. Put what changes in time into series.");
            return [];
        }

        var columns = new Dictionary<string, int>();
        foreach (var (index, (title, unit)) in table.Header.Select(title => Titles.Split(name, title)).Index())
        {
            if (title.Length == 0 && table.Rows.Any(row => !table[row, index].IsEmpty))
                problems.Error(table.HeaderPlace, $"{index + 1}", "This column has cells and no title. Give it one.");
            else if (title.Length > 0 && Draft.ColumnOf(name, title) is null)
                problems.Error(table.HeaderPlace, table.Header[index], $"The table {name} has no such column. {Draft.ColumnHint(name, title)}");
            else if (!Titles.HasUnit(name, title, unit))
                problems.Error(table.HeaderPlace, table.Header[index],
                    $"This column is not read in {unit}. Convert its numbers, and title it '{Titles.WithUnit(title, Draft.ColumnOf(name, title)!)}'.");
            else if (title.Length > 0 && !columns.TryAdd(title, index))
                problems.Error(table.HeaderPlace, table.Header[index], "Two columns have this title. Rename or remove one.");
        }

        if (table.RowCount > 1 && table.Text(table.RowCount - 1, table.Find("name")).ToLowerInvariant() is "total" or "totals" or "sum" or "grand total")
            problems.Warn(table.Place(table.RowCount - 1), "name", "This looks like a row of totals, and is read like any other row. Remove or rename it.");
        return [.. table.Rows.Select(row => new DraftRow(table.Place(row), columns.Where(column => !table[row, column.Value].IsEmpty)
            .ToDictionary(column => column.Key, column => new Cell(table.Place(row), table.Numbers, table.Text(row, column.Value)))))];
    }

    private static string TableName(string name) => Table.Joined(name.Trim());

    /// <summary>The seasons as the case spells them, which a series may do in another letter case.</summary>
    private static IEnumerable<string> Seasons(Draft draft) =>
        (draft.Settings.GetValueOrDefault("time.seasons")?.Text.Split(',', StringSplitOptions.TrimEntries) ?? [])
        .Concat(draft.Tables.Where(table => table.Key is "steps" or "days").SelectMany(table => table.Value).Select(row => row["season"]))
        .Concat(CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames.Select(month => month.ToLowerInvariant()));

    private static bool IsText(string file) => Path.GetExtension(file).ToLowerInvariant() is ".csv" or ".tsv";
}

/// <summary>A table that can be opened: a CSV file, or a sheet of a workbook. Opening takes a test for its column titles.</summary>
internal sealed record Sheet(string Name, string File, Func<Func<string, bool>, Table?> Open);
