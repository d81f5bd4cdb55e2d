namespace Gridwright.Results;

/// <summary>A solved case: its summary and its tables. The tables are empty when there is no plan, and NaN is a blank.</summary>
public sealed class Result
{
    private readonly IReadOnlyList<YearResult> years;

    internal Result(Cases.Case @case, Summary summary, IReadOnlyList<YearResult> years) => (Case, Summary, this.years) = (@case, summary, years);

    /// <summary>The case that was solved.</summary>
    public Cases.Case Case { get; }

    /// <summary>How the solve ended, what the plan costs, and whether it passed the audit.</summary>
    public Summary Summary { get; internal set; }

    /// <summary>The model years.</summary>
    public IEnumerable<YearRow> Years => years.Select(year => year.Year);

    /// <summary>The steps of each year.</summary>
    public IEnumerable<StepRow> Steps => years.SelectMany(year => year.Steps);

    /// <summary>The nodes.</summary>
    public IEnumerable<NodeRow> Nodes { get; internal init; } = [];

    /// <summary>The assets, demands and markets.</summary>
    public IEnumerable<AssetRow> Assets { get; internal init; } = [];

    /// <summary>Capacity, builds and retirements.</summary>
    public IEnumerable<CapacityRow> Capacity => years.SelectMany(year => year.Capacity);

    /// <summary>Yearly output and consumption.</summary>
    public IEnumerable<EnergyRow> Energy => years.SelectMany(year => year.Energy);

    /// <summary>Costs by year, category and asset.</summary>
    public IEnumerable<CostRow> Costs => years.SelectMany(year => year.Costs);

    /// <summary>Emissions by year, pollutant and plant.</summary>
    public IEnumerable<EmissionRow> Emissions => years.SelectMany(year => year.Emissions);

    /// <summary>The shadow prices of policies, reserves and margins.</summary>
    public IEnumerable<ShadowPriceRow> ShadowPrices => years.SelectMany(year => year.ShadowPrices);

    /// <summary>Each asset's revenue and profit.</summary>
    public IEnumerable<ProfitRow> Profits => years.SelectMany(year => year.Profits);

    /// <summary>Who gains and who pays.</summary>
    public IEnumerable<WelfareRow> Welfare => years.SelectMany(year => year.Welfare);

    /// <summary>Power in every step.</summary>
    public IEnumerable<DispatchRow> Dispatch => years.SelectMany(year => year.Hourly.Dispatch);

    /// <summary>Stores in every step.</summary>
    public IEnumerable<StorageRow> Storage => years.SelectMany(year => year.Hourly.Storage);

    /// <summary>Lines in every step.</summary>
    public IEnumerable<FlowRow> Flows => years.SelectMany(year => year.Hourly.Flows);

    /// <summary>Marginal prices in every step.</summary>
    public IEnumerable<PriceRow> Prices => years.SelectMany(year => year.Hourly.Prices);

    /// <summary>Unused wind, sun and water.</summary>
    public IEnumerable<CurtailmentRow> Curtailment => years.SelectMany(year => year.Hourly.Curtailment);

    /// <summary>Demand that was not served.</summary>
    public IEnumerable<LostLoadRow> LostLoad => years.SelectMany(year => year.Hourly.LostLoad);

    /// <summary>Operating reserve held.</summary>
    public IEnumerable<ReserveRow> Reserves => years.SelectMany(year => year.Hourly.Reserves);

    /// <summary>What committed plants had online.</summary>
    public IEnumerable<CommitmentRow> Commitment => years.SelectMany(year => year.Hourly.Commitment);

    /// <summary>Levels through the real days or weeks of a reduced year.</summary>
    public IEnumerable<SeasonalLevelRow> SeasonalLevels => years.SelectMany(year => year.SeasonalLevels);

    /// <summary>With time.verify: what reducing the year has cost.</summary>
    public IEnumerable<VerificationRow> Verification { get; internal set; } = [];

    /// <summary>How the bounds closed in.</summary>
    public IEnumerable<RoundRow> Rounds { get; internal init; } = [];

    /// <summary>The sets of the model; only with --dump.</summary>
    public IEnumerable<ModelSetRow> ModelSets => Listings.SelectMany(listing => listing.Sets).Distinct();

    /// <summary>The numbers of the model; only with --dump.</summary>
    public IEnumerable<ModelParameterRow> ModelParameters => Listings.SelectMany(listing => listing.Parameters);

    /// <summary>The variables of each program that was solved; only with --dump.</summary>
    public IEnumerable<ModelVariableRow> ModelVariables => Listings.SelectMany(listing => listing.Variables);

    /// <summary>The constraints of each program that was solved; only with --dump.</summary>
    public IEnumerable<ModelConstraintRow> ModelConstraints => Listings.SelectMany(listing => listing.Constraints);

    internal IReadOnlyList<Listing> Listings { get; init; } = [];

    /// <summary>The tables by step as arrays, which are much faster to read than their rows.</summary>
    internal HourlyTables HourlyOf(int year) => years.First(each => each.Year.Year == year).Hourly;
}

/// <summary>The tables of one model year.</summary>
internal sealed record YearResult(YearRow Year, IEnumerable<StepRow> Steps, HourlyTables Hourly)
{
    public required IReadOnlyList<CapacityRow> Capacity { get; init; }

    public required IReadOnlyList<EnergyRow> Energy { get; init; }

    public required IReadOnlyList<CostRow> Costs { get; init; }

    public required IReadOnlyList<EmissionRow> Emissions { get; init; }

    public required IReadOnlyList<ShadowPriceRow> ShadowPrices { get; init; }

    public required IReadOnlyList<ProfitRow> Profits { get; init; }

    public IReadOnlyList<SeasonalLevelRow> SeasonalLevels { get; init; } = [];

    public required IReadOnlyList<WelfareRow> Welfare { get; init; }
}
