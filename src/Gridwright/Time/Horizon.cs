using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time.Reductions;

namespace Gridwright.Time;

/// <summary>The model years of a checked case, with their weights and steps, and its values laid over them.</summary>
internal sealed class Horizon
{
    private readonly Dictionary<string, Series> series = [];
    private readonly Dictionary<(Value, bool), Profile> profiles = [];
    private readonly bool[] repeatsSteps;
    private readonly bool averages;

    // A slice reads the profiles of the horizon that it was cut from.
    private readonly Horizon? whole;

    public Horizon(Case @case)
    {
        var (labels, years, slot) = (LabelsOf(@case), new List<Year>(), 0);
        var economics = @case.Economics;
        var hourly = @case.Time.Reduction == Reduction.None ? null : new Horizon(@case with { Time = @case.Time with { Reduction = Reduction.None, HourBlocks = [] } });
        Selection? selection = null;
        foreach (var (index, label) in labels.Index())
        {
            var moments = Calendar.MomentsOf(@case, label);
            var span = SpanOf(labels, index, economics);
            var delay = economics.Payments switch { PaymentTime.End => 1, PaymentTime.Middle => 0.5, _ => 0 };
            selection = hourly is null ? null : Reducer.Choose(@case, hourly, hourly.Years[index], selection);
            var plans = Aggregation.Plan(@case, moments, selection?.Samples);
            years.Add(new Year(moments, plans)
            {
                Index = index,
                Place = index,
                Chronology = selection?.Chronology ?? [.. @case.TypedDays.Select(day => day.DayType)],
                FitError = selection?.NetLoad is not { } load ? double.NaN
                    : DurationCurve.Error(load.Zip(moments, (value, moment) => (value, moment.Weight)), plans.Select(plan => (plan.Sources.Average(source => load[source]), plan.Weight))),
                Label = label,
                FirstSlot = slot,
                Span = span,
                Weight = economics.YearWeights.Count > 0 ? economics.YearWeights[index] : span.Length,
                Discount = economics.DiscountFactors.Count > 0 ? economics.DiscountFactors[index]
                    : label == 0 ? 1
                    : span.Average(year => Math.Pow(1 + economics.DiscountRate, -(year - (economics.BaseYear ?? labels[0]) + delay))),
            });
            slot += years[^1].Steps.Length;
        }

        (Years, averages) = (years, economics.AverageYears);
        repeatsSteps = [.. years.Select(year => year.Index > 0 && HasSameSteps(year, years[year.Index - 1]))];
        foreach (var each in @case.Series)
            series.TryAdd(each.Name, each);
    }

    private Horizon(Horizon whole, Year slice) => (this.whole, Years, repeatsSteps, averages) = (whole, [slice], [], whole.averages);

    public IReadOnlyList<Year> Years { get; }

    /// <summary>The case's first model year.</summary>
    public int FirstLabel => (whole ?? this).Years[0].Label;

    /// <summary>The value in every step, averaged over each model year's span if the case asks for that.</summary>
    public Profile this[Value value] => Resolve(value, averages);

    public static IReadOnlyList<int> LabelsOf(Case @case) => @case.Years.Count > 0 ? @case.Years : [0];

    /// <summary>The given years of a series that make its value in a year, with their shares.</summary>
    public static (int Row, double Share)[] Support(Series series, int year)
    {
        var found = series.Years.AsSpan().BinarySearch(year);
        var next = ~found;
        if (found >= 0 || next == 0 || next == series.Years.Length)
            return [(found >= 0 ? found : Math.Max(0, next - 1), 1)];
        var share = (double)(year - series.Years[next - 1]) / (series.Years[next] - series.Years[next - 1]);
        return [(next - 1, 1 - share), (next, share)];
    }

    /// <summary>The value in the model years themselves, never averaged over their spans.</summary>
    public Profile AtModelYears(Value value) => Resolve(value, average: false);

    /// <summary>A profile computed year by year.</summary>
    public Profile Compute(Func<Year, double[]> values) => new([.. (whole ?? this).Years.Select(values)]);

