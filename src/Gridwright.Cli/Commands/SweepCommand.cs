using System.CommandLine;
using Gridwright.Cli.Studies;
using Gridwright.Cli.Studies.Slurm;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright sweep</summary>
internal static class SweepCommand
{
    public static Command Create(Session session)
    {
        var command = new Command("sweep", "Solves a case's scenarios, or a grid or sample of its numbers, and compares the results.");
        var source = new CaseArguments(command, isStudy: true);
        var output = new Option<string>("--out") { HelpName = "DIR", Description = "The folder for the study.", DefaultValueFactory = _ => "study" };
        output.Validators.Add(result => CaseArguments.RequirePath(result, "--out"));
        command.Add(output);
        var (design, solving, executors) = (new StudyArguments(command), new SolveArguments(command), new ExecutorArguments(command));
        var cold = new Option<bool>("--no-warm-start") { Description = "Solves each run afresh, and not from its neighbour's solution." };
        var status = new Option<bool>("--status") { Description = "Only says how far the study in --out has come." };
        var cancel = new Option<bool>("--cancel") { Description = "Only cancels the Slurm jobs of the study in --out." };
        var task = new Option<string>("--slurm-task") { Hidden = true };
        Array.ForEach<Option>([cold, status, cancel, task], command.Add);
        command.Validators.Add(result =>
        {
            var actions = new Option[] { status, cancel, task }.Count(option => result.GetResult(option) is { Implicit: false });
            if (actions > 1)
                result.AddError("Give either --status or --cancel.");
            else if (actions == 0 && result.GetResult(command.Arguments[0]) is not { Tokens.Count: > 0 })
                result.AddError("Required argument missing for command: 'sweep'.");
        });

        ExitCode Start(ParseResult parsed, StudyFolder folder)
        {
            var (read, options) = (source.OptionsOf(parsed), solving.OptionsOf(parsed));
            var executor = executors.ExecutorOf(parsed, solving.StatesThreads(parsed) ? options.Threads : null);
            var study = new Study
            {
                Product = SummaryFile.Product,
                Case = source.PathOf(parsed),
                Configs = read.Configs,
                Changes = read.Changes,
                Method = options.Method,
                Gap = options.Gap,
                TimeLimit = options.TimeLimit,
                Dump = options.Dump,
                Formats = solving.FormatsOf(parsed),
                WarmStarts = !parsed.GetValue(cold),
                Runs = [],
            };
            try
            {
                return Sweep.Run(design.Fill(study, parsed), folder, executor, options.Threads, session);
            }
            catch (OperationCanceledException) when (session.Stop.IsCancellationRequested)
            {
                session.Say("Stopped before any run began. Nothing was written.");
                return ExitCode.Stopped;
            }
        }

        command.SetAction(parsed =>
        {
            var folder = new StudyFolder(parsed.GetRequiredValue(output));
            return (int)(parsed.GetValue(status) ? Sweep.Status(folder, session)
                : parsed.GetValue(cancel) ? Sweep.Cancel(folder, session)
                : parsed.GetValue(task) is { } number ? SlurmExecutor.RunTask(folder, number, session)
                : Start(parsed, folder));
        });
        return command;
    }
}
