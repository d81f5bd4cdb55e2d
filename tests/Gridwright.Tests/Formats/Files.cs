using Gridwright.Formats;
using Gridwright.Formats.Native;

namespace Gridwright.Tests.Formats;

/// <summary>Small cases on disk, and what reading them gives.</summary>
internal static class Files
{
    /// <summary>One hour: a load of 100, solar of 100 MW at 0.3, and gas at 50. It costs 3,500.</summary>
    public static Scratch OneHour(string settings = "") => new Scratch()
        .With("case/case.toml", $"format = 1\n{settings}")
        .With("case/demands.csv", "name,power_mw\ntown,100\n")
        .With("case/generators.csv", "name,capacity_mw,availability,variable_cost_per_mwh\nsolar,100,sun,0\ngas,200,,50\n")
        .With("case/series/weather.csv", "step,sun\n1,0.3\n");

    public static ReadOptions Set(params string[] changes) =>
        new() { Changes = changes.Select(change => change.Split('=', 2)).ToDictionary(parts => parts[0], parts => parts[1]) };

    public static Case Load(this Scratch scratch, params string[] changes) => CaseFiles.Load(scratch["case"], Set(changes));

    public static List<Problem> Errors(this Scratch scratch, params string[] changes) =>
        [.. CaseFiles.Check(scratch["case"], Set(changes)).Where(problem => problem.Severity == Severity.Error)];

    /// <summary>The only error, with its place, as the user reads it.</summary>
    public static string Error(this Scratch scratch, params string[] changes) => scratch.Shown(Assert.Single(scratch.Errors(changes)));

    public static string Warning(this Scratch scratch) => scratch.Shown(Assert.Single(CaseFiles.Check(scratch["case"])));

    public static string Shown(this Scratch scratch, Problem problem) =>
        problem.ToString().Replace(scratch["case"] + Path.DirectorySeparatorChar, "", StringComparison.Ordinal).Replace('\\', '/');

    public static Scratch With(this Scratch scratch, string relative, byte[] bytes)
    {
        File.WriteAllBytes(scratch.With(relative, "")[relative], bytes);
        return scratch;
    }

    /// <summary>Equal for two cases only if every setting, cell and series is.</summary>
    public static string Hash(this Case @case) => InputHash.Of(@case);

    /// <summary>The names and contents of all files below a folder.</summary>
    public static string[] Snapshot(string folder) =>
        [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order().Select(file => $"{Path.GetRelativePath(folder, file)}: {File.ReadAllText(file)}")];
}
