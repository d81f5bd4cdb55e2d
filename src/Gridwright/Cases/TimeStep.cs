using System.Collections.Immutable;
using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>One step of a year. Rows are in the order of time.</summary>
public sealed record TimeStep : Row
{
    /// <summary>The model year that has this step. Blank: every year.</summary>
    [Column]
    public int? Year { get; init; }

    /// <summary>The representative day, week or weather year. Only steps of one sequence follow one another in time.</summary>
    [Column]
    public string Sequence { get; init; } = "";

    /// <summary>The season, for series and limits by season.</summary>
    [Column]
    public string Season { get; init; } = "";

    /// <summary>A label for results, such as a time stamp.</summary>
    [Column]
    public string Time { get; init; } = "";

    /// <summary>How long the step lasts, for storage and ramps.</summary>
    [Column("h", Positive = true)]
    public double DurationH { get; init; } = 1;

    /// <summary>The hours of the year that it stands for, in costs, energy and emissions. Blank: its duration.</summary>
    [Column("h", Min = 0)]
    public double? WeightH { get; init; }

    /// <summary>The user's own labels, for selectors.</summary>
    [Column(Prefix = "tag.")]
    public IReadOnlyDictionary<string, string> Tags { get; init; } = ImmutableDictionary<string, string>.Empty;
}

/// <summary>One day of the year. Rows are in the order of time, one for each day.</summary>
public sealed record CalendarDay : Row
{
    /// <summary>Days of one type are averaged, hour by hour, into one sequence.</summary>
    [Column(Required = true)]
    public string DayType { get; init; } = "";

    /// <summary>The season, the same for all days of a type. Blank: that of the type's first day.</summary>
    [Column]
    public string Season { get; init; } = "";
}
