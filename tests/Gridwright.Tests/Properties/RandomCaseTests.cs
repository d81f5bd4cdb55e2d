using CsCheck;
using Gridwright.Cases.Schema;
using static Gridwright.Tests.Support.Solving;

namespace Gridwright.Tests.Properties;

/// <summary>What must hold for any case. The cases are the same in every run, and a failure prints the seed of its case.</summary>
public class RandomCaseTests
{
    private static readonly Lazy<Result>[] Plans = [.. Enumerable.Range(0, 24).Select(seed => new Lazy<Result>(() => RandomCases.Make(seed).Solved()))];

    [Fact]
    public void BalancesCloseInEveryStep() => ForAll(result =>
    {
        var lines = result.Case.Lines.ToDictionary(line => line.Name);
        var entries = result.Dispatch.Select(row => (row.Year, row.Step, row.Node, Mw: row.PowerMw)).Concat(result.Flows.SelectMany(row =>
            new[] { (row.Year, row.Step, Node: lines[row.Asset].From, Mw: -row.FlowMw), (row.Year, row.Step, Node: lines[row.Asset].To, Mw: row.FlowMw - row.LossMw) }));
        Assert.All(entries.Where(entry => entry.Node != "h2")
            .GroupBy(entry => (entry.Year, entry.Step, entry.Node)), node => Near(0, node.Sum(entry => entry.Mw), 1e-5));
    });

    [Fact]
    public void CostsAddUpToTheProvenBound() => ForAll(result =>
    {
        var factors = result.Years.ToDictionary(year => year.Year, year => year.WeightYears * year.DiscountFactor);
        Near(result.Summary.Bound!.Value, result.Costs.Sum(row => row.CostPerYear * factors[row.Year]));
        Near(result.Summary.Bound!.Value, result.Summary.Costs.Values.Sum());
    });

    [Fact]
    public void WelfareAccountsClose() => ForAll(result => Assert.All(result.Welfare, row =>
    {
        var cost = result.Costs.Where(each => each.Year == row.Year).Sum(each => Math.Abs(each.CostPerYear));
        Assert.Equal(row.TotalWelfare, row.ConsumerSurplus + row.ProducerProfit + row.CongestionRent + row.TradeSurplus + row.GovernmentRevenue, 1e-6 * cost);
        Assert.Equal(row.ProducerProfit + row.CongestionRent + row.TradeSurplus, result.Profits.Where(each => each.Year == row.Year)
            .Sum(each => each.Profit), 1e-6 * cost);
    }));

    [Fact]
    public void CandidatesWithoutLimitsBreakEven() => ForAll(result =>
    {
        var factors = result.Years.ToDictionary(year => year.Year, year => year.WeightYears * year.DiscountFactor);
        bool IsInside(Asset asset) => asset is { Status: AssetStatus.Candidate, CapacityMw.Number: 0, MaxBuildMwPerYear.Number: double.PositiveInfinity }
            && result.CapacityOf(asset.Name).All(mw => mw < asset.MaxCapacityMw.Number - 1e-3);
        Assert.All(result.Case.Assets.Where(IsInside), asset =>
            Assert.Equal(0, result.Profits.Where(row => row.Asset == asset.Name).Sum(row => row.Profit * factors[row.Year]), 1e-6 * result.Summary.Objective!.Value));
    });

    [Fact]
    public void ATighterLimitNeverLowersTheCost() => ForAny(Gen.Double[0.3, 0.95], (result, share) =>
    {
        var burnt = result.Energy.Where(row => row.Year == 2030).Sum(row => row.FuelUse);
        var limited = result.Case.Plus(new Policy { Name = "fuel", Quantity = Quantity.FuelUse, LastYear = 2030, Max = share * burnt }).Solved();
        Assert.True(limited.Summary.Objective >= result.Summary.Objective * (1 - 1e-7));

        // By convexity, the rise is at most the shadow price on all that was taken away.
        var most = limited.ShadowOf("fuel").Single() * (1 - share) * burnt * limited.Years.First().WeightYears * limited.Years.First().DiscountFactor;
        Assert.True(limited.Summary.Objective <= (result.Summary.Objective + most) * (1 + 1e-7));
    });

    [Fact]
    public void TheOrderOfRowsChangesNothing() => ForAny(Gen.Int, (result, seed) =>
    {
        var (random, shuffled) = (new Random(seed), result.Case);
        foreach (var table in CaseSchema.Tables.Where(table => table.RowType != typeof(TimeStep)))
            shuffled = shuffled.WithRows(table, [.. table.Rows(shuffled).OrderBy(_ => random.Next())]);
        Near(result.Summary.Objective!.Value, shuffled.Cost());
    });

    [Fact]
    public void TheUnitsOfPowerAndMoneyChangeNothing() => ForAny(Gen.Select(Gen.OneOf(1e-3, 1e3), Gen.OneOf(1e-3, 1e3)), (result, factors) =>
        Near(result.Summary.Objective!.Value, Rescaled(result.Case, factors.Item1, factors.Item2).Cost() / factors.Item1 / factors.Item2));

