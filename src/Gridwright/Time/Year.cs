using System.Globalization;
using Gridwright.Cases;

namespace Gridwright.Time;

/// <summary>A model year and its steps.</summary>
internal sealed class Year
{
    private readonly Dictionary<Window, Stretch[]> stretches = [];

    /// <param name="moments">The moments of the year.</param>
    /// <param name="plans">Its steps.</param>
    /// <param name="firstDay">The day on which they start.</param>
    public Year(Moment[] moments, IReadOnlyList<StepPlan> plans, int firstDay = 0)
    {
        (Moments, Steps) = (moments, new Step[plans.Count]);
        var (first, elapsed) = (0, 0.0);
        for (var i = 0; i < Steps.Length; i++)
        {
            if (i > 0 && plans[i].Sequence != plans[i - 1].Sequence)
                (first, firstDay, elapsed) = (i, Steps[i - 1].Day + 1, 0);
            var days = (int)(elapsed / Calendar.HoursPerDay + 1e-9);
            Steps[i] = new Step(this, i, plans[i]) { Day = firstDay + days, Hour = Math.Max(0, Math.Round(elapsed - days * Calendar.HoursPerDay, 6)) };
            Steps[i].Previous = Steps[Math.Max(first, i - 1)];
            Steps[first].Previous = Steps[i];
            elapsed += plans[i].Duration;
        }
    }

    /// <summary>The place among the model years, from 0.</summary>
    public required int Index { get; init; }

    /// <summary>The place of the whole year among the case's, which is where profiles have its numbers.</summary>
    public int Place { get; init; }

    /// <summary>For a slice of a year, the number of steps before it.</summary>
    public int Skipped { get; init; }

    /// <summary>The steps that results are about. A slice has others before and after them, without weight.</summary>
    public Range Own { get; init; } = Range.All;

    /// <summary>The sequence that stands for each real day or week; empty if the year is not reduced in that way.</summary>
    public IReadOnlyList<string> Chronology { get; init; } = [];

    /// <summary>How far the net load duration curve of a reduced year lies from the full year's; NaN if it was not reduced.</summary>
    public double FitError { get; init; } = double.NaN;

    /// <summary>The calendar year; 0 in a case without dates.</summary>
    public required int Label { get; init; }

    public required int FirstSlot { get; init; }

    /// <summary>The calendar years that it stands for.</summary>
    public required int[] Span { get; init; }

    /// <summary>The number of years that it counts for.</summary>
    public required double Weight { get; init; }

    /// <summary>The present value of one unit of money paid in it.</summary>
    public required double Discount { get; init; }

    /// <summary>What one unit of yearly cost adds to the objective.</summary>
    public double Factor => Weight * Discount;

    public Moment[] Moments { get; }

    public Step[] Steps { get; }

    public bool Owns(Step step) => step.Index >= Own.Start.GetOffset(Steps.Length) && step.Index < Own.End.GetOffset(Steps.Length);

    /// <summary>The year cut into windows; the horizon counts as the year.</summary>
    public Stretch[] Stretches(Window window)
    {
        Stretch[] By(Func<Step, string> name) => [.. Steps.GroupBy(name).Select(group => new Stretch(group.Key, group.ToArray()))];
        if (window == Window.Step)
            return Array.ConvertAll(Steps, step => new Stretch("", new ArraySegment<Step>(Steps, step.Index, 1)));
        if (!stretches.TryGetValue(window, out var found))
        {
            stretches[window] = found = window switch
            {
                Window.Day => By(step => string.Create(CultureInfo.InvariantCulture, $"day {step.Day + 1}")),
                Window.Sequence => By(step => step.Sequence),
                Window.Season => By(step => step.Season),
                _ => [new Stretch("", Steps)],
            };
        }

        return found;
    }
}
