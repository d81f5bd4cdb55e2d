using Gridwright.Formats;
using static System.FormattableString;

namespace Gridwright.Tests.BlueSky;

/// <summary>A made-up BlueSky folder. Unless told otherwise: region 1, the year 2030, one summer segment, a flat load of 1 GW, all switches off.</summary>
internal sealed class TinyFolder : IDisposable
{
    public const double Hours = 8760;
    public const int Coal = 1, Oil = 2, Turbine = 3, HydrogenTurbine = 5, Biomass = 7, Hydro = 10, Battery = 12, Offshore = 13, Wind = 14, Solar = 15;

    private static readonly string[] Inputs =
    [
        "region,tech,step,year,SupplyCurve", "region,season,tech,step,year,SupplyPrice", "tech,region,step,hour,CapFactorVRE", "region,season,HydroCapFactor",
        "region,season,tech,step,year,H2Price", "tech,BatteryEfficiency", "tech,HourstoBuy", "region,tech,step,FOMCost", "region,tech,year,step,CapCost",
        "region,tech,step,CapCostInitial", "tech,LearningRate", "region,ReserveMargin", "tech,RampRate", "tech,RampUpCost", "tech,RampDownCost",
        "tech,RegReservesCost", "restype,tech,ResTechUpperBound", "region,region1,season,year,TranLimit", "region,region1,year,TranCost",
        "region,region1,year,season,TranLimitCapInt", "region1,step,year,season,TranLimitGenInt", "region,region1,step,year,TranCostInt",
    ];

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> config = new()
    {
        ["regions"] = "[1]",
        ["years"] = "[2030]",
        ["sw_temporal"] = "\"default\"",
        ["scale_load"] = "\"annual\"",
    };

    public TinyFolder()
    {
        foreach (var header in Inputs)
            Write($"electricity/cem_inputs/{header.Split(',')[^1]}.csv", header);
        Write("electricity/sw_builds.csv", "tech,step,builds");
        Write("electricity/sw_retires.csv", "tech,step,retires");
        static string Mark(bool member) => member ? "x" : "";
        Write("electricity/tech_subsets.csv", "tech,T_gen,T_disp,T_conv,T_hydro,T_h2,T_wind,T_solar,T_stor", Enumerable.Range(1, 15).Select(t =>
            $"{t},{string.Join(',', new[] { t is < 11 or > 12, t < 11, t < 5, t == Hydro, t == HydrogenTurbine, t is 13 or 14, t == Solar, t is 11 or 12 }.Select(Mark))}"));
        Write("residential/LoadScalar.csv", "year,scalar", Years.Select(year => $"{year},1"));
        Days(_ => 2).Blocks(_ => 1).Load(_ => 1).Set("0", "sw_agg_years", "sw_trade", "sw_expansion", "sw_rm", "sw_ramp", "sw_reserves", "sw_learning");
    }

    public string Path => scratch.Path;

    private static IEnumerable<int> Years => Enumerable.Range(2028, 5);

    /// <summary>The path of the one file of this name.</summary>
    public string this[string name] => Directory.GetFiles(Path, $"{name}.*", SearchOption.AllDirectories).Single();

    public TinyFolder Set(string value, params string[] keys)
    {
        foreach (var key in keys)
            config[key] = value;
        scratch.With("run_config.toml", string.Concat(config.Select(pair => $"{pair.Key} = {pair.Value}\n")));
        return this;
    }

    public TinyFolder On(params string[] switches) => Set("1", switches);

    public TinyFolder Write(string relative, string header, params IEnumerable<string> rows)
    {
        scratch.With($"input/{relative}", string.Concat(rows.Prepend(header).Select(row => $"{row}\n")));
        return this;
    }

    public TinyFolder Add(string name, params IEnumerable<string> rows)
    {
        File.AppendAllLines(this[name], rows);
        return this;
    }

    /// <summary>One day type for each season, by the day of the year from 1.</summary>
    public TinyFolder Days(Func<int, int> season) =>
        Write("integrator/cw_s_day.csv", "Index_day,Map_day,Map_s", Enumerable.Range(1, 365).Select(day => $"{day},{season(day)},{season(day)}"));

    /// <summary>The block by the clock hour from 0.</summary>
    public TinyFolder Blocks(Func<int, int> block) =>
        Write("integrator/cw_hr.csv", "Index_hour,Map_hour", Enumerable.Range(0, 24).Select(hour => $"{hour + 1},{block(hour)}"));

    /// <summary>The GW of regions 1 and 2 by the clock hour.</summary>
    public TinyFolder Load(Func<int, double> gw) => Write("residential/BaseLoad.csv", "region,hour,Load", Hourly("1", gw).Concat(Hourly("2", gw)));

    public TinyFolder Weather(int tech, Func<int, double> factor) => Add("CapFactorVRE", Hourly($"{tech},1,1", factor));

    /// <summary>A unit that is the same in all years and seasons.</summary>
    public TinyFolder Unit(int tech, double gw, double price, int step = 1, int region = 1) =>
        Add("SupplyCurve", Years.Select(year => Invariant($"{region},{tech},{step},{year},{gw}"))).Price(tech, _ => price, step, region);

    public TinyFolder Price(int tech, Func<int, double> byYear, int step = 1, int region = 1) =>
        Add("SupplyPrice", Years.SelectMany(year => Enumerable.Range(1, 2).Select(season => Invariant($"{region},{season},{tech},{step},{year},{byYear(year)}"))));

    /// <summary>Turbines that can be built for 100,000 $/MW and run for 50 $/MWh.</summary>
    public TinyFolder NewTurbines(params int[] years) =>
        On("sw_expansion").Unit(Turbine, 0, 50).Add("sw_builds", "3,1,1").Add("CapCost", years.Select(year => $"1,3,{year},1,100000"));

    public Case Read(string? scenario = null, params (string Key, string Value)[] changes) =>
        CaseFiles.Load(Path, new ReadOptions { Scenario = scenario, Changes = changes.ToDictionary() });

    public List<string> Problems(Severity severity, string? scenario = null) =>
        [.. CaseFiles.Check(Path, new ReadOptions { Scenario = scenario }).Where(problem => problem.Severity == severity).Select(problem => problem.ToString())];

    /// <summary>Asserts the least cost, of the folder itself and of the native case that it converts to.</summary>
    public void Costs(double expected, string? scenario = null, params (string Key, string Value)[] changes)
    {
        using var converted = new Scratch();
        var @case = Read(scenario, changes);
        CaseFiles.Save(@case, converted["native"]);
        Solving.Near(expected, @case.Cost(), 1e-9);
        Solving.Near(expected, CaseFiles.Load(converted["native"]).Cost(), 1e-9);
    }

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<string> Hourly(string key, Func<int, double> value) =>
        Enumerable.Range(0, 8760).Select(t => Invariant($"{key},{t + 1},{value(t % 24)}"));
}