    /// <summary>Some consecutive steps of a year, from the start of a day, of which only a part has weight.</summary>
    public Horizon Slice(Year year, Range steps, Range weighed)
    {
        var (first, own) = (steps.Start.Value, year.Steps[weighed]);
        var plans = Array.ConvertAll(year.Steps[steps], step => step.Index >= own[0].Index && step.Index <= own[^1].Index ? step.Plan : step.Plan with { Weight = 0 });
        return new Horizon(this, new Year(year.Moments, plans, year.Steps[first].Day)
        {
            Index = 0,
            Place = year.Place,
            Label = year.Label,
            FirstSlot = 0,
            Skipped = first,
            Own = (own[0].Index - first)..(own[^1].Index + 1 - first),
            Span = year.Span,
            Weight = year.Weight,
            Discount = year.Discount,
        });
    }

    public Slot[] Slots()
    {
        var (slots, sequence) = (new List<Slot>(), -1);
        foreach (var year in Years)
        {
            var seasons = new Dictionary<string, int>();
            foreach (var step in year.Steps)
            {
                seasons.TryAdd(step.Season, seasons.Count);
                slots.Add(new Slot(year.Label, step.Number - 1, step.StartsSequence ? ++sequence : sequence, seasons[step.Season], step.Duration));
            }
        }

        return [.. slots];
    }

    private static int[] SpanOf(IReadOnlyList<int> labels, int i, EconomicSettings economics)
    {
        var (first, end) = economics.YearSpan switch
        {
            YearSpan.Following when labels.Count > 1 => (labels[i], i + 1 < labels.Count ? labels[i + 1] : 2 * labels[i] - labels[i - 1]),
            YearSpan.Preceding => (i > 0 ? labels[i - 1] + 1 : Math.Min(economics.BaseYear ?? labels[0], labels[0]), labels[i] + 1),
            _ => (labels[i], labels[i] + 1),
        };
        return [.. Enumerable.Range(first, end - first)];
    }

    private static double[] MeanBySteps(double[] moments, Year year)
    {
        var means = new double[year.Steps.Length];
        foreach (var step in year.Steps)
        {
            double total = 0, weight = 0;
            foreach (var source in step.Sources)
                (total, weight) = (total + year.Moments[source].Weight * moments[source], weight + year.Moments[source].Weight);
            means[step] = step.Sources.Length == 1 || weight == 0 ? moments[step.Sources[0]] : total / weight;
        }

        return means;
    }

    private Profile Resolve(Value value, bool average)
    {
        if (whole is not null)
            return whole.Resolve(value, average);
        if (profiles.TryGetValue((value, average), out var known))
            return known;
        var years = new double[Years.Count][];
        foreach (var year in Years)
        {
            var repeats = year.Index > 0 && (value.SeriesName is null || (series[value.SeriesName].Years.IsEmpty && repeatsSteps[year.Index]));
            years[year.Index] = repeats ? years[year.Index - 1] : value.SeriesName is null ? [value.Number] : Lay(series[value.SeriesName], year, average);
        }

        return profiles[(value, average)] = new Profile(years);
    }

    private static bool HasSameSteps(Year a, Year b) => a.Moments.Length == b.Moments.Length && a.Steps.Length == b.Steps.Length
        && a.Moments.Zip(b.Moments).All(pair => pair.First.Weight == pair.Second.Weight)
        && a.Steps.All(step => step.Season == b.Steps[step].Season && step.Sources.AsSpan().SequenceEqual(b.Steps[step].Sources));

    private static double[] Lay(Series series, Year year, bool average)
    {
        var byStep = series.Resolution == Resolution.Step;
        var span = average && !byStep ? year.Span : [year.Label];
        var blend = new double[byStep ? year.Moments.Length : series.Values[0].Length];
        foreach (var (row, share) in span.SelectMany(calendarYear => Support(series, calendarYear)))
        {
            var values = Calendar.Fit(series.Values[row].AsSpan(), blend.Length);
            for (var i = 0; i < blend.Length; i++)
                blend[i] += share * values[i];
        }

        for (var i = 0; span.Length > 1 && i < blend.Length; i++)
            blend[i] /= span.Length;
        return series.Resolution switch
        {
            Resolution.Year => blend,
            Resolution.Season => Array.ConvertAll(year.Steps, step => blend[series.Seasons.IndexOf(step.Season)]),
            _ => MeanBySteps(blend, year),
        };
    }
}
