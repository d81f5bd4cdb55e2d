using static Gridwright.Tests.BlueSky.TinyFolder;

namespace Gridwright.Tests.BlueSky;

/// <summary>Dispatch, with costs worked out on paper.</summary>
public sealed class OperationTests : IDisposable
{
    private readonly TinyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Steps_run_in_merit_order_and_load_is_shed_before_dearer_ones()
    {
        folder.Unit(Coal, 0.6, 10).Unit(Coal, 0.3, 50, step: 2).Unit(Oil, 5, 600);

        folder.Costs(Hours * (600 * 10 + 300 * 50 + 100 * 500));
        folder.Costs(Hours * (600 * 10 + 300 * 50 + 100 * 600), null, ("options.lost_load_price", "5000"));
    }

    [Fact]
    public void The_first_hydrogen_step_pays_the_fuel_of_all_steps_in_the_supply_curve() => folder
        .Unit(HydrogenTurbine, 1, 2).Unit(HydrogenTurbine, 0, 2, step: 2).Add("H2Price", "1,2,5,1,2030,0.1384", "1,2,5,2,2030,0.2768", "1,2,5,3,2030,9")
        .Costs(Hours * 1000 * (2 + 10 + 20));

    [Theory]
    [InlineData("1", 3 * 2000 * 20)]
    [InlineData("0", 3000 * 30)]
    public void Aggregated_years_average_load_capacity_and_prices(string aggregates, double hourly) => folder
        .Set(aggregates, "sw_agg_years").Set("2028", "start_year").Write("residential/LoadScalar.csv", "year,scalar", "2028,1", "2029,2", "2030,3")
        .Add("SupplyCurve", "1,1,1,2028,1", "1,1,1,2029,1", "1,1,1,2030,4").Price(Coal, year => 10 * (year - 2027))
        .Costs(Hours * hourly);

    [Fact]
    public void A_leap_year_has_365_days_and_load_is_rounded_half_to_even() =>
        folder.Set("[2032]", "years").Load(_ => 0.0625).Unit(Coal, 1, 10).Costs(Hours * 62 * 10);

    [Fact]
    public void An_end_use_adds_its_growth_in_its_own_hours() => folder
        .Set("\"enduse\"", "scale_load").Blocks(hour => hour < 12 ? 1 : 2).Unit(Coal, 1.05, 10).Unit(Oil, 1, 30)
        .Write("residential/EnduseBaseShares.csv", "enduse_cat,base_year_share", "heat,0.5")
        .Write("residential/EnduseScalar.csv", "year,enduse_cat,increment_annual", "2030,heat,0.1")
        .Write("residential/EnduseShapes.csv", "hour,enduse_cat,share", "1,heat,1")
        .Costs(Hours / 2 * (1050 * 10 + 50 * 30 + 1000 * 10));

    [Theory]
    [InlineData(1, null, true)]
    [InlineData(2, null, false)]
    [InlineData(2, "fix-hydro", true)]
    public void Hydro_is_limited_by_season_but_for_step_2_without_reserves(int step, string? scenario, bool limited) => folder
        .Days(day => day <= 100 ? 1 : 2).Unit(Hydro, 1, 0, step).Unit(Oil, 1, 40).Add("HydroCapFactor", "1,1,0.5", "1,2,0.25")
        .Costs(limited ? 40 * 24 * (100 * 500 + 265 * 750) : 0, scenario);

    [Theory]
    [InlineData(1, 500 * 10 + 750 * 10)]
    [InlineData(2, 250 * 10 + 750 * 10 + 250 * 30)]
    public void Only_hydro_step_1_can_move_its_water_to_the_peak(int step, double twoHours) => folder
        .On("sw_reserves").Blocks(hour => hour < 12 ? 1 : 2).Load(hour => hour < 12 ? 0.5 : 1.25).Add("HydroCapFactor", "1,2,0.25")
        .Unit(Hydro, 1, 0, step).Unit(Coal, 0.75, 10).Unit(Oil, 1, 30).Add("ResTechUpperBound", "spinning,2,1", "regulation,2,1")
        .Costs(Hours / 2 * (twoHours + 0.03 * 1750 * 1e-5));

