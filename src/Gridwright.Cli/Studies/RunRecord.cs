using Gridwright.Optimization;
using Gridwright.Results;

namespace Gridwright.Cli.Studies;

/// <summary>Where a run of a study stands.</summary>
internal enum RunStatus
{
    Optimal,
    Infeasible,
    Unbounded,
    Stopped,
    Failed,
    Running,
    Pending,
}

/// <summary>An amount of one technology or pollutant in one year.</summary>
internal sealed record Amount(string Name, int Year, double Value);

/// <summary>What a study remembers of a run: how it ended, what it was made from, and the figures that the report compares.</summary>
internal sealed record RunRecord(RunStatus Status, string Message = "")
{
    /// <summary>Up to this many assets without a technology are shown under their own names.</summary>
    private const int MostNamed = 12;

    /// <summary>See <see cref="Study.StampOf"/>.</summary>
    public string Stamp { get; init; } = "";

    /// <summary>The hash of its summary.json, to notice a result that was removed or replaced.</summary>
    public string Seal { get; init; } = "";

    public string Title { get; init; } = "";

    public string Currency { get; init; } = "";

    public double? Objective { get; init; }

    public double? Gap { get; init; }

    public double? Seconds { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<int> Years { get; init; } = [];

    public IReadOnlyList<Amount> Capacity { get; init; } = [];

    public IReadOnlyList<Amount> Emissions { get; init; } = [];

    /// <summary>Whether running it again would give the same.</summary>
    public bool IsFinished() => Status is RunStatus.Optimal or RunStatus.Infeasible or RunStatus.Unbounded;

    public static RunRecord Of(Result result)
    {
        var summary = result.Summary;
        var record = summary.Status switch
        {
            SolveStatus.Optimal when summary.Audit.Passed => new RunRecord(RunStatus.Optimal),
            SolveStatus.Optimal => new RunRecord(RunStatus.Failed, $"The plan failed its audit. {string.Join(' ', summary.Audit.Failures.Take(3))}"),
            SolveStatus.Infeasible => new RunRecord(RunStatus.Infeasible, string.Join(' ', summary.Explanation.Take(3))),
            SolveStatus.Unbounded => new RunRecord(RunStatus.Unbounded, "Something that earns money lacks a limit."),
            _ => new RunRecord(RunStatus.Stopped, summary.Objective is null ? "No plan was found yet." : "Its folder holds the best plan so far."),
        };
        static double? Known(double? number) => number is { } value && double.IsFinite(value) ? value : null;
        record = record with { Title = summary.Name, Currency = summary.Currency, Warnings = summary.Warnings };
        record = record with { Objective = Known(summary.Objective), Gap = Known(summary.Gap) };
        if (record.Status != RunStatus.Optimal)
            return record;

        // Capacity without a limit is no amount to compare.
        var capacity = result.Capacity.Where(row => double.IsFinite(row.CapacityMw)).ToList();
        var areNamed = capacity.Where(row => row is { Technology: "", Kind: not "line" }).DistinctBy(row => row.Asset).Count() <= MostNamed;
        string Technology(CapacityRow row) => row.Kind == "line" ? "lines" : row.Technology.Length > 0 ? row.Technology : areNamed ? row.Asset : row.Kind;
        return record with
        {
            Years = [.. result.Years.Select(row => row.Year)],
            Capacity = Totals(capacity.Select(row => new Amount(Technology(row), row.Year, row.CapacityMw))),
            Emissions = Totals(result.Emissions.Select(row => new Amount(row.Pollutant, row.Year, row.EmittedT))),
        };
    }

    private static List<Amount> Totals(IEnumerable<Amount> amounts) =>
        [.. amounts.GroupBy(amount => (amount.Name, amount.Year)).Select(same => same.First() with { Value = same.Sum(amount => amount.Value) })];
}
