using Gridwright.Formats;
using static Gridwright.Tests.BlueSky.TinyFolder;

namespace Gridwright.Tests.BlueSky;

/// <summary>Finding the configuration, files as people save them, refusals, errors and warnings.</summary>
public sealed class ReadingTests : IDisposable
{
    private readonly TinyFolder folder = new TinyFolder().Unit(Coal, 1.5, 10);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_configuration_is_the_named_one_or_else_where_a_checkout_has_it()
    {
        var common = Directory.CreateDirectory(Path.Combine(folder.Path, "src", "common")).FullName;
        File.Move(folder["run_config"], Path.Combine(common, "run_config.toml"));
        Assert.Equal([2030], folder.Read().Years);

        var other = Path.Combine(folder.Path, "other.toml");
        File.WriteAllText(other, File.ReadAllText(folder["run_config"]).Replace("2030", "2031", StringComparison.Ordinal));
        Assert.Equal([2031], CaseFiles.Load(folder.Path, new ReadOptions { Configs = [other] }).Years);

        File.Delete(folder["run_config"]);
        AssertErrors("--config");
    }

    [Fact]
    public void Hours_stay_in_the_case_and_are_aggregated_by_its_settings()
    {
        folder.Set("\"own\"", "sw_temporal").Load(hour => hour < 12 ? 0 : 2)
            .Write("integrator/temporal_mapping/cw_hr_own.csv", "Index_hour,Map_hour", Enumerable.Range(1, 24).Select(hour => $"{hour},1"));
        File.Copy(folder["cw_s_day"], folder["cw_hr_own"].Replace("cw_hr", "cw_s_day", StringComparison.Ordinal));

        folder.Costs(Hours * 1000 * 10);
        folder.Costs(Hours / 2 * (1500 * 10 + 500 * 500), null, ("time.hour_blocks", string.Join(',', Enumerable.Range(1, 24))));
    }

    [Theory]
    [InlineData("region,tech,step,year,SupplyCurve\r\n1.0,1.0,1.0,2030,2.5E-01")]
    [InlineData("\uFEFFyear,step,tech,region,SupplyCurve\n2030,1,1,1,.25\n")]
    [InlineData("region,tech,step,year,SupplyCurve\n1,1,1,2030,0.2500000000000000000\n\n")]
    [InlineData("region,tech,step,year,SupplyCurve\n2,1,1,2030,7\r1,1,1,2030,0.25\r")]
    [InlineData("Region;Tech;Step;Year;SupplyCurve\n1;1;1;2030;0,25\n")]
    [InlineData("\"SupplyCurve\",region,tech,step,year,note\n0.25,1,1,1,2030,\"old, dirty\"\n")]
    public void A_file_means_the_same_however_it_is_saved(string text)
    {
        File.WriteAllText(folder["SupplyCurve"], text);

        Assert.Equal(250, Assert.Single(folder.Read().Generators).CapacityMw);
    }

    [Theory]
    [InlineData("hydrogen", "true", "The hydrogen module is not supported")]
    [InlineData("residential", "true", "The residential module is not supported")]
    [InlineData("default_mode", "\"h2\"", "runs the hydrogen module")]
    [InlineData("electricity", "false", "electricity module")]
    [InlineData("sw_rm", "1", "sw_rm: A reserve margin needs sw_expansion")]
    [InlineData("sw_learning", "2", "sw_learning: Learning needs sw_expansion")]
    [InlineData("sw_trade", "2", "sw_trade: '2' is not one of the choices")]
    [InlineData("years", "[2031, 2030]", "ascending")]
    [InlineData("years", "[]", "years: '' does not fit")]
    [InlineData("years", "[2030, 2060]", "no rows for 2060")]
    [InlineData("years", "[2060]", "no rows for 2060")]
    [InlineData("regions", "[1, 9]", "no region 9")]
    [InlineData("regions", "[9]", "no region 9")]
    [InlineData("sw_agg_years", "1", "start_year: This key is missing")]
    [InlineData("sw_temporal", "\"d9\"", "cw_hr_d9.csv")]
    public void A_configuration_that_cannot_be_run_is_refused_by_name(string key, string value, string expected)
    {
        folder.Set(value, key);

        AssertErrors(expected);
    }

