using System.CommandLine;
using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Cli.Terminal;
using Gridwright.Formats;
using Gridwright.Formats.Output;
using Gridwright.Optimization;
using Gridwright.Planning;
using Gridwright.Reporting;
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
        var formats = new Option<string[]>("--format") { Description = "A further form of the result tables; CSV is always written." }
            .AcceptOnlyFromAmong("csv", "xlsx", "parquet");
        command.Add(formats);
        var dump = new Option<bool>("--dump") { Description = "Also writes the model's sets, parameters, variables and constraints by name, with values and duals." };
        command.Add(dump);
        var solving = new SolveArguments(command);
        command.SetAction(parsed =>
        {
            var (clock, folder, options) = (Stopwatch.StartNew(), parsed.GetRequiredValue(output), solving.OptionsOf(parsed));
            var loaded = source.Read(parsed);
            var (@case, readTime) = (loaded.Require(), clock.Elapsed);
            ResultFiles.RequireReplaceable(folder, loaded.Files.Opened);
            WholeFolder.Probe(folder);
            DiskRoom.Require(@case, folder);

            var hash = Task.Run(() => InputHash.Of(@case));
            var stages = new ResumeFolder(folder, () => $"{hash.Result}-{Value.Text(options.Gap)}");
            var result = Solve(loaded, options with { TimeLimit = options.TimeLimit - clock.Elapsed, Dump = parsed.GetValue(dump) }, stages, session);
            var wanted = (parsed.GetValue(formats) ?? []).Aggregate(ResultFormats.Csv, (all, format) => all | Enum.Parse<ResultFormats>(format, ignoreCase: true));
            ResultFiles.Save(result, folder, new RunFacts(hash.Result, readTime, () => clock.Elapsed), Report.Begin(result), wanted);
            if (result.Summary.Status != SolveStatus.Stopped)
                stages.Clear();
            if (stages.Resumed > 0)
                session.Say($"Resumed after {stages.Resumed} finished year{(stages.Resumed > 1 ? "s" : "")}.");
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

    private static Result Solve(LoadedCase loaded, SolveOptions options, IStageStore stages, Session session)
    {
        try
        {
            return ProgressDisplay.While(session, progress =>
            {
                using var job = new Job(options with { Progress = progress }, session.Stop) { Store = stages };
                return Planner.Solve(loaded.Require(), job);
            });
        }
        catch (CaseException failure)
        {
            // The files know better where a setting or a cell was written.
            var traced = loaded.Check();
            throw new CaseException(traced.Any(problem => problem.Severity == Severity.Error) ? traced : failure.Problems);
        }
    }
}
