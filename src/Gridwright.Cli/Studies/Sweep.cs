using Gridwright.Cli.Studies.Slurm;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;

namespace Gridwright.Cli.Studies;

/// <summary>The course of a study: find the runs that are not finished, have them solved, and put the results together.</summary>
internal static class Sweep
{
    public static ExitCode Run(Study study, StudyFolder folder, IExecutor executor, int threads, Session session)
    {
        folder.RequireUsable([]);
        var (errands, inputs) = Survey.Of(study, threads, session.Stop);
        folder.RequireUsable(inputs);
        using var held = folder.Lock(study);
        RequireIdle(folder);
        folder.Remove(Submission.File);

        // Nothing that tells of other inputs may be left, should this process be killed.
        var open = Array.FindAll(errands, errand => folder.RecordOf(errand.Run) is var record && !(record.IsFinished() && record.Stamp == errand.Stamp));
        CombinedTables.Remove(folder);
        Array.ForEach(open, errand => folder.Forget(errand.Run));
        folder.Save(StudyFolder.StudyFile, study);
        session.Say($"{StudySummary.Count(errands.Length, "run")}: {errands.Length - open.Length} finished and unchanged, {open.Length} to solve.");
        if (open.Length > 0 && !executor.Run(study, folder, open, session))
            return session.Stop.IsCancellationRequested ? ExitCode.Stopped : ExitCode.Done;
        var code = Conclude(study, folder, session);
        return session.Stop.IsCancellationRequested && code != ExitCode.Done ? ExitCode.Stopped : code;
    }

    public static ExitCode Status(StudyFolder folder, Session session)
    {
        var study = folder.Require();
        var queue = Submission.Open(folder)?.Queue();
        var isLocal = queue is null && folder.IsLocked;
        var runs = Records(study, folder, run => isLocal || queue?.Runs.Contains(run.Name) == true);
        StudySummary.Write(session, study, folder, runs);
        if (queue is { Jobs: > 0 })
            session.Say($"  {"Slurm",-12}{StudySummary.Count(queue.Jobs, "job")} running or waiting");
        return isLocal || queue is { Jobs: > 0 } ? ExitCode.Stopped : StudySummary.ExitCodeOf(runs);
    }

    public static ExitCode Cancel(StudyFolder folder, Session session)
    {
        var study = folder.Require();
        if (Submission.Open(folder) is not { } submission || submission.Queue().Jobs == 0)
        {
            session.Say($"The study has no jobs in Slurm.{(folder.IsLocked ? " Stop the sweep that is at work in it with Ctrl-C." : "")}");
            return ExitCode.Done;
        }

        submission.Cancel(session.Stop);
        session.Say("The study's jobs are cancelled.");

        // A sweep that is waiting for them concludes the study itself.
        if (!folder.IsLocked && !session.Stop.IsCancellationRequested)
            Conclude(study, folder, session);
        return ExitCode.Done;
    }

    /// <summary>Writes the combined tables and the report, once no run is under way.</summary>
    public static ExitCode Conclude(Study study, StudyFolder folder, Session session)
    {
        var runs = Records(study, folder, _ => false);
        CombinedTables.Write(study, folder, runs);
        StudyReport.Write(study, folder, runs);
        StudySummary.Write(session, study, folder, runs);
        return StudySummary.ExitCodeOf(runs);
    }

    private static void RequireIdle(StudyFolder folder)
    {
        if (Submission.Open(folder)?.Queue().Jobs > 0)
            throw new OutputException($"The study in '{folder.Name}' still has jobs in Slurm. Follow them with --status, or end them with --cancel.");
    }

    /// <summary>A run that began and is no longer under way was killed. So was the task of one that Slurm dropped before it began.</summary>
    private static List<(StudyRun Run, RunRecord Record)> Records(Study study, StudyFolder folder, Func<StudyRun, bool> isUnderWay)
    {
        folder.Refresh();
        var submitted = Submission.Of(folder)?.Logs() ?? [];
        return [.. study.Runs.Select(run => (run, folder.RecordOf(run) switch
        {
            { Status: RunStatus.Running } record => isUnderWay(run) ? record with { Message = "" } : record with { Status = RunStatus.Failed },
            { Status: RunStatus.Pending } when !isUnderWay(run) && submitted.TryGetValue(run.Name, out var log) && File.Exists(folder[log]) =>
                new RunRecord(RunStatus.Failed, $"Its task ended without solving it. See {log}."),
            var record => record,
        }))];
    }
}
