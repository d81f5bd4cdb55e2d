using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Output;
using Gridwright.Formats.Tables;
using Gridwright.Formats.Workbooks;

namespace Gridwright.Formats.Native;

/// <summary>A native case as one workbook: the same tables as sheets, and case.toml as the sheets settings and scenarios.</summary>
internal static class CaseWorkbook
{
    private const string Settings = "settings", Scenarios = "scenarios";

    /// <summary>A blank value is a setting that is not given, so empty text needs a spelling of its own.</summary>
    private const string EmptyText = "\"\"";

    private static readonly string[] SettingColumns = ["setting", "value", "unit", "meaning"], ScenarioColumns = ["scenario", "setting", "value"];

    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" && !Directory.Exists(path);

    public static Draft? Read(string path, InputFiles files, IReadOnlyList<(string Key, Cell Value)> changes)
    {
        static bool Is(string name, string wanted) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
        if (WorkbookReader.Read(path, files, name => Is(name, Settings) || Is(name, Scenarios) || NativeReader.IsTable(name)) is not { } sheets)
            return null;
        if (sheets.Find(sheet => Is(sheet.Name, Settings)) is not { } settings)
        {
            files.Problems.Error(new Origin(path), "", "The workbook has no sheet named settings. To see how a case is laid out, convert one to an .xlsx file.");
            return null;
        }

        var (draft, scenarios) = (new Draft(), sheets.Find(sheet => Is(sheet.Name, Scenarios)));
        List<(string[] Key, Cell Value)> entries =
        [
            .. Entries(settings, SettingColumns, files).Where(entry => entry.Value.Items.Count > 0 || !Overlay.SettingKeys.Contains(entry.Key[0].ToLowerInvariant())),
            .. (scenarios is null ? [] : Entries(scenarios, ScenarioColumns, files)).Select(entry => ((string[])[Scenarios, .. entry.Key], entry.Value)),
        ];
        if (!NativeReader.ReadSettings(draft, entries, settings.File, files, changes))
            return null;
        var tables = sheets.Where(sheet => !Is(sheet.Name, Settings) && !Is(sheet.Name, Scenarios) && !sheet.Name.StartsWith('_'));
        NativeReader.ReadTables(draft, tables.Select(sheet => new Sheet(sheet.Name, sheet.File, isTitle => sheet.Open(isTitle, files))), files);
        return draft;
    }

    public static void Write(Draft draft, Stream stream)
    {
        using var workbook = new WorkbookWriter(stream);
        static int Width(string title) => title switch { "meaning" => 120, "setting" => 44, _ => 20 };
        workbook.Add(new OutputSheet(Settings, SettingColumns, SettingRows(draft)) { WidthOf = Width });
        var changes = draft.Scenarios.SelectMany(scenario =>
            scenario.Value.Select(change => new[] { scenario.Key, change.Key, Content(change.Value) }).DefaultIfEmpty([scenario.Key]));
        workbook.Add(new OutputSheet(Scenarios, ScenarioColumns, changes)
        {
            WidthOf = Width,
            Notes = ["The name to give with --scenario.", "A setting (section.key) or a cell (table.row.column).", "Its value in this scenario. Blank: its default."],
        });
        var series = NativeWriter.SeriesTables(draft, WorkbookWriter.MostColumns - 2).Select(sheet => sheet with { Name = $"{NativeReader.SeriesName}_{sheet.Name}" });
        foreach (var sheet in NativeWriter.Tables(draft).Select(Explained).Concat(series))
        {
            if (sheet.Header.Count > WorkbookWriter.MostColumns || workbook.Add(sheet) > 1)
                throw new OutputException($"The table {sheet.Name} is larger than a sheet of {WorkbookWriter.MostRows:N0} rows can be. Convert the case to a folder.");
        }

        workbook.Finish();
    }

    /// <summary>The rows of a sheet whose key is in the columns before "value".</summary>
    private static IEnumerable<(string[] Key, Cell Value)> Entries(SheetCells sheet, string[] columns, InputFiles files)
    {
        var table = new Table(sheet.File, sheet.Cells, ',', title => columns.Contains(title.ToLowerInvariant()),
            files.Settings, files.Problems, NumberReader.Typed).CheckShape();
        var (keys, value) = (columns.TakeWhile(column => column != "value").Select(table.Find).ToArray(), table.Find("value"));
        if (table.Header.Count > 0 && (keys.Contains(-1) || value < 0))
        {
            files.Problems.Error(table.HeaderPlace, "", $"This sheet needs the columns {string.Join(", ", columns[..(keys.Length + 1)])}.");
            yield break;
        }

        foreach (var title in table.Header.Where(title => title.Length > 0 && !SettingColumns.Union(columns).Contains(title.ToLowerInvariant())))
            files.Problems.Error(table.HeaderPlace, title, $"This sheet has no such column. {Spelling.Hint(title, columns)}");
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in table.Rows)
        {
            var (key, text) = (Array.ConvertAll(keys, column => table.Text(row, column)), table.Text(row, value));
            if (key[0].Length == 0 || (key[^1].Length == 0 && text.Length > 0))
                table.Error(row, key[0].Length == 0 ? keys[0] : keys[^1], "This cell must be filled.");
            else if (!seen.Add(string.Join('\n', key)))
                table.Error(row, keys[^1], $"'{key[^1]}' has a row already. Remove one.");
            else
                yield return (key[^1].Length > 0 ? key : key[..^1], new Cell(table.Place(row), table.Numbers, text.Length == 0 ? [] : [text == EmptyText ? "" : text]));
        }
    }

    private static IEnumerable<object?[]> SettingRows(Draft draft)
    {
        yield return ["format", (double)Draft.Format, null, "The version of this layout."];
        foreach (var setting in CaseSchema.Settings)
        {
            var given = draft.Settings.TryGetValue(setting.Key, out var cell) ? Content(cell) ?? EmptyText : null;
            yield return [setting.Key, given, setting.Column.Rule.Unit, Explanation(setting.Column)];
        }
    }

    private static object? Content(Cell cell) => cell.Text.Length == 0 ? null
        : cell.Numbers.Read(cell.Text, out var number) == NumberOutcome.Number && Value.Text(number) == cell.Text ? number
        : string.Join(", ", cell.Items);

    private static OutputSheet Explained(OutputSheet sheet)
    {
        var columns = sheet.Header.Select(title => Draft.ColumnOf(sheet.Name, title)!).ToList();
        return sheet with { Header = [.. sheet.Header.Zip(columns, Titles.WithUnit)], Notes = columns.ConvertAll(Explanation) };
    }

    private static string Explanation(Column column)
    {
        var choices = column.Type.IsEnum ? $" One of: {string.Join(", ", Enum.GetValues(column.Type).Cast<Enum>().Select(Column.Word))}." : "";
        var fallback = CellParser.DefaultText(column) is { Length: > 0 } text ? $" Default: {text}." : "";
        return $"{Meanings.Core.Of(column.Property)}{choices}{fallback}";
    }
}
