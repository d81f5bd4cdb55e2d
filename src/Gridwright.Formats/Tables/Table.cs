using Gridwright.Cases;

namespace Gridwright.Formats.Tables;

/// <summary>A header and the rows below it. Reading a cell that is not what it should be reports the place and goes on.</summary>
internal sealed class Table
{
    private const int LongestHeading = 10, MostErrors = 20;

    private readonly CellGrid cells;
    private readonly ProblemList problems;
    private readonly Dictionary<string, int> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly int first;
    private int errors;

    public Table(string file, CellGrid cells, char separator, Func<string, bool>? isTitle, ImportSettings settings, ProblemList problems, NumberReader? numbers = null)
    {
        (File, this.cells, this.problems) = (file, cells, problems);
        var header = FindHeader(cells, isTitle);
        first = Math.Min(header + 1, cells.RowCount);
        Header = cells.RowCount == 0 ? [] : [.. Enumerable.Range(0, cells.Width(header)).Select(column => cells[header, column].ToString())];
        HeaderPlace = new Origin(file, cells.RowCount == 0 ? 0 : cells.Line(header));
        Numbers = numbers ?? NumberReader.For(cells, first, separator, settings.Decimal);
        for (var column = 0; column < Header.Count; column++)
            columns.TryAdd(Header[column], column);
        for (var column = 0; column < Header.Count; column++)
            columns.TryAdd(Joined(Header[column]), column);
    }

    public string File { get; }

    public IReadOnlyList<string> Header { get; }

    public Origin HeaderPlace { get; }

    public NumberReader Numbers { get; }

    public int RowCount => cells.RowCount - first;

    public IEnumerable<int> Rows => Enumerable.Range(0, RowCount);

    /// <summary>A cell, trimmed; empty if the row is short or the column is −1.</summary>
    public ReadOnlySpan<char> this[int row, int column] => cells[first + row, column];

    /// <summary>The first column with this title, in any letter case and with spaces for underscores; −1 if there is none.</summary>
    public int Find(string title) => columns.GetValueOrDefault(title, -1);

    /// <summary>"Marginal Cost" means marginal_cost.</summary>
    public static string Joined(string title) => title.ToLowerInvariant().Replace(' ', '_').Replace('-', '_');

    public Origin Place(int row) => new(File, cells.Line(first + row));

    public string Text(int row, int column) => this[row, column].ToString();

    /// <summary>A cell's number; null if it is blank, and null with an error if it is something else.</summary>
    public double? Number(int row, int column)
    {
        var text = this[row, column];
        if (text.IsEmpty)
            return null;
        var outcome = Numbers.Read(text, out var number);
        if (outcome == NumberOutcome.Number)
            return number;
        Error(row, column, outcome == NumberOutcome.Ambiguous ? $"'{text}' {Numbers.Advice}" : $"'{Shortened(text)}' is not a number. Correct it.");
        return null;
    }

    /// <summary>Like <see cref="Number"/>, for a whole number, which may be written 17.0.</summary>
    public int? Whole(int row, int column)
    {
        var number = Number(row, column);
        if (number is not { } value || (double.IsInteger(value) && Math.Abs(value) < int.MaxValue))
            return (int?)number;
        Error(row, column, $"'{this[row, column]}' is not a whole number. Correct it.");
        return null;
    }

    /// <summary>Reports a fault in a cell. A table that is wrong throughout is not listed to its end.</summary>
    public void Error(int row, int column, string message)
    {
        if (++errors <= MostErrors)
            problems.Error(Place(row), column < 0 ? "" : column < Header.Count && Header[column].Length > 0 ? Header[column] : $"{column + 1}", message);
        else
            problems.Error(new Origin(File), "", $"Only the first {MostErrors} errors in this file are shown.");
    }

    /// <summary>Reports titles that occur twice and cells beyond the header, which would be lost.</summary>
    public Table CheckShape()
    {
        foreach (var title in Header.Where(title => title.Length > 0).CountBy(title => title).Where(same => same.Value > 1))
            problems.Error(HeaderPlace, title.Key, "Two columns have this title. Rename or remove one.");
        foreach (var row in Rows.Where(row => cells.Width(first + row) > Header.Count))
            Error(row, -1, $"The row has {cells.Width(first + row)} cells and the header {Header.Count}. Put cells that contain the separator in quotation marks.");
        return this;
    }

    /// <summary>Reports a file without even a header, as a failed export leaves it.</summary>
    public Table CheckNotEmpty()
    {
        if (Header.Count == 0)
            problems.Error(new Origin(File), "", "This table is empty. Give it a header, or remove it.");
        return this;
    }

    private static string Shortened(ReadOnlySpan<char> text) => text.Length > 60 ? $"{text[..60]}..." : text.ToString();

    /// <summary>The first row with a known title, or else the first that is not a mere heading over a wider row.</summary>
    private static int FindHeader(CellGrid cells, Func<string, bool>? isTitle)
    {
        var top = Enumerable.Range(0, Math.Min(cells.RowCount, LongestHeading)).ToList();
        var widest = top.Select(cells.Width).DefaultIfEmpty().Max();
        bool IsTitled(int row) => isTitle is not null && Enumerable.Range(0, cells.Width(row)).Any(column => isTitle(cells[row, column].ToString()));

        // A heading may itself be the title of a column, such as "Technology".
        var titled = top.FindIndex(row => IsTitled(row) && !(cells.Width(row) == 1 && top.Skip(row + 1).Any(next => cells.Width(next) > 1 && IsTitled(next))));
        bool IsHeading(int row) => cells.Width(row) == 1 && widest > 1 && top.Skip(row + 1).FirstOrDefault(next => cells.Width(next) > 1) is var wider
            && Enumerable.Range(0, cells.Width(wider))
                .Any(column => (column == 0 || !cells[wider, column].IsEmpty) && NumberReader.Typed.Read(cells[wider, column], out _) == NumberOutcome.NoNumber);
        return titled >= 0 ? titled : Math.Max(0, top.FindIndex(row => !IsHeading(row)));
    }
}
