using static Gridwright.Tests.Methods.Blocks;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Methods;

public class DecompositionTests
{
    /// <summary>Two days of two hours, with sun on the first only.</summary>
    private static Case SunThenDark() => Load(50, 50, 50, 50).Plus(
        Series.ByStep("sun", 1, 1, 0, 0),
        Candidate("solar", 30) with { Availability = Named("sun") },
        new Storage { Name = "store", Status = AssetStatus.Candidate, DurationH = 2, AnnuityPerMwYear = 20 });

    [Fact]
    public void Both_methods_agree_and_built_candidates_break_even() => ForSeeds(24, seed =>
    {
        var @case = RandomCases.Make(seed);
        var (direct, blocks) = (@case.Solved(Solving.Exactly with { Method = SolveMethod.Direct }), @case.Solved(ByBlocks(Math.Max(2, @case.Steps.Count / (2 + seed % 3)))));

        var objective = direct.Summary.Objective!.Value;
        Assert.Equal(SolveMethod.Decompose, blocks.Summary.Method);
        Solving.Near(objective, blocks.Summary.Objective!.Value, 2 * Gap);
        Assert.True(blocks.Summary.Bound <= objective + 1e-8 * Math.Abs(objective));
        var factors = blocks.Years.ToDictionary(year => year.Year, year => year.WeightYears * year.DiscountFactor);
        foreach (var asset in @case.Generators.Where(each => each is { Status: AssetStatus.Candidate, UnitSizeMw: null } && each.CapacityMw == 0 && each.MinCapacityMw == 0))
        {
            var inside = blocks.Capacity.Where(row => row.Asset == asset.Name).All(row => row.CapacityMw < asset.MaxCapacityMw.Number - 1e-3 && row.BuiltMw < asset.MaxBuildMwPerYear.Number - 1e-3);
            if (inside)
                Assert.Equal(0, blocks.Profits.Where(row => row.Asset == asset.Name).Sum(row => factors[row.Year] * row.Profit), 10 * Gap * Math.Abs(objective));
        }
    });

    [Fact]
    public void The_number_of_threads_changes_nothing() => ForSeeds(4, seed =>
    {
        var @case = RandomCases.Make(seed);
        var (one, three) = (@case.Solved(ByBlocks(@case.Steps.Count / 2)), @case.Solved(ByBlocks(@case.Steps.Count / 2, threads: 3)));

        Assert.Equal(one.Dispatch, three.Dispatch);
        Assert.Equal(one.Prices, three.Prices);
    });

    [Fact]
    public void Prices_hold_the_scarcity_rent_that_no_block_sees()
    {
        // 100 MW of solar at 30 and 50 MW of store at 20 cost 4,000. Sunny hours pay for solar, dark ones for that and the store.
        var result = SunThenDark().Solved(ByBlocks(2));

        Solving.Near(4000, result.Summary.Objective!.Value);
        Solving.Near(4000, 50 * result.Prices.Sum(row => row.PricePerMwh), 1e-5);
        Solving.Near(30, result.Prices.Take(2).Sum(row => row.PricePerMwh), 1e-5);
        Assert.NotEmpty(result.Rounds);
    }

    [Fact]
    public void A_cap_over_blocks_has_its_shadow_price()
    {
        // 150 MWh at 20 under the cap, and 250 at 100; a tonne saves 80.
        var result = Load(100, 100, 100, 100).Plus(Unit("coal", 100, 20).Emitting(1), Peaker, new Policy { Name = "cap", Quantity = Quantity.Emissions, Max = 150 }).Solved(ByBlocks(1));

        Solving.Near(28_000, result.Summary.Objective!.Value);
        Solving.Near(80, result.ShadowPrices.Single().ShadowPrice, 1e-5);
    }

    [Fact]
    public void Blocks_may_earn_more_than_they_cost()
    {
        // Each MW of wind costs 10 and sells 4 MWh at 5, up to the market's 30 MW.
        var @case = Load(0, 0, 0, 0).Plus(Candidate("wind", 10), new Market { Name = "abroad", ExportMw = 30, ImportPricePerMwh = 5 });

        Solving.Near(-300, @case.Solved(ByBlocks(2)).Summary.Objective!.Value);
    }

    [Fact]
    public void Investments_in_whole_units_are_whole()
    {
        // Two units of 40 MW at 1,200 each leave 30 MWh to the peaker: 5,400. Three cost 3,600; fractions would cost 3,000.
        var result = Load(100, 90, 50, 60).Plus(Candidate("gas", 30) with { UnitSizeMw = 40 }, Peaker).Solved(ByBlocks(2));

        Assert.Equal(SolveMethod.Decompose, result.Summary.Method);
        Solving.Near(3600, result.Summary.Objective!.Value);
        Solving.Near(120, result.Capacity.Single(row => row.Asset == "gas").CapacityMw);
    }

