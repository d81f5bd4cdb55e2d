using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.EleMod;

/// <summary>Wind classes, daily connected power, hydro and pumped storage. Where days matter, a step lasts 12 hours.</summary>
public class PlantTests
{
    private static readonly Generator Coal = Unit("coal", 200, 10) with { Commitment = CommitmentPeriod.Day };
    private static readonly Generator Base = Unit("base", 100, 10);

    [Fact]
    public void TheBestWindClassFillsItsPotentialFirst()
    {
        // A MWh costs 20 from the good class and 40 from the fair one.
        var @case = Load(100).Plus(Peaker, Candidate("good", 10) with { Availability = 0.5, MaxCapacityMw = 120 },
            Candidate("fair", 10) with { Availability = 0.25 });
        var result = @case.SolvedAt(2800);
        Same([120, 160], result.Capacity.Skip(1).Select(row => row.CapacityMw));
        Same([40], result.PricesAt());
    }

    [Fact]
    public void PriorityDispatchForbidsCurtailment()
    {
        var @case = Load(100).Plus(Unit("wind", 100, 18) with { Availability = 0.6 }, Base);
        Costs(1000, @case);
        Same([60], @case.Set("generators.must_take", true).SolvedAt(60 * 18 + 400).PowerOf("wind"));
    }

    [Fact]
    public void TheNightsMinimumLoadLimitsWhatADayConnects()
    {
        var result = Load(40, 150).Lasting(12).Plus(Coal with { MinOutput = 0.4 }, Peaker).SolvedAt(12 * (1400 + 5000));
        Same([100, 100], result.Commitment.Select(row => row.OnlineMw));

        // One more MW at night lets 2.5 MW more run by day, each saving 90.
        Same([10 - 2.5 * 90, 100], result.PricesAt());
    }

    [Fact]
    public void OutagesLimitWhatCanBeConnected() =>
        Same([180, 180], Load(200, 200).Lasting(12).Plus(Coal with { ForcedOutageRate = 0.1 }, Peaker).SolvedAt(24 * (1800 + 2000))
            .Commitment.Select(row => row.OnlineMw));

    [Fact]
    public void ConnectedPowerThatIsIdleIsPaidInEveryHour() => Costs(12 * (1600 + 40 * 3), Load(60, 100).Lasting(12).Plus(Coal with { IdleCostPerMwh = 3 }));

    [Theory]
    [InlineData(10, 40, 60 * (10 + 5))]
    [InlineData(30, 100, 60 * 24)]
    public void ASlackDayIsBridgedOrPaysAStopAndAStart(double startCost, double connected, double extra)
    {
        var coal = Coal with { IdleCostPerMwh = 1, StartUpCostPerMw = startCost, ShutDownCostPerMw = 5 };
        var result = Load(100, 100, 40, 40, 100, 100).Lasting(12).Plus(coal).SolvedAt(24 * 2400 + extra);
        Same([100, 100, connected, connected, 100, 100], result.Commitment.Select(row => row.OnlineMw));
        Same([0, 0, 0, 0, 100 - connected, 0], result.Commitment.Select(row => row.StartedMw));
        Same([0, 0, 100 - connected, 0, 0, 0], result.Commitment.Select(row => row.StoppedMw));
    }

    [Fact]
    public void HydroByProfileSpillsWhatIsNotNeeded()
    {
        var result = Load(20, 100).Plus(Unit("hydro", 100, 0) with { Availability = Named("river") }, Peaker, Series.ByStep("river", 0.5, 0.3)).SolvedAt(7000);
        Same([30], result.Energy.Where(row => row.Asset == "hydro").Select(row => row.CurtailedMwh));
    }

    [Theory]
    [InlineData(Window.Step, 30 + 60 + 60)]
    [InlineData(Window.Day, 140 - 20)]
    [InlineData(Window.Year, 230 - 140)]
    public void WaterMovesWithinADayOrAcrossMonths(Window per, double lacking) => Costs(1200 * lacking, Hydro(per, 0, 90, 70, 70));

    [Fact]
    public void OutagesLimitHydrosPowerAndNotItsWater()
    {
        var @case = Hydro(Window.Day, 0, 100, 0, 0).Set("generators.forced_outage_rate", 0.1).Set("generators.planned_outage_rate", 0.2);
        Costs(1200 * 28, @case);
    }

    [Fact]
    public void PumpedStoragePaysOnChargeAndDischarge()
    {
        // 10 MWh are pumped at 10 + 2, and 8 come back at 2 in place of 100.
        var result = Pumped(Pump, 50, 150).SolvedAt(1500 + 5000 + 120 + 16 - 800);
        Same([10, 0], result.Storage.Select(row => row.ChargeMw));
    }

    [Fact]
    public void TheInitialLevelCanBeDrawnDownToOneHourOfPower()
    {
        // Of 15 MWh, 10 must be left after the second hour has lost a tenth.
        var store = Pump with { InitialLevel = 0.375, MinLevel = 0.25, StandingLoss = 0.1, MaxCharge = 0 };
        var result = Pumped(store, 150, 150).SolvedAt(2 * 6000 - 98 * (15 - 10 / 0.9));
        Same([10 / 0.9, 10], result.Storage.Select(row => row.LevelMwh));
    }

    [Fact]
    public void TheDailyRuleKeepsADayFromGivingMoreThanItPumped()
    {
        // The store starts full, with 400 MWh. Day 1 can pump 5 MW, day 2 nothing.
        var @case = Pumped(Pump with { DurationH = 40, InitialLevel = 1 }, 150, 95, 150, 150).Lasting(12);
        var rule =
            new Policy { Name = "cycle", Quantity = Quantity.Output, Assets = "kind=storage", Per = Window.Day, Each = "name", MaxShare = 0.8, BaseQuantity = Quantity.Input };
        Costs(12 * (18_950 - 30 * 98) - 40 * 8, @case);
        Same([4, 0, 0, 0], @case.Plus(rule).SolvedAt(12 * (18_950 + 5 * 12 - 4 * 98)).Storage.Select(row => row.DischargeMw));
    }

    [Fact]
    public void OutagesLimitPumpingAndGenerating() =>
        Same([7.2, 0], Pumped(Pump with { ForcedOutageRate = 0.1, PlannedOutageRate = 0.2 }, 50, 150).SolvedAt(6500 + 7.2 * (12 - 0.8 * 98))
            .Storage.Select(row => row.ChargeMw));

    [Fact]
    public void NewPumpedStorageStopsAtItsPotential() =>
        Same([25], Pumped(Pump with { Status = AssetStatus.Candidate, AnnuityPerMwYear = 20, MaxCapacityMw = 25 }, 50, 150)
            .SolvedAt(6500 + 15 * 20 + 25 * (12 - 0.8 * 98)).CapacityOf("pump"));

    private static Storage Pump => new() { Name = "pump", CapacityMw = 10, DurationH = 4, ChargeEfficiency = 0.8, ChargeCostPerMwh = 2, VariableCostPerMwh = 2 };

    private static Case Pumped(Storage store, params double[] load) => Load(load).Plus(Base, Peaker, store);

    /// <summary>A day of a month with water for 60 MW, then one with water for 10 MW.</summary>
    private static Case Hydro(Window per, params double[] load) => Load(load).Lasting(12).InSeasons("may", "may", "aug", "aug")
        .Plus(Unit("hydro", 100, 0) with { MaxCapacityFactor = Named("water"), CapacityFactorPer = per }, Peaker,
            Series.BySeason("water", ["may", "aug"], [0.6, 0.1]));
}
