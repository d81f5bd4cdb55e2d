using static Gridwright.Tests.BlueSky.TinyFolder;

namespace Gridwright.Tests.BlueSky;

/// <summary>Building, retiring and learning, with costs worked out on paper.</summary>
public sealed class ExpansionTests : IDisposable
{
    private readonly TinyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Capital_is_paid_once_and_fixed_costs_per_gw()
    {
        folder.On("sw_agg_years").Set("2029", "start_year").NewTurbines(2030).Add("CapCost", "1,3,2029,1,900000").Add("FOMCost", "1,3,1,7000");
        var running = 2 * Hours * 1000 * 50;

        folder.Costs(1e8 + 2 * 7000 + running);
        folder.Costs(1e8 + 2 * 7e6 + running, "fix-om");
        folder.Costs(2 * 1e8 * 0.07 / (1 - Math.Pow(1.07, -30)) + 2 * 7000 + running, null, ("generators.*.economic_life", "30"), ("economics.cost_of_capital", "0.07"));
    }

    [Fact]
    public void Fixed_costs_need_expansion_and_a_summer()
    {
        folder.Unit(Coal, 1, 10).Add("FOMCost", "1,1,1,7000");

        folder.Costs(Hours * 10_000);
        folder.On("sw_expansion").Costs(Hours * 10_000 + 7000);
        folder.Days(_ => 1).Costs(Hours * 10_000);
    }

    [Fact]
    public void Building_needs_a_permission_and_a_cost_in_that_year()
    {
        folder.Set("[2030, 2031]", "years").NewTurbines(2031);

        folder.Costs(Hours * 1000 * (500 + 50) + 1e8);
        folder.Write("electricity/sw_builds.csv", "tech,step,builds", "3,1,0").Costs(Hours * 1000 * (500 + 500));
    }

    [Fact]
    public void What_the_supply_curve_drops_later_cannot_retire_early()
    {
        folder.On("sw_expansion").Set("[2030, 2031]", "years").Unit(Coal, 1, 10)
            .Add("SupplyCurve", "1,2,1,2030,3", "1,2,1,2031,1").Price(Oil, _ => 90).Add("FOMCost", "1,2,1,1000000");
        var running = 2 * Hours * 10_000;

        folder.Costs(running + (3 + 1) * 1e6);
        folder.Add("sw_retires", "2,1,1").Costs(running + 2 * 1e6);
        folder.Costs(running, null, ("planning.retirement", "oldest_first"));
    }

    /// <summary>Of 1,200 MW, coal gives 1,000, the battery its 150 MWh, hydro 20 and wind 10.</summary>
    [Fact]
    public void The_margin_credits_storage_by_its_charge_and_renewables_by_their_factors() => folder
        .On("sw_rm").NewTurbines(2030).Add("ReserveMargin", "1,0.2").Unit(Coal, 1, 10)
        .Unit(Battery, 0.3, 1).Add("BatteryEfficiency", "12,0.9").Add("HourstoBuy", "12,0.5")
        .Unit(Hydro, 0.04, 10).Add("HydroCapFactor", "1,2,0.5").Unit(Wind, 0.1, 10).Weather(Wind, _ => 0.1)
        .Costs(Hours * 10_000 + 20 * 1e5);

    [Theory]
    [InlineData(2030, null, 700)]
    [InlineData(2028, null, 10)]
    [InlineData(2028, "fix-learning", 700)]
    public void Learning_starts_from_the_fleet_only_if_the_start_year_is_modelled(int start, string? scenario, double baseMw)
    {
        var @case = Learner("1").Set($"{start}", "start_year").Unit(Turbine, 0.7, 900, step: 2).Read(scenario);
        double In2032(Value value) => @case.Series.Single(series => series.Name == value.SeriesName).Values[^1][0];

        var curve = Assert.Single(@case.LearningCurves);
        Assert.Equal((0.5, baseMw), (curve.Exponent, curve.BaseMw));
        Assert.Equal((0.1 * (2032 - start), 1000.0 * (2032 - start)), (In2032(curve.OutsideMw), In2032(curve.GuessMw)));
        Assert.Equal(200_000, @case.Generators.Single(generator => generator.Status == AssetStatus.Candidate).CapexPerMw);
        Assert.Equal((LearningMethod.Iterate, 100, 20), (@case.Planning.Learning, @case.Planning.LearningToleranceMw, @case.Planning.LearningPasses));
    }

    private TinyFolder Learner(string form) => folder
        .Set(form, "sw_learning").On("sw_agg_years").Set("2030", "start_year").Set("[2030, 2032]", "years").NewTurbines(2030, 2032)
        .Add("CapCostInitial", "1,3,1,200000").Add("LearningRate", "3,0.5", "1,0.1");
}