    [Fact]
    public void The_electricity_mode_needs_no_other_module() => folder.Set("true", "hydrogen", "residential").Set("\"elec\"", "default_mode").Costs(Hours * 10_000);

    [Fact]
    public void Unequal_blocks_are_refused_only_with_ramping()
    {
        folder.Blocks(hour => hour < 6 ? 1 : 2).Costs(Hours * 10_000);

        folder.On("sw_ramp");
        AssertErrors("sw_ramp: Ramping over hour blocks of unequal length");
    }

    [Fact]
    public void Faults_in_several_files_are_all_reported_with_their_places()
    {
        folder.On("sw_trade").Add("SupplyCurve", "1,1,1,2030,2", "1,2,1,2030,much", "1,,1,2030,1", "1,16,1,2030,1").Add("CapFactorVRE", "14,1,1,8761,0.5")
            .Write("electricity/cem_inputs/TranCost.csv", "region,year,TranCost", "1,2030,1").Add("tech_subsets", "17,x,,,,,,,x");
        File.Delete(folder["TranLimit"]);

        AssertErrors(
            "SupplyCurve.csv, row 7: An earlier row has the same key",
            "SupplyCurve.csv, row 8, column SupplyCurve: 'much' is not a number",
            "SupplyCurve.csv, row 9, column tech: This cell must be filled",
            "SupplyCurve.csv, row 10, column tech: Technology 16 is neither",
            "CapFactorVRE.csv, row 2: The hour 8761",
            "TranCost.csv, row 1, column region1: This column is missing",
            "tech_subsets.csv, row 17: A technology in T_stor and another group",
            "TranLimit.csv: This file is missing");
    }

    [Fact]
    public void A_case_that_no_quirk_touches_has_no_warnings_and_no_idle_units()
    {
        folder.Unit(Offshore, 0, 999).Unit(Hydro, 0, 0, step: 2).Unit(Battery, 0, 0);

        Assert.Empty(folder.Problems(Severity.Warning));
        Assert.Equal(["r1 coal 1"], folder.Read().Assets.Select(asset => asset.Name));
    }

    [Fact]
    public void Each_slip_is_warned_of_until_its_scenario_corrects_it()
    {
        folder.On("sw_trade", "sw_agg_years", "sw_learning").Set("[1, 2]", "regions").Set("2028", "start_year").NewTurbines(2030)
            .Unit(Hydro, 1, 0, step: 2).Add("FOMCost", "1,1,1,50000").Add("TranLimit", "2,1,2,2030,1");
        string[] fixes = ["fix-om", "fix-hydro", "fix-lines", "fix-learning"];
        IEnumerable<string> Advised(string? scenario) =>
            fixes.Where(fix => folder.Problems(Severity.Warning, scenario).Exists(warning => warning.Contains($"--scenario {fix}", StringComparison.Ordinal)));

        Assert.Equal(fixes, Advised(null));
        Assert.All(fixes, fix => Assert.Equal(fixes.Except([fix]), Advised(fix)));
        Assert.Empty(Advised("fix-all"));
    }

    [Fact]
    public void A_missing_year_counts_as_zero_with_a_warning()
    {
        folder.On("sw_agg_years").Set("2029", "start_year").Add("SupplyCurve", "1,2,1,2030,1").Price(Oil, _ => 2);

        folder.Costs(2 * Hours * (500 * 2 + 500 * 10));
        Assert.Contains(folder.Problems(Severity.Warning), warning => warning.Contains("SupplyCurve.csv, row 7: 1 series", StringComparison.Ordinal));
    }

    [Fact]
    public void A_blank_value_counts_as_zero_with_a_warning()
    {
        folder.Add("SupplyCurve", "1,2,1,2030,").Price(Oil, _ => 2);

        folder.Costs(Hours * 10_000);
        Assert.Contains("row 7, column SupplyCurve: Blank cells count as 0", Assert.Single(folder.Problems(Severity.Warning)), StringComparison.Ordinal);
    }

    private void AssertErrors(params string[] expected)
    {
        var errors = string.Join('\n', folder.Problems(Severity.Error));
        Assert.All(expected, text => Assert.Contains(text, errors, StringComparison.Ordinal));
    }
}
