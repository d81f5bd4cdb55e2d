using System.Globalization;
using Gridwright.Cases;

namespace Gridwright.Time;

/// <summary>A sequence to be modelled: for each of its days, the days of the year that are averaged into it.</summary>
/// <param name="Name">The name of the sequence.</param>
/// <param name="Days">The calendar days, from 0, behind each modelled day.</param>
/// <param name="Scale">The multiplier on their weights, by which a sample stands for days that it leaves out.</param>
/// <param name="Season">The season; empty to keep that of the days.</param>
internal sealed record Sample(string Name, int[][] Days, double Scale = 1, string Season = "");

/// <summary>Turns the moments of a year into its steps: as they are, or averaged by day type and hour block, or sampled.</summary>
internal static class Aggregation
{
    public const int DaysPerWeek = 7;

    public static bool IsAsked(Case @case) => @case.TypedDays.Count > 0 || @case.Time.HourBlocks.Count > 0 || @case.Time.Weeks.Count > 0 || @case.Time.Reduction != Reduction.None;

    public static IReadOnlyList<StepPlan> Plan(Case @case, Moment[] moments, IEnumerable<Sample>? chosen = null)
    {
        if (!IsAsked(@case))
            return [.. moments.Select((moment, i) => new StepPlan([i], moment.Duration, moment.Weight, moment.Sequence, moment.Season))];

        var hours = Enumerable.Range(0, Calendar.HoursPerDay);
        int[][] blocks = [.. hours.GroupBy(hour => @case.Time.HourBlocks.Count > 0 ? @case.Time.HourBlocks[hour] : hour).OrderBy(block => block.Key)
            .Select(block => block.ToArray())];
        return
        [
            .. from sample in chosen ?? Samples(@case, moments)
               from days in sample.Days
               from block in blocks
               let sources = days.SelectMany(day => block.Select(hour => day * Calendar.HoursPerDay + hour)).ToArray()
               let season = sample.Season.Length > 0 ? sample.Season : moments[sources[0]].Season
               select new StepPlan(sources, block.Length, sample.Scale * sources.Sum(source => moments[source].Weight), sample.Name, season),
        ];
    }

    private static IEnumerable<Sample> Samples(Case @case, Moment[] moments)
    {
        var days = Enumerable.Range(0, moments.Length / Calendar.HoursPerDay);
        if (@case.TypedDays.Count > 0)
            return days.GroupBy(day => @case.TypedDays[day].DayType).Select(type => new Sample(type.Key, [[.. type]], Season: @case.TypedDays[type.First()].Season));
        if (@case.Time.Weeks.Count == 0)
            return days.GroupBy(day => moments[day * Calendar.HoursPerDay].Sequence)
                .Select(sequence => new Sample(sequence.Key, [.. sequence.Select(day => new[] { day })]));

        const int week = DaysPerWeek * Calendar.HoursPerDay;
        var scale = moments.Sum(moment => moment.Weight) / @case.Time.Weeks.Sum(number => moments.Skip((number - 1) * week).Take(week).Sum(moment => moment.Weight));
        return @case.Time.Weeks.Order().Select(number => new Sample(
            string.Create(CultureInfo.InvariantCulture, $"week {number}"),
            [.. Enumerable.Range((number - 1) * DaysPerWeek, DaysPerWeek).Select(day => new[] { day })],
            scale));
    }
}
