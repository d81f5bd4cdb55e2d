using System.Text.RegularExpressions;
using Gridwright.Cli;
using Gridwright.Cli.Studies;
using Gridwright.Cli.Terminal;
using Gridwright.Tests.Cli;
using Gridwright.Tests.Formats;
using static Gridwright.Tests.Studies.Bench;

namespace Gridwright.Tests.Studies;

public sealed class SweepTests : IDisposable
{
    private readonly Bench bench = new($"[scenarios.dear]\n{Price} = 100\n[scenarios.\"=Dark/../days\"]\ngenerators.solar.availability = 0\n");

    public void Dispose() => bench.Dispose();

    [Fact]
    public void By_default_the_case_and_each_scenario_get_an_ordinary_result()
    {
        bench.Sweep().Is(0, "3 runs: 3 optimal");

        Assert.Equal(["", "dear", "=Dark/../days"], bench.Column("scenario"));
        Assert.Equal([3500, 7000, 5000], bench.Numbers("objective"));
        Assert.Matches("^base dear dark-days-[0-9a-f]{8}$", string.Join(' ', bench.Column("run")));
        Outcome.Of("run", bench.Files["case"], "--scenario", "dear", "--out", bench.Files["alone"]).Is(0);
        Assert.Equal(Outcome.Summary(bench.Files["alone"]).GetProperty("input_hash").ToString(),
            Outcome.Summary(bench["runs/dear"]).GetProperty("input_hash").ToString());
        Assert.Equal(Directory.GetFiles(bench.Files["alone"]).Select(Path.GetFileName).Order(),
            Directory.GetFiles(bench["runs/dear"]).Select(Path.GetFileName).Order());
        Assert.Contains("#study-page", File.ReadAllText(bench["report.html"]));
    }

    [Fact]
    public void A_grid_is_laid_over_the_scenario_and_the_changes_of_all_runs()
    {
        bench.Sweep("--scenario", "dear", "--set", "generators.solar.availability=0.5", "--set", $"{Price}=1", "--vary", $"{Price}=-10..30", "--points", "3",
            "--vary", "demands.town.power_mw=150,250", "--jobs", "2").Is(0);

        Assert.Equal([-10, -10, 10, 10, 30, 30], bench.Numbers(Price));
        Assert.Equal([-1500, -2000, 1000, 2000, 3000, 6000], bench.Numbers("objective"));
        Assert.Contains(",dear,-10,150,optimal,", File.ReadAllText(bench["runs.csv"]));
    }

    [Fact]
    public void Combined_tables_hold_the_rows_of_each_run_even_with_line_breaks_in_names()
    {
        bench.Files.With("case/generators.csv", "name,capacity_mw,variable_cost_per_mwh,emission.co2\n\"old,\n\"\"gas\"\"\",200,50,0.5\n");

        bench.Sweep("--vary", "demands.town.power_mw=10,20").Is(0);

        var runs = bench.Column("run");
        Assert.Equal([(runs[0], "old,\n\"gas\"", "5"), (runs[1], "old,\n\"gas\"", "10")], bench.Table("emissions").Select(row => (row["run"], row["asset"], row["emitted_t"])));
        Assert.Equal(["500", "1000"], bench.Table("costs").Select(row => row["present_value"]));
    }

    [Fact]
    public void Only_what_has_changed_is_solved_again()
    {
        bench.Sweep("--vary", $"{Price}=10,20").Is(0, "2 to solve");
        var first = bench.Written();

        bench.Sweep("--vary", $"{Price}=5,10,20", "--threads", "1", "--time-limit", "500").Is(0, "2 finished and unchanged, 1 to solve");
        Assert.Subset(bench.Written().ToHashSet(), first.ToHashSet());
        Directory.Delete(bench[$"runs/{first.Keys.First()}"], recursive: true);
        bench.Sweep("--vary", $"{Price}=10,20").Is(0, "1 to solve");
        Assert.Equal([700, 1400], bench.Numbers("objective"));
        bench.Sweep("--vary", $"{Price}=10,20", "--gap", "1e-6").Is(0, "2 to solve");
        bench.Files.With("case/series/weather.csv", "step,sun\n1,0.9\n");
        bench.Sweep("--vary", $"{Price}=10,20", "--gap", "1e-6").Is(0, "2 to solve");
        Assert.Equal([100, 200], bench.Numbers("objective"));
    }

