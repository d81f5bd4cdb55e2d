using System.Text.RegularExpressions;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Cli.Studies;

/// <summary>A setting or cell that a study varies, over a list of values or a range of numbers.</summary>
internal sealed partial record Factor(string Key, IReadOnlyList<string> Values, (double From, double To)? Range)
{
    /// <summary>Reads KEY=A,B,C or KEY=FROM..TO; null, with an error, if it is neither.</summary>
    public static Factor? Parse(string text, ProblemList problems)
    {
        Factor? Fail(string message)
        {
            problems.Error(new Origin("--vary"), "", message);
            return null;
        }

        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, { Length: > 0 } values])
            return Fail($"'{text}' is neither KEY=A,B,C nor KEY=FROM..TO.");
        if (!StartsRange().IsMatch(values))
            return new Factor(key, [.. Separator().Split(values).Select(value => value.Trim().Replace("\\,", ",", StringComparison.Ordinal)).Distinct()], null);
        return values.Split("..", StringSplitOptions.TrimEntries) is [var from, var to]
            && !values.Contains(',') && !values.Contains("...", StringComparison.Ordinal)
            && NumberOf(from) is { } low && NumberOf(to) is { } high && low < high && double.IsFinite(high - low)
            ? new Factor(key, [], (low, high))
            : Fail($"'{values}' is no range. Write two numbers, the lower first, as in 0..200, and give --points or --samples.");
    }

    /// <summary>The finite number that a value stands for, if any.</summary>
    public static double? NumberOf(string value) => NumberReader.Typed.Read(value, out var number) == NumberOutcome.Number && double.IsFinite(number) ? number : null;

    /// <summary>Its values in a grid. A range has evenly spaced points, with both ends.</summary>
    public IReadOnlyList<string> Levels(int points) => Range is null ? Values : [.. Enumerable.Range(0, points).Select(i => At(i / (points - 1.0), 12))];

    /// <summary>The value that lies a share of the way along. A number keeps so many digits of the range's width.</summary>
    public string At(double share, int digits)
    {
        if (Range is not var (from, to))
            return Values[Math.Min(Values.Count - 1, (int)(share * Values.Count))];
        var (number, decimals) = (from + share * (to - from), digits - 1 - (int)Math.Floor(Math.Log10(to - from)));
        return Value.Text(Math.Clamp(decimals > 15 ? number : Math.Round(number, Math.Max(0, decimals)), from, to) + 0.0);
    }

    /// <summary>A comma that is neither escaped nor inside brackets.</summary>
    [GeneratedRegex(@"(?<!\\),(?![^\[]*\])")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^[-+]?\.?\d[\d.,eE+\-% ]*\.\.")]
    private static partial Regex StartsRange();
}
