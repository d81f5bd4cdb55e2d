using static Gridwright.Tests.Committing.Units;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Committing;

/// <summary>Each MW that the cheap plant holds back comes from the peaker, and so costs 90.</summary>
public class ReserveNeedTests
{
    private static readonly Generator Cheap = Unit("cheap", 100, 10);
    private static readonly Reserve Spin = new() { Name = "spin" };
    private static readonly ReserveOffer Offer = new() { Product = "spin", Assets = "name=cheap" };
    private static readonly ExtraTerm OfDemand = new() { Of = "spin", Quantity = Quantity.Demand, Weight = 3.0 / 13, InRoot = true };
    private static readonly ExtraTerm OfWind = new() { Of = "spin", Quantity = Quantity.Available, Assets = "name=wind", InRoot = true };

    /// <summary>The cheap plant has units of 20 MW. Building a free-running one of 80 MW leaves it 20 MW to give.</summary>
    [Theory]
    [InlineData(LargestUnit.Candidate, 1000, 80, 1000 + 80 * 90)]
    [InlineData(LargestUnit.Candidate, 1000, 0, 1000 + 20 * 90)]
    [InlineData(LargestUnit.Built, 1000, 80, 1000 + 20 * 90)]
    [InlineData(LargestUnit.Built, 31, 80, 31 * 80 + 200)]
    [InlineData(LargestUnit.Built, 31, 160, 31 * 80 + 200)]
    [InlineData(LargestUnit.Built, 33, 160, 1000 + 20 * 90)]
    public void A_reserve_covers_the_largest_unit(LargestUnit rule, double annuity, double most, double cost) => BothWays(cost, Load(100).Plus(
        Cheap with { UnitSizeMw = 20 }, Candidate("big", annuity) with { UnitSizeMw = 80, MaxCapacityMw = most }, Peaker, Spin with { LargestUnit = rule }, Offer));

    /// <summary>0.5 · √(30² + 40²) = 25 MW.</summary>
    [Fact]
    public void The_root_of_given_terms_is_exact() =>
        BothWays(750 + 1500, Load(130).Plus(Cheap, Peaker, Unit("wind", 40, 0), Spin with { RootFactor = 0.5 }, Offer, OfDemand, OfWind));

    [Theory]
    [InlineData(0.05, 1)]
    [InlineData(1e-3, 1)]
    [InlineData(1e-3, -1)]
    [InlineData(1e-5, 1)]
    public void The_root_of_decided_terms_falls_short_by_no_more_than_its_tolerance(double tolerance, double sign)
    {
        var @case = Load(130).Plus(Cheap, Peaker, Candidate("wind", 1) with { MaxCapacityMw = 40 }, Spin with { RootFactor = 0.5 }, Offer, OfDemand,
            OfWind with { Weight = sign });

        var result = (@case with { Options = new() { RootTolerance = tolerance } }).Solved();

        Same([40], result.CapacityOf("wind"));
        Assert.InRange(result.Reserves.Single().ReserveMw, 25 * (1 - tolerance), 25 + 1e-9);
    }

    [Fact]
    public void Offline_reserve_keeps_a_unit_off()
    {
        var @case = Load(150).Plus(Coal, Coal with { Name = "gas", VariableCostPerMwh = 20 }, Peaker, Spin with { RequirementMw = 40 });

        BothWays(1000 + 5000, @case.Plus(Offer with { Assets = "name=coal|gas", Backing = ReserveBacking.Offline }));
        BothWays(1000 + 1000, @case.Plus(Offer with { Assets = "name=coal|gas" }));
    }

    /// <summary>In fractions one unit serves 50 MW and keeps 50 offline. In whole units that takes two.</summary>
    [Fact]
    public void The_blocks_find_a_plan_that_needs_more_plants_than_the_relaxation()
    {
        var @case = Load(50, 50, 50, 50).Plus(Coal.ToBuild(1) with { MaxCapacityMw = 300 }, Spin with { RequirementMw = 40 },
            Offer with { Assets = "name=coal", Backing = ReserveBacking.Offline });

        var result = @case.Solved(ByBlocks);

        Same([200], result.CapacityOf("coal"));
        Solving.Near(200 + 2000, result.Rounds.Last(round => round.Stage == "commitment").Cost);
    }

    [Fact]
    public void A_store_holds_reserve_upwards_and_by_charging_downwards()
    {
        var store = new Storage { Name = "store", CapacityMw = 15, DurationH = 1, Exclusive = true };
        var @case = Load(100).Plus(Cheap, Peaker, store);
        var down = Spin with { RequirementMw = 20, Direction = ReserveDirection.Down, ShortfallPrice = 7 };

        BothWays(1000 + 5 * 90, @case.Plus(Spin with { RequirementMw = 20 }, Offer with { Assets = "name=cheap|store" }));
        BothWays(1000 + 20 * 7, @case.Plus(down, Offer with { Assets = "name=store" }));
        BothWays(1000 + 5 * 7, @case.Plus(down, Offer with { Assets = "name=store", ByCharging = true }));
    }

    [Fact]
    public void Demand_that_can_shift_holds_reserve_both_ways()
    {
        var @case = Load(100).Shifting(15, 1).Plus(Cheap, Peaker);

        BothWays(1000 + 5 * 90, @case.Plus(Spin with { RequirementMw = 20 }, Offer with { Assets = "name=cheap|load" }));
        BothWays(1000 + 5 * 7, @case.Plus(Spin with { RequirementMw = 20, Direction = ReserveDirection.Down, ShortfallPrice = 7 },
            Offer with { Assets = "name=load" }));
    }

    /// <summary>Of 4 MW that can shift, 3 must stay ready, so 1 is withheld.</summary>
    [Fact]
    public void Demand_that_is_withheld_is_no_longer_reserve() =>
        BothWays(1100 - 90, Load(10, 10).Priced(100, 10).Shifting(4, 1).Plus(Spin with { RequirementMw = 3 }, Offer with { Assets = "name=load" }));
}
