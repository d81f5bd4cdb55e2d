using Gridwright.Formats;

namespace Gridwright.Tests.E4st;

public class ConfigTests
{
    private const string Tax = "type: EmissionPrice, emis_col: emis_co2";

    [Fact]
    public void A_plain_run_has_no_warnings() => Assert.Empty(new Run("vom=3").Check());

    [Fact]
    public void Later_overlays_win_and_a_key_without_a_value_is_ignored() =>
        new Run("pcap0=0").File("one.yml", "voll: 7").File("two.yml", "voll: 9").File("three.yml", "voll:\nmods:").Costs(900, "one.yml", "two.yml", "three.yml");

    [Fact]
    public void A_repeated_mod_is_replaced_whole() => new Run("emis_co2=1")
        .Mod("EmissionPrice", "emis_col: emis_co2, prices: {y2030: 50}, hour_filters: {season: summer}").Mod("EmissionPrice", "emis_col: emis_co2, prices: {y2030: 1}")
        .File("more.yml", $"mods:\n  mod1: {{{Tax}, prices: {{y2030: 4}}}}").Costs(400 + 100, "more.yml");

    [Fact]
    public void Named_files_load_first_and_paths_count_from_the_file_that_holds_them() => new Run("pcap0=0")
        .File("sub/top.yml", "other_config_files: [deep/other.yml]\nvoll: 2").File("sub/deep/other.yml", "voll: 5\nnominal_load_file: load.csv")
        .File("sub/deep/load.csv", "bus_idx,plnom0\n1,3").Costs(2 * 30, "sub/top.yml");

    [Fact]
    public void Anchors_and_merge_keys_are_followed() => new Run("emis_co2=1")
        .File("more.yml", $"mods:\n  a: &tax {{{Tax}, prices: {{y2030: 4}}}}\n  b: *tax\n  c: {{<<: *tax, prices: {{y2030: 1}}}}").Costs(900, "more.yml");

    [Fact]
    public void A_list_of_tables_is_stacked_on_their_common_columns() => new Run("pcap0=4 vom=1 cf_max=0.5")
        .File("more.csv", Run.Units("", "vom=2")).Key("gen_file", "[gen.csv, more.csv]").Warns("lacks cf_max").Costs(40 + 120);

    [Fact]
    public void Years_are_weighed_by_their_scalars_or_by_foresight()
    {
        var run = new Run("vom=1").Years("y2030, y2032").Key("yearly_objective_scalars", "[2, 5]");

        run.Costs(700);
        run.Mod("PerfectForesight", "rate: 0.25").Costs(100 + 64);
    }

    [Fact]
    public void All_unsupported_mods_are_refused_by_name_and_reports_are_passed_over()
    {
        var errors = new Run("vom=1").Mod("FuelPrice", "file: x.csv").Mod("YearlyTable", "table_name: gen").Mod("ReserveRequirement").Check();

        Assert.Collection(errors, error => Assert.Contains("mod1: The mod type FuelPrice", error.Message), error => Assert.Contains("mod3: The mod type ReserveRequirement", error.Message));
    }

    [Theory]
    [InlineData("iter", "{type: RunSequential}", "RunSequential")]
    [InlineData("data_file", "saved.jls", "Julia")]
    [InlineData("years", "[y2040, y2030]", "ascending")]
    [InlineData("years", "[]", "List the years")]
    [InlineData("voll", "plenty", "voll: This must be a number")]
    [InlineData("line_loss_type", "both", "plserv or pflow")]
    [InlineData("yearly_objective_scalars", "[1, 1]", "for each year")]
    [InlineData("gen_file", "gone.csv", "no file 'gone.csv'")]
    [InlineData("branch_file", "bus.csv", "column f_bus_idx: This column is missing")]
    [InlineData("other_config_files", "[run.yml]", "leads back")]
    [InlineData("voll", "1\nvoll: 2", "given twice")]
    [InlineData("voll", "&a [*a]", "no finished anchor")]
    [InlineData("voll", "! [a, b]", "quotation marks")]
    [InlineData("voll", "[1", "cannot be read as YAML")]
    public void A_bad_key_is_refused(string key, string value, string message) => new Run("vom=1").Key(key, value).Refuses(message);

