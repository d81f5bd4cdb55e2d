using static Gridwright.Tests.Support.Solving;

namespace Gridwright.Tests.E4st;

/// <summary>Mostly a dirty unit at the first bus that costs 1, and a clean one at the second that costs 5.</summary>
public class PolicyTests
{
    private const double Tonne = 0.90718474;
    private const string Co2 = "emis_col: emis_co2", Importer = $"{Co2}, gen_filters: {{state: b}}, bus_filters: {{state: b}}";

    private static Run DirtyAndClean => new("vom=1 emis_co2=2", "vom=5 bus_idx=2 gentype=wind genfuel=wind");

    [Fact]
    public void A_cap_in_short_tons_is_reported_and_priced_in_tonnes()
    {
        var result = DirtyAndClean.Years("y2030, y2040").Mod("EmissionCap", $"{Co2}, targets: {{y2040: 60}}").Costs(100 + 30 + 350);

        Near(60 * Tonne, result.Emissions.Where(row => row.Year == 2040).Sum(row => row.EmittedT));
        Near(2 / Tonne, Math.Abs(Assert.Single(result.ShadowPrices).ShadowPrice));
    }

    [Fact]
    public void A_rate_that_is_declared_in_pounds_is_reported_in_tonnes()
    {
        var result = new Run("emis_nox=4").Table("summary_table", "table_name,column_name,unit\ngen,emis_nox,PoundsPerMWhGenerated")
            .Mod("EmissionPrice", "emis_col: emis_nox, prices: {y2030: 3}").Costs(1200);

        Near(400 * Tonne / 2000, result.Emissions.Where(row => row.Pollutant == "nox").Sum(row => row.EmittedT));
    }

    [Fact]
    public void Hour_filters_limit_a_cap() => DirtyAndClean.Mod("EmissionCap", $"{Co2}, targets: {{y2030: 20}}, hour_filters: {{season: summer}}").Costs(60 + 200);

    [Theory]
    [InlineData("", 21.4 / 0.428)]
    [InlineData("import_ef: 1", 21.4)]
    [InlineData("import_ef_file: ef.csv", 50 + (21.4 - 5) / 2)]
    public void Imports_count_under_a_cap(string factor, double imported) => DirtyAndClean.File("ef.csv", "area,subarea,h1,h2\nstate,a,0.1,2")
        .Mod("EmissionCap", $"{Importer}, targets: {{y2030: 21.4}}, cap_imports: true, {factor}").Costs(500 - 4 * imported);

    [Theory]
    [InlineData("plserv")]
    [InlineData("pflow")]
    public void Imports_are_priced_by_year_and_hour(string losses) => new Run("vom=0").Years("y2030, y2040").Key("line_loss_type", losses).Key("line_loss_rate", "0.5")
        .File("ef.csv", "area,subarea,year,h1,h2\nstate,a,y2030,1,7\nstate,a,y2040,2,7")
        .Mod("EmissionPrice", $"{Importer}, prices: {{y2030: 1, y2040: 10}}, price_imports: true, import_ef_file: ef.csv, hour_filters: {{season: summer}}").Costs(100 + 100 * 20);

    [Fact]
    public void Exports_earn_nothing() =>
        DirtyAndClean.Mod("EmissionPrice", $"{Co2}, gen_filters: {{state: b}}, bus_filters: {{state: a}}, prices: {{y2030: 1}}, price_imports: true").Costs(100);

    [Fact]
    public void A_source_that_lacks_a_year_counts_in_none() => DirtyAndClean.Years("y2030, y2040").File("ef.csv", "area,subarea,year,h1,h2\nstate,a,y2030,1,1")
        .Mod("EmissionPrice", $"{Importer}, prices: {{y2030: 1, y2040: 1}}, price_imports: true, import_ef_file: ef.csv").Warns("lacks a year").Costs(200);

    [Fact]
    public void A_price_is_paid_within_its_age_window() => new Run("emis_co2=2").Years("y2030, y2040, y2050")
        .Mod("EmissionPrice", $"{Co2}, prices: {{y2030: 1, y2040: 3, y2050: 9}}, years_after_ref_min: 11, years_after_ref_max: 20").Costs(600);

    /// <summary>With v = 1/2, a = 0, b = 1 and e = 2, the refunded share is 1 − (1/2 · 1/2) / (3/4 · 1/2) = 1/3. The second year counts half.</summary>
    [Fact]
    public void A_new_unit_is_refunded_part_of_a_price_with_a_window() => new Run("build_status=unbuilt year_on=y2030 emis_co2=2 econ_life=2")
        .Years("y2030, y2031").Key("wacc", "1").Mod("PerfectForesight", "rate: 1").Mod("EmissionPrice", $"{Co2}, prices: {{y2030: 3, y2031: 6}}, years_after_ref_max: 1")
        .Warns("refunded").Costs((6 + 12 / 2.0) * (100 - 10 * 20 * 0.5 / 3));

