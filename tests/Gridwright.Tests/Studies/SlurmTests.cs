using Gridwright.Cli.Studies;
using Gridwright.Cli.Studies.Slurm;
using static Gridwright.Tests.Studies.Bench;

namespace Gridwright.Tests.Studies;

/// <summary>A test that needs the Slurm that .ci/steps/slurm.sh starts.</summary>
public sealed class SlurmFactAttribute : FactAttribute
{
    public SlurmFactAttribute()
    {
        if (!File.Exists(Configuration))
            Skip = "It needs the Slurm that .ci/run starts and names in GRIDWRIGHT_TEST_SLURM. No other cluster is used.";
    }

    public static string? Configuration => Environment.GetEnvironmentVariable("GRIDWRIGHT_TEST_SLURM");
}

public sealed class SlurmTests
{
    private static readonly string[] InSlurm = ["--executor", "slurm", "--slurm-partition", "tests", "--slurm-memory", "1G", "--slurm-time", "20"];

    public SlurmTests()
    {
        // Variables such as SLURM_CLUSTERS could lead to another cluster.
        Assert.Contains("ClusterName=gridwright-tests", File.ReadLines(SlurmFactAttribute.Configuration!));
        foreach (var name in Environment.GetEnvironmentVariables().Keys.Cast<string>().Where(name => name.Split('_')[0] is "SLURM" or "SBATCH" or "SCONTROL"))
            Environment.SetEnvironmentVariable(name, null);
        Environment.SetEnvironmentVariable("SLURM_CONF", SlurmFactAttribute.Configuration);
    }

    [SlurmFact]
    public void Results_are_those_of_the_local_executor_and_names_stay_text()
    {
        var settings = $"""
            [scenarios."it's \"$(touch touched)\" `touch touched`"]
            {Price} = 100
            [scenarios."100%j\n#SBATCH --hold\r\n; touch touched"]
            {Price} = 7
            [scenarios.short]
            {Size} = 1
            """;
        using Bench local = new(settings), cluster = new(settings, "a 'b\" $(touch touched) %A\\\n#SBATCH -H");

        local.Sweep().Is(3);
        cluster.Sweep(InSlurm).Is(3, "4 tasks in 2 job arrays", "3 optimal, 1 infeasible");

        Assert.Equal([3500, 7000, 490, double.NaN], cluster.Numbers("objective"));
        Assert.Equal(local.Column("scenario"), cluster.Column("scenario"));
        string[] tables = ["years", "capacity", "energy", "costs", "emissions", "shadow_prices", "runs/base/prices", "runs/base/dispatch"];
        Assert.All(tables, table => Assert.Equal(File.ReadAllText(local[$"{table}.csv"]), File.ReadAllText(cluster[$"{table}.csv"])));
        Assert.False(File.Exists("touched"));
        Assert.DoesNotContain("touch", File.ReadAllText(cluster["slurm/job.sh"]));
        Assert.Equal(0, SubmissionOf(cluster).Queue().Jobs);
        cluster.Sweep().Is(3, "0 to solve");
    }

    [SlurmFact]
    public void Only_the_run_of_a_killed_task_is_submitted_again()
    {
        using var bench = new Bench();
        string[] options = [.. InSlurm, "--vary", $"{Price}=10,20"];
        bench.Sweep([.. options, "--no-wait", "--slurm-option", "hold"]).Is(0, "2 tasks");
        var (submission, folder) = (SubmissionOf(bench), new StudyFolder(bench[""]));
        var (job, victim) = (submission.Arrays[0].Job, submission.Tasks[1][0].Run);
        Assert.Equal("tests 1G 20:00", Cluster.Call("squeue", ["--noheader", $"--jobs={job}", "--format=%P %m %l"]).Trim());

        // A pipe in place of its earlier summary holds the second task in the middle of its run.
        var pipe = Path.Combine(Directory.CreateDirectory(folder.ResultOf(victim)).FullName, "summary.json");
        Cluster.Call("mkfifo", [pipe]);
        Cluster.Call("scontrol", ["release", $"jobname={submission.JobName}"]);
        Until(() => folder.RecordOf(victim).Status == RunStatus.Running && folder.RecordOf(submission.Tasks[0][0].Run).IsFinished());
        bench.Sweep("--status").Is(4, "1 optimal, 1 running");
        Cluster.Call("scancel", ["--signal=KILL", "--full", $"{job}_1"]);
        Until(() => submission.Queue().Jobs == 0);
        File.Delete(pipe);

        // The closing job has put together what there is.
        Assert.Equal(["optimal", "failed"], bench.Column("status"));
        bench.Sweep("--status").Is(1, $"Its task was killed, or ran out of time or memory. See slurm/{job}_1.log");
        var survivor = bench.Written().Single(run => run.Key != victim.Name);
        bench.Sweep(options).Is(0, "1 finished and unchanged, 1 to solve", "Submitted 1 task ");
        Assert.Equal([700, 1400], bench.Numbers("objective"));
        Assert.Contains(survivor, bench.Written());
    }

    [SlurmFact]
    public void A_study_in_the_queue_is_not_started_twice_and_can_be_cancelled()
    {
        using var bench = new Bench();
        string[] study = ["--vary", $"{Price}=1..8", "--points", "8"];
        bench.Sweep([.. study, .. InSlurm, "--no-wait", "--slurm-option", "hold", "--slurm-runs-per-task", "2", "--jobs", "1"]).Is(0, "4 tasks in 2 job arrays");

        bench.Sweep("--status").Is(4, "8 pending", "5 jobs");
        bench.Sweep(study).Is(2, "still has jobs in Slurm");
        bench.Sweep("--cancel").Is(0, "cancelled");

        Assert.Equal(0, SubmissionOf(bench).Queue().Jobs);
        Assert.All(bench.Column("status"), status => Assert.Equal("pending", status));
    }

    [SlurmFact]
    public void What_Slurm_or_Gridwright_refuses_is_said()
    {
        using var bench = new Bench();

        bench.Sweep("--executor", "slurm", "--slurm-partition", "none").Is(1, "sbatch failed", "partition");
        bench.Sweep("--executor", "slurm", "--slurm-option", "array=1-9", "--slurm-time", "soon").Is(2, "cannot be passed on", "is no time");
    }

    private static Submission SubmissionOf(Bench bench) => Submission.Of(new StudyFolder(bench[""]))!;

    private static void Until(Func<bool> holds)
    {
        for (var tries = 0; !holds(); tries++)
        {
            Assert.True(tries < 1500, "Slurm's tasks did not get there.");
            Thread.Sleep(200);
        }
    }
}
