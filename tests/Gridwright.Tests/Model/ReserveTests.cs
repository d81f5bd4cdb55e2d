using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class ReserveTests
{
    private static readonly Generator Cheap = Unit("cheap", 100, 10);
    private static readonly Reserve Spin = new() { Name = "spin", RequirementMw = 20 };
    private static readonly ReserveOffer Offer = new() { Product = "spin", Assets = "name=cheap" };
    private static readonly Case Full = Load(100).Plus(Cheap, Peaker);

    [Fact]
    public void ReserveIsPricedAtTheOutputGivenUp()
    {
        var @case = Full.Weighted(3).Plus(Spin, Offer with { CostPerMwH = 2 });
        var result = @case.SolvedAt(3 * (800 + 2000 + 40));
        Same([92], result.ShadowOf("spin"));
        Same([20], result.Reserves.Select(row => row.ReserveMw));
        Costs(3000, @case with { Options = new() { Reserves = false } });
    }

    [Fact]
    public void WhatCannotBeOfferedFallsShort() => Costs(850 + 1500 + 5 * 400, Full.Plus(Spin with { ShortfallPrice = 400 }, Offer with { MaxShare = 0.15 }));

    [Fact]
    public void TheRequirementFollowsDemandAndTerms()
    {
        // 20 + 5% of 130 + 20% of 30 MW of wind = 32.5 MW, each costing 90.
        var term = new ExtraTerm { Of = "spin", Quantity = Quantity.Generation, Assets = "name=wind", Weight = 0.2 };
        Costs(1000 + 32.5 * 90, Load(130).Plus(Cheap, Peaker, Unit("wind", 30, 0), Spin with { DemandShare = 0.05 }, Offer, term));
    }

    [Fact]
    public void ThreeProductsShareOnePlantsHeadroom()
    {
        var @case = Full;
        foreach (var (name, mw, cost) in new[] { ("spinning", 10, 1), ("regulation", 5, 2), ("flexibility", 15, 3) })
            @case = @case.Plus(new Reserve { Name = name, RequirementMw = mw }, Offer with { Product = name, CostPerMwH = cost });
        Same([91, 92, 93], @case.SolvedAt(1000 + 30 * 90 + 10 + 10 + 45).ShadowPrices.Select(row => row.ShadowPrice));
    }

    [Fact]
    public void RequirementsOfOneProductShareWhatIsHeld() =>
        Costs(1000 + 30 * 90, Full.Plus(Spin, new Reserve { Name = "system", Product = "spin", RequirementMw = 30 }, Offer));

    [Fact]
    public void DownwardReserveKeepsAPlantAboveItsMinimum()
    {
        var @case = Load(100).Plus(Cheap, Unit("dear", 100, 30) with { MinOutput = 0.1 }, Spin with { Direction = ReserveDirection.Down },
            Offer with { Assets = "name=dear" });
        Same([30], @case.Solved().PowerOf("dear"));
    }

    [Theory]
    [InlineData(ReserveBacking.Available, 70)]
    [InlineData(ReserveBacking.Capacity, 80)]
    public void ReserveStandsOnAvailabilityOrOnCapacity(ReserveBacking backing, double output) =>
        Same([output], Load(100).Plus(Cheap with { Availability = 0.9 }, Peaker, Spin, Offer with { Backing = backing }).Solved().PowerOf("cheap"));

    [Theory]
    [InlineData(ReserveDirection.Up, 12)] // (30 − 6) MWh last 2 h at 12 MW.
    [InlineData(ReserveDirection.Down, 15)] // So do the 60 − 30 MWh of room at 15 MW.
    public void AStoreHoldsOnlyWhatItCanSustain(ReserveDirection direction, double held)
    {
        var store = new Storage { Name = "store", CapacityMw = 50, EnergyMwh = 60, MinLevel = 0.1, FixedLevelMwh = 30 };
        var offer = Offer with { Assets = "name=store", SustainH = 2, ByCharging = true };
        Costs((20 - held) * 400, Load(0).Plus(store, Spin with { Direction = direction, ShortfallPrice = 400 }, offer));
    }

    [Theory]
    [InlineData(false, 10)]
    [InlineData(true, 16)]
    public void AStoreThatChargesCanAlsoStop(bool byCharging, double held)
    {
        var store = new Storage { Name = "store", CapacityMw = 10, EnergyMwh = 60, InitialLevelMwh = 0, MaxCharge = 0.6 };
        Costs((20 - held) * 400, Load(0)
            .Plus(Unit("sun", 50, 0), store, Spin with { ShortfallPrice = 400 }, Offer with { Assets = "name=store", ByCharging = byCharging }));
    }

    [Fact]
    public void SpareLineCapacityCounts()
    {
        // Half of the 60 − 40 MW left on the line.
        var line = new Line { Name = "tie", From = "mine", To = "city", CapacityMw = 60 };
        Costs(400 + 10 * 400, Load(40).At("city", "mine")
            .Plus(Cheap with { Node = "mine" }, line, Spin with { Nodes = "name=city", LineShare = 0.5, ShortfallPrice = 400 }, Offer));
    }

    [Fact]
    public void EachAreaHoldsItsOwn() =>
        Costs(20 * 400, Load(0).At("x", "y").Plus(Cheap with { Node = "x" }, Spin with { Each = "node", ShortfallPrice = 400 }, Offer));

    [Fact]
    public void AConverterHoldsWhatWouldReachTheGrid()
    {
        // 30 MW of input are 12 MW of power.
        var turbine = new Converter { Name = "turbine", From = "h2", To = "grid", Efficiency = 0.4, CapacityMw = 30 };
        var @case = Load(0).At("grid", "h2:hydrogen").Plus(turbine, Spin with { ShortfallPrice = 400 }, Offer with { Assets = "name=turbine" });
        Same([12], @case.SolvedAt(8 * 400).Reserves.Select(row => row.ReserveMw));
    }

    [Theory]
    [InlineData(ReserveDirection.Up, 12)] // It takes 6 / 0.5 MW, and can stop.
    [InlineData(ReserveDirection.Down, 8)] // It can take (10 − 6) / 0.5 MW more.
    public void AnElectrolyserHoldsReserveAsALoad(ReserveDirection direction, double held) => Costs(120 + (20 - held) * 400, Load(0).At("grid", "h2:hydrogen").Plus(
        Cheap with { Node = "grid" },
        new Converter { Name = "stack", From = "grid", To = "h2", Efficiency = 0.5, RatedOn = Rating.Output, CapacityMw = 10 },
        new Demand { Name = "industry", Node = "h2", PowerMw = 6 },
        Spin with { Direction = direction, ShortfallPrice = 400 },
        Offer with { Assets = "name=stack" }));
}