    [Theory]
    [InlineData("genfuel=ng", 1 + 0.000434 * 10 * 30)]
    [InlineData("genfuel=coal chp=1 chp_co2_multi=0.5", (1 + 0.000175 * 10 * 30) / 2)]
    [InlineData("genfuel=biomass", 0.273783186)]
    [InlineData("genfuel=oil", 1)]
    public void Equivalents_add_leaked_methane(string unit, double rate) => new Run($"emis_co2=1 heat_rate=10 {unit}").Years("y2030, y2040").Mod("CO2eCalc")
        .FileMod("AdjustYearly", "table_name,variable_name,operation,y2030,y2040\n,ch4_gwp,set,5,15\n,ch4_gwp,scale,2,2\n,dam_co2,set,1,1")
        .Mod("EmissionPrice", "emis_col: emis_co2e, prices: {y2040: 1}").Costs(100 * rate);

    [Fact]
    public void Adjusting_a_table_is_refused_by_name() =>
        DirtyAndClean.FileMod("AdjustYearly", "table_name,variable_name,operation,y2030\ngen,fom,add,1").Refuses("AdjustYearly of gen.fom");

    [Fact]
    public void A_production_credit_is_paid_within_its_age_window() =>
        new Run("vom=9").Years("y2030, y2040").Mod("PTC", "values: {y2030: 2, y2040: 2}, years_after_ref_max: 10").Costs(700 + 900);

    /// <summary>Both model years lie in a life of 4 years, and one in a window of 1.</summary>
    [Fact]
    public void A_short_window_rescales_the_credit()
    {
        var run = new Run("year_on=y2030 econ_life=4").Years("y2030, y2032").Mod("PTC", "values: {y2030: 6}, years_after_ref_max: 1").Warns("rescales");

        run.Costs(-600 * (2 / 4.0) / (1 / 1.0));
        run.Mod("PerfectForesight", "rate: 0.5").Costs(-600 * (0.75 / 0.9375) / (0.5 / 0.5));
    }

    [Fact]
    public void An_investment_credit_follows_the_model_year_and_leaves_out_transmission() => new Run("pcap0=0").Years("y2030, y2040")
        .Templates("capex=4 transmission_capex=1 year_on_max=y2030").Mod("ITC", "values: {y2040: 0.5}").Warns("that year's value").Costs(500 + 300);

    [Theory]
    [InlineData("{type: StandardRPSCrediting}", 30)]
    [InlineData("{type: CreditByGentype, credits: {wind: 0.5}}", 60)]
    [InlineData("{type: CreditByBenchmark, benchmark: 2.5, gen_col: emis_co2}", 12.5)]
    [InlineData("{type: CreditByBenchmark, benchmark: 2.5, gen_col: emis_co2, gen_filters: {genfuel: wind}}", 30)]
    public void A_standard_needs_credits_for_its_share_of_load(string crediting, double clean) => DirtyAndClean.Years("y2030, y2040")
        .Mod("CES", $"crediting: {crediting}, load_targets: {{one: {{filters: {{state: b}}, targets: {{y2040: 0.2}}}}, two: {{targets: {{y2040: 0.1}}}}}}").Costs(200 + 4 * clean);

    /// <summary>With losses of 0.2 on served load, 125 MWh qualify. On flows, 100 MWh and a fifth of the 125 that leave the first bus do.</summary>
    [Theory]
    [InlineData("plserv", "b", 125)]
    [InlineData("pflow", "b", 100)]
    [InlineData("pflow", "'[a, b]'", 125)]
    public void Losses_count_as_load(string losses, string states, double load) => new Run("vom=1", "vom=5 gentype=wind").Key("line_loss_rate", "0.2").Key("line_loss_type", losses)
        .Mod("RPS", $"load_targets: {{all: {{filters: {{state: {states}}}, targets: {{y2030: 0.4}}}}}}").Costs(125 + 4 * 0.4 * load);

    [Fact]
    public void A_standard_that_nothing_can_meet_sheds_the_load() => new Run("vom=1").Mod("RPS", "load_targets: {all: {targets: {y2030: 0.1}}}").Costs(100 * 1000);

    [Fact]
    public void Filters_that_choose_nothing_earn_a_warning() => DirtyAndClean.Mod("PTC", "values: {y2030: 1}, gen_filters: {gentype: wnd}").Warns("Nothing meets").Costs(100);
}
