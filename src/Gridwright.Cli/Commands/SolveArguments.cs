using System.CommandLine;
using System.Globalization;
using Gridwright.Formats;
using Gridwright.Optimization;

namespace Gridwright.Cli.Commands;

/// <summary>How to solve and what to write, as every command that solves takes it.</summary>
internal sealed class SolveArguments
{
    private readonly Option<string> method =
        new Option<string>("--method") { Description = "How to solve. [default: auto]" }.AcceptOnlyFromAmong("auto", "direct", "decompose");
    private readonly Option<double?> gap =
        Number("--gap", "G", "The relative gap at which to stop. [default: 1e-4]", "from 0 to 1", value => value is >= 0 and <= 1);
    private readonly Option<double?> timeLimit =
        Number("--time-limit", "SECONDS", "Stops after this long, and writes the best plan so far.", "of 0 or more", value => value >= 0);
    private readonly Option<double?> threads = Whole("--threads", "The number of threads. [default: all cores]", 1, 4096);
    private readonly Option<string[]> formats =
        new Option<string[]>("--format") { Description = "A further form of the result tables; CSV is always written." }.AcceptOnlyFromAmong("csv", "xlsx", "parquet");
    private readonly Option<bool> dump =
        new("--dump") { Description = "Also writes the model's sets, parameters, variables and constraints by name, with values and duals." };

    public SolveArguments(Command command)
    {
        command.Add(formats);
        command.Add(dump);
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
            Dump = parsed.GetValue(dump),
        };
    }

    public bool StatesThreads(ParseResult parsed) => parsed.GetValue(threads) is not null;

    public ResultFormats FormatsOf(ParseResult parsed) =>
        (parsed.GetValue(formats) ?? []).Aggregate(ResultFormats.Csv, (all, format) => all | Enum.Parse<ResultFormats>(format, ignoreCase: true));

    public static Option<double?> Whole(string name, string description, int least, int most) =>
        Number(name, "N", description, $"that is whole, from {least} to {most}", value => value >= least && value <= most && double.IsInteger(value));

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
