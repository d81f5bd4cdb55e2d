namespace Gridwright.Tests.E4st;

public class FleetTests
{
    private const string Dear = "vom=50";

    [Fact]
    public void Fixed_costs_are_per_hour_sunk_capex_is_free_and_spare_capacity_retires() =>
        new Run("vom=1 heat_rate=2 fuel_price=3 fom=4 routine_capex=5 capex=99").Costs(100 * 7 + 10 * 10 * 9);

    [Fact]
    public void A_built_unit_is_bounded_by_pcap0_and_pcap_min() => new Run("pcap0=4 pcap_max=20", "vom=1 fom=1 pcap_min=15").Costs(60 + 150);

    [Fact]
    public void A_unit_stops_in_its_year_of_shutdown() => new Run("year_shutdown=y2040 pcap_min=1", "year_shutdown=y2025", Dear).Years("y2030, y2040").Costs(5000);

    [Fact]
    public void Retirement_is_final() => new Run("fom=1").Years("y2030, y2040").Table("load_match", "y2030,y2040\n10,100").Costs(200);

    [Fact]
    public void The_least_output_holds_in_every_hour() => new Run("vom=2 cf_min=0.25 pcap_min=20", "vom=1").Costs(100 + 50);

    [Fact]
    public void Availability_is_the_last_matching_row_under_cf_max_and_over_the_threshold() => new Run("gentype=wind cf_max=0.3", $"{Dear} cf_max=1").Years("y2030, y2040")
        .Table("af", "area,subarea,gentype,year,status,h1,h2\n,,wind,,1,0.1,0.1\nstate,a,wind,y2040,1,0.9,0.0009\n,,wind,,0,1,1\nbus_state,b,,,1,0,0")
        .Costs(50 * (80 + 20 + 50));

    [Fact]
    public void Capex_is_due_for_the_economic_life_even_after_retirement() => new Run(Dear).Years("y2030, y2040, y2050").Table("load_match", "y2030,y2040,y2050\n100,0,0")
        .Templates("capex=2 transmission_capex=1 fom=1 econ_life=20").Costs(2 * 300 + 100);

    [Theory]
    [InlineData("build_id=site", 2 * 60 * 50)]
    [InlineData("build_id=", 60 * 50 + 20 * 50)]
    [InlineData("year_on_min=y2040", 100 * 50 + 60 * 50)]
    [InlineData("year_on_max=y2030", 2 * 60 * 50)]
    [InlineData("build_id=site area= subarea=", 2 * 20 * 50)]
    public void Vintages_of_one_site_share_its_potential(string template, double cost) => new Run(Dear).Years("y2030, y2040").Templates($"pcap_max=4 {template}").Costs(cost);

    [Theory]
    [InlineData("y2030", 2 * 200 + 200 + 100)]
    [InlineData("y2025", 200 + 200 + 100)]
    [InlineData("y2040", 5000 + 200 + 200)]
    [InlineData("y2020", 10000)]
    [InlineData("y2041", 10000)]
    public void A_planned_unit_is_built_in_full_and_may_retire_later(string year, double cost) =>
        new Run(Dear).Years("y2030, y2040").Templates($"build_type=exog year_on={year} capex=1 fom=1 econ_life=15").Costs(cost);

    [Theory]
    [InlineData("real", 200 + 100 + 300)]
    [InlineData("endog", 100 + 100 + 300)]
    public void A_unit_dated_between_model_years_runs_early_and_pays_capex_on_what_is_left(string type, double cost) =>
        new Run($"build_status=unbuilt build_type={type} year_on=y2035 fom=1 capex=3").Years("y2030, y2040").Table("load_match", "y2030,y2040\n10,100").Warns("between two model years").Costs(cost);

    [Fact]
    public void A_template_loses_a_column_that_the_fleet_lacks() => new Run(Dear).Templates("cf_max=0.1 vom=1").Warns("New units lose cf_max").Costs(100);

    [Fact]
    public void Status_and_age_of_shutdown_are_ignored_with_a_warning() => new Run("status=0 vom=2").Years("y2030, y2040")
        .Templates("pcap_max=5 vom=1 age_shutdown=5 year_on_max=y2030 status=1", "status=0").Warns("status 0").Warns("age_shutdown").Costs(2 * 150);

    [Theory]
    [InlineData("min_values: {y2040: 15}", 100 + 150)]
    [InlineData("max_values: {y2030: 4}", 40 + 60 * 50 + 100)]
    public void A_capacity_constraint_holds_in_its_years(string bound, double cost) =>
        new Run(Dear).Years("y2030, y2040").Templates("gentype=solar fom=1").Mod("CapacityConstraint", $"{bound}, table_filters: {{gentype: solar}}").Costs(cost);

    [Theory]
    [InlineData("min_values: {y2030: 5}, max_values: {y2030: 4}", "above the maximum")]
    [InlineData("min_values: {y2030: 21}", "above 20 MW")]
    public void A_capacity_constraint_that_cannot_hold_is_refused(string bounds, string message) => new Run(Dear).Mod("CapacityConstraint", bounds).Refuses(message);

    [Fact]
    public void Capacity_factor_limits_hold_for_each_unit_and_the_tightest_counts() => new Run("gentype=hydro", "gentype=oil vom=9 pcap_min=20", "vom=2")
        .FileMod("AnnualCapacityFactorLimit", "filter1,annual_cf_min,annual_cf_max\ngentype=>hydro,0,0.2\ngentype=>hydro,0,0.3\ngentype=>oil,0.05,1").Costs(10 * 9 + 50 * 2);

    [Theory]
    [InlineData("gentype: wind", 1)]
    [InlineData("gentype: [wind, solar]", 3)]
    [InlineData("gentype: '[wind, coal]'", 5)]
    [InlineData("gentype: '![wind,coal]'", 2)]
    [InlineData("gentype: '!=wind'", 6)]
    [InlineData("emis_co2: <= 0.1", 3)]
    [InlineData("emis_co2: '> 0.1'", 4)]
    [InlineData("emis_co2: 1.0", 4)]
    [InlineData("emis_co2: '(0.1, Inf)'", 6)]
    [InlineData("year_on: '(y2000, y2010)'", 4)]
    [InlineData("state: b", 6)]
    [InlineData("bus_state: b, emis_co2: '<1'", 2)]
    [InlineData("bus_idx: 1, gentype: ''", 1)]
    public void Filters_choose_units(string filters, double megawatts) =>
        new Run("gentype=wind pcap0=1", "gentype=solar pcap0=2 emis_co2=0.1 bus_idx=2", "gentype=coal pcap0=4 emis_co2=1 bus_idx=2 year_on=y2010").Key("voll", "0")
            .Mod("PTC", $"values: {{y2030: 1}}, gen_filters: {{{filters}}}").Costs(-10 * megawatts);
}
