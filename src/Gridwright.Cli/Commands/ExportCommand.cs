using System.CommandLine;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;
using Gridwright.Planning;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright export</summary>
internal static class ExportCommand
{
    public static Command Create(Session session)
    {
        var command = new Command("export", "Writes a case's program for another solver.");
        var source = new CaseArguments(command);
        var file = new Option<string>("--mps") { HelpName = "FILE", Description = "The file to write, in free MPS format.", Required = true };
        file.Validators.Add(result => CaseArguments.RequirePath(result, "--mps"));
        command.Add(file);
        command.SetAction(parsed =>
        {
            var (loaded, path) = (source.Read(parsed), parsed.GetRequiredValue(file));
            var @case = CheckCommand.Checked(loaded, session);
            if (Directory.Exists(path) || loaded.Files.Opened.Any(input => WholeFolder.Resolve(input) == WholeFolder.Resolve(path)))
                throw new OutputException($"'{path}' is a folder or an input of this case. Choose another file.");
            WholeFolder.WriteFile(path, stream =>
            {
                using var writer = new StreamWriter(stream);
                Planner.WriteMps(@case, writer);
            });
            session.Say($"Wrote {path}");
        });
        return command;
    }
}
