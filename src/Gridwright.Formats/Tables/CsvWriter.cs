using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace Gridwright.Formats.Tables;

/// <summary>Writes UTF-8 CSV fast enough for millions of rows. Text stays text when a spreadsheet opens it.</summary>
internal sealed class CsvWriter(Stream stream)
{
    /// <summary>Rounded numbers keep this many digits: all that a solver knows, without the noise of binary fractions.</summary>
    private const int Digits = 12;

    private const int NumberRoom = 40;

    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t|\"\r\n");
    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 19).Select(power => Math.Pow(10, power))];

    private readonly Dictionary<string, byte[]> encoded = new(ReferenceEqualityComparer.Instance);
    private readonly byte[] buffer = new byte[1 << 16];
    private int used;
    private bool startsRow = true;

    /// <summary>Whether a spreadsheet would take the text for a formula, or would drop its first character.</summary>
    public static bool LooksLikeFormula(string text) => text is ['=' or '+' or '-' or '@', ..] or ['\'', '=' or '+' or '-' or '@' or '\'', ..];

    public void Text(string text)
    {
        if (!encoded.TryGetValue(text, out var bytes))
        {
            var safe = LooksLikeFormula(text) ? $"'{text}" : text;
            bytes = Encoding.UTF8.GetBytes(safe.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe);
            if (encoded.Count < 100_000)
                encoded[text] = bytes;
        }

        if (bytes.Length < buffer.Length / 2)
        {
            bytes.CopyTo(Next(bytes.Length));
            used += bytes.Length;
            return;
        }

        Next(0);
        Flush();
        stream.Write(bytes);
    }

    public void Whole(long number)
    {
        Utf8Formatter.TryFormat(number, Next(NumberRoom), out var written);
        used += written;
    }

    /// <summary>A number that reads back exactly.</summary>
    public void Exact(double number)
    {
        if (double.IsFinite(number))
        {
            number.TryFormat(Next(NumberRoom), out var written, "R", CultureInfo.InvariantCulture);
            used += written;
            return;
        }

        var word = double.IsNaN(number) ? "nan"u8 : number > 0 ? "inf"u8 : "-inf"u8;
        word.CopyTo(Next(word.Length));
        used += word.Length;
    }

    /// <summary>A number to twelve digits; NaN is a blank.</summary>
    public void Rounded(double number)
    {
        var size = Math.Abs(number);
        if (double.IsNaN(number))
            Next(0);
        else if (size == 0)
            Whole(0);
        else if (size is >= 1e-6 and < 1e12)
            Decimal(number, Math.Clamp(Digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, PowersOfTen.Length - 1));
        else
            Exact(number);
    }

    public void EndRow()
    {
        if (used == buffer.Length)
            Flush();
        (buffer[used++], startsRow) = ((byte)'\n', true);
    }

    public void Flush()
    {
        stream.Write(buffer, 0, used);
        used = 0;
    }

    private void Decimal(double number, int decimals)
    {
        var digits = (long)Math.Round(Math.Abs(number) * PowersOfTen[decimals]);
        for (; decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;
        Span<byte> text = stackalloc byte[NumberRoom];
        var start = text.Length;
        for (var place = 0; digits > 0 || place <= decimals; place++, digits /= 10)
        {
            if (place == decimals && place > 0)
                text[--start] = (byte)'.';
            text[--start] = (byte)('0' + digits % 10);
        }

        if (number < 0)
            text[--start] = (byte)'-';
        text[start..].CopyTo(Next(NumberRoom));
        used += text.Length - start;
    }

    /// <summary>Starts a cell, and returns room for it.</summary>
    private Span<byte> Next(int room)
    {
        if (used + room + 1 > buffer.Length)
            Flush();
        if (!startsRow)
            buffer[used++] = (byte)',';
        startsRow = false;
        return buffer.AsSpan(used);
    }
}
