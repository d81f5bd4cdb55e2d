using Gridwright.Formats;
using Gridwright.Formats.Native;
using Gridwright.Formats.Output;
using Gridwright.Tests.Cli;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.EleMod;

/// <summary>A myopic run goes on from its finished years.</summary>
public class ResumeTests
{
    private const double Whole = 5 * (1000 + 2000 + 3000);

    private static readonly Case Growing = YearlyLoad(100, 200, 300).Plus(Candidate("plant", 10)).Set("planning.foresight", 1);

    [Fact]
    public void AnInterruptedRunSolvesOnlyTheYearsThatAreLeft()
    {
        var store = new Shelf();
        var stopped = Run(Growing, store, stopAfter: 2);
        Assert.Equal(SolveStatus.Stopped, stopped.Summary.Status);
        Assert.Contains(stopped.Summary.Warnings, warning => warning.Contains("stopped at"));

        var resumed = Run(Growing, store);
        Assert.Equal([0, 1, 2], store.Saved);
        Assert.True(resumed.Summary is { Status: SolveStatus.Optimal, Audit.Passed: true });
        Solving.Near(Whole, resumed.Summary.Objective!.Value);
        Same([100, 200, 300], resumed.CapacityOf("plant"));
        Same([10, 10, 10], resumed.PricesAt());
    }

    [Fact]
    public void AYearThatIsDamagedOrOfAnotherCaseIsSolvedAgain()
    {
        var store = new Shelf();
        Run(Growing, store);
        store.Stages[1][^2] ^= 1;
        store.Stages[2] = store.Stages[2][..^3];
        Solving.Near(Whole, Run(Growing, store).Summary.Objective!.Value);
        Assert.Equal([0, 1, 2, 1, 2], store.Saved);
        Solving.Near(2 * Whole, Run(Growing.Set("generators.annuity_per_mw_year", 20), store).Summary.Objective!.Value);
    }

    [Fact]
    public void TheCommandResumesAndThenTidiesUp()
    {
        using var files = new Scratch()
            .With("case/case.toml", "format = 1\nyears = [2030, 2035, 2040]\n[time]\nhours = 1\n[planning]\nforesight = 1\n")
            .With("case/demands.csv", "name,power_mw\nload,load\n")
            .With("case/series.csv", "year,load\n2030,100\n2040,300\n")
            .With("case/generators.csv", "name,status,annuity_per_mw_year\nplant,candidate,10\n");
        var (@case, finished) = (CaseFiles.Load(files["case"]), new Shelf());
        Run(@case, finished, stopAfter: 2);
        var folder = new ResumeFolder(files["out"], () => $"{InputHash.Of(@case)}-0.001");
        foreach (var (stage, content) in finished.Stages)
            folder.Save(stage, content);

        Outcome.Of("run", files["case"], "--out", files["out"], "--gap", "0.001").Is(0, "Resumed after 2 finished years");

        Solving.Near(Whole, Outcome.Summary(files["out"]).GetProperty("objective").GetDouble());
        Assert.Equal(["case", "out"], Directory.GetFileSystemEntries(files.Path).Select(entry => Path.GetFileName(entry)).Order());
    }

    private static Result Run(Case @case, Shelf store, int stopAfter = int.MaxValue)
    {
        using var stop = new CancellationTokenSource();
        store.AfterSaving = () =>
        {
            if (store.Saved.Count >= stopAfter)
                stop.Cancel();
        };
        using var job = new Job(Solving.Exactly, stop.Token) { Store = store };
        return Planner.Solve(@case, job);
    }

    private sealed class Shelf : IStageStore
    {
        public Dictionary<int, byte[]> Stages { get; } = [];

        public List<int> Saved { get; } = [];

        public Action? AfterSaving { get; set; }

        public byte[]? Load(int stage) => Stages.GetValueOrDefault(stage);

        public void Save(int stage, byte[] content)
        {
            Stages[stage] = content;
            Saved.Add(stage);
            AfterSaving?.Invoke();
        }
    }
}
