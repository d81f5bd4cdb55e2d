using System.CommandLine;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;
using Gridwright.Reporting;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright report</summary>
internal static class ReportCommand
{
    public static Command Create(Session session)
    {
        var results = new Argument<string[]>("RESULTS") { Arity = ArgumentArity.OneOrMore, Description = "Result folders. Several are compared with the first." };
        results.Validators.Add(result => CaseArguments.RequirePath(result, "RESULTS"));
        var output = new Option<string>("--out") { HelpName = "FILE", Description = "The HTML file to write.", DefaultValueFactory = _ => Report.FileName };
        output.Validators.Add(result => CaseArguments.RequirePath(result, "--out"));
        var command = new Command("report", "Makes the report of a stored result, or compares several.") { results, output };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            if (Directory.Exists(path))
                throw new OutputException($"'{path}' is a folder. Name a file for the report, such as {Path.Combine(path, Report.FileName)}.");

            // A slip of the hand must not put a page in place of a case's or a result's table.
            if (File.Exists(path) && Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM"))
                throw new OutputException($"'{path}' exists and is not an HTML file, so it is not replaced. Choose another file.");
            Report.Read(parsed.GetRequiredValue(results)).Save(path);
            session.Say($"Wrote {path}");
        });
        return command;
    }
}
