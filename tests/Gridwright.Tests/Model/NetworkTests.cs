using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class NetworkTests
{
    private static readonly Line Link = new() { Name = "link", From = "mine", To = "city", CapacityMw = 60 };
    private static readonly Case Apart = Load(90).At("city", "mine").Plus(Unit("coal", 1000, 10, "mine"), Peaker with { Node = "city" });
    private static readonly Line Direct = Link with { Reactance = 0.1, CapacityMw = 1000 };

    [Fact]
    public void ACongestedLineSplitsThePriceAndEarnsTheDifference()
    {
        var result = Apart.Plus(Link).SolvedAt(60 * 10 + 30 * 100);
        Same([100, 10], result.Prices.Select(row => row.PricePerMwh));
        Same([1], result.Energy.Where(row => row.Asset == "link").Select(row => row.CongestedH));
        Same([60 * 90], result.Welfare.Select(row => row.CongestionRent));
    }

    [Fact]
    public void APriceIsTheDemandWeightedMeanPlusCongestion()
    {
        // (90 · 100 + 10 · 10) / 100 = 91.
        var prices = Apart.Plus(Link, new Demand { Name = "pit", Node = "mine", PowerMw = 10 }).Solved().Prices.ToList();
        Same([91, 91], prices.Select(row => row.EnergyPerMwh));
        Same([9, -81], prices.Select(row => row.CongestionPerMwh));
    }

    [Fact]
    public void EachDirectionHasItsOwnLimitAndLoss()
    {
        var back = Link with { From = "city", To = "mine", Availability = 0.1, Loss = 0.5 };
        Costs(30 * 10 + 60 * 100, Apart.Plus(Link with { Availability = 0.5 }));
        Costs(30 * 10 + 60 * 100, Apart.Plus(back with { ReverseAvailability = 0.5, Loss = 0 }));
        Costs(90 * 100, Apart.Plus(back with { ReverseAvailability = 0 }));

        // 60 MW leave the mine, 54 arrive.
        var flow = Apart.Plus(back with { ReverseAvailability = 1, ReverseLoss = 0.1 }).SolvedAt(600 + 36 * 100).Flows.Single();
        Same([-54, 6], [flow.FlowMw, flow.LossMw]);
    }

    [Fact]
    public void LossesAndHurdleRatesApplyToWhatIsSent() =>
        // 100 MW are sent at 10 + 8, so a MWh that arrives costs 18 / 0.9.
        Same([20], Apart.Plus(Link with { CapacityMw = 200, Loss = 0.1, VariableCostPerMwh = 8 }).SolvedAt(1800).PricesAt("city"));

    [Fact]
    public void ANewLineComesInWholeCircuits()
    {
        // A second circuit of 40 MW costs 1,200 and saves only 10 · 90, after 40 MW stand: 1,200 + 800 + 1,000.
        var result = Apart.Plus(Link with { CapacityMw = 40, Status = AssetStatus.Candidate, UnitSizeMw = 40, AnnuityPerMwYear = 30 }).SolvedAt(3000);
        Solving.Near(1200, result.Summary.Costs["transmission"]);
    }

    [Fact]
    public void SwitchesTakeOutTradeOrNodes()
    {
        var joined = Apart.Plus(Link, new Demand { Name = "pit", Node = "mine", PowerMw = 10 });
        Costs(9000 + 100, joined with { Options = new() { Trade = false } });
        Costs(9000, joined with { Options = new() { Nodes = "name=city" } });
        Costs(100, joined with { Nodes = [joined.Nodes[0] with { Active = false }, joined.Nodes[1]] });
    }

    [Fact]
    public void FlowSplitsByReactanceAndTheWeakPathLimitsAll()
    {
        // Two thirds take the direct line, so its 40 MW let 60 through. At the hub one MW is half coal and half peaker.
        var result = Triangle(Direct with { CapacityMw = 40 }).SolvedAt(600 + 3000);
        Same([40, 20, -20], result.Flows.Select(row => row.FlowMw));
        Same([55], result.PricesAt("hub"));
    }

    [Fact]
    public void ATapRatioMultipliesTheReactance() => Same([45, 45, -45], Triangle(Direct with { TapRatio = 2 }).Solved().Flows.Select(row => row.FlowMw));

    [Fact]
    public void APhaseShiftDrivesALoopFlow() =>
        // 0.03 rad over 0.3 per unit on 100 MVA is 10 MW.
        Same([50, 40, -40], Triangle(Direct with { PhaseShiftDeg = double.RadiansToDegrees(0.03) }).Solved().Flows.Select(row => row.FlowMw));

    [Fact]
    public void AnAngleLimitActsAsAFlowLimit()
    {
        // 0.05 rad over 0.1 per unit is 50 MW.
        Costs(500 + 4000, Apart.Plus(Direct with { MaxAngleDeg = double.RadiansToDegrees(0.05) }));
        Costs(500 + 4000, Apart.Plus(Direct with { From = "city", To = "mine", MinAngleDeg = -double.RadiansToDegrees(0.05) }));
    }

    [Fact]
    public void AControlledLineIgnoresTheVoltageLaw() => Costs(900, Triangle(Direct with { CapacityMw = 1, Reactance = null }));

    [Fact]
    public void EachIslandHasItsOwnVoltageLaw()
    {
        var island = Direct with { Name = "one", From = "x", To = "y" };
        var @case = Triangle(Direct).Plus(
            new Node { Name = "x" }, new Node { Name = "y" }, island, island with { Name = "two", Reactance = 0.3 }, Unit("diesel", 50, 1, "x"),
                new Demand { Name = "isle", Node = "y", PowerMw = 40 });
        Same([60, 30, -30, 30, 10], @case.Solved().Flows.Select(row => row.FlowMw));
    }

    [Fact]
    public void AnInterfaceLimitsTheDirectedSumOfItsLines()
    {
        var limit = new Policy { Name = "cut", Quantity = Quantity.Flow, Assets = "name=link", Per = Window.Step, Max = 45 };
        var reversed = new ExtraTerm { Of = "cut", Quantity = Quantity.Flow, Assets = "name=city-hub", Weight = -1 };
        Same([90], Triangle(Direct).Plus(limit, reversed).SolvedAt(450 + 4500).ShadowOf("cut"));
        Costs(450 + 4500, Triangle(Direct).Plus(limit with { Quantity = Quantity.NetImports, Assets = default, Nodes = "name=city" }));
        Costs(450 + 4500, Triangle(Direct).Plus(limit with { Quantity = Quantity.Exports, Assets = default, Nodes = "name=mine" }));
    }

    [Fact]
    public void WhatIsSentBothWaysKeepsToEachLimit()
    {
        // With 20 MW sent out of the city, the 60 MW towards it leave a net 40.
        var floor = new Policy { Name = "floor", Quantity = Quantity.Exports, Nodes = "name=city", Per = Window.Step, Min = 20 };
        Costs(400 + 5000, Apart.Plus(Link with { From = "city", To = "mine" }, floor));
    }

    [Fact]
    public void ACapCanCountImports()
    {
        // Imports count 0.8 t/MWh, so 40 t allow 50 MW, and a tonne saves 90 / 0.8.
        var cap = new Policy { Name = "cap", Quantity = Quantity.Emissions, Nodes = "name=city", Max = 40 };
        var dirty = Apart with { Generators = [Apart.Generators[0].Emitting(1), Apart.Generators[1]] };
        Same([112.5], dirty.Plus(Link, cap, new ExtraTerm { Of = "cap", Quantity = Quantity.Imports, Weight = 0.8 }).SolvedAt(500 + 4000).ShadowOf("cap"));
    }

    [Fact]
    public void AMarketBuysAndSellsWithinItsLimits()
    {
        // First 30 MW are bought at 20 and 20 made at 40; then 70 are made, of which 20 sell at 60.
        var market = new Market { Name = "abroad", ImportMw = 30, ExportMw = 20, ImportPricePerMwh = Named("ask"), ExportPricePerMwh = Named("bid") };
        var result = Load(50, 50).Plus(Unit("gas", 100, 40), market, Series.ByStep("ask", 20, 70), Series.ByStep("bid", 10, 60)).SolvedAt(600 + 800 + 2800 - 1200);
        Same([30, -20], result.PowerOf("abroad"));
    }

    [Theory]
    [InlineData(Window.Step, 20 * 10 + 20 * 50 + 160 * 100)]
    [InlineData(Window.Year, 40 * 10 + 160 * 100)]
    public void PurchasesCanBeLimitedToAShareOfDemand(Window per, double cost)
    {
        var share = new Policy { Name = "share", Quantity = Quantity.Output, Assets = "kind=market", Per = per, MaxShare = 0.2, BaseQuantity = Quantity.Demand };
        Costs(cost, Load(100, 100).Plus(Peaker, share, new Market { Name = "abroad", ImportMw = 100, ImportPricePerMwh = Named("ask") }, Series.ByStep("ask", 10, 50)));
    }

    [Fact]
    public void ForeignSupplyComesInPriceStepsBehindALine()
    {
        var step = new Market { Name = "first", Node = "mine", ImportMw = 40, ImportPricePerMwh = 10 };
        Costs(400 + 20 * 30 + 3000, Load(90).At("city", "mine").Plus(Peaker with { Node = "city" }, Link, step, step with { Name = "second", ImportPricePerMwh = 30 }));
    }

    private static Case Triangle(Line direct) =>
        Apart.Plus(new Node { Name = "hub" }, direct, Direct with { Name = "mine-hub", To = "hub" }, Direct with { Name = "city-hub", From = "city", To = "hub" });
}
