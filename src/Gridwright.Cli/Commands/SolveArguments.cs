using System.CommandLine;
using System.Globalization;
using Gridwright.Optimization;

namespace Gridwright.Cli.Commands;

/// <summary>How to solve, as every command that solves takes it.</summary>
internal sealed class SolveArguments
{
    private readonly Option<string> method = new Option<string>("--method") { Description = "How to solve. [default: auto]" }.AcceptOnlyFromAmong("auto", "direct", "decompose");
    private readonly Option<double?> gap = Number("--gap", "G", "The relative gap at which to stop. [default: 1e-4]", "from 0 to 1", value => value is >= 0 and <= 1);
    private readonly Option<double?> timeLimit = Number("--time-limit", "SECONDS", "Stops after this long, and writes the best plan so far.", "of 0 or more", value => value >= 0);
    private readonly Option<double?> threads = Number("--threads", "N", "The number of threads. [default: all cores]", "that is whole, from 1 to 4096", value => value is >= 1 and <= 4096 && double.IsInteger(value));

    public SolveArguments(Command command)
    {
        command.Add(method);
        command.Add(gap);
        command.Add(timeLimit);
        command.Add(threads);
    }

    public SolveOptions OptionsOf(ParseResult parsed)
    {
        var defaults = new SolveOptions();
        return defaults with
        {
            Method = Enum.Parse<SolveMethod>(parsed.GetValue(method) ?? "auto", ignoreCase: true),
            Gap = parsed.GetValue(gap) ?? defaults.Gap,
            TimeLimit = parsed.GetValue(timeLimit) is < 1e9 and var seconds ? TimeSpan.FromSeconds(seconds) : null,
            Threads = (int?)parsed.GetValue(threads) ?? defaults.Threads,
        };
    }

    private static Option<double?> Number(string name, string helpName, string description, string range, Func<double, bool> allows) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result =>
        {
            if (double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && allows(value))
                return value;
            result.AddError($"{name} takes a number {range}, not '{result.Tokens[0].Value}'.");
            return null;
        },
    };
}
