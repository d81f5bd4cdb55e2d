using System.Globalization;
using Gridwright.Cases;

namespace Gridwright.Time;

/// <summary>One step of the model. As an index it is its place in its year, from 0.</summary>
internal sealed class Step(Year year, int index, StepPlan plan)
{
    public static IReadOnlyList<string> Keys { get; } = ["step", "sequence", "season", "day", "hour"];

    public Year Year => year;

    public int Index => index;

    /// <summary>Its number in the whole year, from 1, though only a slice of that may be modelled.</summary>
    public int Number => year.Skipped + index + 1;

    public bool StartsHorizon => year.Place == 0 && Number == 1;

    public int Slot => year.FirstSlot + index;

    /// <summary>How long it lasts, in hours: for storage and ramps, never for accounting.</summary>
    public double Duration { get; } = plan.Duration;

    /// <summary>The hours of the year that it stands for: for accounting, never for physics.</summary>
    public double Weight { get; } = plan.Weight;

    /// <summary>How often in a year the step happens.</summary>
    public double Occurrences => Weight / Duration;

    public string Sequence => plan.Sequence;

    public string Season => plan.Season;

    /// <summary>The moments of the year that it is the mean of.</summary>
    public int[] Sources => plan.Sources;

    public StepPlan Plan => plan;

    public Moment Moment => year.Moments[plan.Sources[0]];

    /// <summary>The day of the year that it starts in, from 0; each sequence starts a new day.</summary>
    public int Day { get; init; }

    /// <summary>The hour of that day at which it starts.</summary>
    public double Hour { get; init; }

    public bool StartsSequence => Previous.Index >= index;

    /// <summary>The step before it; for the first of a sequence, the last of that sequence.</summary>
    public Step Previous { get; set; } = null!;

    public static implicit operator int(Step step) => step.Index;

    /// <summary>The value of a selector key.</summary>
    public string Attribute(string key) => key switch
    {
        "step" => Number.ToString(CultureInfo.InvariantCulture),
        "sequence" => Sequence,
        "season" => Season,
        "day" => (Day + 1).ToString(CultureInfo.InvariantCulture),
        "hour" => Value.Text(Hour),
        _ => CaseIndex.Tag(Moment.Tags, key) ?? "",
    };
}

/// <summary>A step to be made from moments.</summary>
internal readonly record struct StepPlan(int[] Sources, double Duration, double Weight, string Sequence, string Season);

/// <summary>The steps of one window: a step, a day, a sequence, a season, a year or the horizon.</summary>
internal readonly record struct Stretch(string Name, ArraySegment<Step> Steps);
