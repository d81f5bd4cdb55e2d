using Gridwright.Formats;

namespace Gridwright.Tests.E4st;

/// <summary>
/// A small configuration with its tables. Unless a test replaces them: one year of ten hours, no losses, two buses joined by an
/// unlimited branch, and 10 MW of load at the second, which makes 100 MWh a year.
/// </summary>
internal sealed class Run
{
    private static readonly Dictionary<string, string> UnitDefaults = Cells(
        "bus_idx=1 build_status=built build_type=exog build_id= genfuel=ng gentype=ngcc pcap0=20 pcap_min=0 pcap_max=20 vom=0 fom=0 routine_capex=0 capex=0 transmission_capex=0 "
        + "econ_life=30 year_on=y2020 year_shutdown=y9999 emis_co2=0 heat_rate=0 fuel_price=0 cf_min=0 cf_hist=0.5 capt_co2_percent=0");

    private readonly Dictionary<string, string> files = new()
    {
        ["bus.csv"] = "ref_bus,state\n1,a\n0,b",
        ["branch.csv"] = "f_bus_idx,t_bus_idx,x,pflow_max\n1,2,0.1,0",
        ["hours.csv"] = "hours,day,order,length,season\n5,1,1,1,summer\n5,1,2,1,winter",
        ["nominal_load.csv"] = "bus_idx,plnom0,load_type\n2,10,homes",
    };

    private readonly List<string> mods = [];
    private readonly Dictionary<string, string> keys = new() { ["years"] = "[y2030]", ["year_gen_data"] = "y2020", ["line_loss_rate"] = "0", ["voll"] = "1000" };

    /// <param name="units">Each generator as the cells in which it differs from a free 20 MW unit at the first bus.</param>
    public Run(params string[] units)
    {
        files["gen.csv"] = Units("", units);
        foreach (var table in files.Keys)
            keys[table.Replace(".csv", "_file")] = table;
    }

    public static string Units(string common, params string[] units)
    {
        var rows = units.Select(unit => new[] { UnitDefaults, Cells(common), Cells(unit) }.SelectMany(cells => cells).GroupBy(cell => cell.Key, cell => cell.Value)
            .ToDictionary(cell => cell.Key, cell => cell.Last())).ToList();
        var header = rows.SelectMany(row => row.Keys).Distinct().ToList();
        return string.Join('\n', rows.Select(row => header.Select(column => row.GetValueOrDefault(column, "0"))).Prepend(header).Select(row => string.Join(',', row)));
    }

    public Run Key(string key, string value)
    {
        keys[key] = value;
        return this;
    }

    public Run File(string name, string text)
    {
        files[name] = text;
        return this;
    }

    /// <summary>Sets a table that the configuration names under table_file.</summary>
    public Run Table(string table, string text) => Key($"{table}_file", $"{table}.csv").File($"{table}.csv", text);

    public Run Years(string years) => Key("years", $"[{years}]");

    public Run Templates(params string[] units) => Table("build_gen", Units("area=state subarea=a build_status=unbuilt build_type=endog year_on= year_on_min= year_on_max=", units));

    public Run Mod(string type, string settings = "")
    {
        mods.Add($"  mod{mods.Count + 1}: {{ type: {type}, {settings} }}");
        return this;
    }

    public Run FileMod(string type, string table, string settings = "") => File($"{type}.csv", table).Mod(type, $"file: {type}.csv, {settings}");

    public Scratch Write()
    {
        var folder = new Scratch().With("run.yml", $"{string.Concat(keys.Select(key => $"{key.Key}: {key.Value}\n"))}mods:\n{string.Join('\n', mods)}\n");
        foreach (var (name, text) in files)
            folder.With(name, text);
        return folder;
    }

    public Case Load(params string[] overlays) => Read(CaseFiles.Load, overlays);

    public IReadOnlyList<Problem> Check(params string[] overlays) => Read(CaseFiles.Check, overlays);

    /// <summary>Asserts the optimum, both as read and after conversion to the native format.</summary>
    public Result Costs(double expected, params string[] overlays)
    {
        using var native = new Scratch();
        var @case = Load(overlays);
        var result = @case.Solved();
        Solving.Near(expected, result.Summary.Objective!.Value);
        CaseFiles.Save(@case, native["case"]);
        Solving.Near(expected, CaseFiles.Load(native["case"]).Cost());
        return result;
    }

    public Run Warns(string message) => Reports(Severity.Warning, message);

    public Run Refuses(string message) => Reports(Severity.Error, message);

    private static Dictionary<string, string> Cells(string text) =>
        text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(cell => cell.Split('=', 2)).ToDictionary(cell => cell[0], cell => cell[1]);

    private Run Reports(Severity severity, string message)
    {
        Assert.Contains(message, string.Join('\n', Check().Where(problem => problem.Severity == severity)));
        return this;
    }

    private T Read<T>(Func<string, ReadOptions, T> read, string[] overlays)
    {
        using var folder = Write();
        return read(folder["run.yml"], new ReadOptions { Configs = [.. overlays.Select(overlay => folder[overlay])] });
    }
}