    [Fact]
    public void APlansCapacitiesCanBeDispatchedAtTheSameOperatingCost() => ForAll(result =>
    {
        // A yearly margin and what is paid for capacity are no part of operation.
        static double Operating(Result plan) => plan.Costs.Where(row => row.Category is not ("investment" or "transmission")
            && (row.Category != "capacity_shortfall" || plan.Case.ReserveMargins[0].EveryStep)).Sum(row => row.PresentValue);
        var capacities = result.Capacity.Select(row =>
            new FixedCapacity { Year = row.Year, Asset = row.Asset, CapacityMw = row.CapacityMw, EnergyMwh = double.IsNaN(row.EnergyMwh) ? null : row.EnergyMwh });
        var dispatch = result.Case with { Planning = new() { Mode = PlanningMode.Dispatch }, FixedCapacities = [.. capacities] };
        Near(Operating(result), Operating(dispatch.Solved()));
    });

    [Fact]
    public void MergedAssetsCostTheSameAndEachKeepsItsOwnLimits()
    {
        var merged = Plans.Select(plan => plan.Value)
            .Where(result => result.Case.Generators.Any(generator => generator.Name.StartsWith("old", StringComparison.Ordinal))).ToList();
        Assert.True(merged.Count >= 5);
        Assert.All(merged, result =>
        {
            // A price of 0 for each name changes no cost, and keeps all plants apart.
            var apart = result.Case.Plus(new Policy { Name = "apart", Quantity = Quantity.Output, Each = "name", Price = 0 }).SolvedAt(result.Summary.Objective!.Value);
            Assert.True(apart.Summary.Size.Columns >= result.Summary.Size.Columns);
            var capacity = result.Capacity.ToDictionary(row => (row.Asset, row.Year), row => row.CapacityMw);
            var held = result.Reserves.ToDictionary(row => (row.Asset, row.Year, row.Step), row => row.ReserveMw);
            foreach (var coal in result.Case.Generators.Where(generator => generator.Technology == "coal"))
            {
                var rows = result.Dispatch.Where(row => row.Asset == coal.Name).ToList();
                Assert.All(rows, row => Assert.InRange(row.PowerMw
                    + held.GetValueOrDefault((row.Asset, row.Year, row.Step)), -1e-6, capacity[(row.Asset, row.Year)] + 1e-6));
                Assert.All(
                    rows.Zip(rows.Skip(1)).Where(pair =>
                        pair.Second.Step > 1 && result.Case.Steps[pair.First.Step - 1].Sequence == result.Case.Steps[pair.Second.Step - 1].Sequence),
                    pair => Assert.False(pair.Second.PowerMw - pair.First.PowerMw > coal.RampUp.Number * result.Case.Steps[0].DurationH * capacity[(coal.Name,
                        pair.First.Year)] + 1e-6));
            }
        });
    }

    [Fact]
    public void PlantsThatDifferOnlyInCapacityShareTheirColumnsAndOutput()
    {
        var result = Paper.Load(60).Plus(Paper.Unit("large", 90, 10), Paper.Unit("small", 30, 10) with { FixedCostPerMwYear = 1 }).SolvedAt(630);
        Assert.Equal(1, result.Summary.Size.Columns);
        Paper.Same([45, 15], [result.PowerOf("large").Single(), result.PowerOf("small").Single()]);
    }

    private static void ForAll(Action<Result> holds) => Assert.All(Enumerable.Range(0, Plans.Length), seed => holds(Plans[seed].Value));

    /// <summary>Tries each case with one value, drawn from a generator that the case's number seeds.</summary>
    private static void ForAny<T>(Gen<T> values, Action<Result, T> holds) => Assert.All(Enumerable.Range(0, Plans.Length / 2), seed =>
        values.Sample(value => holds(Plans[seed].Value, value), seed: new PCG((uint)seed, 1).ToString(), iter: 1, threads: 1));

    /// <summary>Multiplies every cell by the factors that its declared unit asks for.</summary>
    private static Case Rescaled(Case @case, double power, double money)
    {
        var series = @case.Series.ToDictionary(each => each.Name);
        object? Times(object? content, double factor)
        {
            if (content is not Value { SeriesName: { } name })
                return content switch { Value value => (Value)(value.Number * factor), double number => number * factor, _ => content };
            var given = @case.Series.Single(each => each.Name == name);
            series[name] = given.Resolution == Resolution.Step
                ? Series.ByStep(name, given.Values[0].Select(number => number * factor))
                : Series.ByYear(name, given.Years.Zip(given.Values, (year, values) => (year, values[0] * factor)));
            return content;
        }

        var scaled = @case.Set("options.lost_load_price", @case.Options.LostLoadPrice * money);
        foreach (var table in CaseSchema.Tables)
        {
            Row[] rows = [.. table.Rows(@case).Select(row => row with { })];
            foreach (var (row, column) in rows.SelectMany(row => table.Columns.Select(column => (row, column))))
            {
                var factor = column.Rule.Unit is "MW" or "MWh" or "MW/year" or "of the quantity" ? power
                    : column.Rule.Unit.StartsWith("money/", StringComparison.Ordinal) ? money : 1;
                column.Set(row, Times(column.Get(row), factor));
            }

            scaled = scaled.WithRows(table, rows);
        }

        return scaled with { Series = [.. series.Values] };
    }
}
