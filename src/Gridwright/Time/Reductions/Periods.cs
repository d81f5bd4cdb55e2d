using Gridwright.Cases;

namespace Gridwright.Time.Reductions;

/// <summary>A full hourly year cut into days or weeks, with what tells them apart.</summary>
internal sealed class Periods
{
    /// <summary>What is left for fuel to cover sets costs and emissions, so an error in it counts this much more than one in a single series.</summary>
    private const double ShortageWeight = 25;

    private readonly Year year;
    private readonly double[] demand, weather;
    private readonly List<double[]> signals = [], residuals = [];

    /// <param name="case">The case.</param>
    /// <param name="hourly">Its horizon without any reduction.</param>
    /// <param name="year">A year of that horizon.</param>
    /// <param name="days">The length of a period.</param>
    public Periods(Case @case, Horizon hourly, Year year, int days)
    {
        (this.year, Days, Hours) = (year, days, days * Calendar.HoursPerDay);
        Starts = [.. year.Stretches(Window.Sequence)
            .SelectMany(sequence => Enumerable.Range(0, sequence.Steps.Count / Hours).Select(p => sequence.Steps[0].Index + p * Hours))];
        double[] Trace(Profile profile) => Array.ConvertAll(year.Steps, step => profile[step]);
        double[] Total(IEnumerable<double[]> traces) => traces.Aggregate(new double[year.Steps.Length], (sum, trace) => [.. sum.Zip(trace, (a, b) => a + b)]);

        var index = new CaseIndex(@case);
        var demands = @case.Demands.Where(each => each.Active).GroupBy(each => index.Node(each.Node), each => Trace(hourly.DemandOf(each)))
            .Select(node => (Node: node.Key, Trace: Total(node))).ToList();
        demand = Total(demands.Where(each => each.Node.Carrier == Node.Electricity).Select(each => each.Trace));
        var driven = @case.Generators.Where(generator => generator is { Active: true, Fuel.Length: 0 } && hourly[generator.Availability].VariesByStep).ToList();
        double Standing(Generator generator) => year.Label < generator.StartYear || year.Label >= generator.EndYear
            ? 0 : Math.Max(hourly[generator.CapacityMw][year], hourly[generator.MinCapacityMw][year]);
        NetLoad = Total(driven.Where(generator => double.IsFinite(Standing(generator)))
            .Select(generator => Trace(hourly.AvailabilityOf(generator).Times(hourly[-Standing(generator)]))).Append(demand));
        var shapes = driven.Select(generator => hourly[generator.Availability]).Distinct().Select(Trace).Where(trace => trace.Average() > 0).ToList();
        weather = Total(shapes.Select(trace => trace.Average() * shapes.Count is var mean ? Array.ConvertAll(trace, value => value / mean) : trace));

        // Demand as a whole weighs as much as each kind of weather; so do all other series together.
        var peaks = demands.Sum(each => each.Trace.Max(Math.Abs));
        signals.AddRange(demands.Select(each => Scaled(each.Trace, peaks > 0 ? each.Trace.Max(Math.Abs) / peaks : 0)));
        foreach (var kind in driven.GroupBy(generator => generator.Technology, generator => hourly[generator.Availability]).Select(kind => kind.Distinct().ToList()))
            signals.AddRange(kind.Select(profile => Scaled(Trace(profile), 1.0 / kind.Count)));
        var others = @case.Storage.Select(store => store.InflowMw).Concat(@case.Markets.Select(market => market.ImportPricePerMwh))
            .Concat(@case.Fuels.Select(fuel => fuel.Price))
            .Concat(@case.Generators.Select(generator => generator.MaxCapacityFactor).Where(water => double.IsFinite(hourly[water].Max)))
            .Select(value => hourly[value]).Where(profile => profile.VariesByStep).Distinct().ToList();
        signals.AddRange(others.Select(profile => Scaled(Trace(profile), 1.0 / others.Count)));

        var buildable = driven.Where(generator => generator.Status == AssetStatus.Candidate && @case.Planning.Mode == PlanningMode.Expansion)
            .GroupBy(generator => generator.Technology, generator => hourly[generator.Availability]).Select(kind => Total(kind.Distinct().Select(Trace)));
        if (demand.Average() is var usual and > 0)
            residuals.AddRange(Residuals([.. buildable.Where(trace => trace.Average() > 0)], usual));
    }

