using System.CommandLine;
using System.Diagnostics;
using Gridwright.Cli.Terminal;
using Gridwright.Formats;
using Gridwright.Formats.Output;
using Gridwright.Optimization;
using Gridwright.Planning;
using Gridwright.Results;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright run</summary>
internal static class RunCommand
{
    public static Command Create(Session session)
    {
        var command = new Command("run", "Solves a case and writes its results.");
        var source = new CaseArguments(command);
        var output = new Option<string>("--out") { HelpName = "DIR", Description = "The folder for the results.", DefaultValueFactory = _ => "results" };
        output.Validators.Add(result => CaseArguments.RequirePath(result, "--out"));
        command.Add(output);
        var solving = new SolveArguments(command);
        command.SetAction(parsed =>
        {
            var (clock, folder, options) = (Stopwatch.StartNew(), parsed.GetRequiredValue(output), solving.OptionsOf(parsed));
            var loaded = source.Read(parsed);
            var (@case, readTime) = (loaded.Require(), clock.Elapsed);
            ResultFiles.RequireReplaceable(folder, loaded.Files.Opened);
            WholeFolder.Probe(folder);

            var result = ProgressDisplay.While(session, progress => Planner.Solve(@case, options with { Progress = progress, TimeLimit = options.TimeLimit - readTime }, session.Stop));
            ResultFiles.Save(result, folder, new RunFacts(InputHash.Of(@case), readTime, () => clock.Elapsed));
            ClosingSummary.Write(session, result, folder, clock.Elapsed);
            return (int)ExitCodeOf(result.Summary);
        });
        return command;
    }

    public static ExitCode ExitCodeOf(Summary summary) => summary.Status switch
    {
        SolveStatus.Optimal => summary.Audit.Passed ? ExitCode.Done : ExitCode.Failed,
        SolveStatus.Infeasible or SolveStatus.Unbounded => ExitCode.NoSolution,
        _ => ExitCode.Stopped,
    };
}
