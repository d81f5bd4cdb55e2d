using static Gridwright.Tests.Committing.Units;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Committing;

/// <summary>Whatever a unit does not give comes from a peaker at 100 a MWh.</summary>
public class UnitTests
{
    private static readonly Generator Dear = Coal with { VariableCostPerMwh = 200 };

    [Fact]
    public void A_unit_stops_below_its_minimum_output()
    {
        var result = BothWays(1000 + 3000 + 600, Load(100, 30, 60).Plus(Coal, Peaker));

        Same([100, 0, 100], result.Commitment.Select(row => row.OnlineMw));
        Same([0, 0, 100], result.Commitment.Select(row => row.StartedMw));
        Same([0, 100, 0], result.Commitment.Select(row => row.StoppedMw));
    }

    [Fact]
    public void Starts_and_stops_are_paid_as_often_as_their_step_occurs()
    {
        var unit = Coal with { StartUpCostPerMw = 3, ShutDownCostPerMw = 2 };
        BothWays(2000 + 300 + 200, Load(100, 0, 100).Plus(unit, Peaker));
        BothWays(2000 + 600 + 200, Load(100, 0, 100).Plus(unit with { InitialOn = false }, Peaker));
        BothWays(13 * 2500, Load(100, 0, 100).Weighted(13, 13, 13).Plus(unit, Peaker));
        BothWays(4000 + 300 + 200, Load(100, 0, 100).Lasting(2).Weighted(2, 2, 2).Plus(unit, Peaker));
    }

    [Fact]
    public void A_cyclic_sequence_pays_the_start_that_closes_it() =>
        BothWays(1000 + 300, Load(100, 0).Plus(Coal with { StartUpCostPerMw = 3 }, Peaker) with { Options = new() { CyclicRamps = true } });

    [Fact]
    public void A_unit_ramps_from_its_minimum_and_down_to_it()
    {
        Same([60, 70, 80], BothWays(2100 + 9000, Load(100, 100, 100).Plus(Coal with { RampUp = 0.1, InitialOn = false }, Peaker)).PowerOf("coal"));
        Same([70, 60, 0], BothWays(1300 + 7000, Load(100, 100, 0).Plus(Coal with { RampDown = 0.1 }, Peaker)).PowerOf("coal"));
    }

    [Fact]
    public void Output_beside_a_start_or_stop_can_have_limits_of_its_own()
    {
        BothWays(2900 + 1000, Load(100, 100, 100).Plus(Coal with { RampUp = 0.1, MaxStartOutput = 0.9, InitialOn = false }, Peaker));
        BothWays(700 + 3000, Load(100, 0).Plus(Coal with { MaxStopOutput = 0.7 }, Peaker));
        BothWays(6000 + 900, Load(60, 90).Plus(Coal with { MinStartOutput = 0.8, InitialOn = false }, Peaker));
        BothWays(900 + 6000, Load(90, 60, 0).Plus(Coal with { MinStopOutput = 0.8 }, Peaker));
    }

    [Fact]
    public void The_initial_output_decides_whether_a_unit_can_stop_at_once()
    {
        var unit = Dear with { RampDown = 0.1, InitialOn = true };
        BothWays(170 * 200 + 3000, Load(100, 100).Plus(unit with { InitialOutputMw = 100 }, Peaker));
        BothWays(20_000, Load(100, 100).Plus(unit with { InitialOutputMw = 55 }, Peaker));
    }

    [Fact]
    public void Up_and_down_times_are_hours()
    {
        var gap = Load(100, 0, 100, 100).Plus(Peaker);
        Same([0, 0, 100, 100], BothWays(12_000, gap.Plus(Coal with { MinUpH = 2, InitialOn = false })).PowerOf("coal"));
        BothWays(12_000, gap.Plus(Coal with { MinDownH = 2, InitialOn = true }));
        BothWays(3000, gap.Lasting(2).Weighted(1, 1, 1, 1).Plus(Coal with { MinUpH = 2, MinDownH = 2, InitialOn = false }));
    }

    [Fact]
    public void Times_that_began_before_the_first_step_are_served()
    {
        BothWays(20_000 + 1000, Load(100, 100, 100).Plus(Coal with { MinDownH = 3, InitialOn = false, InitialHours = 1 }, Peaker));
        BothWays(2 * 15_000 + 10_000, Load(100, 100, 100).Plus(Dear with { MinUpH = 3, InitialOn = true, InitialHours = 1 }, Peaker));
    }

