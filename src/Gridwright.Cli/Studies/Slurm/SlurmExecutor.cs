using System.Security.Cryptography;
using System.Text;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;

namespace Gridwright.Cli.Studies.Slurm;

/// <summary>Hands runs to Slurm as job arrays, followed by a job that puts the results together. The tasks see the same files as this process.</summary>
/// <param name="Options">What sbatch is told of every job: partition, memory, time.</param>
/// <param name="Threads">The cores of each task.</param>
/// <param name="Jobs">The most tasks at once.</param>
/// <param name="RunsPerTask">The longest chain that one task solves.</param>
/// <param name="Waits">Whether to stay until the runs have ended.</param>
internal sealed record SlurmExecutor(IReadOnlyList<string> Options, int Threads, int? Jobs, int RunsPerTask, bool Waits) : IExecutor
{
    /// <summary>The task that follows all others.</summary>
    public const string Closing = "closing";

    /// <summary>No text of the user's is ever in it: paths are its arguments, and scenarios and values are in the study's files.</summary>
    private const string Script = """
        #!/bin/sh
        # Arguments: the study's folder, the array's first task or "closing", and the command that starts Gridwright.
        study=$1 task=$2 log=$SLURM_JOB_ID
        shift 2
        if [ "$task" != closing ]; then
          task=$((task + SLURM_ARRAY_TASK_ID)) log=${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID
        fi
        exec "$@" sweep --out "$study" --slurm-task "$task" >>"$study/slurm/$log.log" 2>&1

        """;

    public bool Run(Study study, StudyFolder folder, IReadOnlyList<Errand> errands, Session session)
    {
        var size = Cluster.LargestArray();
        var submission = new Submission($"gridwright-{RandomNumberGenerator.GetHexString(12, lowercase: true)}", Threads, Chains.Of(errands, RunsPerTask), []);
        WholeFolder.WriteFile(folder["slurm/job.sh"], stream => stream.Write(Encoding.UTF8.GetBytes(Script)));
        folder.Save(Submission.File, submission);
        try
        {
            for (var first = 0; first < submission.Tasks.Count; first += size)
            {
                // Slurm limits the tasks at once for each array, so with a limit the arrays take turns.
                var count = Math.Min(size, submission.Tasks.Count - first);
                string[] turn = Jobs is not null && first > 0 ? [$"--dependency=afterany:{submission.Arrays[^1].Job}"] : [];
                var job = Submit(submission, folder, $"{first}", [$"--array=0-{count - 1}{(Jobs is null ? "" : $"%{Jobs}")}", $"--cpus-per-task={Threads}", .. turn]);
                folder.Save(Submission.File, submission = submission with { Arrays = [.. submission.Arrays, new JobArray(job, first, count)] });
            }

            Submit(submission, folder, Closing, [$"--dependency=afterany:{string.Join(':', submission.Arrays.Select(array => array.Job))}"]);
        }
        catch (ToolException) when (submission.Arrays.Count > 0)
        {
            submission.Cancel(session.Stop);
            throw;
        }

        session.Say($"Submitted {StudySummary.Count(submission.Tasks.Count, "task")} "
            + $"in {StudySummary.Count(submission.Arrays.Count, "job array")}, named {submission.JobName}.");
        if (Waits && Wait(submission, errands.Count, session))
        {
            // This process concludes the study, sooner than a job that has yet to get its turn.
            submission.Cancel(CancellationToken.None);
            return true;
        }

        session.Say("The jobs go on in Slurm. Follow them with --status, or end them with --cancel.");
        return false;
    }

    /// <summary>Does the work of one task, on a node of the cluster.</summary>
    public static ExitCode RunTask(StudyFolder folder, string task, Session session)
    {
        var study = folder.Require();
        if (task == Closing)
        {
            Sweep.Conclude(study, folder, session);
            return ExitCode.Done;
        }

        if (Submission.Of(folder) is not { } submission || !int.TryParse(task, out var index) || index < 0 || index >= submission.Tasks.Count)
            throw new OutputException($"The study in '{folder.Name}' has no task '{task}'.");

        // Slurm starts a task again after its node has failed.
        var chain = submission.Tasks[index];
        var log = $"slurm/{Environment.GetEnvironmentVariable("SLURM_ARRAY_JOB_ID")}_{Environment.GetEnvironmentVariable("SLURM_ARRAY_TASK_ID")}.log";
        var machine = new Machine(submission.Threads, long.MaxValue, 1);
        new ChainRunner(study, folder, machine, (run, record) => session.Say(StudySummary.Line(study, run, record)), session.Stop)
        {
            IfKilled = $"Its task was killed, or ran out of time or memory. See {log}.",
        }.Run(chain.Where(errand => !folder.RecordOf(errand.Run).IsFinished()));
        return StudySummary.ExitCodeOf([.. chain.Select(errand => (errand.Run, folder.RecordOf(errand.Run)))]);
    }

    private static bool Wait(Submission submission, int runs, Session session)
    {
        var shown = runs;
        return submission.Wait(queue =>
        {
            if (queue.Runs.Count != shown)
                session.Say($"[{runs - (shown = queue.Runs.Count)}/{runs}] ended");
            return queue.Runs.Count == 0;
        }, session.Stop);
    }

    private string Submit(Submission submission, StudyFolder folder, string task, string[] own)
    {
        // Slurm adds its own word on a time or memory limit to the log, but would read % and \ in the path as a pattern.
        var (path, host) = (WholeFolder.Resolve(folder.Name), Environment.ProcessPath!);
        var log = path.AsSpan().ContainsAny('%', '\\') ? "/dev/null" : Path.Combine(path, "slurm", task == Closing ? "%j.log" : "%A_%a.log");
        string[] command = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, Path.Combine(AppContext.BaseDirectory, "gridwright.dll")] : [host];
        return Cluster.Submit([
            .. Options, $"--job-name={submission.JobName}", "--nodes=1", "--ntasks=1", $"--output={log}", "--open-mode=append", .. own,
            Path.Combine(path, "slurm", "job.sh"), path, task, .. command]);
    }
}
