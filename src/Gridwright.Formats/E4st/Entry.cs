using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.E4st;

/// <summary>A row of a <see cref="Sheet"/>: a row of a file, with the cells that mods have changed. A column that it lacks is its bus's.</summary>
internal sealed class Entry(Sheet sheet, Table table, int row)
{
    private const string BusPrefix = "bus_";

    private Dictionary<string, (string? Text, double[] Numbers)> changed = [];
    private HashSet<string> reported = [];

    public Origin Origin => table.Place(row);

    public string Name { get; set; } = "";

    public Entry? Bus { get; set; }

    /// <summary>The tags of what it becomes.</summary>
    public Dictionary<string, string> Tags { get; private init; } = [];

    /// <summary>A unit's availability, or a load's power, by model year and hour.</summary>
    public double[][] Hourly { get; set; } = [];

    /// <summary>The unit whose capacity this one takes over, and what remains of each MW.</summary>
    public (Entry Unit, double Yield)? Original { get; set; }

    public bool IsOn => Number("status", 1) != 0;

    /// <summary>A copy in a sheet. A fault in the file's row is still reported once.</summary>
    public Entry CopyTo(Sheet other, string name) => other.Add(new Entry(other, table, row)
    {
        Name = name,
        Bus = Bus,
        Tags = new(Tags),
        Hourly = Hourly,
        Original = Original,
        changed = new(changed),
        reported = reported,
    });

    public bool Has(string column) => sheet.Columns.Contains(column);

    public void Set(string column, string text) => Change(column, (text, [Setting.Parse(text)]));

    /// <summary>Sets one number, or one for each model year.</summary>
    public void Set(string column, params double[] numbers) => Change(column, (null, numbers));

    public void Error(string column, string message)
    {
        if (reported.Add(column))
            table.Error(row, table.Find(column), message);
    }

    public string Text(string column) => changed.TryGetValue(column, out var cell) ? cell.Text ?? Value.Text(cell.Numbers[0])
        : IsInFile(column) ? table.Text(row, table.Find(column))
        : Bus?.Text(OfBus(column)) ?? "";

    /// <summary>A cell's number, or its number in each model year; NaN if it holds none.</summary>
    public double[] Numbers(string column)
    {
        if (changed.TryGetValue(column, out var cell))
            return cell.Numbers;
        if (!IsInFile(column))
            return Bus?.Numbers(OfBus(column)) ?? [double.NaN];
        var text = table[row, table.Find(column)];
        var outcome = table.Numbers.Read(text, out var number);
        return [outcome == NumberOutcome.Number ? number : outcome == NumberOutcome.Ambiguous ? double.NaN : Setting.Parse(text)];
    }

    /// <summary>A cell that must hold a number. With a fallback, the sheet need not have the column.</summary>
    public double Number(string column, double? fallback = null)
    {
        if (fallback is not null && !sheet.Columns.Contains(column))
            return fallback.Value;
        if (Numbers(column)[0] is var number && !double.IsNaN(number))
            return number;
        var text = Text(column);
        Error(column, table.Find(column) < 0 ? $"This row needs a column {column}. Add it."
            : !sheet.Columns.Contains(column) ? "This column is needed, and is lost because another file of the same table lacks it. Add it there."
            : text.Length == 0 ? "This cell must hold a number. Fill it in."
            : table.Numbers.Read(text, out _) == NumberOutcome.Ambiguous ? $"'{text}' {NumberReader.AmbiguityAdvice}"
            : $"'{text[..Math.Min(text.Length, 60)]}' is not a number{(column.StartsWith("year", StringComparison.Ordinal) ? " or a year such as y2030" : "")}. Correct it.");
        return fallback ?? 0;
    }

    /// <summary>The number in a cell that may be blank.</summary>
    public double? Optional(string column) => Text(column).Length > 0 ? Number(column) : null;

    /// <summary>A cell's number in each of so many model years.</summary>
    public double[] ByYear(string column, int years) =>
        Numbers(column) is { Length: > 1 } yearly ? yearly : [.. Enumerable.Repeat(Number(column), years)];

    /// <summary>A cell that must hold one of some words.</summary>
    public string Word(string column, params string[] words)
    {
        if (!words.Contains(Text(column)))
            Error(column, $"'{Text(column)}' is not supported as {column}. {Spelling.Hint(Text(column), words)}");
        return Text(column);
    }

    /// <summary>A cell in the form in which it equals others: 1, 1.0 and true are the same.</summary>
    public string Key(string column) => Numbers(column)[0] is var number && double.IsNaN(number) ? Text(column) : Value.Text(number + 0.0);

    internal static string OfBus(string column) => column != "bus_idx" && column.StartsWith(BusPrefix, StringComparison.Ordinal) ? column[BusPrefix.Length..] : column;

    private bool IsInFile(string column) => sheet.Columns.Contains(column) && table.Find(column) >= 0;

    private void Change(string column, (string?, double[]) cell)
    {
        changed[column] = cell;
        sheet.Changed(column);
    }
}