    [Fact]
    public void A_must_run_unit_is_online_if_it_stands()
    {
        BothWays(2 * 15_000, Load(100, 100).Plus(Dear with { MustRun = true }, Peaker));
        BothWays(13_000, Load(100, 30).Plus(Coal.ToBuild(20) with { MustRun = true }, Peaker));
        BothWays(2000 + 1000 + 3000, Load(100, 30).Plus(Coal.ToBuild(20), Peaker));
    }

    [Theory]
    [InlineData(20, 200, 4000 + 1500 + 600)]
    [InlineData(50, 100, 5000 + 6000 + 600)]
    [InlineData(150, 0, 21_000)]
    public void A_plant_is_built_whole_or_not_at_all(double annuity, double built, double cost)
    {
        var result = BothWays(cost, Load(150, 60).Plus(Coal.ToBuild(annuity), Coal.ToBuild(annuity) with { Name = "twin" }, Peaker));

        Solving.Near(built, result.CapacityOf("coal").Single() + result.CapacityOf("twin").Single());
    }

    [Fact]
    public void A_plant_that_is_not_built_holds_no_reserve() => BothWays(5000, Load(0).Plus(Coal.ToBuild(50) with { MinOutput = 0 }, Peaker,
        new Reserve { Name = "spin", RequirementMw = 20, ShortfallPrice = 1000 }, new ReserveOffer { Product = "spin", Assets = "name=coal" }));

    [Fact]
    public void A_plant_without_capacity_pays_no_no_load_cost() =>
        BothWays(1000, Load(10).Plus(Coal with { CapacityMw = 0, NoLoadCostPerH = 7, QuadraticCost = 1 }, Peaker));

    [Fact]
    public void A_cluster_costs_what_its_units_do_and_a_relaxation_less()
    {
        var unit = Coal with { NoLoadCostPerH = 100 };
        Case At(CommitmentDetail detail) => Load(150, 30).Plus(unit, unit with { Name = "twin" }, Peaker) with { Options = new() { Commitment = detail } };

        var (single, cluster) = (BothWays(1700 + 3000, At(CommitmentDetail.Unit)), BothWays(1700 + 3000, At(CommitmentDetail.Cluster)));

        Assert.True(cluster.Summary.Size.Columns < single.Summary.Size.Columns);
        BothWays(1650 + 330, At(CommitmentDetail.Relaxed));
    }

    /// <summary>One unit burns 500 + 40 · 3 at a price of 2; two stay below the dear segment and burn 500.</summary>
    [Theory]
    [InlineData(300, 1240 + 300)]
    [InlineData(200, 1000 + 400)]
    public void Heat_rate_segments_refer_to_what_is_online(double noLoad, double cost) => BothWays(cost, Load(100).Plus(
        Coal with { CapacityMw = 200, UnitSizeMw = 100, VariableCostPerMwh = 0, Fuel = "lignite", HeatRate = 5, NoLoadCostPerH = noLoad },
        new Fuel { Name = "lignite", Price = 2 }, new Segment { Asset = "coal", FromShare = 0.6, HeatRate = 8 }));

    [Theory]
    [InlineData(false, 500)]
    [InlineData(true, 2000)]
    public void Curtailment_makes_room_for_a_minimum_output(bool mustTake, double cost) =>
        BothWays(cost, Load(100).Plus(Coal, Peaker, Unit("wind", 80, 0) with { MustTake = mustTake }));

    [Fact]
    public void Prices_with_the_integers_fixed_leave_a_loss_that_uplift_makes_good()
    {
        var @case = Load(120).Plus(Unit("cheap", 100, 10), Coal with { VariableCostPerMwh = 30, StartUpCostPerMw = 4, InitialOn = false }, Peaker);

        foreach (var result in new[] { @case.SolvedAt(700 + 1500 + 400), @case.Solved(ByBlocks) })
        {
            var books = result.Profits.Single(row => row.Asset == "coal");
            Same([10], result.PricesAt());
            Same([500, -1400, 1400], [books.EnergyRevenue, books.Profit, books.Uplift]);
            Assert.Equal(0, result.Profits.Single(row => row.Asset == "cheap").Uplift);
        }
    }

    [Theory]
    [InlineData(400, 500 + 800, 10)]
    [InlineData(600, 1000 + 600, 20)]
    public void Integers_and_quadratic_costs_are_solved_together(double noLoad, double cost, double price)
    {
        var unit = Coal with { CapacityMw = 150, MinOutput = 0, VariableCostPerMwh = 0, QuadraticCost = 0.1, NoLoadCostPerH = noLoad };

        Solving.Near(price, BothWays(cost, Load(100).Plus(unit, unit with { Name = "twin" })).PricesAt().Single(), 1e-3);
    }
}
