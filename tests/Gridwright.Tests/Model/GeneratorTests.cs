using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class GeneratorTests
{
    private static readonly Generator Cheap = Unit("cheap", 100, 10);
    private static readonly Generator Burner = Unit("burner", 100, 0) with { Fuel = "gas", HeatRate = 2 };
    private static readonly Fuel Gas = new() { Name = "gas", Price = 10, Emissions = Rates("co2", 0.2) };

    [Fact]
    public void AvailabilityOutagesAndOverloadMultiply()
    {
        Costs(70 * 50, Load(100).Plus(Unit("solar", 100, 0) with { Availability = 0.3 }, Unit("gas", 100, 50)));

        // 100 · 0.5 · 0.8 · 0.75 · 1.1 = 33.
        var derated = Cheap with { Availability = 0.5, ForcedOutageRate = 0.2, PlannedOutageRate = 0.25, Overload = 0.1 };
        Same([33], Load(100).Plus(derated, Peaker).Solved().PowerOf("cheap"));
    }

    [Fact]
    public void AMinimumOutputHoldsInTheStepsThatHaveOne() =>
        Same([40, 0], Load(50, 50).Plus(Cheap, Unit("dear", 100, 30) with { MinOutput = Named("least") }, Series.ByStep("least", 0.4, 0)).Solved().PowerOf("dear"));

    [Fact]
    public void MustTakeOutputIsDiscardedAtTheSurplusPrice() =>
        // 100 · 10 + 40 · 7, and more demand would save the 7.
        Same([-7], Load(60).Plus(Cheap with { MustTake = true }, new Node { Name = "system", SurplusPrice = 7 }).SolvedAt(1280).PricesAt());

    [Fact]
    public void CurtailmentIsPaidForAndReported()
    {
        var result = Load(50).Plus(Unit("wind", 100, 0) with { Availability = 0.8, CurtailmentCostPerMwh = 4 }).SolvedAt(30 * 4);
        Same([30], result.Curtailment.Select(row => row.CurtailedMw));
    }

    [Fact]
    public void AFixedOutputHoldsWhereItIsGiven() =>
        Same([20, 50], Load(50, 50).Plus(Cheap with { FixedOutputMw = Named("plan") }, Peaker, Series.ByStep("plan", 20, double.NaN)).Solved().PowerOf("cheap"));

    [Fact]
    public void ANoLoadCostIsDueInEveryHour() => Costs(8 * 3, Load(0, 0).Weighted(5, 3).Plus(Cheap with { NoLoadCostPerH = 3 }));

    [Theory]
    [InlineData(Window.Season, 21_000)] // Wet can use only 100 of its 240 MWh; dry gets 90 of 300.
    [InlineData(Window.Year, 7000)] // 240 + 90 of the 400 MWh.
    public void ACapacityFactorLimitsEnergyInEachWindow(Window per, double cost)
    {
        var hydro = Unit("hydro", 300, 0) with { MaxCapacityFactor = Named("water"), CapacityFactorPer = per };
        Costs(cost, Load(100, 100).Weighted(1, 3).InSeasons("wet", "dry").Plus(hydro, Peaker, Series.BySeason("water", ["wet", "dry"], [0.8, 0.1])));
    }

    [Fact]
    public void ACapacityFactorOverTheHorizonMovesEnergyBetweenYears() =>
        // Half of 100 MW over two years covers 100 MW in one of them.
        Costs(0, YearlyLoad(100, 0).Plus(Unit("hydro", 100, 0) with { MaxCapacityFactor = 0.5, CapacityFactorPer = Window.Horizon }, Peaker));

    [Fact]
    public void ALeastCapacityFactorMakesADearPlantRun() =>
        // 0.25 · 100 MW · 4 h at 30, and the other 100 MWh at 10.
        Costs(4000, Load(50, 50).Weighted(1, 3).Plus(Cheap, Unit("dear", 100, 30) with { MinCapacityFactor = 0.25 }));

    [Fact]
    public void SegmentsMakeASteppedSupplyCurve()
    {
        // 50 · 10 + 30 · 20 + 10 · 60.
        var result = Load(90).Plus(Cheap, new Segment { Asset = "cheap", FromShare = 0.8, PricePerMwh = 60 },
            new Segment { Asset = "cheap", FromShare = 0.5, PricePerMwh = 20 });
        Same([60], result.SolvedAt(1700).PricesAt());
    }

    [Fact]
    public void ARisingHeatRateRaisesFuelAndEmissions()
    {
        // 50 · 2 + 30 · 3 = 190 units, at 10 and 0.2 t each.
        var result = Load(80).Plus(Gas, Burner, new Segment { Asset = "burner", FromShare = 0.5, HeatRate = 3 }).SolvedAt(1900);
        Same([38], result.Emissions.Select(row => row.EmittedT));
        Assert.Empty(result.Summary.Warnings);
    }

    [Fact]
    public void FuelThatIsBurntOnlyForACreditIsAWarning()
    {
        var credit = new Policy { Name = "credit", Quantity = Quantity.FuelUse, Price = -20 };
        var limit = new Policy { Name = "limit", Quantity = Quantity.FuelUse, Max = 500 };
        var result = Load(80).Plus(Gas, Burner, credit, limit, new Segment { Asset = "burner", FromShare = 0.5, HeatRate = 3 }).Solved();
        Assert.Contains(result.Summary.Warnings, warning => warning.Contains("'burner' burns fuel for a segment"));
    }

    [Fact]
    public void APlantsOwnFuelPriceReplacesTheFuels() => Costs(50 * 2 * 4, Load(50).Plus(Gas, Burner with { FuelPrice = 4 }));

    [Fact]
    public void ASecondFuelIsBurntUpToItsShare()
    {
        // Wood makes 30 MWh at 3 · 2, gas 70 at 2 · 10, and only gas emits.
        var option = new FuelOption { Asset = "burner", Fuel = "wood", HeatRate = 3, MaxShare = 0.3 };
        Same([28], Load(100).Plus(Gas, new Fuel { Name = "wood", Price = 2 }, Burner, option).SolvedAt(1580).Emissions.Select(row => row.EmittedT));
    }

    [Fact]
    public void AFuelLimitForcesTheSecondFuel()
    {
        // 120 units of gas make 60 MWh at 20; oil makes 40 at 50. A unit of gas saves 25 − 10.
        var limit = new Policy { Name = "pipeline", Quantity = Quantity.FuelUse, Substance = "gas", Max = 120 };
        var @case = Load(100).Plus(Gas, new Fuel { Name = "oil", Price = 25 }, Burner, new FuelOption { Asset = "burner", Fuel = "oil" }, limit);
        Same([15], @case.SolvedAt(3200).ShadowOf("pipeline"));
    }

    [Fact]
    public void APortGivesASecondProduct()
    {
        // 50 MW at 10 bring 75 of the 100 MW of heat; the boiler adds 25 at 4. Power then costs 10 − 1.5 · 4.
        var @case = Load(50).At("grid", "town:heat").Plus(
            Cheap with { Node = "grid" },
            Unit("boiler", 100, 4, "town"),
            new Port { Asset = "cheap", Node = "town", Efficiency = 1.5 },
            new Demand { Name = "warmth", Node = "town", PowerMw = 100 });
        Same([4], @case.SolvedAt(600).PricesAt("grid"));
    }
}