    [Fact]
    public void Whole_units_agree_with_the_direct_solve() => ForSeeds(5, seed =>
    {
        var plain = RandomCases.Make(seed);
        var lumpy = plain with { Generators = [.. plain.Generators.Select(each => each is { Status: AssetStatus.Candidate, Node: "n0" } ? each with { UnitSizeMw = 15 } : each)] };

        var options = ByBlocks(lumpy.Steps.Count / 2) with { Gap = 1e-3 };
        var (direct, blocks) = (lumpy.Solved(options with { Method = SolveMethod.Direct }).Summary, lumpy.Solved(options));

        Solving.Near(direct.Objective!.Value, blocks.Summary.Objective!.Value, 1e-3);
        Assert.True(blocks.Summary.Bound <= direct.Objective + 1e-8 * Math.Abs(direct.Objective.Value));
        Assert.All(blocks.Capacity.Where(row => lumpy.Generators.Any(each => each.Name == row.Asset && each.UnitSizeMw == 15)),
            row => Assert.Equal(Math.Round(row.BuiltMw / 15), row.BuiltMw / 15, 1e-6));
    });

    [Theory]
    [InlineData(SolveMethod.Direct)]
    [InlineData(SolveMethod.Decompose)]
    public void Infeasible_and_unbounded_cases_end_alike(SolveMethod method)
    {
        var options = ByBlocks(2) with { Method = method };
        var tooLittleSun = SunThenDark().Set("generators.max_capacity_mw", 99);
        var endlessSales = Load(1, 1, 1, 1).Plus(Candidate("wind", 10), new Market { Name = "abroad", ExportMw = Unlimited, ImportPricePerMwh = 5 });

        Assert.Equal(SolveStatus.Infeasible, Planner.Solve(tooLittleSun, options).Summary.Status);
        Assert.Equal(SolveStatus.Unbounded, Planner.Solve(endlessSales, options).Summary.Status);
    }

    [Fact]
    public void A_stop_returns_the_best_plan_with_its_gap()
    {
        using var stop = new CancellationTokenSource();
        var @case = RandomCases.Make(3);
        var options = ByBlocks(3) with { Progress = new StopAtFirstPlan(stop) };

        var summary = Planner.Solve(@case, options, stop.Token).Summary;

        Assert.Equal(SolveStatus.Stopped, summary.Status);
        Assert.True(summary.Audit.Passed);
        Assert.True(summary.Gap > Gap);
        Assert.InRange(@case.Cost(), summary.Bound!.Value, summary.Objective!.Value);
    }

    [Fact]
    public void A_neighbours_start_changes_no_answer()
    {
        var start = new WarmStart();
        Assert.All<double>([20, 40, 400], price =>
        {
            var @case = SunThenDark().Plus(Unit("gas", 100, price));
            using var job = new Job(ByBlocks(2), default, start);

            Solving.Near(@case.Cost(), Planner.Solve(@case, job).Summary.Objective!.Value);
        });
    }

    [Fact]
    public void Line_limits_join_only_when_violated_and_give_nodal_prices()
    {
        // Two thirds of what a sends to c take the direct line of 40 MW, and one third of what b sends: a gives 30, b 60.
        // One more MW at c is 2 from b less 1 from a.
        static Line Joining(string from, string to, double mw) => new() { Name = from + to, From = from, To = to, CapacityMw = mw, Reactance = 0.1 };
        var result = Load(90).At("c", "a", "b").Plus(Unit("cheap", 200, 10, "a"), Unit("dear", 200, 30, "b"), Joining("a", "c", 40), Joining("a", "b", 500), Joining("b", "c", 500))
            .Solved(ByBlocks(1));

        Assert.Equal(SolveMethod.Decompose, result.Summary.Method);
        Solving.Near(2100, result.Summary.Objective!.Value);
        Same([50, 10, 30], result.Prices.Select(row => row.PricePerMwh));
    }

    [Fact]
    public void Without_structure_the_solve_is_direct() =>
        Assert.Equal(SolveMethod.Direct, Load(10).Plus(Peaker).Solved(ByBlocks(1)).Summary.Method);

    private sealed class StopAtFirstPlan(CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (double.IsFinite(value.Gap))
                stop.Cancel();
        }
    }
}
