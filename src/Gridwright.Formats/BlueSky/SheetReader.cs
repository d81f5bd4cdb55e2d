using System.Runtime.CompilerServices;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>Reads the rows of a long file that belong to the run's regions, years and seasons.</summary>
internal sealed class SheetReader(InputFiles files, RunConfig config, int[] seasons)
{
    public const int Hours = 8760;

    private readonly Dictionary<string, int> words = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The number that stands in keys for a word, such as an end use.</summary>
    public int Word(ReadOnlySpan<char> text)
    {
        var lookup = words.GetAlternateLookup<ReadOnlySpan<char>>();
        return lookup.TryGetValue(text, out var number) ? number : lookup[text] = words.Count + 1;
    }

    /// <param name="path">The file.</param>
    /// <param name="titles">The key columns, then the column of values.</param>
    public Sheet Read(string path, string[] titles)
    {
        var gatherer = new Gatherer(path, titles, config, seasons);
        if (files.Settings.Decimal != DecimalMark.Comma && !titles.Any(IsWord) && (files.Bytes(path) is not { } bytes || PlainRows.TryRead(bytes, titles, gatherer)))
            return gatherer.Sheet;
        return ReadTable(path, titles);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sheet ReadTable(string path, string[] titles)
    {
        var gatherer = new Gatherer(path, titles, config, seasons);
        if (files.Table(path, title => titles.Contains(title, StringComparer.OrdinalIgnoreCase))?.CheckShape() is not { } table
            || Columns(table, titles, files.Problems) is not { } columns)
            return gatherer.Sheet;
        var (key, isWord) = (new int[titles.Length - 1], Array.ConvertAll(titles, IsWord));
        var blanks = new List<Origin>();
        for (var row = 0; row < table.RowCount; row++)
        {
            var complete = true;
            for (var i = 0; i < key.Length; i++)
            {
                var part = isWord[i] && !table[row, columns[i]].IsEmpty ? Word(table[row, columns[i]]) : Whole(table, row, columns[i]);
                (key[i], complete) = (part ?? 0, complete && part is not null);
            }

            if (!complete || !gatherer.Wants(key))
                continue;
            if (table[row, columns[^1]].IsEmpty)
                blanks.Add(table.Place(row));
            if (gatherer.Add(key, Finite(table, row, columns[^1]), table.Place(row).Line) is { } fault)
                table.Error(row, -1, fault);
        }

        if (blanks.Count > 0)
            files.Problems.Warn(blanks[0], titles[^1], $"Blank cells count as 0 ({blanks.Count} in this column, the first here). Fill them in.");
        return gatherer.Sheet;
    }

    /// <summary>The places of the columns; null, with errors, if any is missing.</summary>
    public static int[]? Columns(Table table, string[] titles, ProblemList problems)
    {
        foreach (var title in titles.Where(title => table.Find(title) < 0))
            problems.Error(table.HeaderPlace, title, $"This column is missing. The file needs {string.Join(", ", titles)}.");
        return Array.ConvertAll(titles, table.Find) is var columns && columns.Contains(-1) ? null : columns;
    }

    public static int? Whole(Table table, int row, int column)
    {
        if (table[row, column].IsEmpty)
            table.Error(row, column, "This cell must be filled.");
        return table.Whole(row, column);
    }

    private static bool IsWord(string title) => title is "restype" or "enduse_cat";

    private static double Finite(Table table, int row, int column)
    {
        var number = table.Number(row, column) ?? 0;
        if (double.IsFinite(number))
            return number;
        table.Error(row, column, $"'{table.Text(row, column)}' is not a finite number. Correct it.");
        return 0;
    }
}
