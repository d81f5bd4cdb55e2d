using System.Globalization;

namespace Gridwright.Cases;

/// <summary>The content of a numeric cell: a number, or the name of one of the case's <see cref="Series"/>.</summary>
public readonly record struct Value
{
    private Value(double number, string? seriesName) => (Number, SeriesName) = (number, seriesName);

    /// <summary>The number; 0 when the value names a series.</summary>
    public double Number { get; }

    /// <summary>The name of the series; null for a number.</summary>
    public string? SeriesName { get; }

    /// <summary>A value that is the same at all times.</summary>
    public static implicit operator Value(double number) => new(number, null);

    /// <summary>A value that follows the series of this name.</summary>
    public static Value Named(string seriesName) => new(0, seriesName ?? throw new ArgumentNullException(nameof(seriesName)));

    /// <summary>The value as it is written in a cell.</summary>
    public override string ToString() => SeriesName ?? Text(Number);

    internal static string Text(double number) =>
        double.IsInfinity(number) ? (number > 0 ? "inf" : "-inf") : number.ToString("R", CultureInfo.InvariantCulture);
}
