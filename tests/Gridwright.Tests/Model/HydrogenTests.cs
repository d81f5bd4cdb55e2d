using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

/// <summary>Green hydrogen: renewables sit at a node of their own, from which only a one-way line and the electrolyser draw.</summary>
public class HydrogenTests
{
    private static readonly Converter Electrolyser = new() { Name = "electrolyser", From = "green", To = "h2", Efficiency = 0.5, CapacityMw = 100 };
    private static readonly Demand Industry = new() { Name = "industry", Node = "h2", PowerMw = 20, LostLoadPrice = 300 };

    [Theory]
    [InlineData(Window.Step, 20)] // The night goes without.
    [InlineData(Window.Season, 0)] // 80 MW by day make the 40 MWh.
    public void HydrogenBalancesOverItsWindow(Window balance, double unserved) => Costs(unserved * 300, Site([0, 0], [1, 0], balance).Plus(Electrolyser, Industry));

    [Fact]
    public void OnlyRenewablesFeedTheElectrolyser() =>
        // Gas would make hydrogen at 2 · 100 < 300, but cannot reach it. 30 MWh of wind make 15 of the 40.
        Same([300, 300], Site([0, 0], [0.3, 0]).Plus(Electrolyser, Industry).SolvedAt(25 * 300).PricesAt("h2"));

    [Fact]
    public void APolicyCanTieTheElectrolyserToRenewablesInstead()
    {
        var green = new Policy { Name = "green", Quantity = Quantity.Input, Assets = "name=electrolyser", Per = Window.Step };
        var @case = Site([0, 0], [0.3, 0]).Plus(Electrolyser with { From = "grid" }, Industry);
        Costs(50 * 100, @case);
        Costs(25 * 300, @case.Plus(green with { MaxShare = 1, BaseQuantity = Quantity.Generation, BaseAssets = "name=wind" }));
    }

    [Fact]
    public void SeasonsKeepTheirOwnHydrogenAndAvailability()
    {
        // Summer is served; in winter 10 MW make 5 of the 20.
        var limited = Electrolyser with { Availability = Named("service") };
        Costs(15 * 300, Site([0, 0], [1, 1]).InSeasons("summer", "winter").Plus(limited, Industry, Series.BySeason("service", ["summer", "winter"], [1, 0.1])));
    }

    [Fact]
    public void TheElectrolyserHasItsOwnRamps() => Costs((40 - 15) * 300, Site([0, 0], [0, 1]).Plus(Electrolyser with { RampUp = 0.3 }, Industry));

    [Fact]
    public void ElectrolysersComeInWholeUnits()
    {
        // 80 MW are needed. The third unit costs 300 and avoids 10 MWh at 300.
        var candidate = Electrolyser with { CapacityMw = 0, Status = AssetStatus.Candidate, UnitSizeMw = 30, AnnuityPerMwYear = 10 };
        Same([90], Site([0, 0], [1, 0]).Plus(candidate, Industry).SolvedAt(900).CapacityOf("electrolyser"));
    }

    [Fact]
    public void HydrogenIsBurntForPower()
    {
        // 100 MWh of wind make 50 of hydrogen and 20 of power, so a turbine rated on output needs 20 MW: 20 · 5 + 30 · 100.
        var turbine = new Converter { Name = "turbine", From = "h2", To = "grid", Efficiency = 0.4, RatedOn = Rating.Output, Status = AssetStatus.Candidate, AnnuityPerMwYear = 5 };
        Same([20], Site([0, 50], [1, 0]).Plus(Electrolyser, turbine).SolvedAt(3100).CapacityOf("turbine"));
    }

    [Fact]
    public void ADualFuelPlantBurnsOnlyTheHydrogenThatIsMade()
    {
        // The 50 MWh of hydrogen make 20 MWh; gas makes 30 at 2.5 · 20.
        var supply = new Policy { Name = "supply", Quantity = Quantity.FuelUse, Substance = "hydrogen", Per = Window.Season };
        Costs(1500, Site([0, 50], [1, 0]).Plus(
            Electrolyser,
            new Converter { Name = "to power", From = "h2", CapacityMw = Unlimited },
            new Fuel { Name = "gas", Price = 20 },
            new Fuel { Name = "hydrogen" },
            Unit("dual", 100, 0, "grid") with { Fuel = "gas", HeatRate = 2.5 },
            new FuelOption { Asset = "dual", Fuel = "hydrogen" },
            supply with { MaxShare = 1, BaseQuantity = Quantity.Input, BaseAssets = "name=to power" }));
    }

    private static Case Site(double[] load, double[] wind, Window balance = Window.Season) => Load(load).At("grid", "green").Plus(
        new Node { Name = "h2", Carrier = "hydrogen", Balance = balance },
        new Line { Name = "feeder", From = "green", To = "grid", CapacityMw = Unlimited, ReverseAvailability = 0 },
        Unit("wind", 100, 0, "green") with { Availability = Named("wind") },
        Peaker with { Node = "grid" },
        Series.ByStep("wind", wind));
}