    [Fact]
    public void A_failed_run_is_listed_and_tried_again_and_the_rest_go_on()
    {
        bench.Sweep("--vary", $"{Size}=-5,1,200").Is(1, "1 optimal, 1 infeasible, 1 failed", $"({Size}=-5): failed.");

        Assert.Equal(["failed", "infeasible", "optimal"], bench.Column("status"));
        Assert.Contains("capacity_mw", bench.Column("message")[0]);
        Assert.Equal([bench.Column("run")[2]], bench.Table("capacity").Select(row => row["run"]).Distinct());
        bench.Sweep("--vary", $"{Size}=-5,1,200").Is(1, "2 finished and unchanged, 1 to solve");
        bench.Sweep("--vary", $"{Size}=1,200").Is(3, "0 to solve");
        Outcome.Of("sweep", "--status", "--out", bench[""]).Is(3, "1 optimal, 1 infeasible");
    }

    [Fact]
    public void A_result_of_earlier_inputs_never_stands_in_for_a_run_that_now_fails()
    {
        bench.Sweep().Is(0);
        bench.Files.With("case/case.toml", $"format = 1\n[scenarios.dear]\n{Price} = \"no such series\"\n");

        bench.Sweep().Is(1);

        Assert.Equal([3500, double.NaN], bench.Numbers("objective"));
        Assert.DoesNotContain(bench.Table("costs"), row => row["run"] == "dear");
    }

    [Fact]
    public void Ctrl_C_leaves_finished_runs_whole_and_the_same_command_does_the_rest()
    {
        using var stop = new CancellationTokenSource();
        using var messages = new Watcher("[2/4]", stop.Cancel);
        string[] options = ["--vary", $"{Price}=1,2,3,4", "--jobs", "1"];

        var code = App.Run(["sweep", bench.Files["case"], "--out", bench[""], .. options], new Session(TextWriter.Null, messages, false, stop.Token));

        Assert.Equal(ExitCode.Stopped, code);
        Assert.Equal(["optimal", "optimal", "pending", "pending"], bench.Column("status"));
        bench.Sweep(options).Is(0, "2 finished and unchanged, 2 to solve");
        Assert.Equal([70, 140, 210, 280], bench.Numbers("objective"));
    }

    [Fact]
    public void A_run_that_its_time_limit_stopped_is_not_finished()
    {
        bench.Sweep("--scenario", "dear", "--time-limit", "0").Is(4, "1 stopped");

        bench.Sweep("--scenario", "dear").Is(0, "1 to solve");
    }

    [Fact]
    public void One_sweep_at_a_time_works_in_a_study_and_a_killed_one_leaves_failed_runs()
    {
        bench.Sweep("--scenario", "dear").Is(0);
        var folder = new StudyFolder(bench[""]);
        using (folder.Lock(folder.Require()))
        {
            folder.Record(folder.Require().Runs[0], new RunRecord(RunStatus.Running, "It was killed."));
            bench.Sweep("--scenario", "dear").Is(2, "Another sweep");
            bench.Sweep("--status").Is(4, "1 running");
        }

        bench.Sweep("--status").Is(1, "dear: failed. It was killed.");
        bench.Sweep("--scenario", "dear").Is(0, "1 to solve");
    }

