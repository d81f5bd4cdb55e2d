using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.E4st;

/// <summary>A value in a configuration: a scalar, a list, a map, or nothing. Reading it as what it is not reports the place and goes on.</summary>
/// <param name="Origin">Where it stands, which is also where its paths count from.</param>
/// <param name="Key">The keys that lead to it, joined by dots.</param>
/// <param name="Problems">Takes what is wrong.</param>
internal sealed record Setting(Origin Origin, string Key, ProblemList Problems)
{
    public string? Scalar { get; init; }

    public IReadOnlyList<Setting>? List { get; init; }

    public OrderedDictionary<string, Setting>? Map { get; init; }

    public bool IsBlank => Scalar is null && List is null && Map is null;

    /// <summary>The items of a list; a single value is a list of one.</summary>
    public IReadOnlyList<Setting> Items => List ?? (IsBlank || Scalar is "" ? [] : [this]);

    public IEnumerable<KeyValuePair<string, Setting>> Pairs => Map ?? Otherwise<OrderedDictionary<string, Setting>>([], "lines of the form key: value");

    public Setting this[string key] =>
        Map?.GetValueOrDefault(key) ?? new Setting(Origin, Key.Length > 0 ? $"{Key}.{key}" : key, Problems);

    /// <summary>A number as Julia writes it, or a year such as y2030; NaN for anything else.</summary>
    public static double Parse(ReadOnlySpan<char> text) => text.Trim() switch
    {
        "true" or "True" or "TRUE" => 1,
        "false" or "False" or "FALSE" => 0,
        "Inf" or "inf" or ".inf" or ".Inf" => double.PositiveInfinity,
        "-Inf" or "-inf" or "-.inf" or "-.Inf" => double.NegativeInfinity,
        var word => double.TryParse(word is ['y' or 'Y', _, _, _, _, ..] or "y0" ? word[1..] : word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN,
    };

    public void Error(string message) => Problems.Error(Origin, "", Key.Length > 0 ? $"{Key}: {message}" : message);

    public void Warn(string message) => Problems.Warn(Origin, "", $"{Key}: {message}");

    public Setting Required()
    {
        if (IsBlank || Scalar is "")
            Error("This key is needed. Add it.");
        return this;
    }

    /// <summary>Reports every key but these, since a misspelt one would be lost.</summary>
    public Setting Allowing(params string[] keys)
    {
        foreach (var (key, value) in Pairs.Where(pair => !keys.Contains(pair.Key)))
            value.Error($"This key is not supported. {Spelling.Hint(key, keys)}");
        return this;
    }

    public string Text(string fallback = "") => Scalar ?? Otherwise(fallback, "a single value");

    public double Number(double fallback = 0, double min = double.NegativeInfinity, double max = double.PositiveInfinity) =>
        Parse(Scalar?.Replace("_", "")) is var number && number >= min && number <= max ? number
        : Otherwise(fallback, double.IsFinite(max) ? $"a number from {Value.Text(min)} to {Value.Text(max)}"
            : double.IsFinite(min) ? $"a number from {Value.Text(min)}" : "a number");

    public bool Flag(bool fallback = false) => Parse(Scalar) is var number && number is 0 or 1 ? number == 1 : Otherwise(fallback, "true or false");

    /// <summary>A map from years to numbers, for each model year; null where it has none.</summary>
    public double?[] ByYear(IReadOnlyList<int> years)
    {
        var numbers = new Dictionary<double, double>();
        foreach (var (key, value) in Pairs)
        {
            if (!key.StartsWith('y') || double.IsNaN(Parse(key)))
                value.Error("Write the year like y2030.");
            numbers[Parse(key)] = value.Number();
        }

        return [.. years.Select(year => numbers.TryGetValue(year, out var number) ? number : (double?)null)];
    }

    /// <summary>The file that this value names; null if there is none.</summary>
    public string? FindFile()
    {
        var folder = Path.GetDirectoryName(Origin.File) is { Length: > 0 } parent ? parent : ".";
        return Text() is { Length: > 0 } name && InputFiles.Find(folder, name) is { } found && File.Exists(found)
            ? Path.IsPathRooted(found) ? Path.GetFullPath(found) : Path.GetRelativePath(".", found)
            : null;
    }

    /// <summary>The same, with an error if there is none.</summary>
    public string? RequireFile()
    {
        var found = FindFile();
        if (found is null)
            Error($"There is no file '{Scalar}'. A path counts from the folder of the file that holds it.");
        return found;
    }

    private T Otherwise<T>(T fallback, string expected)
    {
        if (!IsBlank)
            Error($"This must be {expected}.");
        return fallback;
    }
}
