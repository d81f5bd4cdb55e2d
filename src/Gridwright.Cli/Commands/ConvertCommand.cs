using System.CommandLine;
using Gridwright.Cli.Terminal;
using Gridwright.Formats;
using Gridwright.Formats.Native;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright convert</summary>
internal static class ConvertCommand
{
    public static Command Create(Session session)
    {
        var command = new Command("convert", "Writes a case in the native format, with its scenario and changes baked in.");
        var source = new CaseArguments(command);
        var destination = new Argument<string>("DEST") { Description = "A new or empty folder, or a new .xlsx file." };
        destination.Validators.Add(result => CaseArguments.RequirePath(result, "DEST"));
        command.Add(destination);
        command.SetAction(parsed =>
        {
            var (loaded, path) = (source.Read(parsed), parsed.GetRequiredValue(destination));
            var @case = CheckCommand.Checked(loaded, session);
            CaseFiles.Save(loaded.Draft ?? Draft.Of(@case), path);
            session.Say($"Wrote {path}");
        });
        return command;
    }
}
