using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Gridwright.Cli.Studies;

/// <summary>Chooses the points of a study, and names its runs. The same request gives the same runs on every machine and in every version.</summary>
internal static partial class Design
{
    public const int MostRuns = 20_000;

    private const string Base = "base";
    private const int LongestStart = 24;

    /// <summary>Every combination of the factors' values; the last factor changes fastest.</summary>
    public static IEnumerable<string[]> Grid(IEnumerable<Factor> factors, int points) => factors.Select(factor => factor.Levels(points))
        .Aggregate((IEnumerable<string[]>)[[]], (rows, levels) => rows.SelectMany(row => levels.Select(level => (string[])[.. row, level])));

    /// <summary>A Latin hypercube: each factor's range is cut into as many equal parts as there are points, and each part is used once.</summary>
    public static IEnumerable<string[]> Sample(IEnumerable<Factor> factors, int count, int seed)
    {
        // SplitMix64, since System.Random does not promise the same numbers in every version.
        var state = (ulong)seed;
        double Next()
        {
            var bits = state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return ((bits ^ (bits >> 31)) >> 11) / (double)(1UL << 53);
        }

        var columns = new List<string[]>();
        foreach (var factor in factors)
        {
            var parts = Enumerable.Range(0, count).ToArray();
            for (var i = count - 1; i > 0; i--)
            {
                var other = (int)(Next() * (i + 1));
                (parts[i], parts[other]) = (parts[other], parts[i]);
            }

            columns.Add(Array.ConvertAll(parts, part => factor.At((part + Next()) / count, 7)));
        }

        return Enumerable.Range(0, count).Select(i => columns.Select(column => column[i]).ToArray());
    }

    /// <summary>Each point in each scenario, where null is the case without one.</summary>
    public static List<StudyRun> Runs(IEnumerable<string?> scenarios, IReadOnlyList<string> keys, IEnumerable<string[]> points) =>
        [.. scenarios.SelectMany(scenario => points.Select(values => new StudyRun(NameOf(scenario, keys, values), scenario, values))).DistinctBy(run => run.Name)];

    /// <summary>A name that any file system takes. It depends on the run alone, so that a study can grow without losing what is finished.</summary>
    private static string NameOf(string? scenario, IReadOnlyList<string> keys, string[] values)
    {
        if (values.Length == 0 && (scenario is null || (scenario != Base && Plain().IsMatch(scenario))))
            return scenario ?? Base;

        // Values are left out whole, since a number that is cut short reads as another.
        var parts = values.Prepend(scenario?[..Math.Min(scenario.Length, LongestStart)]).OfType<string>().ToList();
        while (parts.Sum(part => part.Length + 1) > LongestStart + 1)
            parts.RemoveAt(parts.Count - 1);
        var words = string.Join('_', parts.Select(part => part is ['-', .. var size] ? $"minus{size}" : part));
        var start = Unsafe().Replace(words.ToLowerInvariant(), "-").Trim('-', '_', '.');
        var identity = string.Join('\0', keys.Zip(values, (key, value) => $"{key}={value}").Prepend(scenario is null ? "" : $"={scenario}"));
        return $"{(start.Length > 0 ? start : "run")}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)))[..8]}";
    }

    /// <summary>Windows keeps some names for devices.</summary>
    [GeneratedRegex(@"^(?!(con|prn|aux|nul|com\d|lpt\d)\z)[a-z0-9][a-z0-9_-]{0,39}\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"([^a-z0-9_.]|(?<!\d)\.)+")]
    private static partial Regex Unsafe();
}
