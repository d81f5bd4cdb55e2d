using System.CommandLine;
using Gridwright.Cases;
using Gridwright.Cli.Terminal;
using Gridwright.Formats;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright check</summary>
internal static class CheckCommand
{
    public static Command Create(Session session)
    {
        var command = new Command("check", "Lists a case's errors and warnings without solving it.");
        var source = new CaseArguments(command);
        command.SetAction(parsed =>
        {
            var @case = Checked(source.Read(parsed), session);
            (int Count, string Name)[] parts =
                [(Math.Max(1, @case.Years.Count), "year"), (@case.AllNodes.Count, "node"), (@case.Assets.Count(), "asset"), (@case.Demands.Count, "demand")];
            session.Say($"The case is valid: {string.Join(", ", parts.Select(part => $"{part.Count} {part.Name}{(part.Count == 1 ? "" : "s")}"))}.");
        });
        return command;
    }

    /// <summary>The case, after its warnings have been listed.</summary>
    /// <exception cref="CaseException">It has errors.</exception>
    public static Case Checked(LoadedCase loaded, Session session)
    {
        var problems = loaded.Check();
        if (problems.Any(problem => problem.Severity == Severity.Error))
            throw new CaseException(problems);
        session.List(problems);
        return loaded.Require();
    }
}
