using System.Collections.Immutable;

namespace Gridwright.Cases;

/// <summary>How a series changes within a year.</summary>
public enum Resolution
{
    /// <summary>One number a year.</summary>
    Year,

    /// <summary>One number a season.</summary>
    Season,

    /// <summary>One number a step.</summary>
    Step,
}

/// <summary>
/// Named numbers that change by year, season or step. Between its years a series is interpolated in a straight line,
/// and beyond them it stays flat.
/// </summary>
public sealed class Series
{
    private Series(string name, Resolution resolution, IEnumerable<string> seasons, IEnumerable<(int Year, ImmutableArray<double> Values)> years, bool dated)
    {
        var sorted = years.OrderBy(year => year.Year).ToArray();
        (Name, Resolution, Seasons) = (name, resolution, [.. seasons]);
        Years = dated ? [.. sorted.Select(year => year.Year)] : [];
        Values = [.. sorted.Select(year => year.Values)];
        if (Values.IsEmpty || Values.Any(values => values.IsEmpty || (resolution == Resolution.Season && values.Length != Seasons.Length)))
            throw new ArgumentException($"The series '{name}' lacks values.");
        if (Years.Distinct().Count() != Years.Length)
            throw new ArgumentException($"The series '{name}' has a year twice.");
    }

    /// <summary>The name by which cells refer to it.</summary>
    public string Name { get; }

    /// <summary>How it changes within a year.</summary>
    public Resolution Resolution { get; }

    /// <summary>The years for which it is given, ascending; empty if it is the same in all years.</summary>
    public ImmutableArray<int> Years { get; }

    /// <summary>The seasons of a series by season, in the order of its values.</summary>
    public ImmutableArray<string> Seasons { get; }

    /// <summary>The numbers of each of <see cref="Years"/>, or the one list that serves all years. NaN is a blank.</summary>
    public ImmutableArray<ImmutableArray<double>> Values { get; }

    internal Origin Origin { get; set; }

    /// <summary>One number for each given year.</summary>
    public static Series ByYear(string name, params IEnumerable<(int Year, double Value)> values) =>
        new(name, Resolution.Year, [], values.Select(point => (point.Year, ImmutableArray.Create(point.Value))), dated: true);

    /// <summary>One number for each season, the same in all years.</summary>
    public static Series BySeason(string name, IEnumerable<string> seasons, IEnumerable<double> values) =>
        new(name, Resolution.Season, seasons, [(0, [.. values])], dated: false);

    /// <summary>One number for each season of each given year.</summary>
    public static Series ByYearAndSeason(string name, IEnumerable<string> seasons, IEnumerable<(int Year, double[] Values)> years) =>
        new(name, Resolution.Season, seasons, years.Select(year => (year.Year, year.Values.ToImmutableArray())), dated: true);

    /// <summary>One number for each step, the same in all years.</summary>
    public static Series ByStep(string name, params IEnumerable<double> values) =>
        new(name, Resolution.Step, [], [(0, [.. values])], dated: false);

    /// <summary>One number for each step of each given year.</summary>
    public static Series ByYearAndStep(string name, IEnumerable<(int Year, double[] Values)> years) =>
        new(name, Resolution.Step, [], years.Select(year => (year.Year, year.Values.ToImmutableArray())), dated: true);
}
