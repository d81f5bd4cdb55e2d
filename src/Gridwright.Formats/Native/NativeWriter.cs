using System.Text;
using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>Writes a draft as a native case folder, with plain numbers whatever way they were spelt.</summary>
internal static class NativeWriter
{
    public static void Write(Draft draft, string folder)
    {
        File.WriteAllText(Path.Combine(folder, CaseSchema.SettingsFile), Settings(draft));
        foreach (var sheet in Tables(draft))
            Write(sheet, Path.Combine(folder, $"{sheet.Name}.csv"));
        foreach (var sheet in SeriesTables(draft, CellGrid.MostColumns - 2))
            Write(sheet, Path.Combine(Directory.CreateDirectory(Path.Combine(folder, NativeReader.SeriesName)).FullName, $"{sheet.Name}.csv"));
    }

    public static IEnumerable<OutputSheet> Tables(Draft draft)
    {
        foreach (var (name, rows) in draft.Tables.Where(table => table.Value.Count > 0))
        {
            var order = Draft.PartsOf(name).SelectMany(part => part.Columns).ToList();
            var columns = rows.SelectMany(row => row.Cells.Keys).Distinct().Select(title => (Title: title, Column: Draft.ColumnOf(name, title)!))
                .OrderBy(each => order.IndexOf(each.Column)).ThenBy(each => each.Title, StringComparer.Ordinal).ToList();

            // A row without a filled cell would be taken for an empty line.
            if (rows.Exists(row => row.Cells.Count == 0) && order.First(column => column.Default is double or int) is var filler
                && columns.TrueForAll(each => each.Column != filler))
                columns.Add((filler.Name, filler));
            yield return new OutputSheet(name, columns.ConvertAll(each => each.Title), rows.Select(row => columns.Select(each =>
                row.Cells.TryGetValue(each.Title, out var cell) ? Content(cell, each.Column)
                : row.Cells.Count == 0 && each.Column.Default is double number ? number : null)));
        }
    }

    /// <summary>Series of one shape share a table.</summary>
    public static IEnumerable<OutputSheet> SeriesTables(Draft draft, int mostColumns)
    {
        var shapes = draft.Series.GroupBy(series => (series.Resolution, Years: string.Join(',', series.Years),
            Seasons: string.Join('\n', series.Seasons), Lengths: string.Join(',', series.Values.Select(values => values.Length))));
        foreach (var named in shapes.GroupBy(shape =>
            $"by_{(shape.Key.Years.Length > 0 && shape.Key.Resolution != Resolution.Year ? "year_and_" : "")}{Column.Word(shape.Key.Resolution)}"))
        {
            foreach (var (number, shape) in named.SelectMany(shape => shape.Chunk(mostColumns)).Index())
            {
                var (all, first) = (shape, shape[0]);
                object? Within(int i) => first.Resolution switch { Resolution.Step => i + 1.0, Resolution.Season => first.Seasons[i], _ => null };
                IEnumerable<object?> Keys(int y, int i) => new[] { first.Years.IsEmpty ? null : (double)first.Years[y], Within(i) }.OfType<object>();
                string?[] titles = [first.Years.IsEmpty ? null : "year", first.Resolution == Resolution.Year ? null : Column.Word(first.Resolution)];
                yield return new OutputSheet(
                    number == 0 ? named.Key : $"{named.Key}_{number + 1}",
                    [.. titles.OfType<string>(), .. all.Select(series => series.Name)],
                    first.Values.SelectMany((values, y) => values.Select((_, i) => Keys(y, i).Concat(all.Select(series => (object?)series.Values[y][i])))));
            }
        }
    }

    private static object Content(Cell cell, Column column)
    {
        var type = column.Rule.Prefix is null ? column.Type : column.Type.GenericTypeArguments[1];
        return (type == typeof(Value) || type == typeof(double) || type == typeof(int))
            && cell.Numbers.Read(cell.Text, out var number) == NumberOutcome.Number ? number : cell.Text;
    }

    private static void Write(OutputSheet sheet, string path)
    {
        using var stream = File.Create(path);
        var csv = new CsvWriter(stream);
        foreach (var row in sheet.Rows.Prepend(sheet.Header))
        {
            foreach (var cell in row)
            {
                if (cell is double number)
                    csv.Exact(number);
                else
                    csv.Text(cell as string ?? "");
            }

            csv.EndRow();
        }

        csv.Flush();
    }

    private static string Settings(Draft draft)
    {
        var text = new StringBuilder($"format = {Draft.Format}\n");
        foreach (var section in CaseSchema.Settings.Where(setting => draft.Settings.ContainsKey(setting.Key)).GroupBy(setting => setting.Section))
        {
            text.Append(section.Key is null ? "" : $"\n[{section.Key.Name}]\n");
            foreach (var setting in section)
                text.Append(setting.Column.Name).Append(" = ").Append(Toml(draft.Settings[setting.Key], setting.Column)).Append('\n');
        }

        foreach (var (name, changes) in draft.Scenarios)
        {
            text.Append("\n[scenarios.").Append(TomlFile.Quoted(name)).Append("]\n");
            foreach (var (key, value) in changes.AsEnumerable().Reverse().DistinctBy(change => change.Key).Reverse())
                text.Append(TomlFile.Quoted(key)).Append(" = ").Append(Toml(value, null)).Append('\n');
        }

        return text.ToString();
    }

    private static string Toml(Cell cell, Column? column)
    {
        static bool IsNumber(string text) => NumberReader.Invariant.Read(text, out var number) == NumberOutcome.Number
            && Value.Text(number) == text && Math.Abs(number) < 1e15;
        static string Bare(string text) => text is "true" or "false" || IsNumber(text) ? text : TomlFile.Quoted(text);
        var items = column is null ? cell.Items : CellParser.Spell(CellParser.Parse(cell, column, "", new ProblemList()) ?? cell.Text);
        var spelt = items.Select(item => column?.Type == typeof(string) || column?.Type == typeof(IReadOnlyList<string>) ? TomlFile.Quoted(item) : Bare(item));
        return column?.Type.IsGenericType ?? items.Count != 1 ? $"[{string.Join(", ", spelt)}]" : spelt.Single();
    }
}
