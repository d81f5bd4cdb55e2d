using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class ReserveMarginTests
{
    private static readonly ReserveMargin Margin = new() { Name = "margin", Margin = 0.2 };
    private static readonly Generator Firm = Candidate("firm", 10);

    [Fact]
    public void FirmCapacityStandsAboveThePeakAndEarnsItsCost()
    {
        var @case = Load(60, 100).Plus(Firm, Margin);
        var result = @case.SolvedAt(1200);
        Same([10], result.ShadowOf("margin"));
        Same([1200], result.Profits.Select(row => row.CapacityRevenue));
        Costs(1000, @case with { Options = new() { ReserveMargins = false } });
    }

    [Fact]
    public void APlantCountsByItsCreditOrElseItsAvailabilityAtThePeak()
    {
        var (wind, weather) = (Unit("wind", 100, 0) with { Availability = Named("wind") }, Series.ByStep("wind", 0.9, 0.3));
        Costs(900, Load(60, 100).Plus(Firm, Margin, wind, weather));
        Costs(1100, Load(60, 100).Plus(Firm, Margin, wind with { CapacityCredit = 0.1 }, weather));
    }

    [Fact]
    public void ThePeakCanBeTheMeanOfTheHighestHours() =>
        // (40 h · 100 + 60 h · 90) / 100 = 94, and half as much again.
        Costs(1410, Load(90, 100, 10).Weighted(500, 40, 8000).Plus(Firm, Margin with { Margin = 0.5, PeakHours = 100 }));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AShortfallIsPaidOnceAYear(bool everyStep) =>
        Costs(1000 + 20 * 4, Load(95, 100).Weighted(7, 9).Plus(Firm, Margin with { ShortfallPrice = 4, EveryStep = everyStep }));

    [Theory]
    [InlineData(false, 1200)]
    [InlineData(true, 1050)]
    public void LinesIntoTheAreaCountIfAsked(bool countLines, double cost)
    {
        var tie = new Line { Name = "tie", From = "other", To = "city", CapacityMw = 30, CapacityCredit = 0.5 };
        Costs(cost, Load(100).At("city", "other").Plus(Firm with { Node = "city" }, tie, Margin with { Each = "node", CountLines = countLines }));
    }

    [Fact]
    public void ATurbineCountsByItsOutput()
    {
        var turbine = new Converter { Name = "turbine", From = "h2", To = "grid", Efficiency = 0.4, CapacityMw = 25 };
        Costs(1100, Load(100).At("grid", "h2:hydrogen").Plus(Firm with { Node = "grid" }, turbine, Margin));
        Costs(1200, Load(100).At("grid", "h2:hydrogen").Plus(Firm with { Node = "grid" }, turbine with { Efficiency = -1, CapacityMw = Unlimited }, Margin));
    }

    [Theory]
    [InlineData(false, 900)] // At the peak, 120 − 100 are missing, and the 90 MW of the night are needed anyway.
    [InlineData(true, 1080)] // The night needs 1.2 · 90.
    public void AMarginInEveryStepFindsTheDarkHour(bool everyStep, double cost) =>
        Costs(cost, Load(100, 90).Plus(Firm, Unit("sun", 100, 0) with { Availability = Named("sun") }, Series.ByStep("sun", 1, 0),
            Margin with { EveryStep = everyStep }));

    [Theory]
    [InlineData(0, 1050)] // Its 15 MW.
    [InlineData(1, 1050)]
    [InlineData(4, 1150)] // 20 MWh last 4 h at 5 MW.
    public void AStoreCountsByBothPowerAndCharge(double hours, double cost) =>
        Costs(cost, Load(100).Plus(Firm, new Storage { Name = "store", CapacityMw = 15, EnergyMwh = 20 }, Margin with { EveryStep = true, SustainH = hours }));
}
