using System.Runtime.InteropServices;

namespace Gridwright.Time;

/// <summary>A <see cref="Cases.Value"/> laid over the horizon: a number for every step. Profiles with the same numbers are equal.</summary>
internal sealed class Profile : IEquatable<Profile>
{
    // One list a year, of one number or of one for each step. Years may share a list.
    private readonly double[][] years;

    public Profile(double[][] years)
    {
        this.years = Array.ConvertAll(years, values => values.Length > 1 && values.AsSpan().IndexOfAnyExcept(values[0]) < 0 ? [values[0]] : values);
        (Min, Max) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var values in this.years.Distinct())
        {
            foreach (var value in values)
                (Min, Max) = (value < Min ? value : Min, value > Max ? value : Max);
        }
    }

    /// <summary>The least number, blanks aside.</summary>
    public double Min { get; }

    public double Max { get; }

    public bool IsZero => Is(0);

    public bool VariesByStep => Array.Exists(years, values => values.Length > 1);

    public double this[Step step] => years[step.Year.Place] is var values && values.Length == 1 ? values[0] : values[step.Number - 1];

    /// <summary>The number of a profile that does not change within the year.</summary>
    public double this[Year year] => years[year.Place] is [var only] ? only : throw new InvalidOperationException("The profile changes within the year.");

    public bool Is(double number) => Min == number && Max == number;

    /// <summary>The two profiles combined step by step.</summary>
    public Profile With(Profile other, Func<double, double, double> combine)
    {
        var result = new double[years.Length][];
        for (var y = 0; y < result.Length; y++)
        {
            var (a, b) = (years[y], other.years[y]);
            if (y > 0 && a == years[y - 1] && b == other.years[y - 1])
            {
                result[y] = result[y - 1];
                continue;
            }

            result[y] = new double[Math.Max(a.Length, b.Length)];
            for (var i = 0; i < result[y].Length; i++)
                result[y][i] = combine(a[a.Length > 1 ? i : 0], b[b.Length > 1 ? i : 0]);
        }

        return new Profile(result);
    }

    public Profile Times(Profile other) => other.Is(1) ? this : With(other, (a, b) => a * b);

    public bool Equals(Profile? other) => ReferenceEquals(this, other) || (other is not null && Min == other.Min && Max == other.Max
        && years.Zip(other.years).All(pair => MemoryMarshal.AsBytes<double>(pair.First).SequenceEqual(MemoryMarshal.AsBytes<double>(pair.Second))));

    public override bool Equals(object? obj) => Equals(obj as Profile);

    public override int GetHashCode() => HashCode.Combine(Min, Max, years[^1][years[^1].Length / 2]);
}
