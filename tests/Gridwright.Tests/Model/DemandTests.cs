using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class DemandTests
{
    [Fact]
    public void LostLoadSetsThePriceAndIsAWarning()
    {
        var result = (Load(100).Weighted(3).Plus(Unit("gas", 70, 10)) with { Options = new() { LostLoadPrice = 500 } }).SolvedAt(3 * (700 + 30 * 500));
        Same([500], result.PricesAt());
        Assert.Contains("loses load: 90 MWh a year", Assert.Single(result.Summary.Warnings));
    }

    [Fact]
    public void ManyShortagesMakeOneWarningThatNamesTheLargest()
    {
        var shed = new Demand { Name = "mill", PowerMw = 30, LostLoadPrice = 50 };
        Assert.Equal(
            "'mill' at 'system' loses load: 30 MWh a year in 1 step, most in step 1 with 30 MW. So do 2 more; 45 MWh a year in all.",
            Assert.Single(Load(1).Plus(Peaker, shed with { Name = "farm", PowerMw = 5 }, shed, shed with { Name = "mine", PowerMw = 10 }).Solved().Summary.Warnings));
    }

    [Fact]
    public void DemandWithoutAPriceMustBeServed() => Assert.Equal(SolveStatus.Infeasible, Planner.Solve(Load(100).Plus(Unit("gas", 70, 10))).Summary.Status);

    [Fact]
    public void ConsumersBuyOnlyTheStepsThatAreWorthThePrice()
    {
        // 20 MW are worth 30, 30 MW 80 and 50 MW 200. At 50 the first step is dropped: 30 · (80 − 50) + 50 · (200 − 50).
        var result = Shaped(new Demand { PowerMw = 100, LostLoadPrice = 30 }, 0).Plus(
            Unit("gas", 200, 50),
            new Segment { Asset = "load", FromShare = 0.2, PricePerMwh = 80 },
            new Segment { Asset = "load", FromShare = 0.5, PricePerMwh = 200 }).SolvedAt(20 * 30 + 80 * 50);
        Same([8400, 8400], [result.Welfare.Single().ConsumerSurplus, result.Welfare.Single().TotalWelfare]);
    }

    [Theory]
    [InlineData(200.0, null, new[] { 200.0, 100, 50 })]
    [InlineData(null, 700.0, new[] { 400.0, 200, 100 })]
    [InlineData(200.0, 400.0, new[] { 200.0, 120, 80 })] // 50 MWh more, split 0 : 0.5 : 0.75.
    public void ForecastsShapeTheDemand(double? peak, double? energy, double[] expected)
    {
        var demand = new Demand { PowerMw = Named("load"), PeakMw = peak, EnergyMwh = energy, Scale = 0.5 };
        Same(expected, Shaped(demand, 1, 0.5, 0.25).Plus(Peaker).Solved().PowerOf("peaker").Select(mw => 2 * mw));
    }

    [Fact]
    public void AFlatShapeMeetsAMatchingForecastDespiteRounding() =>
        Costs(30, Shaped(new Demand { PowerMw = 1, PeakMw = 1, EnergyMwh = 0.3 }, 0, 0).Weighted(0.1, 0.2).Plus(Peaker));

    private static Case Shaped(Demand demand, params double[] shape) => Load(shape) with { Demands = [demand with { Name = "load" }] };
}
