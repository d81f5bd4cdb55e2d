using System.Reflection;
using System.Runtime.Loader;
using Gridwright.Cli.Terminal;
using Gridwright.Formats;
using Gridwright.Optimization.Highs;
using Gridwright.Tests.Formats;

namespace Gridwright.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch files = Files.OneHour("[scenarios.dear]\ngenerators.gas.variable_cost_per_mwh = 100");

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("--help", "convert")]
    [InlineData("run --help", "--time-limit")]
    [InlineData("new --help", "starter")]
    [InlineData("--version", ".")]
    public void Help_goes_to_standard_output(string line, string text) => Assert.Contains(text, Outcome.Of(line.Split(' ')).Is(0).Out);

    [Theory]
    [InlineData("", "--help")]
    [InlineData("solve x", "'solve'")]
    [InlineData("run", "gridwright run --help")]
    [InlineData("run x --gap 2", "--gap takes a number from 0 to 1")]
    [InlineData("run x --gap", "--gap")]
    [InlineData("run x --time-limit nan", "--time-limit takes a number")]
    [InlineData("run x --threads 0", "--threads takes a number")]
    [InlineData("run x --method fast", "decompose")]
    [InlineData("run x --format pdf", "parquet")]
    [InlineData("run x --set gap", "--set takes KEY=VALUE")]
    [InlineData("run no-such-case", "There is no such file or folder")]
    [InlineData("check no-such-case.xlsx", "There is no such file")]
    [InlineData("export x", "--mps")]
    [InlineData("new nothing x", "starter")]
    public void Bad_usage_ends_with_2(string line, string message) =>
        Assert.Empty(Outcome.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Is(2, message).Out);

    [Fact]
    public void Check_ends_with_0_on_warnings_and_with_2_on_errors()
    {
        files.With("case/demand.csv", "name");

        Outcome.Of("check", files["case/case.toml"], "--scenario", "dear").Is(0, "warning: ", "valid: 1 year, 1 node, 2 assets, 1 demand");
        Outcome.Of("check", files["case"], "--scenario", "deer").Is(2, "error: --scenario", "Did you mean 'dear'?");
        Outcome.Of("check", files["case"], "--config", "x.toml").Is(2, "takes no configuration file");
        Outcome.Of("check", files["case/series"]).Is(2, "This is no case");
    }

    [Theory]
    [InlineData("copy")]
    [InlineData("deep/copy.xlsx")]
    public void Convert_bakes_its_options_in_and_replaces_nothing(string place)
    {
        Outcome.Of("convert", files["case"], files[place], "--scenario", "dear", "--set", "demands.town.power_mw=50").Is(0);
        Outcome.Of("convert", files["case"], files[place]).Is(2, "exists already");

        Outcome.Of("run", files[place], "--out", files["out"]).Is(0);
        Solving.Near(2000, Outcome.Summary(files["out"]).GetProperty("objective").GetDouble());
    }

    [Fact]
    public void Convert_makes_a_foreign_case_native()
    {
        using var network = PyPsaTests.Network("snapshots: ,snapshot,objective / 0,x,2 / 1,y,3", "loads-p_set: ,town / 0,1 / 1,10");

        Outcome.Of("convert", network["case"], files["native"]).Is(0);

        Assert.Equal(network.Load().Hash(), CaseFiles.Load(files["native"]).Hash());
        Solving.Near(32, CaseFiles.Load(files["native"]).Cost());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void An_exported_program_has_the_same_optimum_in_HiGHS(int seed)
    {
        var @case = RandomCases.Make(seed);
        CaseFiles.Save(@case, files["random"]);

        Outcome.Of("export", files["random"], "--mps", files["program.mps"]).Is(0);

        using var highs = new HighsModel(CancellationToken.None);
        highs.Read(files["program.mps"]);
        Assert.Equal(HighsOutcome.Optimal, highs.Run());
        Solving.Near(@case.Cost(), highs.Objective);
    }

    [Fact]
    public void Export_does_not_overwrite_an_input() => Outcome.Of("export", files["case"], "--mps", files["case/demands.csv"]).Is(2, "an input of this case");

    [Fact]
    public void New_copies_an_example_that_solves()
    {
        Outcome.Of("new", "starter", files["mine"]).Is(0);
        Outcome.Of("new", "starter", files["mine"]).Is(2, "exists already");

        Assert.Equal(Files.Snapshot(Repository.Path("examples/starter")), Files.Snapshot(files["mine"]));
        Outcome.Of("run", files["mine"], "--set", "time.weeks=3", "--out", files["out"]).Is(0, "Starter: optimal", "Built");
    }

    [Fact]
    public void A_plain_run_loads_no_workbook_Parquet_or_terminal_library()
    {
        var context = new Recorder();
        var tool = context.LoadFromAssemblyName(new AssemblyName("gridwright"));
        using var network = PyPsaTests.Network();
        var session = Activator.CreateInstance(tool.GetType(typeof(Session).FullName!)!, TextWriter.Null, TextWriter.Null, false, CancellationToken.None);

        var code = tool.GetType("Gridwright.Cli.App")!.GetMethod("Run")!.Invoke(null, [new[] { "run", network["case"], "--out", files["out"] }, session]);

        Assert.Equal(0, (int)code!);
        var loaded = context.Assemblies.Select(assembly => assembly.GetName().Name).ToList();
        Assert.Contains("Sep", loaded);
        Assert.DoesNotContain(loaded, name => name is "ExcelDataReader" or "Parquet" or "Spectre.Console");
    }

    /// <summary>Loads its own copy of each library that is asked for.</summary>
    private sealed class Recorder : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Path.Combine(AppContext.BaseDirectory, $"{assemblyName.Name}.dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
