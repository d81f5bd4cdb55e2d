using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Gridwright.Formats.BlueSky;

/// <summary>
/// The quick way through a million rows: straight from the bytes of a file that holds nothing but commas and plain
/// numbers. At anything else it gives up, and the general table reader takes the file and explains any fault.
/// </summary>
internal static class PlainRows
{
    /// <summary>Up to here digits are exact in a double, so that one division rounds as a full parser does.</summary>
    private const int ExactDigits = 15;

    private static readonly double[] Powers = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <param name="text">The file.</param>
    /// <param name="titles">The key columns, then the column of values.</param>
    /// <param name="gatherer">Takes the rows; it is spoilt if the result is false.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead(ReadOnlySpan<byte> text, string[] titles, Gatherer gatherer)
    {
        var at = text.IndexOf((byte)'\n') + 1;
        if (at == 0 || Roles(text[..at], titles) is not { } roles)
            return false;
        var key = new int[titles.Length - 1];
        for (var line = 2; at < text.Length; line++)
        {
            for (var column = 0; column < key.Length; column++)
            {
                var (start, whole) = (at, 0);
                for (; at < text.Length && (uint)(text[at] - '0') <= 9 && at - start < 9; at++)
                    whole = 10 * whole + text[at] - '0';
                if (at == start)
                    return false;
                if (at + 1 < text.Length && text[at] == '.' && text[at + 1] == '0')
                    at += 2;
                if (at == text.Length || text[at++] != ',')
                    return false;
                key[roles[column]] = whole;
            }

            var length = text[at..].IndexOf((byte)'\n') is >= 0 and var end ? end : text.Length - at;
            var cell = text.Slice(at, length > 0 && text[at + length - 1] == '\r' ? length - 1 : length);
            at += length + 1;

            // Even an unwanted row is looked at, since it could hide others behind a quotation mark or a bare carriage return.
            if (!TryNumber(cell, out var value) || (gatherer.Wants(key) && gatherer.Add(key, value, line) is not null))
                return false;
        }

        return true;
    }

    /// <summary>The place in the key of each column but the last, which must hold the values.</summary>
    private static int[]? Roles(ReadOnlySpan<byte> line, string[] titles)
    {
        var header = Encoding.UTF8.GetString(line).TrimStart('\uFEFF').TrimEnd('\r', '\n').Split(',');
        return header.Length == titles.Length && header[^1] == titles[^1] && titles.All(header.Contains)
            ? Array.ConvertAll(header, title => titles.IndexOf(title))
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryNumber(ReadOnlySpan<byte> cell, out double number)
    {
        var (digits, count, point) = (0L, 0, -1);
        foreach (var letter in cell)
        {
            if (letter == '.' && point < 0)
            {
                point = count;
                continue;
            }

            if ((uint)(letter - '0') > 9 || ++count > ExactDigits)
            {
                const NumberStyles plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
                return double.TryParse(cell, plain, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
            }

            digits = 10 * digits + letter - '0';
        }

        number = point < 0 ? digits : digits / Powers[count - point];
        return count > 0;
    }
}
