namespace Gridwright.Formats.Tables;

/// <summary>The text of a table's cells, trimmed, in one buffer. Rows without any text are left out.</summary>
internal sealed class CellGrid(int expectedLength)
{
    public const int MostCells = 100_000_000, MostColumns = 100_000;

    /// <summary>As much as the largest file holds; a workbook can repeat one long text in many cells.</summary>
    private const int MostText = (int)InputFiles.LargestFile;

    private readonly List<int> cellEnd = [0], rowEnd = [0], lines = [], numberPoints = [];
    private char[] text = new char[Math.Max(16, expectedLength)];
    private int length;

    public int RowCount => lines.Count;

    public bool IsTooLarge { get; private set; }

    public ReadOnlySpan<char> AllText => text.AsSpan(0, length);

    /// <summary>A cell; empty beyond the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column] =>
        rowEnd[row] + column is var cell && column >= 0 && cell < rowEnd[row + 1] ? text.AsSpan(cellEnd[cell], cellEnd[cell + 1] - cellEnd[cell]) : default;

    /// <summary>The number of cells up to the last filled one.</summary>
    public int Width(int row) => rowEnd[row + 1] - rowEnd[row];

    public int Line(int row) => lines[row];

    public void Add(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();

        // A leading apostrophe is how a spreadsheet, and our own writer, keeps text from being taken for a formula.
        AddVerbatim(cell is ['\'', '=' or '+' or '-' or '@' or '\'', ..] ? cell[1..] : cell);
    }

    /// <summary>Adds a cell that a workbook holds as a number.</summary>
    public void Add(double number)
    {
        var spelt = Cases.Value.Text(number);
        if (spelt.IndexOf('.') is >= 0 and var point)
            numberPoints.Add(length + point);
        AddVerbatim(spelt);
    }

    /// <summary>Spells a workbook's numbers like the text around them.</summary>
    public void UseDecimalCommas() => numberPoints.ForEach(point => text[point] = ',');

    public void AddVerbatim(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim().Trim("\u200B\uFEFF").Trim();
        if (IsTooLarge |= cellEnd.Count > MostCells || cellEnd.Count - rowEnd[^1] > MostColumns || cell.Length > MostText - length)
            return;
        if (length + cell.Length > text.Length)
            Array.Resize(ref text, (int)Math.Min(MostText, 2L * (length + cell.Length)));

        // A name pasted from a web page looks the same as a typed one, and must be the same.
        cell.Replace(text.AsSpan(length), '\u00A0', ' ');
        cellEnd.Add(length += cell.Length);
    }

    public void EndRow(int line)
    {
        while (cellEnd.Count - 1 > rowEnd[^1] && cellEnd[^1] == cellEnd[^2])
            cellEnd.RemoveAt(cellEnd.Count - 1);
        if (cellEnd.Count - 1 == rowEnd[^1])
            return;
        rowEnd.Add(cellEnd.Count - 1);
        lines.Add(line);
    }
}