    [Fact]
    public void An_EPM_study_runs_its_scenarios_and_its_baseline_once()
    {
        using var epm = new Epm.TinyStudy();
        const string header = "g,z,tech,f,Status,Capacity,VOM";
        epm.With("cheap", header, "gas,A,OCGT,Gas,1,500,20").With("dear", header, "gas,A,OCGT,Gas,1,500,30")
            .With("other", "paramNames,file", "pGenDataInput,cheap.csv").With("scenarios", "paramNames,High", "pGenDataInput,dear.csv");
        string[] command = ["sweep", epm.Folder, "--config", Path.Combine(epm.Folder, "other.csv"), "--out", bench[""]];

        Outcome.Of(command).Is(0);
        Assert.Equal(["baseline", "High"], bench.Column("scenario"));
        Assert.Equal([60_000, 90_000], bench.Numbers("objective"));

        // The 200 MW of the second slot are 50 too many, for 10 hours at 1,000.
        Outcome.Of([.. command, "--all-scenarios", "--vary", $"{Size}=150,500"]).Is(0);
        Assert.Equal([550_000, 60_000, 575_000, 90_000], bench.Numbers("objective"));
    }

    [Theory]
    [InlineData("case")]
    [InlineData("case/demands.csv")]
    [InlineData("thesis")]
    [InlineData("result")]
    public void What_is_not_a_study_is_never_replaced(string place)
    {
        Outcome.Of("run", bench.Files["case"], "--out", bench.Files["result"]).Is(0);
        var before = Files.Snapshot(bench.Files.With("thesis/study.json", "{\"format\": 1}").Path);

        Outcome.Of("sweep", bench.Files["case"], "--out", bench.Files[place]).Is(2, "Choose a");

        Assert.Equal(before, Files.Snapshot(bench.Files.Path));
    }

    [Theory]
    [InlineData("--vary, generators.gaz.capacity_mw: The table generators has no row", "--vary", "generators.gaz.capacity_mw=1,2")]
    [InlineData("There is no scenario 'deer'", "--scenario", "dear", "--scenario", "deer")]
    [InlineData("A range needs --points", "--vary", $"{Price}=1..2")]
    [InlineData("is no range", "--vary", $"{Price}=2..1", "--points", "2")]
    [InlineData("is no range", "--vary", $"{Price}=1..2,5", "--points", "2")]
    [InlineData("is neither", "--vary", Price)]
    [InlineData("given twice", "--vary", $"{Price}=1", "--vary", $"{Price}=2")]
    [InlineData("It needs --samples", "--seed", "3")]
    [InlineData("the limit is 20,000", "--vary", $"{Price}=1..2", "--vary", $"{Size}=1..2", "--points", "1000")]
    [InlineData("It needs --executor slurm", "--slurm-partition", "big")]
    [InlineData("takes a size", "--memory", "16")]
    [InlineData("is not a Gridwright study", "--status")]
    public void A_study_that_cannot_be_meant_ends_with_2_and_writes_nothing(string message, params string[] options)
    {
        bench.Sweep(options).Is(2, message);

        Assert.Equal([bench.Files["case"]], Directory.GetFileSystemEntries(bench.Files.Path));
    }

    [Fact]
    public void The_manual_has_every_option()
    {
        var options = Regex.Matches(Outcome.Of("sweep", "--help").Out, "--[a-z-]+").Select(match => match.Value).Except(["--help"]).ToList();

        Assert.Contains("--slurm-time", options);
        Assert.All(options, option => Assert.Contains(option, File.ReadAllText(Repository.Path("docs/studies.md"))));
        Assert.All(options, option => Assert.Contains(option, File.ReadAllText(Repository.Path("docs/commands.md"))));
    }

    [Fact]
    public void A_sweep_needs_a_case() => Outcome.Of("sweep", "--out", bench[""]).Is(2, "Required argument missing");

    private sealed class Watcher(string text, Action act) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            if (value?.Contains(text, StringComparison.Ordinal) == true)
                act();
        }
    }
}
