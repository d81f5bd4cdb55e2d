using Gridwright.Cases.Schema;

namespace Gridwright.Tests.Support;

/// <summary>The parts of cases that are small enough to solve on paper, and short ways to read their results.</summary>
internal static class Paper
{
    public const double Unlimited = double.PositiveInfinity;

    /// <summary>An unlimited clean plant at 100 a MWh.</summary>
    public static Generator Peaker { get; } = Unit("peaker", Unlimited, 100);

    /// <summary>One node with a demand called "load", and an hour for each number.</summary>
    public static Case Load(params double[] mw) => new()
    {
        Steps = [.. mw.Select(_ => new TimeStep())],
        Demands = [new Demand { Name = "load", PowerMw = Named("load") }],
        Series = [Series.ByStep("load", mw)],
    };

    /// <summary>The load sits at the first of these nodes. A name such as "h2:hydrogen" gives the carrier too.</summary>
    public static Case At(this Case @case, params string[] nodes) => @case with
    {
        Nodes = [.. nodes.Select(node => node.Split(':')).Select(parts => new Node { Name = parts[0], Carrier = parts.ElementAtOrDefault(1) ?? "electricity" })],
        Demands = [@case.Demands[0] with { Node = nodes[0] }],
    };

    /// <summary>One hour in each of 2030, 2035 and so on. Each counts for five years, undiscounted.</summary>
    public static Case YearlyLoad(params double[] mw) => Load(0) with { Years = [.. mw.Select((_, i) => 2030 + 5 * i)], Series = [Yearly("load", mw)] };

    public static Series Yearly(string name, params double[] values) => Series.ByYear(name, values.Select((value, i) => (2030 + 5 * i, value)));

    public static Case Weighted(this Case @case, params double[] hours) =>
        @case with { Steps = [.. @case.Steps.Zip(hours, (step, weight) => step with { WeightH = weight })] };

    public static Case InSeasons(this Case @case, params string[] seasons) =>
        @case with { Steps = [.. @case.Steps.Zip(seasons, (step, name) => step with { Season = name })] };

    public static Case InSequences(this Case @case, params string[] names) =>
        @case with { Steps = [.. @case.Steps.Zip(names, (step, name) => step with { Sequence = name })] };

    public static Case Lasting(this Case @case, double hours) => @case with { Steps = [.. @case.Steps.Select(step => step with { DurationH = hours })] };

    public static Generator Unit(string name, double mw, double cost, string node = "") =>
        new() { Name = name, CapacityMw = mw, VariableCostPerMwh = cost, Node = node };

    public static Generator Candidate(string name, double annuity, double cost = 0, string node = "") =>
        Unit(name, 0, cost, node) with { Status = AssetStatus.Candidate, AnnuityPerMwYear = annuity };

    public static Generator Emitting(this Generator generator, double tonnes) => generator with { Emissions = Rates("co2", tonnes) };

    public static Dictionary<string, Value> Rates(string pollutant, Value rate) => new() { [pollutant] = rate };

    public static Dictionary<string, string> Tag(string key, string value) => new() { [key] = value };

    public static Value Named(string series) => Value.Named(series);

    /// <summary>Adds rows to their tables, and series to the case.</summary>
    public static Case Plus(this Case @case, params object[] parts)
    {
        var copy = @case with { Series = [.. @case.Series, .. parts.OfType<Series>()] };
        foreach (var rows in parts.Where(part => part is not Series).Cast<Row>().GroupBy(CaseSchema.TableOf))
            copy = copy.WithRows(rows.Key, [.. rows.Key.Rows(copy), .. rows]);
        return copy;
    }

    public static Case WithRows(this Case @case, Part table, Row[] rows)
    {
        var (copy, typed) = (@case with { }, Array.CreateInstance(table.RowType, rows.Length));
        rows.CopyTo(typed, 0);
        table.Property.SetValue(copy, typed);
        return copy;
    }

    public static void Costs(double expected, Case @case) => Solving.Near(expected, @case.Cost());

    public static void Same(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-6 * Math.Max(1, Math.Abs(a)));

    public static IEnumerable<double> PowerOf(this Result result, string asset) => result.Dispatch.Where(row => row.Asset == asset).Select(row => row.PowerMw);

    public static IEnumerable<double> CapacityOf(this Result result, string asset) => result.Capacity.Where(row => row.Asset == asset).Select(row => row.CapacityMw);

    public static IEnumerable<double> PricesAt(this Result result, string node = "system") => result.Prices.Where(row => row.Node == node)
        .Select(row => row.PricePerMwh);

    public static IEnumerable<double> ShadowOf(this Result result, string limit) => result.ShadowPrices.Where(row => row.Limit == limit).Select(row => row.ShadowPrice);

    /// <summary>Solves a case, asserts its cost, and returns the result for a closer look.</summary>
    public static Result SolvedAt(this Case @case, double cost)
    {
        var result = @case.Solved();
        Solving.Near(cost, result.Summary.Objective!.Value);
        return result;
    }
}
