using System.Globalization;
using Gridwright.Cases;
using nietras.SeparatedValues;

namespace Gridwright.Reporting.Data;

/// <summary>Streams a table that a run wrote, row by row: some hold tens of millions of them.</summary>
internal sealed class ResultCsv
{
    private const string Advice = "The report needs the file as the run wrote it; run the case again.";

    private readonly SepReader reader;
    private readonly string[] columns, lastTexts;
    private readonly int[] places;

    private ResultCsv(SepReader reader, string[] columns)
    {
        (this.reader, this.columns, lastTexts) = (reader, columns, Array.ConvertAll(columns, _ => ""));
        places = Array.ConvertAll(columns, column =>
            reader.Header.TryIndexOf(column, out var place) ? place : throw new Damage(1, column, "The column is missing."));
    }

    /// <summary>Hands over each row, whose cells are then read by their place in <paramref name="columns"/>. Returns whether all went well.</summary>
    public static bool Read(string path, string[] columns, ProblemList problems, Action<ResultCsv> onRow)
    {
        try
        {
            using var text = new StreamReader(path, new FileStreamOptions { BufferSize = 1 << 16 });
            using var reader = Sep.New(',').Reader(options => options with { Unescape = true, DisableColCountCheck = true }).From(text);
            var csv = new ResultCsv(reader, columns);
            while (reader.MoveNext())
            {
                if (reader.Current.ColCount == reader.Header.ColNames.Count)
                    onRow(csv);
                else if (!reader.Current.Span.IsWhiteSpace())
                    throw new Damage(reader.Current.LineNumberFrom, "", "The row does not have as many cells as the header.");
            }

            return true;
        }
        catch (Damage damage)
        {
            problems.Error(new Origin(path, damage.Line), damage.Column, $"{damage.Message} {Advice}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException or InvalidDataException)
        {
            var what = File.Exists(path) ? $"The file cannot be read: {error.Message.TrimEnd('.')}." : "The file is missing.";
            problems.Error(new Origin(path), "", $"{what} {Advice}");
        }

        return false;
    }

    /// <summary>The text, without the apostrophe that keeps it from being a formula. A name that repeats is not made again.</summary>
    public string Text(int column)
    {
        var cell = reader.Current[places[column]].Span;
        cell = cell is ['\'', '=' or '+' or '-' or '@' or '\'', ..] ? cell[1..] : cell;
        return cell.SequenceEqual(lastTexts[column]) ? lastTexts[column] : lastTexts[column] = cell.ToString();
    }

    public int Whole(int column) => int.TryParse(reader.Current[places[column]].Span, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
        ? whole
        : throw Fault(column, "is not a whole number");

    public double Number(int column) => reader.Current[places[column]].Span switch
    {
        "0" => 0,
        "" => double.NaN,
        "inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        var cell => double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : throw Fault(column, "is not a number"),
    };

    /// <summary>The exception that ends the reading of this file, and blames a cell of the current row.</summary>
    public Exception Fault(int column, string what) =>
        new Damage(reader.Current.LineNumberFrom, columns[column], $"'{(Text(column) is { Length: > 60 } text ? $"{text[..60]}…" : Text(column))}' {what}.");

    private sealed class Damage(int line, string column, string message) : Exception(message)
    {
        public int Line => line;

        public string Column => column;
    }
}
