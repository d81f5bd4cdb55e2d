using System.Globalization;
using System.Text.RegularExpressions;

namespace Gridwright.Formats.Tables;

internal enum NumberOutcome
{
    Number,
    NoNumber,

    /// <summary>Such as 1,234 in a file that does not show its decimal mark elsewhere.</summary>
    Ambiguous,
}

/// <summary>Reads numbers as people and spreadsheets write them: either decimal mark, thousands separators, percent signs.</summary>
internal sealed partial class NumberReader(DecimalMark mark)
{
    public const string AmbiguityAdvice = "could have a decimal mark or a thousands separator. Set import.decimal to \"point\" or \"comma\".";

    private const int Longest = 64;

    public static NumberReader Invariant { get; } = new(DecimalMark.Point);

    /// <summary>A reader for one table, with the decimal mark that its own numbers show.</summary>
    public static NumberReader For(CellGrid cells, int firstRow, char separator, DecimalMark stated)
    {
        if (stated != DecimalMark.Auto || (separator != ';' && !cells.AllText.Contains(',')))
            return stated == DecimalMark.Comma ? new NumberReader(stated) : Invariant;
        var (points, commas) = (false, false);
        for (var row = firstRow; row < cells.RowCount; row++)
        {
            for (var column = 0; column < cells.Width(row); column++)
            {
                if (!cells[row, column].ContainsAny('.', ','))
                    continue;
                var (asPoint, asComma) = (Parse(cells[row, column], '.', ',') is not null, Parse(cells[row, column], ',', '.') is not null);
                (points, commas) = (points || (asPoint && !asComma), commas || (asComma && !asPoint));
            }
        }

        return new NumberReader(points == commas ? DecimalMark.Auto : points ? DecimalMark.Point : DecimalMark.Comma) { TrustsPoints = separator != ';' && !commas };
    }

    /// <summary>In a comma-separated file, 1.234 needs no further proof.</summary>
    private bool TrustsPoints { get; init; }

    public NumberOutcome Read(ReadOnlySpan<char> text, out double number)
    {
        if (mark == DecimalMark.Point && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
            return NumberOutcome.Number;
        var (asPoint, asComma) = (mark == DecimalMark.Comma ? null : Parse(text, '.', ','), mark == DecimalMark.Point ? null : Parse(text, ',', '.'));
        number = asPoint ?? asComma ?? double.NaN;
        return (asPoint ?? asComma) is null ? NumberOutcome.NoNumber
            : asPoint is null || asComma is null || asPoint.Equals(asComma) || (TrustsPoints && !text.Contains(',')) ? NumberOutcome.Number
            : NumberOutcome.Ambiguous;
    }

    private static double? Parse(ReadOnlySpan<char> text, char decimalMark, char groupMark)
    {
        if (text.Length > Longest)
            return null;
        var percent = text.EndsWith('%');
        text = percent ? text[..^1].TrimEnd() : text;
        var sign = text is ['-' or '\u2212', ..] ? -1 : 1;
        text = text is ['-' or '\u2212' or '+', ..] ? text[1..] : text;
        if (text.Equals("inf", StringComparison.OrdinalIgnoreCase) || text.Equals("infinity", StringComparison.OrdinalIgnoreCase))
            return sign * double.PositiveInfinity;
        if (text.Equals("nan", StringComparison.OrdinalIgnoreCase))
            return double.NaN;

        var whole = text.IndexOfAny(decimalMark, 'e', 'E') is >= 0 and var end ? text[..end] : text;
        var grouped = whole.ContainsAnyExceptInRange('0', '9');
        if (text.IsEmpty || (grouped && (!Grouped().IsMatch(whole) || whole.Contains(decimalMark))) || text[whole.Length..].Contains(groupMark))
            return null;
        Span<char> plain = stackalloc char[Longest];
        var count = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i >= whole.Length || char.IsAsciiDigit(text[i]))
                plain[count++] = text[i] == decimalMark ? '.' : text[i];
        }

        return double.TryParse(plain[..count], NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var number)
            ? sign * (percent ? number / 100 : number)
            : null;
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,'’ \u00A0\u202F])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex Grouped();
}
