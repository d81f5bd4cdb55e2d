namespace Gridwright.Tests.Formats;

/// <summary>A committable unit of 100 MW at 10, with a minimum of 50, beside a backup at 100.</summary>
public class PyPsaCommitmentTests
{
    [Theory]
    [InlineData("minimum output", 1000 + 3000, "100 30", "")]
    [InlineData("it was on, and stand-by is paid while on", 2000 + 14 + 300 + 200, "100 0 100", "start_up_cost=300 shut_down_cost=200 stand_by_cost=7")]
    [InlineData("it was off", 1000 + 300, "100", "start_up_cost=300 up_time_before=0")]
    [InlineData("starts carry no weight", 5 * 1007 + 300, "100", "start_up_cost=300 stand_by_cost=7 up_time_before=0", "5,2")]
    [InlineData("times count snapshots", 12_000, "100 0 100 100", "min_down_time=2", "1,3 1,3 1,3 1,3")]
    [InlineData("times count unequal snapshots", 12_000, "100 0 100 100", "min_down_time=2", "1,3 1,4 1,1 1,2")]
    [InlineData("an up time", 12_000, "100 0 100 100", "min_up_time=2 up_time_before=0")]
    [InlineData("the rest of an up time", 2 * 15_000 + 10_000, "100 100 100", "marginal_cost=200 min_up_time=3")]
    [InlineData("the rest of a down time", 21_000, "100 100 100", "min_down_time=3 up_time_before=0 down_time_before=1")]
    [InlineData("no down time is owed without down_time_before", 1000, "100", "min_down_time=3 up_time_before=0")]
    [InlineData("both times before: a stop and a whole down time", 31_000 + 5, "100 100 100 100", "min_down_time=3 down_time_before=2 shut_down_cost=5")]
    [InlineData("start-up limit, then the ramp", 1300 + 7000, "100 100", "up_time_before=0 ramp_limit_up=0.1 ramp_limit_start_up=0.6")]
    [InlineData("an unset start-up limit is 1", 1000, "100", "up_time_before=0 ramp_limit_up=0.1")]
    [InlineData("shut-down limit", 700 + 3000, "100 0", "ramp_limit_shut_down=0.7")]
    [InlineData("start_up less up is needed before a stop", 950 + 6000, "95 60 0", "ramp_limit_up=0.1")]
    [InlineData("shut_down less down is needed after a start", 6000 + 950, "60 95", "up_time_before=0 ramp_limit_down=0.1")]
    [InlineData("p_init", 700 + 3000, "100", "p_init=60 ramp_limit_up=0.1")]
    [InlineData("p_init below the least output before a stop", 10_000 + 5000, "100", "marginal_cost=200 p_init=30 ramp_limit_up=0.3 ramp_limit_start_up=0.7")]
    [InlineData("p_init means nothing if it was off", 1000, "100", "p_init=60 ramp_limit_up=0.1 up_time_before=0")]
    public void A_rule_gives_the_optimum_that_PyPSA_would(string rule, double cost, string loads, string cells, string weights = "")
    {
        using var files = Network(loads, cells, weights);

        var actual = files.Load().Cost();

        Assert.True(Math.Abs(actual - cost) < 1e-6, $"{rule}: {actual} in place of {cost}");
    }

    [Fact]
    public void A_link_is_committed_on_its_input()
    {
        using var files = PyPsaTests.Network("snapshots: ,snapshot / 0,x / 1,y", "loads: name,bus / town,b", "loads-p_set: ,town / 0,20 / 1,30",
            "generators: name,bus,p_nom,marginal_cost / g,a,100,1 / h,b,100,10",
            "links: name,bus0,bus1,p_nom,efficiency,p_min_pu,committable,start_up_cost / l,a,b,100,0.5,0.5,True,9");

        Solving.Near(200 + 60 + 9, files.Load().Cost());
    }

    [Theory]
    [InlineData("p_nom_extendable=True", "committable together with p_nom_extendable")]
    [InlineData("start_up_cost=1", "objective weight of 0", "snapshots: ,snapshot,objective / 0,x,0 / 1,y,1")]
    [InlineData("start_up_cost=1", "over several periods", "snapshots: ,period,timestep / 0,2030,x / 1,2040,x")]
    [InlineData("min_up_time=2", "differ in their stores weight", "snapshots: ,snapshot,stores / 0,x,2 / 1,y,1", "stores: name,bus,e_nom / s,a,1")]
    [InlineData("", "changes in time", "generators-ramp_limit_up: ,g / 0,0.1 / 1,0.2")]
    public void What_cannot_be_expressed_is_refused_by_name(string cells, string feature, params string[] tables)
    {
        using var files = Network("100 100", cells, "", tables);

        Assert.Contains(files.Errors(), error => error.Message.Contains(feature, StringComparison.Ordinal));
    }

    /// <summary>Loads are one for each snapshot, cells are column=value, and each weight is objective,stores.</summary>
    private static Scratch Network(string loads, string cells, string weights, params string[] tables)
    {
        var row = new Dictionary<string, string> { ["marginal_cost"] = "10", ["p_min_pu"] = "0.5", ["committable"] = "True" };
        foreach (var cell in cells.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(cell => cell.Split('=')))
            row[cell[0]] = cell[1];
        string Rows(Func<string, int, string> text) => string.Join(" / ", loads.Split(' ').Select((mw, t) => $"{t},{text(mw, t)}"));
        return PyPsaTests.Network(
        [
            $"generators: name,bus,p_nom,{string.Join(',', row.Keys)} / g,a,100,{string.Join(',', row.Values)} / backup,a,999,100{new string(',', row.Count - 1)}",
            $"snapshots: ,snapshot,objective,stores / {Rows((_, t) => $"t{t},{(weights.Length > 0 ? weights.Split(' ')[t] : "1,1")}")}",
            $"loads-p_set: ,town / {Rows((mw, _) => mw)}",
            .. tables,
        ]);
    }
}
