using static Gridwright.Tests.Methods.Blocks;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Methods;

/// <summary>What ties blocks to each other and to the master: caps that may be exceeded, start-ups, and the need for capacity.</summary>
public class LinkTests
{
    private static readonly Generator Coal = Unit("coal", 200, 10) with { Commitment = CommitmentPeriod.Day, IdleCostPerMwh = 1, ShutDownCostPerMw = 5 };

    private static void Agree(Case @case, SolveOptions options)
    {
        var (direct, blocks) = (@case.Solved(Solving.Exactly with { Method = SolveMethod.Direct }).Summary.Objective!.Value, @case.Solved(options).Summary);

        Assert.Equal(SolveMethod.Decompose, blocks.Method);
        Solving.Near(direct, blocks.Objective!.Value, 2 * options.Gap);
        Assert.True(blocks.Bound <= direct + 1e-8 * Math.Abs(direct));
    }

    // Coal saves 80 a tonne. At 30 all 400 MWh are coal, 250 of them over the cap; at 200 the cap holds.
    [Theory]
    [InlineData(150, 30, 400 * 20 + 250 * 30, 30)]
    [InlineData(150, 200, 150 * 20 + 250 * 100, 80)]
    [InlineData(0, 30, 400 * 20 + 400 * 30, 30)]
    [InlineData(-50, 30, 400 * 20 + 450 * 30, 30)]
    [InlineData(1e15, 30, 400 * 20, 0)]
    public void A_cap_with_a_backstop_gives_a_plan_in_every_full_round(double cap, double backstop, double cost, double shadowPrice)
    {
        var policy = new Policy { Name = "cap", Quantity = Quantity.Emissions, Max = cap, ViolationPrice = backstop };

        var result = Load(100, 100, 100, 100).Plus(Unit("coal", 100, 20).Emitting(1), Peaker, policy).Solved(ByBlocks(1));

        Assert.Equal(SolveMethod.Decompose, result.Summary.Method);
        Solving.Near(cost, result.Summary.Objective!.Value);
        Solving.Near(shadowPrice, result.ShadowPrices.Sum(row => row.ShadowPrice), 1e-5);
        Assert.All(result.Rounds.Where(round => round.Stage == "round"), round => Assert.True(double.IsFinite(round.Gap)));
    }

    // Bridging the slack day costs 60 MW × 24 h at 1; stopping and starting costs 60 × (5 + the start).
    [Theory]
    [InlineData(10, 60 * (10 + 5), 60)]
    [InlineData(30, 60 * 24, 0)]
    public void Starts_between_blocks_are_paid_and_weighed(double startCost, double extra, double started)
    {
        var result = Load(100, 100, 40, 40, 100, 100).Lasting(12).Plus(Coal with { StartUpCostPerMw = startCost }).Solved(ByBlocks(2));

        Assert.Equal(SolveMethod.Decompose, result.Summary.Method);
        Solving.Near(24 * 2400 + extra, result.Summary.Objective!.Value);
        Solving.Near(started, result.Commitment.Sum(row => row.StartedMw), 1e-5);
    }

    [Fact]
    public void Within_a_wide_gap_the_links_of_starts_stay_loose_and_the_plan_still_pays_them()
    {
        // The days do not see each other, so the slack one stops 60 MW. That costs 2,100 where bridging costs 1,440.
        var summary = Load(100, 100, 40, 40, 100, 100).Lasting(12).Plus(Coal with { StartUpCostPerMw = 30 }).Solved(ByBlocks(2) with { Gap = 0.1 }).Summary;

        Solving.Near(24 * 2400 + 60 * 35, summary.Objective!.Value);
        Assert.InRange(summary.Bound!.Value, 0.9 * summary.Objective.Value, 24 * 2400 + 60 * 24);
    }

    [Fact]
    public void Daily_commitment_agrees_with_the_direct_solve() => ForSeeds(12, seed =>
    {
        var plain = RandomCases.Make(seed).Lasting(12);
        Generator Committed(Generator plant) => plant with
        {
            Commitment = CommitmentPeriod.Day,
            MinOutput = 0.3,
            IdleCostPerMwh = 2,
            StartUpCostPerMw = 20 + seed % 90,
            ShutDownCostPerMw = seed % 7,
        };

        Agree(plain with { Generators = [.. plain.Generators.Select(each => each.Technology == "gas" ? Committed(each) : each)] }, ByBlocks(4) with { Gap = seed % 2 == 0 ? 1e-3 : 1e-6 });
    });

    [Fact]
    public void The_master_knows_the_peak_before_any_block_is_solved()
    {
        // No load may be lost, so 100 MW at 30 are needed, and the peak hour pays for them.
        var @case = Load(60, 100, 50, 80).Plus(Candidate("gas", 30, 5));

        var result = @case.Solved(ByBlocks(2));

        Solving.Near(3000 + 290 * 5, result.Summary.Objective!.Value);
        Same([5, 35, 5, 5], result.PricesAt());
        Solving.Near(3000 + 290 * 5, result.Rounds.First().Bound);
    }

    [Fact]
    public void Margins_in_every_step_agree_with_the_direct_solve() => ForSeeds(8, seed =>
    {
        var plain = RandomCases.Make(seed);

        Agree(plain with { ReserveMargins = [new() { Name = "margin", Margin = 0.2, EveryStep = true, SustainH = 2 }] }, ByBlocks(plain.Steps.Count / 2));
    });

    [Fact]
    public void Blocks_that_leave_the_solver_between_rounds_give_the_same_optimum() => ForSeeds(8, seed =>
    {
        var @case = RandomCases.Make(seed);

        Agree(@case, ByBlocks(@case.Steps.Count / 2) with { ResidentColumns = 0 });
    });

    [Theory]
    [InlineData(Window.Day, 4)]
    [InlineData(Window.Season, 2)]
    public void Blocks_are_seasons_where_days_would_need_states(Window cycle, int blocks)
    {
        var stores = Enumerable.Range(0, 6).Select(i => new Storage { Name = $"store {i}", CapacityMw = 10, DurationH = 2 + i, Cycle = cycle });
        var quarters = Load([.. Enumerable.Range(0, 4 * 96).Select(t => 50.0 + t % 7)]).Lasting(0.25);

        var @case = quarters.InSeasons([.. quarters.Steps.Select((_, t) => t < 2 * 96 ? "wet" : "dry")]).Plus([Peaker, .. stores]);

        Assert.Equal(blocks, PartitionOf(@case).Count);
    }
}