    [Theory]
    [InlineData("PerfectForesight", "rate: 1.5", "from 0 to 1")]
    [InlineData("PTC", "values: {y2030: 1}, gen_filter: {}", "Did you mean 'gen_filters'")]
    [InlineData("PTC", "values: {y2030: 1}, gen_filters: {gentyp: wind}", "Did you mean 'gentype'")]
    [InlineData("PTC", "values: {2030: 1}", "like y2030")]
    [InlineData("EmissionCap", "emis_col: emis_hg, targets: {y2030: 1}", "no column 'emis_hg'")]
    [InlineData("EmissionCap", "emis_col: emis_co2", "targets: This key is needed")]
    [InlineData("CES", "crediting: {type: Mine}, load_targets: {}", "crediting Mine")]
    [InlineData("CO2eCalc", "", "needs ch4_gwp")]
    public void A_bad_mod_is_refused(string type, string settings, string message) => new Run("vom=1").Mod(type, settings).Refuses(message);

    [Fact]
    public void An_unknown_key_earns_a_warning() => new Run("vom=1").Key("line_los_rate", "0").Warns("Did you mean 'line_loss_rate'");

    [Fact]
    public void Bad_cells_are_reported_together_each_at_its_place() => Assert.Equal(
        [(2, "vom"), (3, "bus_idx"), (4, "year_on")],
        new Run("vom=cheap", "bus_idx=3", "year_on=soon").Years("y2030, y2040").Check().Select(error => (error.Row, error.Column)).Order());

    [Fact]
    public void A_missing_table_is_one_error() =>
        Assert.Single(new Run("vom=1").Key("gen_file", "gone.csv").Templates("gentype=wind").Table("af", "gentype,h1,h2\nwind,1,1").Check());

    [Fact]
    public void Nesting_is_limited() => new Run("vom=1").Key("optimizer", new string('[', 5000) + new string(']', 5000)).Refuses("levels deep");

    [Fact]
    public void Nesting_by_aliases_is_limited() =>
        new Run("vom=1").Key("optimizer", $"[&a0 x, {string.Join(", ", Enumerable.Range(1, 40).Select(n => $"&a{n} [*a{n - 1}]"))}]").Refuses("levels deep");

    [Fact]
    public void What_aliases_expand_to_is_limited() =>
        new Run("vom=1").Key("optimizer", $"[&a0 x, {string.Join(", ", Enumerable.Range(1, 25).Select(n => $"&a{n} [*a{n - 1}, *a{n - 1}]"))}]").Refuses("aliases written out");

    [Fact]
    public void Damaged_files_give_a_case_or_errors_and_nothing_else()
    {
        using var folder = new Run("gentype=coal genfuel=coal emis_co2=1 heat_rate=9", "emis_co2=1 capt_co2_percent=0.9").Years("y2030, y2035").Key("ch4_gwp", "10")
            .Templates("build_id=x gentype=wind capex=1").Table("af", "gentype,h1,h2\nwind,0.5,0.2").Table("load_match", "area,subarea,y2030,y2035\nstate,b,90,-Inf")
            .Mod("CoalCCSRetrofit").Mod("CO2eCalc").Mod("PTC", "values: {y2030: 1}, years_after_ref_max: 1").Mod("ITC", "values: {y2035: 0.3}")
            .Mod("EmissionPrice", "emis_col: emis_co2, prices: {y2030: 5}, price_imports: true, bus_filters: {state: b}, years_after_ref_max: 9")
            .Mod("CES", "crediting: {type: CreditByBenchmark, benchmark: 1}, load_targets: {all: {targets: {y2035: 0.5}}}")
            .FileMod("CCUS", CaptureTests.Paths("a,a,1,eor,10,1,-2", "a,a,2,saline,99,1,2"), "groupby: state").FileMod("Storage", Run.Units(StorageTests.Battery, "")).Write();
        string[] pieces = ["[", "]", "{", "}", "\"", "*a", "&a ", "!", ": ", ",", "\n", " ", "-", "Inf", "-Inf", "NaN", "1e308", "0", "7", "", "y", "\0", "? ", "%"];
        var (random, paths, accepted) = (new Random(6), Directory.GetFiles(folder.Path).Order(StringComparer.Ordinal).ToArray(), 0);
        for (var i = 0; i < 250; i++)
        {
            var path = i % 3 == 0 ? folder["run.yml"] : paths[random.Next(paths.Length)];
            var text = File.ReadAllText(path);
            var at = random.Next(text.Length + 1);
            File.WriteAllText(path, text[..at] + pieces[random.Next(pieces.Length)] + text[Math.Min(text.Length, at + random.Next(3))..]);
            accepted += CaseFiles.Check(folder["run.yml"]).Any(problem => problem.Severity == Severity.Error) ? 0 : 1;
            File.WriteAllText(path, text);
        }

        Assert.InRange(accepted, 10, 240);
    }
}
