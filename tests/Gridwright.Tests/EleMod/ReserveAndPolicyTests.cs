using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.EleMod;

/// <summary>Both reserves, firm capacity, carbon and portfolio policies and elastic demand, each with its price.</summary>
public class ReserveAndPolicyTests
{
    private static readonly Generator Gas = Unit("gas", 5000, 30) with { Commitment = CommitmentPeriod.Day, IdleCostPerMwh = 3 };

    [Fact]
    public void UpwardReserveCoversDemandTheDaysHighestWindAndSunAndAUnit()
    {
        // 500 + 1% of 1,000 + 20% of 300 and of 200 is 610 in both steps. Gas gives 700 by night and 700 by day, each with 610 idle.
        var result = Weather(Load(1000, 1000), Unit("wind", 500, 0), Unit("sun", 250, 0)).SolvedAt(24 * (700 * 30 + 610 * 3));
        Same([1310, 1310], result.Commitment.Select(row => row.OnlineMw));
        Solving.Near(2 * 3, result.ShadowOf("up").Sum());
    }

    [Fact]
    public void NewWindPaysForTheReserveThatItNeeds()
    {
        // A MW of wind gives 0.6 and 0.2 for 12 hours each. It saves 288 of gas, but the idle power of the night grows by 0.4,
        // which costs 14.4, and the reserve by 0.12, which costs 8.64: it is worth 264.96.
        Case With(double annuity) => Weather(Load(1000, 1000), Candidate("wind", annuity) with { MaxCapacityMw = 100 }, Unit("sun", 0, 0));
        Same([100], With(264).SolvedAt(24 * (30_000 + 1530) - 96).CapacityOf("wind"));
        Same([0], With(266).SolvedAt(24 * (30_000 + 1530)).CapacityOf("wind"));
    }

    [Fact]
    public void HydroAndStorageHoldWhatOutagesAndOutputLeave()
    {
        // Of 200 MW, hydro holds 72 − 50 and the store 72; gas connects the other 106.
        var hydro = Unit("hydro", 100, 0) with { MaxCapacityFactor = 0.5, CapacityFactorPer = Window.Step, ForcedOutageRate = 0.1, PlannedOutageRate = 0.2 };
        var store = new Storage { Name = "pump", CapacityMw = 100, DurationH = 8, ForcedOutageRate = 0.1, PlannedOutageRate = 0.2 };
        var result = Load(150).Plus(Gas, hydro, store, new Reserve { Name = "up", RequirementMw = 200 }, new ReserveOffer { Product = "up" }).SolvedAt(3000 + 318);
        Same([3], result.ShadowOf("up"));
    }

    [Fact]
    public void DownwardReserveIsOutputAboveTheMinimumLoad()
    {
        // 40 + 1% of demand + 20% of the wind is 60 MW. Nuclear cannot give way and the wind gives 50, so 10 MW of gas displace nuclear.
        var @case = Load(1000).Plus(
            Unit("nuclear", 1000, 10) with { Commitment = CommitmentPeriod.Day, MinOutput = 1 },
            Unit("wind", 100, 0) with { Availability = 0.5 },
            Unit("gas", 100, 30),
            new Reserve { Name = "down", Direction = ReserveDirection.Down, RequirementMw = 40, DemandShare = 0.01 },
            new ExtraTerm { Of = "down", Quantity = Quantity.Available, Assets = "name=wind", Weight = 0.2, DayPeak = true },
            new ReserveOffer { Product = "down" });
        var result = @case.SolvedAt(9400 + 300);
        Same([20], result.ShadowOf("down"));

        // Output without a minimum load can also stand in the requirement, which needs no variable.
        var lean = @case.Set("reserve_offers.assets", "name=nuclear")
            .Plus(new ExtraTerm { Of = "down", Quantity = Quantity.Output, Assets = "name=wind|gas", Weight = -1 });
        Same([20], lean.SolvedAt(9700).ShadowOf("down"));
    }

    [Fact]
    public void FirmCapacityStandsAgainstTheMeanOfTheHighestHundredHours()
    {
        // The mean is (40 · 1,000 + 60 · 900) / 100 = 940, so 1,034 MW must be firm. Wind gives 30, hydro 95 and the store 45.
        var @case = Load(900, 1000, 500).Weighted(200, 40, 8520).Plus(
            Candidate("turbine", 96) with { ForcedOutageRate = 0.04 },
            Unit("wind", 200, 0) with { CapacityCredit = 0.15 },
            Unit("hydro", 100, 0) with { ForcedOutageRate = 0.05, PlannedOutageRate = 0.1, CapacityCredit = 0.95 },
            new Storage { Name = "pump", CapacityMw = 50, DurationH = 0, ForcedOutageRate = 0.1 },
            new ReserveMargin { Name = "firm", Margin = 0.1, PeakHours = 100 });
        var result = @case.SolvedAt(86_400);
        Same([900], result.CapacityOf("turbine"));
        Same([100], result.ShadowOf("firm"));
    }

