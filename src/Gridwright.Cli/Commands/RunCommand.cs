using System.CommandLine;
using System.Diagnostics;
using Gridwright.Cli.Studies;
using Gridwright.Cli.Terminal;
using Gridwright.Optimization;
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
            var (clock, folder) = (Stopwatch.StartNew(), parsed.GetRequiredValue(output));
            var run = new SingleRun(source.Read(parsed), folder, clock);
            var result = ProgressDisplay.While(session, progress => run.Solve(solving.OptionsOf(parsed) with { Progress = progress }, null, session.Stop));
            run.Save(result, solving.FormatsOf(parsed));
            if (run.Resumed > 0)
                session.Say($"Resumed after {run.Resumed} finished year{(run.Resumed > 1 ? "s" : "")}.");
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
