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

    /// <summary>For a value that stands alone, such as one given with --set: 0.07, 0,07 and 7% are all clear.</summary>
    public static NumberReader Typed { get; } =
        new(DecimalMark.Auto) { TrustsPoints = true, Advice = "could have a decimal mark or a thousands separator. Write it without the comma, as in 1234 or 1.234." };

    public DecimalMark Mark => mark;

    /// <summary>What to say of an ambiguous number, after quoting it.</summary>
    public string Advice { get; private init; } = AmbiguityAdvice;

    /// <summary>In a comma-separated file, 1.234 needs no further proof.</summary>
    private bool TrustsPoints { get; init; }

    /// <summary>A reader for one table, with the decimal mark that its own numbers show. The setting is for the tables that do not.</summary>
    public static NumberReader For(CellGrid cells, int firstRow, char separator, DecimalMark stated)
    {
        var plain = separator == ',' || (separator != ';' && stated == DecimalMark.Auto);
        if ((plain && !cells.AllText.Contains(',')) || stated == DecimalMark.Point)
            return Invariant;

        // A node named 1.2 says nothing of the numbers.
        bool[] isLabel = firstRow == 0 ? [] : [.. Enumerable.Range(0, cells.Width(firstRow - 1)).Select(column => Label().IsMatch(cells[firstRow - 1, column]))];
        var (points, commas, doubtfulPoints, doubtfulCommas) = (false, false, false, false);
        for (var row = firstRow; row < cells.RowCount; row++)
        {
            for (var column = 0; column < cells.Width(row); column++)
            {
                var cell = cells[row, column];
                if (!cell.ContainsAny('.', ',') || (column < isLabel.Length && isLabel[column]))
                    continue;
                var (asPoint, asComma) = (Parse(cell, '.', ',') is not null, Parse(cell, ',', '.') is not null);
                (points, commas) = (points || (asPoint && !asComma), commas || (asComma && !asPoint));
                doubtfulPoints |= asPoint && asComma && cell.Contains('.');
                doubtfulCommas |= asPoint && asComma && cell.Contains(',');
            }
        }

        if (stated == DecimalMark.Comma)
            return commas || doubtfulCommas || (doubtfulPoints && !points && !plain) ? new NumberReader(stated) : Invariant;
        var shown = points == commas || (commas && doubtfulPoints && separator == ',') ? DecimalMark.Auto : points ? DecimalMark.Point : DecimalMark.Comma;
        return new NumberReader(shown) { TrustsPoints = separator != ';' && !commas };
    }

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
        if (text.IsEmpty || (grouped && (!Grouped().IsMatch(whole) || text.ContainsAny('e', 'E'))) || text[whole.Length..].Contains(groupMark))
            return null;
        Span<char> plain = stackalloc char[Longest + 3];
        var count = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i >= whole.Length || char.IsAsciiDigit(text[i]))
                plain[count++] = text[i] == decimalMark ? '.' : text[i];
        }

        // Moving the point, unlike dividing, gives exactly the number that 0.007 does.
        if (percent && !text.ContainsAny('e', 'E') && "e-2".TryCopyTo(plain[count..]))
            (count, percent) = (count + 3, false);
        return double.TryParse(plain[..count], NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var number)
            ? sign * (percent ? number / 100 : number)
            : null;
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,'’ \u00A0\u202F])[0-9]{3}(\1[0-9]{3})*\z|^[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}\z")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(|name|node|from|to|asset|bus[0-9]*|technology|sequence|season|time|tag\..*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
