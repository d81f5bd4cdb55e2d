using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>The numbers under one key of a file: by year and within it by season, or by hour, or just one. NaN is a missing row.</summary>
internal sealed record Entry(Origin Origin, double[] Values);

/// <summary>A file in long form, gathered by its key columns other than year, season and hour. Unused parts of a key are 0.</summary>
internal sealed class Sheet(string file)
{
    public Origin Origin { get; } = new(file);

    public Dictionary<(int A, int B, int C), Entry> Entries { get; } = [];

    public Entry? this[int a, int b = 0, int c = 0] => Entries.GetValueOrDefault((a, b, c));

    /// <summary>The one number under a key; 0 if there is no row.</summary>
    public double Number(int a, int b = 0, int c = 0) => this[a, b, c]?.Values[0] ?? 0;

    /// <summary>A missing row counts as 0.</summary>
    public static double OrZero(double value) => double.IsNaN(value) ? 0 : value;
}
