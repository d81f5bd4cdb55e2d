using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>The tables that a report is made from, whether they are in memory or were read from a result folder.</summary>
internal sealed class RunTables
{
    public IEnumerable<YearRow> Years { get; init; } = [];

    public IEnumerable<StepRow> Steps { get; init; } = [];

    public IEnumerable<NodeRow> Nodes { get; init; } = [];

    public IEnumerable<AssetRow> Assets { get; init; } = [];

    public IEnumerable<CapacityRow> Capacity { get; init; } = [];

    public IEnumerable<EnergyRow> Energy { get; init; } = [];

    public IEnumerable<CostRow> Costs { get; init; } = [];

    public IEnumerable<EmissionRow> Emissions { get; init; } = [];

    public IEnumerable<ShadowPriceRow> ShadowPrices { get; init; } = [];

    public IEnumerable<ProfitRow> Profits { get; init; } = [];

    public IEnumerable<WelfareRow> Welfare { get; init; } = [];

    public IEnumerable<VerificationRow> Verification { get; init; } = [];

    public IEnumerable<RoundRow> Rounds { get; init; } = [];

    /// <summary>The tables by step of one of <see cref="Years"/>.</summary>
    public required Func<int, HourlyTables> Hourly { get; init; }

    public static RunTables Of(Result result) => new()
    {
        Years = result.Years,
        Steps = result.Steps,
        Nodes = result.Nodes,
        Assets = result.Assets,
        Capacity = result.Capacity,
        Energy = result.Energy,
        Costs = result.Costs,
        Emissions = result.Emissions,
        ShadowPrices = result.ShadowPrices,
        Profits = result.Profits,
        Welfare = result.Welfare,
        Verification = result.Verification,
        Rounds = result.Rounds,
        Hourly = result.HourlyOf,
    };
}
