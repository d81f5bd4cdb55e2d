using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace Gridwright.Reporting.Data;

/// <summary>
/// Series by step that are packed together. Each is rounded to whole multiples of a power of ten, and written as the changes
/// from step to step: zigzag-coded, plus one, seven bits a byte. Code 0 is a blank. Page/series.js reads them.
/// </summary>
internal sealed class SeriesBlock(string name)
{
    /// <summary>A series keeps at least this many digits of its largest value.</summary>
    private const int Digits = 4;

    private const int LongestCode = 10;

    private byte[] bytes = [];
    private int used;

    /// <summary>Adds a series, and returns where it starts and the power of ten that it counts in.</summary>
    /// <param name="values">The series.</param>
    /// <param name="isPrice">Prices are read beside spikes a thousand times their size, so they keep two decimals as well.</param>
    public (int Offset, int Exponent) Add(double[] values, bool isPrice)
    {
        var largest = Vectors.Largest(values);
        var exponent = largest > 0 ? Math.Max(-12, (int)Math.Floor(Math.Log10(largest)) + 1 - Digits) : 0;
        exponent = isPrice ? Math.Max(Math.Min(exponent, -2), exponent - 10) : exponent;
        if (bytes.Length < used + LongestCode * values.Length)
            Array.Resize(ref bytes, 2 * used + LongestCode * values.Length);
        var offset = used;
        used = Encode(values, Math.Pow(10, -exponent), bytes, used);
        return (offset, exponent);
    }

    public Attachment Pack() => Attachment.Pack(name, ZLibCompressionStrategy.RunLengthEncoding, stream => stream.Write(bytes, 0, used));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Encode(double[] values, double scale, byte[] bytes, int at)
    {
        var previous = 0L;
        foreach (var value in values)
        {
            var code = 0L;
            if (double.IsFinite(value))
            {
                var change = (long)Math.Round(value * scale) - previous;
                (code, previous) = (((change << 1) ^ (change >> 63)) + 1, previous + change);
            }

            for (; code >= 128; code >>= 7)
                bytes[at++] = (byte)(code | 128);
            bytes[at++] = (byte)code;
        }

        return at;
    }
}
