using System.CommandLine;
using Gridwright.Cases;
using Gridwright.Cli.Commands;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;

namespace Gridwright.Cli;

/// <summary>The commands, and the one place where failures become messages and exit codes.</summary>
internal static class App
{
    public static ExitCode Run(string[] args, Session session)
    {
        var root = new RootCommand("Finds the least-cost way to build and run a power system.")
        {
            RunCommand.Create(session),
            CheckCommand.Create(session),
            ConvertCommand.Create(session),
            ExportCommand.Create(session),
            NewCommand.Create(session),
            SweepCommand.Create(session),
            ReportCommand.Create(session),
        };
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (var error in parsed.Errors)
                session.Say($"error: {error.Message}");
            session.Say($"See 'gridwright {(parsed.CommandResult.Command == root ? "" : $"{parsed.CommandResult.Command.Name} ")}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            return (ExitCode)parsed.Invoke(new InvocationConfiguration { Output = session.Out, Error = session.Error, EnableDefaultExceptionHandler = false });
        }
        catch (CaseException failure)
        {
            var errors = session.List(failure.Problems);
            session.Say($"{errors} error{(errors == 1 ? "" : "s")}. Nothing was written.");
            return ExitCode.BadInput;
        }
        catch (Exception failure)
        {
            session.Say($"error: {Failures.Describe(failure)}");
            return failure is OutputException { InnerException: null } ? ExitCode.BadInput : ExitCode.Failed;
        }
    }
}
