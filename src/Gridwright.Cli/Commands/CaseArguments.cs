using System.CommandLine;
using Gridwright.Formats;

namespace Gridwright.Cli.Commands;

/// <summary>The case, and what is laid over it, as every command that reads one takes them.</summary>
internal sealed class CaseArguments
{
    private readonly Argument<string> path = new("CASE") { Description = "A case folder or workbook, or a case of another tool." };
    private readonly Option<string[]> configs =
        new("--config") { HelpName = "FILE", Description = "The configuration file of a foreign case; for E4ST, overlays in order." };
    private readonly Option<string> scenario = new("--scenario") { HelpName = "NAME", Description = "A scenario of the case." };
    private readonly Option<string[]> changes =
        new("--set") { HelpName = "KEY=VALUE", Description = "Changes a setting (section.key) or a cell (table.row.column)." };

    public CaseArguments(Command command, bool isStudy = false)
    {
        // A study takes several scenarios, and needs no case to tell its status.
        path.Arity = isStudy ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
        path.Validators.Add(result => RequirePath(result, "CASE"));
        changes.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => token.Value.IndexOf('=') < 1))
                result.AddError($"--set takes KEY=VALUE, not '{token.Value}'.");
        });
        command.Add(path);
        command.Add(configs);
        if (!isStudy)
            command.Add(scenario);
        command.Add(changes);
    }

    public static void RequirePath(System.CommandLine.Parsing.SymbolResult result, string name)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            result.AddError($"{name} must not be empty.");
    }

    public string PathOf(ParseResult parsed) => parsed.GetValue(path) ?? "";

    public ReadOptions OptionsOf(ParseResult parsed) => new()
    {
        Configs = parsed.GetValue(configs) ?? [],
        Scenario = parsed.GetValue(scenario),
        Changes = (parsed.GetValue(changes) ?? []).Select(change => change.Split('=', 2)).Reverse().DistinctBy(parts => parts[0].Trim()).Reverse()
            .ToDictionary(parts => parts[0].Trim(), parts => parts[1]),
    };

    public LoadedCase Read(ParseResult parsed) => CaseLoader.Read(PathOf(parsed), OptionsOf(parsed));
}
