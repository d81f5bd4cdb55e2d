using Gridwright.Formats;
using Gridwright.Optimization;
using Gridwright.Planning;

namespace Gridwright.Reporting.Tests.Support;

/// <summary>A small made-up case with a little of everything, and names that would do harm if they were not kept as text.</summary>
internal static class Samples
{
    public const string Tag = "<b>bold</b><img src=x>", Formula = "=1+1", Title = "</script><i>Two towns</i>", West = "<i>west</i>";
    public const int Steps = 336;

    private static readonly Lazy<Result> CappedResult = new(() => Solve()), FreeResult = new(() => Solve(("policies.cap.active", "false")));

    public static Result Capped => CappedResult.Value;

    public static Result Free => FreeResult.Value;

    public static Result Infeasible => Solve(("policies.cap.max", "-1"));

    public static Scratch Files()
    {
        static string Row(int t) =>
            FormattableString.Invariant($"{t + 1},{(t == 200 ? 900 : 100 + t % 24 * 3 + t / 168 * 10)},{Math.Max(0, Math.Sin((t % 24 - 6) * Math.PI / 12)):0.000}");
        return new Scratch()
            .With("case.toml", $"format = 1\nname = \"{Title}\"\nyears = [2030, 2035]\n[time]\nhours = {Steps}\n[options]\nlost_load_price = 900\n")
            .With("nodes.csv", $"name,x,y,carrier\neast,1,0,\n{West},0,0.5,\ntank,1,1,hydrogen\n")
            .With("demands.csv", $"name,node,power_mw,lost_load_price\ntown,east,load,\nvillage,{West},20,\nworks,tank,5,9000\n")
            .With("fuels.csv", "name,price,emission.co2\ngas,4,0.05\n")
            .With("generators.csv", $"""
                name,technology,node,status,capacity_mw,availability,fuel,heat_rate,variable_cost_per_mwh,fixed_cost_per_mw_year
                {Tag},<u>gas</u>,east,,120,,gas,8,,
                {Formula},=peaker,east,,60,,gas,12,,1
                atom,nuclear,{West},,30,,,,10,
                panels,solar,{West},candidate,0,sun,,,,2500
                """)
            .With("storage.csv", "name,technology,node,capacity_mw,energy_mwh,charge_efficiency\ncell,battery,east,20,80,0.9\n")
            .With("converters.csv", "name,technology,from,to,capacity_mw,efficiency\nsplitter,electrolyser,east,tank,20,0.7\n")
            .With("lines.csv", $"name,from,to,capacity_mw,loss,availability\nlink,{West},east,200,0.02,0.5\n")
            .With("policies.csv", "name,quantity,max,active\ncap,emissions,12500,true\n")
            .With("series/hourly.csv", $"step,load,sun\n{string.Join('\n', Enumerable.Range(0, Steps).Select(Row))}\n");
    }

    public static Result Solve(params (string Key, string Value)[] changes)
    {
        using var files = Files();
        var options = new ReadOptions { Changes = changes.ToDictionary(change => change.Key, change => change.Value) };
        return Planner.Solve(CaseFiles.Load(files.Path, options), new SolveOptions { Gap = 1e-8, Threads = 1 });
    }
}
