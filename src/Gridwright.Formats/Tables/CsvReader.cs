using Gridwright.Cases;
using nietras.SeparatedValues;

namespace Gridwright.Formats.Tables;

/// <summary>Cuts delimited text into cells, with whichever separator it was saved.</summary>
internal static class CsvReader
{
    private const int SampledLines = 30;

    public static (CellGrid Cells, char Separator)? Read(string text, string file, ProblemList problems)
    {
        var stated = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 5 && text[4] is ',' or ';' or '\t' or '|';
        var (separator, cells) = (stated ? text[4] : Detect(text), new CellGrid(text.Length));
        try
        {
            using var reader = Sep.New(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).FromText(text);

            // Lines are counted here, since the library's number for a first row without a header is one too high.
            var line = 1;
            foreach (var row in reader)
            {
                var breaks = Math.Max(row.Span.Count('\n'), row.Span.Count('\r'));
                if (row.Span.Count('"') % 2 == 1 || (breaks > 0 && !QuotesWholeCells(row)))
                {
                    problems.Error(new Origin(file, line), "", "A quotation mark is never closed. Put the cell in quotation marks, and double those inside it.");
                    return null;
                }

                for (var column = 0; column < row.ColCount && !(stated && row.RowIndex == 0); column++)
                    cells.Add(Unquoted(row[column].Span.Trim()));
                cells.EndRow(line);
                line += 1 + breaks;
                if (cells.IsTooLarge)
                    break;
            }
        }
        catch (NotSupportedException)
        {
            problems.Error(new Origin(file), "", "A row is longer than 16 million characters. Look for a quotation mark that is never closed.");
            return null;
        }

        if (!cells.IsTooLarge)
            return (cells, separator);
        problems.Error(new Origin(file), "", $"The table is larger than the limit of {CellGrid.MostColumns:N0} columns and {CellGrid.MostCells:N0} cells. Split it.");
        return null;
    }

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell) =>
        cell is not ['"', .. var inner, '"'] ? cell : inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner;

    /// <summary>Two stray quotation marks on different lines would otherwise swallow the rows between them.</summary>
    private static bool QuotesWholeCells(SepReader.Row row)
    {
        for (var column = 0; column < row.ColCount; column++)
        {
            if (row[column].Span.Trim() is var cell && cell.ContainsAny('\n', '\r') && cell is not ['"', .., '"'])
                return false;
        }

        return true;
    }

    /// <summary>The separator that the most lines have equally often. Commas come last, since they may be decimal marks.</summary>
    private static char Detect(string text)
    {
        const string candidates = "\t;,|";
        if (IsOneColumnWithDecimalCommas(text))
            return ';';
        var (lines, counts, quoted) = (new List<int[]>(), new int[candidates.Length], false);
        for (var i = 0; i <= text.Length && lines.Count < SampledLines; i++)
        {
            var letter = i < text.Length ? text[i] : '\n';
            quoted ^= letter == '"';
            if (!quoted && candidates.IndexOf(letter) is >= 0 and var found)
                counts[found]++;
            if (!quoted && letter is '\n' or '\r' && counts.Sum() > 0)
                (lines, counts) = ([.. lines, counts], new int[candidates.Length]);
        }

        (int Lines, int Modal) Score(int c) =>
            (lines.Count(line => line[c] > 0), lines.Where(line => line[c] > 0).CountBy(line => line[c]).Select(same => same.Value).DefaultIfEmpty().Max());
        return lines.Count == 0 ? ',' : candidates[Enumerable.Range(0, candidates.Length).MaxBy(Score)];
    }

    /// <summary>A title without any separator over numbers such as 0,5.</summary>
    private static bool IsOneColumnWithDecimalCommas(string text) =>
        text[..Math.Min(text.Length, 2000)].Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [var title, .. var rows]
        && !title.AsSpan().ContainsAny(",;|\t") && NumberReader.Typed.Read(title, out _) == NumberOutcome.NoNumber
        && rows.SkipLast(text.Length > 2000 ? 1 : 0).All(row => NumberReader.Typed.Read(row, out _) != NumberOutcome.NoNumber) && text.Contains(',');
}
