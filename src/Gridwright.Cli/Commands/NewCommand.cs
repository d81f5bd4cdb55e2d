using System.CommandLine;
using Gridwright.Cli.Terminal;
using Gridwright.Formats.Output;

namespace Gridwright.Cli.Commands;

/// <summary>gridwright new</summary>
internal static class NewCommand
{
    public static Command Create(Session session)
    {
        var assembly = typeof(NewCommand).Assembly;
        var examples = assembly.GetManifestResourceNames().Select(name => (Resource: name, Parts: name.Split('/', '\\')))
            .Where(file => file.Parts is ["examples", _, _, ..]).ToLookup(file => file.Parts[1]);
        var template = new Argument<string>("TEMPLATE") { Description = "The example to copy." }.AcceptOnlyFromAmong([.. examples.Select(example => example.Key)]);
        var destination = new Argument<string>("DIR") { Description = "A new or empty folder." };
        destination.Validators.Add(result => CaseArguments.RequirePath(result, "DIR"));
        var command = new Command("new", "Copies an example case to start from.") { template, destination };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(destination);
            WholeFolder.Create(path, folder =>
            {
                foreach (var (resource, parts) in examples[parsed.GetRequiredValue(template)])
                {
                    var file = Path.Combine([folder, .. parts[2..]]);
                    Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                    using var content = assembly.GetManifestResourceStream(resource)!;
                    using var copy = File.Create(file);
                    content.CopyTo(copy);
                }
            });
            session.Say($"Wrote {path}. Solve it with: gridwright run {path}");
        });
        return command;
    }
}
