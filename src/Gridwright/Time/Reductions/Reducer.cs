using System.Globalization;
using Gridwright.Cases;

namespace Gridwright.Time.Reductions;

/// <summary>The days or weeks that are modelled in place of a year.</summary>
/// <param name="Samples">The sequences.</param>
/// <param name="Chronology">The sequence that stands for each real day or week; empty if none stands for a particular one.</param>
/// <param name="NetLoad">The net load in each hour of the year, to judge the fit by.</param>
internal sealed record Selection(IReadOnlyList<Sample> Samples, IReadOnlyList<string> Chronology, double[] NetLoad)
{
    /// <summary>The periods that were clustered, and the one that stands for each.</summary>
    public (Periods Periods, int[] StandsFor)? Clusters { get; init; }
}

/// <summary>Chooses representative days or weeks from a full hourly year.</summary>
internal static class Reducer
{
    public static int DaysOf(Reduction method) => method is Reduction.ClusterWeeks or Reduction.BestWeeks ? Aggregation.DaysPerWeek : 1;

    public static Selection Choose(Case @case, Horizon hourly, Year year, Selection? yearBefore)
    {
        var (method, periods) = (@case.Time.Reduction, new Periods(@case, hourly, year, DaysOf(@case.Time.Reduction)));
        var (count, hours) = (Math.Min(@case.Time.Periods ?? 0, periods.Count), year.Steps.Sum(step => step.Weight));
        string NameOf(int period) => string.Create(CultureInfo.InvariantCulture, $"{(periods.Days == 1 ? "day" : "week")} {period + 1}");
        Sample SampleOf(int period, double share) =>
            new(NameOf(period), [.. Enumerable.Range(periods.Starts[period] / Calendar.HoursPerDay, periods.Days).Select(day => new[] { day })],
                share * hours / periods.WeightOf(period));
        if (method == Reduction.BestWeeks)
            return new Selection([.. new DurationCurve(periods, count).Best().Select(week => SampleOf(week, 1.0 / count))], [], periods.NetLoad);

        var standsFor = yearBefore?.Clusters is { } known && periods.Resembles(known.Periods) ? known.StandsFor
            : method == Reduction.TypicalDays ? new Clustering(periods).TypicalDays() : new Clustering(periods).Into(count);
        var covered = Enumerable.Range(0, periods.Count).Sum(periods.WeightOf);
        return new Selection(
            [.. Enumerable.Range(0, periods.Count).GroupBy(p => standsFor[p]).OrderBy(group => group.Key)
                .Select(group => SampleOf(group.Key, group.Sum(periods.WeightOf) / covered))],
            year.Stretches(Window.Sequence).Length == 1 ? Array.ConvertAll(standsFor, NameOf) : [],
            periods.NetLoad)
        {
            Clusters = (periods, standsFor),
        };
    }
}
