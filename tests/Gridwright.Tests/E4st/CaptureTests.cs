using static Gridwright.Tests.Support.Solving;

namespace Gridwright.Tests.E4st;

public class CaptureTests
{
    private const string Capturing = "emis_co2=1 capt_co2_percent=0.8", Coal = "gentype=coal genfuel=coal emis_co2=1 heat_rate=10 pcap0=10 pcap_plant_avg=500";

    // The retrofit's regressions at 500 MW and 10 MMBtu/MWh.
    private const double MoreHeat = 1.463841, Yield = 0.69100042, Capex = 33.101194, Fom = 3.9070931, Vom = 3.2742376;

    internal static string Paths(params string[] rows) => $"producing_region,storing_region,step_id,ccus_type,step_quantity,price_trans,price_store\n{string.Join('\n', rows)}";

    [Fact]
    public void Without_the_mod_nothing_is_captured() => Taxed(new Run(Capturing), 1).Warns("Without a CCUS mod").Costs(100);

    [Fact]
    public void Captured_tons_fill_the_cheapest_steps_first()
    {
        var result = Taxed(new Run(Capturing), 1).FileMod("CCUS", Paths("a,x,1,saline,30,1,-3", "a,x,2,saline,999,1,4"), "groupby: bus_state").Costs(20 - 30 * 2 + 50 * 5);

        Near(80 * 0.90718474, result.Emissions.Sum(row => row.CapturedT));
    }

    [Fact]
    public void Regions_share_a_step() => new Run($"{Capturing} pcap0=5", $"{Capturing} pcap0=5 bus_idx=2")
        .FileMod("CCUS", Paths("a,x,1,saline,999,1,0", "b,x,1,saline,999,2,0"), "groupby: state, co2_step_quantity_limit: 64").Costs(40 + 24 * 2 + 20 * 1000);

    [Fact]
    public void Oil_fields_leak() => Taxed(new Run(Capturing), 1).Key("eor_leakage_rate", "0.25").FileMod("CCUS", Paths("a,x,1,eor,999,0,-1"), "groupby: state").Costs(20 + 20 - 80);

    [Fact]
    public void A_region_without_a_path_captures_for_free() =>
        Taxed(new Run(Capturing), 1).FileMod("CCUS", Paths("b,x,1,saline,999,9,9"), "groupby: state").Warns("for free").Costs(20);

    /// <summary>A MWh to the oil field earns 0.8 in 2030 and costs 0.4 · 10 − 0.8 more than the aquifer in 2040, and no MW can switch.</summary>
    [Theory]
    [InlineData("pcap0=10")]
    [InlineData("build_status=unbuilt build_type=endog year_on=y2030 pcap_max=10")]
    public void A_unit_chooses_its_type_of_storage_once(string unit) => new Run($"{Capturing} {unit}").Years("y2030, y2040")
        .Mod("EmissionPrice", "emis_col: emis_co2, prices: {y2040: 10}").FileMod("CCUS", Paths("a,x,1,eor,999,0,-1", "a,x,2,saline,999,0,0"), "groupby: state").Costs(200);

    [Fact]
    public void The_rows_of_a_step_must_agree() => new Run(Capturing).FileMod("CCUS", Paths("a,x,1,eor,5,0,0", "b,x,1,eor,6,0,0"), "groupby: state").Refuses("must agree");

    /// <summary>The tax makes the old unit dearer than lost load in 2040, so all of it is rebuilt then.</summary>
    [Theory]
    [InlineData("y9999")]
    [InlineData("y2035")]
    public void A_retrofit_costs_capacity_heat_and_money_and_may_follow_shutdown(string shutdown) => new Run($"{Coal} fuel_price=1 transmission_capex=7 year_shutdown={shutdown}")
        .Years("y2030, y2040").Mod("CoalCCSRetrofit").Mod("ITC", "values: {y2040: 0.5}").FileMod("CCUS", Paths("a,x,1,saline,999,0,2"), "groupby: state")
        .Mod("EmissionPrice", "emis_col: emis_co2, prices: {y2040: 2000}")
        .Costs(1000 + 100 * Yield * (Capex + Fom + Vom + MoreHeat * (10 + 0.1 * 2000 + 0.9 * 2)) + 100 * (1 - Yield) * 1000);

    [Fact]
    public void Without_the_capture_mod_a_retrofit_lowers_only_the_equivalents()
    {
        var retrofit = new Run($"{Coal} emis_so2=2").Key("ch4_gwp", "0").Mod("CoalCCSRetrofit", "capt_co2_percent: 0.75").Mod("CO2eCalc").Load().Generators[1];

        Near(MoreHeat * 0.90718474, retrofit.Emissions["co2"].Number);
        Near(MoreHeat * 0.90718474 / 4, retrofit.Emissions["co2e"].Number);
        Near(MoreHeat * 0.90718474 * 2 * 0.015, retrofit.Emissions["so2"].Number);
    }

    [Fact]
    public void The_least_capacity_holds_for_a_unit_and_its_retrofits_together() => new Run($"{Coal} fom=1 vom=9 pcap_min=6", "").Mod("CoalCCSRetrofit").Costs(60);

    private static Run Taxed(Run run, int price) => run.Mod("EmissionPrice", $"emis_col: emis_co2, prices: {{y2030: {price}}}");
}
