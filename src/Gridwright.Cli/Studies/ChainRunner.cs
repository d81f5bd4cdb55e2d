using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Checks;
using Gridwright.Cli.Terminal;
using Gridwright.Optimization;
using Gridwright.Planning;

namespace Gridwright.Cli.Studies;

/// <summary>Solves the runs of a chain one after another, here or in a cluster's task. Whatever goes wrong with one is recorded, and the rest go on.</summary>
internal sealed class ChainRunner(Study study, StudyFolder folder, Machine machine, Action<StudyRun, RunRecord> ended, CancellationToken stop)
{
    /// <summary>What a run's record says while it is under way, and so what is left if it is killed.</summary>
    public string IfKilled { get; init; } = "It was killed.";

    public void Run(IEnumerable<Errand> chain)
    {
        var start = study.WarmStarts ? new WarmStart() : null;
        foreach (var errand in chain.TakeWhile(_ => !stop.IsCancellationRequested))
        {
            RunRecord? record;
            try
            {
                record = Solve(errand, start);
            }
            catch (Exception failure)
            {
                var message = failure is CaseException bad ? string.Join('\n', study.Errors(bad.Problems).Take(5)) : Failures.Describe(failure);
                record = new RunRecord(RunStatus.Failed, message);
            }

            if (record is null)
                return;
            folder.Record(errand.Run, record);
            ended(errand.Run, record);
            if (record.Status != RunStatus.Optimal && start is not null)
                start = new WarmStart();
        }
    }

    /// <summary>Null if the study was stopped while the run waited for room.</summary>
    private RunRecord? Solve(Errand errand, WarmStart? start)
    {
        var clock = Stopwatch.StartNew();
        var loaded = study.Read(errand.Run.Scenario, errand.Run.Values);
        var horizon = CaseChecker.Check(loaded.Require(), new ProblemList()) ?? throw new CaseException(loaded.Check());
        var bytes = machine.Estimate(loaded.Require(), horizon, errand.Shape);
        clock.Stop();
        var threads = machine.Enter(bytes);
        clock.Start();
        try
        {
            if (stop.IsCancellationRequested)
                return null;
            folder.Record(errand.Run, new RunRecord(RunStatus.Running, IfKilled));
            var run = new SingleRun(loaded, folder.ResultOf(errand.Run), clock);
            if (study.StampOf(run.Hash) != errand.Stamp)
                return new RunRecord(RunStatus.Failed, "The case's files, or Gridwright's version, have changed since the study began.");
            var options = new SolveOptions { Method = study.Method, Gap = study.Gap, TimeLimit = study.TimeLimit, Dump = study.Dump, Threads = threads };
            var result = run.Solve(options, start, stop);
            run.Save(result, study.Formats);
            if (result.Summary.Status == SolveStatus.Optimal)
                machine.Learn(errand.Shape, result.Summary.Size.Nonzeros);
            return RunRecord.Of(result) with { Stamp = errand.Stamp, Seal = folder.SealOf(errand.Run), Seconds = Math.Round(clock.Elapsed.TotalSeconds, 3) };
        }
        finally
        {
            machine.Leave(bytes, threads);
        }
    }
}