    public int Days { get; }

    public int Hours { get; }

    /// <summary>The first hour of each period. Days that fill no whole week belong to none.</summary>
    public int[] Starts { get; }

    public int Count => Starts.Length;

    /// <summary>Electricity demand less the output of the weather-driven capacity that is given.</summary>
    public double[] NetLoad { get; }

    /// <summary>The period with the highest hour of demand, and the one whose demand is highest against its wind, sun and water.</summary>
    public int[] Extremes => demand.Average() is var mean and > 0
        ? [.. new[] { Highest(p => Of(demand, p).Max()), Highest(p => Of(demand, p).Average() / mean - Of(weather, p).Average()) }.Distinct()]
        : [];

    public string SeasonOf(int period) => year.Steps[Starts[period]].Season;

    public double WeightOf(int period) => new ArraySegment<Step>(year.Steps, Starts[period], Hours).Sum(step => step.Weight);

    public ArraySegment<double> DemandOf(int period) => Of(demand, period);

    /// <summary>The period's hours of all signals, end to end.</summary>
    public double[] ShapeOf(int period) => [.. signals.SelectMany(signal => Of(signal, period))];

    /// <summary>The period's mean of each signal, and what each residual load lacks in it: hour by hour, and if storage evens it out.</summary>
    public double[] MeansOf(int period) =>
    [
        .. signals.Select(signal => Of(signal, period).Average()),
        .. residuals.Select(residual => Of(residual, period)).SelectMany(hours => new[] { hours.Average(load => Math.Max(0, load)), Math.Max(0, hours.Average()) })
            .Select(shortage => shortage * Math.Sqrt(ShortageWeight / (2 * residuals.Count))),
    ];

    /// <summary>Whether another year differs by no more than growth and rounding, so that the same periods stand for it.</summary>
    public bool Resembles(Periods other)
    {
        static bool Close(double[] a, double[] b) => a.Length == b.Length && a.Zip(b, (x, y) => Math.Abs(x - y)).Max() < 1e-9;
        return Starts.SequenceEqual(other.Starts) && Extremes.SequenceEqual(other.Extremes)
            && Enumerable.Range(0, Count).All(p => WeightOf(p) == other.WeightOf(p) && SeasonOf(p) == other.SeasonOf(p))
            && signals.Count == other.signals.Count && residuals.Count == other.residuals.Count && Close(Scaled(demand, 1), Scaled(other.demand, 1))
            && signals.Concat(residuals).Zip(other.signals.Concat(other.residuals), Close).All(isClose => isClose);
    }

    private static double[] Scaled(double[] trace, double weight) =>
        trace.Max() - trace.Min() is var range and > 0 ? Array.ConvertAll(trace, value => Math.Sqrt(weight) * value / range) : new double[trace.Length];

    /// <summary>
    /// What is left of demand, over its mean, in fleets that the plan might choose: the kinds of weather give two thirds of its energy
    /// or all of it, evenly or with one in the lead. Where none can be built, it is the net load.
    /// </summary>
    private IEnumerable<double[]> Residuals(double[][] kinds, double usual)
    {
        if (kinds.Length == 0)
            return [Array.ConvertAll(NetLoad, load => load / usual)];
        return from leader in Enumerable.Range(-1, kinds.Length > 1 ? kinds.Length + 1 : 1)
               from energy in (double[])[2.0 / 3, 1]
               let sizes = kinds.Select((kind, k) => energy * (k == leader ? 2 : 1) / (kinds.Length + (leader < 0 ? 0 : 1)) / kind.Average()).ToArray()
               select Residual(sizes);

        double[] Residual(double[] sizes)
        {
            var left = Array.ConvertAll(demand, load => load / usual);
            for (var k = 0; k < kinds.Length; k++)
            {
                for (var t = 0; t < left.Length; t++)
                    left[t] -= sizes[k] * kinds[k][t];
            }

            return left;
        }
    }

    private ArraySegment<double> Of(double[] trace, int period) => new(trace, Starts[period], Hours);

    private int Highest(Func<int, double> measure) => Enumerable.Range(0, Count).MaxBy(measure);
}
