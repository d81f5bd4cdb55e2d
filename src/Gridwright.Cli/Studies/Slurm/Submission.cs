using System.Globalization;
using Gridwright.Cli.Terminal;
using Gridwright.Reporting;

namespace Gridwright.Cli.Studies.Slurm;

/// <summary>A job array, which holds <paramref name="Count"/> of a submission's tasks from <paramref name="First"/> on.</summary>
internal sealed record JobArray(string Job, int First, int Count);

/// <summary>What Slurm still has of a study: the number of jobs and tasks, and the runs of those tasks.</summary>
internal sealed record Queued(int Jobs, HashSet<string> Runs);

/// <summary>What was handed to Slurm. Its jobs are found by a name of their own, since job numbers are used again.</summary>
internal sealed record Submission(string JobName, int Threads, IReadOnlyList<Errand[]> Tasks, IReadOnlyList<JobArray> Arrays)
{
    public const string File = "slurm/submission.json";

    public static Submission? Of(StudyFolder folder) => folder.Load<Submission>(File);

    /// <summary>The submission, unless the study has its report, which comes last. A study that has ended can so be used where there is no Slurm.</summary>
    public static Submission? Open(StudyFolder folder) => Path.Exists(folder[Report.FileName]) ? null : Of(folder);

    /// <summary>The log of each run's task, relative to the study.</summary>
    public Dictionary<string, string> Logs() => (
        from array in Arrays
        from index in Enumerable.Range(0, array.Count)
        from errand in Tasks[array.First + index]
        select (errand.Run.Name, $"slurm/{array.Job}_{index}.log")).ToDictionary();

    /// <summary>Asks Slurm. Unless told otherwise, squeue lists the jobs that have not ended.</summary>
    public Queued Queue()
    {
        var lines = Cluster.Call("squeue", ["--noheader", "--all", "--array", $"--name={JobName}", "--format=%F %K"])
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var runs = new HashSet<string>();
        foreach (var line in lines)
        {
            if (line.Split(' ') is [var job, var task] && Arrays.FirstOrDefault(array => array.Job == job) is { } array
                && int.TryParse(task, CultureInfo.InvariantCulture, out var index) && index < array.Count)
                runs.UnionWith(Tasks[array.First + index].Select(errand => errand.Run.Name));
        }

        return new Queued(lines.Length, runs);
    }

    /// <summary>Cancels the jobs, and waits until they have gone.</summary>
    public void Cancel(CancellationToken stop)
    {
        // Those that wait go first, or they would start in place of the others.
        Cluster.Call("scancel", ["--quiet", $"--name={JobName}", "--state=PENDING"]);
        Cluster.Call("scancel", ["--quiet", $"--name={JobName}"]);
        Wait(queue => queue.Jobs == 0, stop);
    }

    /// <summary>Asks ever more seldom, to spare the controller, and bears with one that is away for a while. Returns false if stopped.</summary>
    public bool Wait(Func<Queued, bool> isOver, CancellationToken stop)
    {
        const int mostFailures = 10;
        for (var (pause, failures) = (0.25, 0); ; pause = Math.Min(30, pause * 1.2))
        {
            try
            {
                if (isOver(Queue()))
                    return true;
                failures = 0;
            }
            catch (ToolException) when (failures < mostFailures)
            {
                failures++;
            }

            if (stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause)))
                return false;
        }
    }
}
