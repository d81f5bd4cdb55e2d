using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using Gridwright.Cases;
using Gridwright.Cli.Studies;
using Gridwright.Cli.Studies.Slurm;

namespace Gridwright.Cli.Commands;

/// <summary>The options of sweep that say where the runs are solved.</summary>
internal sealed partial class ExecutorArguments
{
    private readonly Option<string> executor =
        new Option<string>("--executor") { Description = "Where to solve. [default: local]" }.AcceptOnlyFromAmong("local", "slurm");
    private readonly Option<double?> jobs =
        SolveArguments.Whole("--jobs", "The most runs at once. [default: one a thread; in Slurm, no limit]", 1, Design.MostRuns);
    private readonly Option<long?> memory = Size("--memory", "The memory of all local runs together, such as 16G. [default: 3/4 of the machine's]");
    private readonly Option<string> partition = new("--slurm-partition") { HelpName = "NAME", Description = "The partition of the jobs." };
    private readonly Option<long?> taskMemory = Size("--slurm-memory", "The memory of each task, such as 8G.");
    private readonly Option<string> time = new("--slurm-time") { HelpName = "TIME", Description = "The time limit of each task: minutes, H:MM:SS or D-H:MM:SS." };
    private readonly Option<double?> runsPerTask =
        SolveArguments.Whole("--slurm-runs-per-task", "The most neighbouring runs that one task solves. [default: 1]", 1, Design.MostRuns);
    private readonly Option<string[]> more =
        new("--slurm-option") { HelpName = "NAME=VALUE", Description = "A further option of sbatch, such as account=energy; may be repeated." };
    private readonly Option<bool> noWait = new("--no-wait") { Description = "Returns once Slurm has the jobs." };

    public ExecutorArguments(Command command) => Array.ForEach([executor, jobs, memory, .. SlurmOptions], command.Add);

    private Option[] SlurmOptions => [partition, taskMemory, time, runsPerTask, more, noWait];

    /// <exception cref="CaseException">An option belongs to the other executor, or would take from Gridwright what it must set itself.</exception>
    public IExecutor ExecutorOf(ParseResult parsed, int? threads)
    {
        var (problems, isSlurm, further) = (new ProblemList(), parsed.GetValue(executor) == "slurm", parsed.GetValue(more) ?? []);
        foreach (var option in (isSlurm ? [memory] : SlurmOptions).Where(option => parsed.GetResult(option) is { Implicit: false }))
            problems.Error(new Origin(option.Name), "", isSlurm ? "It is for local runs. Use --slurm-memory." : "It needs --executor slurm.");
        foreach (var option in further.Where(option => !SbatchOption().IsMatch(option)))
            problems.Error(new Origin(more.Name), "", $"'{option}' cannot be passed on. Write a long option without its dashes, and none that Gridwright needs for itself.");
        if (parsed.GetValue(time) is { } limit && !SlurmTime().IsMatch(limit))
            problems.Error(new Origin(time.Name), "", $"'{limit}' is no time. Write minutes, H:MM:SS or D-H:MM:SS.");
        if (problems.HasErrors)
            throw new CaseException(problems.All);
        if (!isSlurm)
            return new LocalExecutor(threads ?? Environment.ProcessorCount, (int?)parsed.GetValue(jobs), parsed.GetValue(memory));

        (string Name, string? Value)[] stated =
            [("partition", parsed.GetValue(partition)), ("time", parsed.GetValue(time)), ("mem", parsed.GetValue(taskMemory) is { } bytes ? $"{bytes >> 20}M" : null)];
        var options = further.Concat(stated.Where(option => option.Value is not null).Select(option => $"{option.Name}={option.Value}")).Select(option => $"--{option}");
        return new SlurmExecutor([.. options], threads ?? 1, (int?)parsed.GetValue(jobs), (int?)parsed.GetValue(runsPerTask) ?? 1, !parsed.GetValue(noWait));
    }

    private static Option<long?> Size(string name, string description) => new(name)
    {
        HelpName = "SIZE",
        Description = description,
        CustomParser = result =>
        {
            if (Bytes().Match(result.Tokens[0].Value.ToUpperInvariant()) is { Success: true, Groups: var parts }
                && double.Parse(parts[1].Value, CultureInfo.InvariantCulture) * Math.Pow(1024, 2 + "MGT".IndexOf(parts[2].Value[0])) is >= 1 << 20 and var bytes)
                return (long)bytes;
            result.AddError($"{name} takes a size such as 500M or 16G, not '{result.Tokens[0].Value}'.");
            return null;
        },
    };

    [GeneratedRegex(@"^([0-9]{1,6}(?:\.[0-9]+)?) ?([MGT])B?\z")]
    private static partial Regex Bytes();

    [GeneratedRegex(@"^([0-9]+-)?[0-9]+(:[0-9]+){0,2}\z")]
    private static partial Regex SlurmTime();

    [GeneratedRegex(@"^(?!(array|job-name|output|error|chdir|wrap|wait|dependency|clusters?|cpus-per-task|nodes|ntasks|test-only)(=|\z))[a-z][a-z-]+(=|\z)")]
    private static partial Regex SbatchOption();
}