    [Fact]
    public void Storage_loses_on_charging_and_pays_half_its_price_each_way() => folder
        .Blocks(hour => hour < 12 ? 1 : 2).Unit(Solar, 3, 0).Weather(Solar, hour => hour < 12 ? 1 : 0).Unit(Oil, 1, 40)
        .Unit(Battery, 2, 2).Add("BatteryEfficiency", "12,0.5").Add("HourstoBuy", "12,3")
        .Costs(365 * (12_000 + 6000 + 6000 * 40));

    /// <summary>Coal can swing by 500 MW, so it runs at 1,500 MW in the low block and spills the surplus.</summary>
    [Fact]
    public void Ramps_limit_and_price_the_change_in_energy_between_blocks()
    {
        folder.On("sw_ramp").Blocks(hour => hour < 12 ? 1 : 2).Load(hour => hour < 12 ? 1 : 2).Unit(Coal, 2, 10).Unit(Biomass, 1, 50)
            .Add("RampRate", "1,0.25").Add("RampUpCost", "1,1").Add("RampDownCost", "1,2");

        folder.Costs(365 * 12 * (3500 * 10 + 500 * (1 + 2)));
        folder.Costs(365 * 12 * 3000 * 10, null, ("options.ramps", "false"));
    }

    /// <summary>Regulation is 10 + 1 + 3 MW, of which coal may hold 10; spinning is 30 MW and flex 20 + 40.</summary>
    [Fact]
    public void Reserves_follow_load_wind_output_and_solar_capacity() => folder
        .On("sw_reserves").Unit(Coal, 2, 10).Unit(Oil, 1, 90).Unit(Wind, 0.4, 0).Weather(Wind, _ => 0.5).Unit(Solar, 1, 0).Weather(Solar, _ => 0.1)
        .Add("ResTechUpperBound", "spinning,1,0.5", "flex,1,1", "regulation,1,0.005", "regulation,2,1").Add("RegReservesCost", "1,4", "2,7")
        .Costs(Hours * (700 * 10 + 10 * 4 + 4 * 7 + 90 * 1e-5));

    [Theory]
    [InlineData(20, 20)]
    [InlineData(999, 500)]
    public void Wind_without_capacity_factors_is_unlimited_and_fully_credited(double price, double paid)
    {
        folder.On("sw_expansion", "sw_rm").Unit(Offshore, 1, 999).Unit(Offshore, 0, price, step: 2);

        folder.Costs(Hours * 1000 * paid);
        Assert.Contains(folder.Problems(Severity.Warning), warning => warning.Contains("unlimited output", StringComparison.Ordinal));
    }

    [Fact]
    public void Lines_are_unlimited_without_an_international_link()
    {
        folder.On("sw_trade").Set("[1, 2]", "regions").Unit(Coal, 5, 10).Unit(Oil, 1, 50, region: 2).Add("TranLimit", "2.0,1.0,2.0,2030,0.5").Add("TranCost", "2,1,2030,1");
        var limited = Hours * (1000 * 10 + 500 * 11 + 510 * 50);

        folder.Costs(Hours * (1000 * 10 + 1000 / 0.98 * 11));
        folder.Costs(limited, "fix-lines");
        folder.Add("TranLimitCapInt", "1,29,2030,2,0").Costs(limited);
    }

    /// <summary>Each region imports its line's 300 MW, and the cheap 400 MW go first to the one that pays more for the next step.</summary>
    [Theory]
    [InlineData(5, 20, 400 * 5 + 200 * 20)]
    [InlineData(6, 40, 300 * 6 + 100 * 5 + 200 * 20)]
    public void Regions_share_foreign_steps_behind_their_own_lines(int first, int second, double bought) => folder
        .On("sw_trade").Set("[1, 2]", "regions").Unit(Oil, 1, 50).Unit(Oil, 1, 50, region: 2)
        .Add("TranLimitCapInt", "1,29,2030,2,0.3", "2,29,2030,2,0.3").Add("TranLimitGenInt", "29,1,2030,2,0.4", "29,2,2030,2,1")
        .Add("TranCostInt", "1,29,1,2030,5", "1,29,2,2030,20", $"2,29,1,2030,{first}", $"2,29,2,2030,{second}")
        .Costs(Hours * (bought + (2000 - 0.98 * 600) * 50));
}
