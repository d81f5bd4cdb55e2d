using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class StorageTests
{
    private static readonly Storage Store = new() { Name = "store", CapacityMw = 100, EnergyMwh = 1000 };

    /// <summary>Free power in the first hour, and a load of 100 MW in the second.</summary>
    private static readonly Case Evening = Sunny(Load(0, 100), 1, 0);

    [Fact]
    public void BothEfficienciesTakeTheirShare()
    {
        // 100 MW charge 90 MWh, which give 72.
        var result = Evening.Plus(Store with { ChargeEfficiency = 0.9, DischargeEfficiency = 0.8 }).SolvedAt(28 * 100);
        Same([-100, 72], result.PowerOf("store"));
    }

    [Fact]
    public void AStandingLossCompoundsOverTheStepsDuration() =>
        // 200 MWh keep 0.9² = 162 of the 200 needed.
        Costs(38 * 100, Evening.Lasting(2).Plus(Store with { StandingLoss = 0.1 }));

    [Fact]
    public void TheLevelFollowsDurationsAndTheCostFollowsWeights() =>
        // 60 MWh last two hours at 30 MW; the other 70 MW are bought for 500 h.
        Costs(70 * 500 * 100, Evening.Lasting(2).Weighted(500, 500).Plus(Store with { EnergyMwh = 60 }));

    [Fact]
    public void EachLimitBindsInTurn()
    {
        Costs(60 * 100, Evening.Plus(Store with { MaxCharge = 0.4 }));
        Costs(70 * 100, Evening.Plus(Store with { Availability = 0.3 }));
        Costs(75 * 100, Evening.Plus(Store with { MaxThroughput = 0.25 }));
        Costs(50 * 100, Evening.Plus(Store with { EnergyMwh = 0, DurationH = 0.5 }));
        Costs(30 * 100, Evening.Plus(Store with { EnergyMwh = 100, MinLevel = 0.2, MaxLevel = 0.9 }));
        Costs(80 * 100, Evening.Plus(Store with { MaxCharge = 0.4, ForcedOutageRate = 0.5 }));
    }

    [Fact]
    public void ChargingRampsAtItsOwnRates()
    {
        var night = Sunny(Load(0, 0, 100), 0, 1, 0);
        night = night with { Generators = [Unit("sun", 1000, 0) with { Availability = Named("sun") }, Peaker with { Availability = Named("late") }] };
        night = night.Plus(Series.ByStep("late", 0, 0, 1));

        // With a free store, charging and discharging at once would get round the limit; here that costs more than it gains.
        var store = Store with { VariableCostPerMwh = 60 };
        Costs(30 * 60 + 70 * 100, night.Plus(store with { ChargeRampUp = 0.3 }));
        Costs(20 * 60 + 80 * 100, night.Plus(store with { ChargeRampDown = 0.2 }));
    }

    [Fact]
    public void ChargingHoldingAndDischargingEachHaveACost() =>
        Costs(100 * (1 + 2 + 4), Evening.Plus(Store with { ChargeCostPerMwh = 1, HoldingCostPerMwhH = 2, VariableCostPerMwh = 4 }));

    [Fact]
    public void InflowThatDoesNotFitIsSpilt()
    {
        var reservoir = Store with { MaxCharge = 0, EnergyMwh = 50, InflowMw = Named("river") };
        var result = Load(0, 100).Plus(Peaker, reservoir, Series.ByStep("river", 80, 10)).SolvedAt(40 * 100);
        Same([30, 0], result.Storage.Select(row => row.SpillMw));
    }

    [Fact]
    public void AnInitialLevelMayBeUsedUpUnlessTheEndIsFixed()
    {
        var filled = Store with { InitialLevelMwh = 30, InitialLevel = 0.02 };
        Costs(50 * 100, Load(100).Plus(Peaker, filled));
        Costs(65 * 100, Load(50, 50).Plus(Peaker, filled with { FixedLevelMwh = Named("end") }, Series.ByStep("end", double.NaN, 15)));
    }

    [Theory]
    [InlineData(Window.Sequence, 2000)]
    [InlineData(Window.Day, 2000)]
    [InlineData(Window.Season, 1000)] // Only the second and third day share a season.
    [InlineData(Window.Year, 500)] // 15 of the 20 MWh fit.
    public void TheCycleSetsHowFarEnergyIsCarried(Window cycle, double cost)
    {
        var days = Sunny(Load(0, 0, 10, 10), 0.01, 0.01, 0, 0).InSequences("1", "2", "3", "4").InSeasons("a", "b", "b", "c");
        Costs(cost, days.Plus(Store with { EnergyMwh = 15, Cycle = cycle }));
    }

    [Fact]
    public void ACycleOverTheHorizonCarriesEnergyBetweenYears() =>
        Costs(0, YearlyLoad(0, 100).Plus(Peaker, Unit("early", 100, 0) with { EndYear = 2035 }, Store with { Cycle = Window.Horizon }));

    [Theory]
    [InlineData(0, 400 + 200 * 3)]
    [InlineData(4, 400 + 400 * 3)]
    public void PowerAndEnergyAreSizedApart(double leastHours, double cost)
    {
        var candidate = new Storage { Name = "store", Status = AssetStatus.Candidate, AnnuityPerMwYear = 4, AnnuityPerMwhYear = 2, FixedCostPerMwhYear = 1 };
        Costs(cost, Evening.Lasting(2).Plus(candidate with { MinDurationH = leastHours }));
    }

    [Fact]
    public void AFixedDurationBuysEnergyWithPower()
    {
        // 100 MW · (4 + 3 h · 20 / 10 years); at most 150 MWh leave 50 MW, and the peaker gives the rest.
        var candidate = new Storage { Name = "store", Status = AssetStatus.Candidate, DurationH = 3, AnnuityPerMwYear = 4, CapexPerMwh = 20, Lifetime = 10 };
        Costs(1000, Evening.Plus(candidate));
        Costs(500 + 5000, Evening.Plus(candidate with { MaxEnergyMwh = 150 }));
        Costs(2000, Evening.Plus(candidate with { MinEnergyMwh = 600 }));
    }

    [Fact]
    public void AStoreEmitsAsItsLevelFalls() =>
        Same([25], Load(100).Plus(Peaker, Store with { InitialLevelMwh = 50, Emissions = Rates("co2", 0.5) }).Solved().Emissions.Select(row => row.EmittedT));

    [Fact]
    public void BurningEnergyInAStoreIsAWarning()
    {
        // Charging 10 MW and giving 8 back at once makes room for 2 MW more at −20.
        var result = Load(50).Plus(Unit("wind", 100, -20), Store with { CapacityMw = 10, ChargeEfficiency = 0.8 }).SolvedAt(-1040);
        Assert.Contains("'store' charges and discharges at once", Assert.Single(result.Summary.Warnings));
    }

    [Fact]
    public void EnergyMadeByUnequalWeightsIsAWarning()
    {
        Assert.Contains("'store' gives 900 MWh a year more", Assert.Single(Evening.Weighted(1, 10).Plus(Store).Solved().Summary.Warnings));
        Assert.Empty(Evening.Weighted(10, 10).Plus(Store).Solved().Summary.Warnings);
    }

    private static Case Sunny(Case @case, params double[] sun) =>
        @case.Plus(Unit("sun", 1000, 0) with { Availability = Named("sun") }, Peaker, Series.ByStep("sun", sun));
}
