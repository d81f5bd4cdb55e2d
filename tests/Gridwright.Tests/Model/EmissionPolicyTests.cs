using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class EmissionPolicyTests
{
    private static readonly Case Two = Load(50, 150).Weighted(8000, 760).Plus(Unit("a", 100, 20).Emitting(1), Unit("b", 100, 80));
    private static readonly Policy Cap = new() { Name = "cap", Quantity = Quantity.Emissions, Max = 400_000 };
    private static readonly Generator Coal = Unit("coal", 1000, 20).Emitting(1);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(7, 0.3)]
    public void PricesCarryNoWeightAndNoDiscount(double years, double discount)
    {
        var @case = Two with { Years = [2030], Economics = new() { YearWeights = [years], DiscountFactors = [discount] } };
        var free = @case.SolvedAt(12_560_000 * years * discount);
        Same([20, 80], free.PricesAt());
        Same([476_000], free.Emissions.Select(row => row.EmittedT));
        Same([60], @case.Plus(Cap).SolvedAt(17_120_000 * years * discount).ShadowOf("cap"));
    }

    [Fact]
    public void OtherUnitsGiveTheSameTotal()
    {
        var scaled = Load(50_000, 150_000).Weighted(8000, 760).Plus(Unit("a", 100_000, 0.02).Emitting(1), Unit("b", 100_000, 0.08));
        Costs(12_560_000, scaled);
        Same([0.06], scaled.Plus(Cap with { Max = 4e8 }).SolvedAt(17_120_000).ShadowOf("cap"));
    }

    [Fact]
    public void ATaxAtTheShadowPriceCostsTheCappedTotalPlusPriceTimesCap() => Costs(17_120_000 + 60 * 400_000, Two.Plus(Cap with { Max = null, Price = 60 }));

    [Fact]
    public void ABackstopPriceBuysOutOfTheCap()
    {
        var result = Two.Plus(Cap with { ViolationPrice = 25 }).SolvedAt(12_560_000 + 76_000 * 25);
        Same([25, 76_000], [result.ShadowPrices.Single().ShadowPrice, result.ShadowPrices.Single().Violation]);
        Assert.Contains("'cap' is broken by 76,000", Assert.Single(result.Summary.Warnings));
    }

    [Fact]
    public void EachPollutantHasItsOwnCap()
    {
        var coal = Coal with { Emissions = new Dictionary<string, Value> { ["co2"] = 1, ["so2"] = 0.01 } };
        var result = Load(100).Plus(coal, Peaker, Cap with { Max = 70 }, Cap with { Name = "acid", Substance = "so2", Max = 0.4 }).SolvedAt(800 + 6000);
        Same([0, 8000], result.ShadowPrices.Select(row => row.ShadowPrice));
    }

    [Fact]
    public void ACapCanHoldInOneSeasonOrInEach()
    {
        var seasons = Load(100, 100).InSeasons("summer", "winter").Plus(Coal, Peaker);
        Same([30, 100], seasons.Plus(Cap with { Steps = "season=summer", Max = 30 }).Solved().PowerOf("coal"));
        Same([30, 60], seasons.Plus(Cap with { Per = Window.Season, Max = Named("caps") }, Series.BySeason("caps", ["summer", "winter"], [30, 60])).Solved()
            .PowerOf("coal"));
    }

    [Fact]
    public void ACapForEachCountryHasAPriceForEach()
    {
        var @case = Load(100).At("x").Plus(new Demand { Name = "small", Node = "y", PowerMw = 20 }, Coal with { Node = "x" },
            Coal with { Name = "other", Node = "y" }, Peaker with { Node = "x" });
        @case = @case with { Nodes = [new Node { Name = "x", Tags = Tag("country", "big") }, new Node { Name = "y", Tags = Tag("country", "small") }] };
        var result = @case.Plus(Cap with { Each = "tag.country", Max = 50 }).SolvedAt(70 * 20 + 50 * 100);
        Assert.Equal(["big", "small"], result.ShadowPrices.Select(row => row.Group));
        Same([80, 0], result.ShadowOf("cap"));
    }

    [Fact]
    public void APolicyAppliesFromItsFirstYearToItsLast() =>
        Same([100, 30, 100], YearlyLoad(100, 100, 100).Plus(Coal, Peaker, Cap with { Max = 30, FirstYear = 2035, LastYear = 2039 }).Solved().PowerOf("coal"));

    [Fact]
    public void ABudgetOverTheHorizonIsSpentEarlyAndPricedAtPresentValue()
    {
        // 5 · 100 t in 2030 leave 5 · 20 for 2035, where a tonne saves 80 at half its worth.
        var result = (YearlyLoad(100, 100) with { Economics = new() { DiscountFactors = [1, 0.5] } })
            .Plus(Coal, Peaker, Cap with { Per = Window.Horizon, Max = 600 }).Solved();
        Same([100, 20], result.PowerOf("coal"));
        Same([40], result.ShadowOf("cap"));
        Same([60, 100], result.PricesAt());
    }

    [Fact]
    public void CapturedCarbonFillsTheCheapStoreFirst()
    {
        // 2 h · 90 t: 100 t at 5, the yearly limit of the near store, and 80 t at 15.
        var near = new Converter { Name = "near", From = "pipe", CapacityMw = Unlimited, VariableCostPerMwh = 5 };
        var result = Load(100).Weighted(2).At("grid", "pipe:co2").Plus(
            Coal with { Node = "grid", CaptureShare = 0.9, CaptureNode = "pipe" },
            near,
            near with { Name = "far", VariableCostPerMwh = 15 },
            new Policy { Name = "injection", Quantity = Quantity.Input, Assets = "name=near", Max = 100 }).SolvedAt(4000 + 500 + 1200);
        Same([10], result.ShadowOf("injection"));
        Same([20 + 0.9 * 15], result.PricesAt("grid"));
        Same([20, 180], [result.Emissions.Single().EmittedT, result.Emissions.Single().CapturedT]);
    }

    [Fact]
    public void ACreditCanBePaidOnCapturedTonnes() =>
        Costs(2000 - 90 * 10, Load(100).Plus(Coal with { CaptureShare = 0.9 }, new Policy { Name = "credit", Quantity = Quantity.Captured, Price = -10 }));

    [Fact]
    public void AirCaptureOffsetsEmissionsAndItsOwnPower()
    {
        // A MWh takes 3 t from the air and its power emits 1, so 50 MW reach net zero: 150 · 20 + 150 t · 4. A tonne costs (20 + 12) / 2.
        var result = Load(100).At("grid", "pipe:co2").Plus(
            Coal with { Node = "grid" },
            new Converter { Name = "capture", From = "grid", To = "pipe", Efficiency = 3, CapacityMw = 80, Emissions = Rates("co2", -3) },
            new Converter { Name = "well", From = "pipe", CapacityMw = Unlimited, VariableCostPerMwh = 4 },
            Cap with { Max = 0 }).SolvedAt(3600);
        Same([16], result.ShadowOf("cap"));
    }
}