    [Fact]
    public void ANationalCapAbatesWhereItIsCheapestAndRegionalCapsInEachRegion()
    {
        var cap = new Policy { Name = "cap", Quantity = Quantity.Emissions, Max = 120 };
        Same([20], Regions.Plus(cap).SolvedAt(4000 + 80 * 20).ShadowOf("cap"));
        Same([20, 50], Regions.Plus(cap with { Each = "node", Max = 60 }).SolvedAt(4000 + 40 * 20 + 40 * 50).ShadowOf("cap"));
    }

    [Fact]
    public void ACarbonTaxEntersCostsAndPrices()
    {
        var result = Regions.Plus(new Policy { Name = "tax", Quantity = Quantity.Emissions, Price = 30 }).SolvedAt(4000 + 5000);
        Same([40, 50], result.Prices.Select(row => row.PricePerMwh));
    }

    [Fact]
    public void APortfolioStandardHoldsInEachRegion()
    {
        var standard =
            new Policy { Name = "rps", Quantity = Quantity.Generation, Assets = "name=wind|sun", Each = "node", MinShare = 0.3, BaseQuantity = Quantity.Demand };
        Same([20, 50], Regions.Plus(standard).SolvedAt(4000 + 30 * 20 + 30 * 50).ShadowOf("rps"));
    }

    [Theory]
    [InlineData(1000, 60, 90, 60, 5400 + 550, 4050)]
    [InlineData(1000, 30, 120, 30, 3600 - 800, 7200)]
    [InlineData(80, 30, 80, 70, 2400 + 1200, 6400)]
    public void ElasticDemandMeetsSupplyOnItsCurve(double mw, double cost, double served, double price, double objective, double welfare)
    {
        // 100 MW at 50 with an elasticity of −0.5 is price = 150 − demand. The objective adds the benefit given up against 100 MW, which is 10,000.
        var result = Load(100).Set("demands.elasticity", -0.5).Set("demands.reference_price", 50).Plus(Unit("plant", mw, cost)).SolvedAt(objective);
        Solving.Near(served, result.PowerOf("plant").Single(), 1e-3);
        Solving.Near(price, result.PricesAt().Single(), 1e-3);
        Solving.Near(welfare, result.Welfare.Single().TotalWelfare, 1e-5);
        Solving.Near(served * served / 2, result.Welfare.Single().ConsumerSurplus, 1e-3);
    }

    [Fact]
    public void ElasticDemandSetsWhatIsBuiltYearByYear()
    {
        // The long-run cost is 60, at which nine tenths of each year's stated demand remain.
        var @case = YearlyLoad(100, 200).Set("demands.elasticity", -0.5).Set("demands.reference_price", 50).Plus(Candidate("plant", 40, 20));
        var result = @case.Set("planning.foresight", 1).SolvedAt(5 * 3 * 5950);
        Assert.Equal([90, 180], result.CapacityOf("plant").Select(mw => Math.Round(mw, 1)));
    }

    /// <summary>Two regions apart, each with 100 MW of load on coal at 20; clean power costs 40 in one and 70 in the other.</summary>
    private static Case Regions => Load(100).At("west", "east").Plus(
        new Demand { Name = "east load", Node = "east", PowerMw = 100 },
        Unit("west coal", 200, 20, "west").Emitting(1), Unit("east coal", 200, 20, "east").Emitting(1), Unit("wind", 200, 40, "west"), Unit("sun", 200, 70, "east"));

    private static Case Weather(Case load, Generator wind, Generator sun) => load.Lasting(12).Plus(
        Gas,
        wind with { Availability = Named("wind") },
        sun with { Availability = Named("sun") },
        Series.ByStep("wind", 0.6, 0.2),
        Series.ByStep("sun", 0, 0.8),
        new Reserve { Name = "up", RequirementMw = 500, DemandShare = 0.01 },
        new ExtraTerm { Of = "up", Quantity = Quantity.Available, Assets = "name=wind", Weight = 0.2, DayPeak = true },
        new ExtraTerm { Of = "up", Quantity = Quantity.Available, Assets = "name=sun", Weight = 0.2, DayPeak = true },
        new ReserveOffer { Product = "up", Assets = "name=gas" });
}
