using System.Text.Json;
using Gridwright.Cli.Commands;
using Gridwright.Optimization.Highs;
using Gridwright.Tests.Formats;

namespace Gridwright.Tests.Cli;

public sealed class RunTests : IDisposable
{
    private readonly Scratch files = Files.OneHour("name = \"Tiny\"");

    private JsonElement Summary => Outcome.Summary(files["out"]);

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_run_keeps_the_contract_of_its_summary_and_tables()
    {
        Assert.Empty(Run().Is(0).Out);

        string[] Keys(string section) => [.. Summary.GetProperty(section).EnumerateObject().Select(entry => entry.Name)];
        string Text(string key) => Summary.GetProperty(key).ToString();
        Assert.Equal(("1", "optimal", "global", "direct"), (Text("format"), Text("status"), Text("guarantee"), Text("method")));
        Solving.Near(3500, Summary.GetProperty("objective").GetDouble());
        Solving.Near(3500, Summary.GetProperty("bound").GetDouble());
        Solving.Near(3500, Summary.GetProperty("costs").EnumerateObject().Sum(cost => cost.Value.GetDouble()));
        Assert.InRange(Summary.GetProperty("gap").GetDouble(), 0, 1e-4);
        Assert.Equal(["columns", "rows", "nonzeros"], Keys("size"));
        Assert.Equal(["read", "build", "solve", "write", "total"], Keys("seconds"));
        Assert.True(Summary.GetProperty("audit").GetProperty("passed").GetBoolean());
        Assert.Superset(new HashSet<string> { "bounds", "rows", "balance", "cost", "dual_gap" }, Keys("audit").ToHashSet());
        Assert.Equal(0, Summary.GetProperty("warnings").GetArrayLength());
        Assert.Equal(typeof(Case).Assembly.GetName().Version!.ToString(3), Text("version"));
        Assert.Equal(files.Load().Hash(), Text("input_hash"));
        Assert.Equal(["year,step,node,price_per_mwh", "0,1,system,50"], File.ReadLines(files["out/prices.csv"]).Select(line => string.Join(',', line.Split(',')[..4])));
        Assert.Superset(new HashSet<string> { "year", "asset", "capacity_mw", "built_mw", "retired_mw" }, File.ReadLines(files["out/capacity.csv"])
            .First().Split(',').ToHashSet());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_closing_summary_tells_cost_builds_emissions_price_and_warnings(bool isTerminal)
    {
        files.With("case/generators.csv", "name,status,annuity_per_mw_year,variable_cost_per_mwh,emission.co2\ngas\u001b[2J,candidate,2,50,0.5\n")
            .With("case/notes.csv", "x");

        var outcome = Outcome.Of(isTerminal, CancellationToken.None, "run", files["case"], "--out", files["out"]);

        outcome.Is(0, "Tiny: optimal", "5,200 USD", "gas [2J  100 MW", "co2: 50 t", "52 USD per MWh", "passed", "notes.csv: This is no table");
    }

    [Fact]
    public void Later_changes_win_and_change_the_hash()
    {
        const string all = "generators.*.variable_cost_per_mwh";

        Run("--set", $"{all}=1", "--set", "generators.gas.variable_cost_per_mwh=2", "--set", $"{all}=3", "--method",
            "decompose", "--gap", "1e-6", "--threads", "1").Is(0);

        Solving.Near(300, Summary.GetProperty("objective").GetDouble());
        Assert.NotEqual(files.Load().Hash(), Summary.GetProperty("input_hash").GetString());
    }

    [Theory]
    [InlineData("infeasible", "generators.gas.capacity_mw=1")]
    [InlineData("unbounded", "generators.gas.status=candidate", "generators.gas.annuity_per_mw_year=-1")]
    public void A_case_without_a_solution_ends_with_3_and_a_summary(string status, params string[] changes)
    {
        Run([.. changes.SelectMany(change => new[] { "--set", change })]).Is(3, status);

        Assert.Equal((status, JsonValueKind.Null), (Summary.GetProperty("status").GetString(), Summary.GetProperty("objective").ValueKind));
        Assert.False(File.Exists(files["out/capacity.csv"]));
    }

    [Theory]
    [InlineData("direct", false)]
    [InlineData("direct", true)]
    [InlineData("decompose", false)]
    [InlineData("decompose", true)]
    public void Trap_false_optimal_a_solve_that_is_cut_short_is_stopped_and_ends_with_4(string method, bool byCtrlC)
    {
        Outcome.Of(false, new CancellationToken(byCtrlC), "run", files["case"], "--out", files["out"], "--method", method, "--time-limit", byCtrlC ? "100" : "0")
            .Is(4, "stopped");

        Assert.Equal("stopped", Summary.GetProperty("status").GetString());
    }

    [Fact]
    public void Trap_false_optimal_only_one_status_of_the_solver_means_optimal() =>
        Assert.Equal([7], Enumerable.Range(-5, 100).Where(status => HighsModel.OutcomeOf(status) == HighsOutcome.Optimal));

    [Fact]
    public void Trap_false_optimal_only_an_optimum_that_passed_its_audit_ends_with_0()
    {
        var successes = from status in Enum.GetValues<SolveStatus>().Append((SolveStatus)99)
                        from passed in Enumerable.Range(0, 2)
                        where RunCommand.ExitCodeOf(new Summary { Status = status, Audit = new Audit { Passed = passed == 1 } }) == 0
                        select (status, passed);

        Assert.Equal([(SolveStatus.Optimal, 1)], successes);
    }

    [Fact]
    public void Bad_input_ends_with_2_lists_every_error_and_writes_nothing()
    {
        Run("--set", "economics.discount_rate=7", "--set", "demands.town.power_mw=x")
            .Is(2, "--set, economics.discount_rate", "demands.csv, row 2, column power_mw", "2 errors");

        Assert.Equal([files["case"]], Directory.GetFileSystemEntries(files.Path));
    }

    [Fact]
    public void Further_formats_are_added_and_go_when_the_result_is_replaced()
    {
        string[] Endings() => [.. Directory.GetFiles(files["out"]).Select(file => Path.GetExtension(file)).Where(ending => ending != ".html").Distinct().Order()];

        Run("--format", "xlsx", "--format", "parquet").Is(0);
        Assert.Equal([".csv", ".json", ".parquet", ".xlsx"], Endings());
        Run("--format", "csv").Is(0);
        Assert.Equal([".csv", ".json"], Endings());
    }

    [Theory]
    [InlineData("case", "an input of this run")]
    [InlineData("case/series", "an input of this run")]
    [InlineData("case/demands.csv", "is a file")]
    [InlineData("thesis", "is not a Gridwright result")]
    [InlineData("out", "'notes.txt', which no run wrote")]
    public void A_run_never_replaces_what_is_not_a_result(string place, string message)
    {
        Run().Is(0);
        files.With("thesis/summary.json", "{\"format\": 1}").With("out/notes.txt", "mine");
        var before = Files.Snapshot(files.Path);

        Outcome.Of("run", files["case"], "--out", files[place]).Is(2, message);

        Assert.Equal(before, Files.Snapshot(files.Path));
    }

    [Fact]
    public void A_redispatch_does_not_replace_the_plan_that_it_reads()
    {
        Run().Is(0);

        Run("--set", $"planning.capacities_from={files["out"]}").Is(2, "'capacity.csv', an input of this run");
    }

    private Outcome Run(params string[] options) => Outcome.Of(["run", files["case"], "--out", files["out"], .. options]);
}
