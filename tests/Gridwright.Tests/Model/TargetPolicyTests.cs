using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class TargetPolicyTests
{
    private static readonly Generator Coal = Unit("coal", 1000, 20);
    private static readonly Generator Wind = Unit("wind", 1000, 50) with { Tags = Tag("credit", "1") };
    private static readonly Policy Standard = new() { Name = "standard", Quantity = Quantity.Generation, WeightTag = "credit", MinShare = 0.4, BaseQuantity = Quantity.Demand };

    [Fact]
    public void AStandardPricesItsCreditsAndConsumersPayForThem()
    {
        var result = Load(100).Plus(Coal, Wind, Standard).SolvedAt(60 * 20 + 40 * 50);
        Same([30], result.ShadowOf("standard"));
        Same([40 * 30], result.Profits.Where(row => row.Asset == "wind").Select(row => row.PolicyRevenue));
        Same([-3200, 0], [result.Welfare.Single().ConsumerSurplus, result.Welfare.Single().GovernmentRevenue]);
    }

    [Fact]
    public void CreditingRatesWeighEachPlant() =>
        // Gas earns half a credit for 10 more, so 20 a credit beats wind's 30: 80 · 30 + 20 · 20.
        Same([20], Load(100).Plus(Coal, Wind, Unit("gas", 1000, 30) with { Tags = Tag("credit", "0.5") }, Standard).SolvedAt(2800).ShadowOf("standard"));

    [Fact]
    public void StorageLossesAndAirCaptureCountAsDemand()
    {
        // The store takes 100 MWh to give 80, and capture takes 50: 40% of 80 + 20 + 50 is 60 MWh of wind, beside 90 of coal.
        var early = Named("early");
        Costs(60 * 50 + 90 * 20, Load(0, 80).Plus(
            Coal with { Availability = early },
            Wind with { Availability = early },
            new Storage { Name = "store", CapacityMw = 200, DurationH = 1, ChargeEfficiency = 0.8 },
            new Converter { Name = "capture", From = "system", CapacityMw = 50, MinOutput = early },
            Standard,
            new ExtraTerm { Of = "standard", Quantity = Quantity.NetCharge, InBase = true },
            new ExtraTerm { Of = "standard", Quantity = Quantity.Input, Assets = "name=capture", InBase = true },
            Series.ByStep("early", 1, 0)));
    }

    [Fact]
    public void APlaceWithDemandAndNoRenewablesIsBoundToo() =>
        Costs(2000 + 40 * 7, Load(100).At("x", "y").Plus(Coal with { Node = "x" }, Wind with { Node = "y" }, Standard with { Each = "node", ViolationPrice = 7 }));

    [Fact]
    public void AProductionCreditIsPaidByTheGovernment()
    {
        var result = Load(100).Plus(Coal, Wind, new Policy { Name = "credit", Quantity = Quantity.Generation, Assets = "name=wind", Price = -35 }).SolvedAt(1500);
        Same([-3500, -1500, -5000], [result.Welfare.Single().GovernmentRevenue, result.Welfare.Single().ConsumerSurplus, result.Welfare.Single().TotalWelfare]);
    }

    [Theory]
    [InlineData(Quantity.Annuity, -0.3)]
    [InlineData(Quantity.Investment, -0.3)]
    [InlineData(Quantity.Built, -75)]
    public void AnInvestmentCreditLowersWhatABuildCosts(Quantity quantity, double price)
    {
        // 250 over ten years is 25 a year against coal's 20; less 30%, it is built: 100 · 175.
        var solar = Candidate("solar", 0) with { CapexPerMw = 250, Lifetime = 10, LastBuildYear = 2030 };
        Costs(17_500, YearlyLoad(100, 100).Plus(Coal, solar, new Policy { Name = "credit", Quantity = quantity, Assets = "name=solar", Price = price }));
    }

    [Fact]
    public void ACapacityTargetIsPricedAtWhatTheLastMegawattLoses()
    {
        var target = new Policy { Name = "target", Quantity = Quantity.Capacity, Assets = "name=solar", Min = 30 };
        Same([45 - 20], Load(100).Plus(Coal, Candidate("solar", 45), target).SolvedAt(30 * 45 + 70 * 20).ShadowOf("target"));
    }

    [Fact]
    public void CapacityFactorLimitsOnGroupsMayOverlap()
    {
        // a and b may make 100 MWh in all; b and c 20 in the second hour. That leaves 100 + 100 (c, first hour) + 20 of 600.
        Policy Limit(string name, string assets, string steps, double factor) =>
            new() { Name = name, Quantity = Quantity.Generation, Assets = assets, Steps = steps, MaxShare = factor, BaseQuantity = Quantity.CapacityHours, BaseAssets = assets };
        Costs(380 * 100, Load(300, 300).Plus(
            Peaker, Unit("a", 100, 0), Unit("b", 100, 0), Unit("c", 100, 0), Limit("river", "name=a|b", "", 0.25), Limit("fish", "name=b|c", "step=2", 0.1)));
    }

    [Fact]
    public void OwnConstraintsMixFlowsAndCapacities()
    {
        // 2 · coal in the second hour − 3 · solar capacity ≤ 50. Solar costs 1 and never shines; 50 MW free coal for 100 MW.
        Costs(4000 + 50, Load(100, 100).Plus(
            Coal,
            Peaker,
            Candidate("solar", 1) with { Availability = 0 },
            new Policy { Name = "own", Steps = "step=2", Max = 50 },
            new ExtraTerm { Of = "own", Quantity = Quantity.Generation, Assets = "name=coal", Weight = 2 },
            new ExtraTerm { Of = "own", Quantity = Quantity.Capacity, Assets = "name=solar", Weight = -3 }));
    }

    [Theory]
    [InlineData(Quantity.Generation, 100)]
    [InlineData(Quantity.Output, 110)]
    [InlineData(Quantity.Input, 0)]
    [InlineData(Quantity.NetCharge, -10)]
    [InlineData(Quantity.Level, 5)]
    [InlineData(Quantity.Available, 110)]
    [InlineData(Quantity.Curtailment, 0)]
    [InlineData(Quantity.CapacityHours, 210)]
    [InlineData(Quantity.Demand, 150)]
    [InlineData(Quantity.Served, 110)]
    [InlineData(Quantity.LostLoad, 40)]
    public void FlowsAreAddedUpByWeight(Quantity quantity, double mw)
    {
        var store = new Storage { Name = "store", CapacityMw = 10, EnergyMwh = 20, InitialLevelMwh = 15, ChargeCostPerMwh = 1 };
        var @case = Load(150).Weighted(3).Plus(Unit("wind", 200, 0) with { Availability = 0.5 }, store, new Policy { Name = "meter", Quantity = quantity, Max = 1e6 });
        Same([3 * mw], (@case with { Options = new() { LostLoadPrice = 500 } }).Solved().ShadowPrices.Select(row => row.Value));
    }

    [Theory]
    [InlineData("tag.size>=2 & tag.size<3", 2)]
    [InlineData("tag.size>1", 6)]
    [InlineData("tag.size<=2", 3)]
    [InlineData("name!=a|b", 4)]
    [InlineData(@"name=c\&d|a", 5)]
    [InlineData("technology=", 6)]
    public void SelectorsChooseByAnyKey(string selector, double chosen)
    {
        Generator Sized(string name, double mw) => Unit(name, mw, 0) with { Tags = Tag("size", ((Value)mw).ToString()) };
        var fee = new Policy { Name = "fee", Quantity = Quantity.Capacity, Assets = selector, Price = 1 };
        Costs(chosen, Load(0).Plus(Sized("a", 1) with { Technology = "wind" }, Sized("b", 2), Sized("c&d", 4), fee));
    }
}
