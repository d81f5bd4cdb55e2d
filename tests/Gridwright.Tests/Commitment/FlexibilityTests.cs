using static Gridwright.Tests.Committing.Units;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Committing;

public class FlexibilityTests
{
    [Fact]
    public void Exclusive_charging_stops_a_store_from_burning_energy()
    {
        var (windy, store) = (Load(50).Plus(Unit("wind", 100, -20)), new Storage { Name = "store", CapacityMw = 10, DurationH = 1, ChargeEfficiency = 0.8 });

        Assert.Contains(windy.Plus(store).SolvedAt(-1040).Summary.Warnings, warning => warning.Contains("burns energy", StringComparison.Ordinal));
        Assert.DoesNotContain(BothWays(-1000, windy.Plus(store with { Exclusive = true })).Summary.Warnings,
            warning => warning.Contains("burns energy", StringComparison.Ordinal));
    }

    [Fact]
    public void A_reservoir_spills_what_it_cannot_hold_and_keeps_its_minimum()
    {
        var lake = new Storage { Name = "lake", CapacityMw = 60, EnergyMwh = 50, MinLevel = 0.2, InitialLevelMwh = 10, InflowMw = Named("rain"), Exclusive = true };

        var result = BothWays(6000, Load(10, 100).Plus(Peaker, lake with { ChargeEfficiency = 0.8 }, Series.ByStep("rain", [70.0, 0])));

        Same([50, 10], result.Storage.Select(row => row.LevelMwh));
        Same([20, 0], result.Storage.Select(row => row.SpillMw));
    }

    [Fact]
    public void An_exclusive_store_can_be_a_candidate()
    {
        var store = new Storage { Name = "store", Status = AssetStatus.Candidate, MaxCapacityMw = 50, AnnuityPerMwYear = 5, DurationH = 1, Exclusive = true };

        BothWays(200 + 50, Load(10, 10).Priced(10, 100).Plus(store));
    }

    [Theory]
    [InlineData(1, 1100 - 4 * 50)]
    [InlineData(2, 1100 - 4 * 90)]
    public void Withheld_demand_returns_within_its_hours(double hours, double cost) => BothWays(cost, Load(10, 0, 10).Priced(100, 50, 10).Shifting(4, hours));

    [Fact]
    public void One_returned_MWh_answers_for_one_withheld() => BothWays(2100 - 4 * 90 + 4 * 2, Load(10, 10, 10).Priced(100, 100, 10).Shifting(4, 2, cost: 2));

    [Fact]
    public void Demand_is_never_served_early_or_in_another_sequence()
    {
        BothWays(1100, Load(10, 10).Priced(10, 100).Shifting(4, 1));
        BothWays(1100, Load(10, 10).InSequences("a", "b").Priced(100, 10).Shifting(4, 1));
    }

    /// <summary>The last 20 MW cost 100,000 a MW to build, which is what shedding them for 2.4 hours costs.</summary>
    [Theory]
    [InlineData(2, 100)]
    [InlineData(3, 120)]
    public void A_reliability_standard_sets_the_value_of_lost_load(double peakHours, double built)
    {
        var @case = Load(100, 120).Weighted(8000, peakHours).Plus(Candidate("turbine", 100_000, 80), Candidate("reactor", 900_000, 10));

        var result = (@case with { Options = new() { ReliabilityHours = 2.4 } }).Solved();

        Same([built], result.CapacityOf("turbine"));
        Solving.Near(100_000 / Math.Max(2.4, peakHours) + 80, result.PricesAt().Last());
    }
}
