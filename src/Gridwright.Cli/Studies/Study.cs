using Gridwright.Cases;
using Gridwright.Formats;
using Gridwright.Formats.Output;
using Gridwright.Optimization;

namespace Gridwright.Cli.Studies;

/// <summary>One run of a study: the name of its folder, its scenario, and its value of each varied key.</summary>
internal sealed record StudyRun(string Name, string? Scenario, IReadOnlyList<string> Values);

/// <summary>All that says what a study's runs are, as study.json holds it.</summary>
internal sealed record Study
{
    private readonly CaseCache cache = new();

    public int Format { get; init; } = SummaryFile.Format;

    public required string Product { get; init; }

    public required string Case { get; init; }

    public IReadOnlyList<string> Configs { get; init; } = [];

    /// <summary>What --set changes in every run.</summary>
    public IReadOnlyDictionary<string, string> Changes { get; init; } = new Dictionary<string, string>();

    /// <summary>The settings and cells that vary.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    public SolveMethod Method { get; init; }

    public double Gap { get; init; }

    /// <summary>Of each run.</summary>
    public TimeSpan? TimeLimit { get; init; }

    public bool Dump { get; init; }

    public ResultFormats Formats { get; init; }

    public bool WarmStarts { get; init; }

    public required IReadOnlyList<StudyRun> Runs { get; init; }

    /// <summary>The case of a run: its scenario, then the changes of all runs, then its own. The files are read only once.</summary>
    public LoadedCase Read(string? scenario, IReadOnlyList<string> values)
    {
        var own = Keys.Zip(values, KeyValuePair.Create).ToDictionary();
        var changes = Changes.Where(change => !own.ContainsKey(change.Key)).Concat(own).ToDictionary();
        return CaseLoader.Read(Case, new ReadOptions { Configs = Configs, Scenario = scenario, Changes = changes }, cache);
    }

    /// <summary>The errors among a run's problems, blamed on the option that they came from.</summary>
    public IEnumerable<Problem> Errors(IEnumerable<Problem> problems) => problems.Where(problem => problem.Severity == Severity.Error)
        .Select(problem => problem.File == "--set" && Keys.Contains(problem.Column) ? problem with { File = "--vary" } : problem);

    /// <summary>All that a finished result depends on. Threads and the time limit are not among it.</summary>
    public string StampOf(string inputHash) => $"{inputHash} {SummaryFile.Version} {Method} {Value.Text(Gap)} {(int)Formats} {Dump}";
}
