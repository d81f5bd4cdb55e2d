using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>Where an asset's capacity comes from.</summary>
public enum AssetStatus
{
    /// <summary>It stands, and its investment is sunk.</summary>
    Existing,

    /// <summary>It is built in the first model year of its service, and pays its investment.</summary>
    Planned,

    /// <summary>The model decides what to build, on top of what stands.</summary>
    Candidate,
}

/// <summary>Something with a capacity. Generators, storage, converters and lines share this one capacity model.</summary>
public abstract record Asset : Component
{
    private protected Asset()
    {
    }

    /// <summary>Whether the capacity stands, is decided on already, or is for the model to choose.</summary>
    [Column]
    public AssetStatus Status { get; init; }

    /// <summary>The capacity that stands or is planned; for a candidate, what stands before anything is built.</summary>
    [Column("MW", Min = 0, Unlimited = true, Yearly = true)]
    public Value CapacityMw { get; init; }

    /// <summary>The first year of service.</summary>
    [Column]
    public int? StartYear { get; init; }

    /// <summary>The first year out of service, for the whole asset.</summary>
    [Column]
    public int? EndYear { get; init; }

    /// <summary>How long each build lasts. Capacity that stands lasts this long from start_year, if that is given.</summary>
    [Column("years", Positive = true, Unlimited = true)]
    public double Lifetime { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the capacity that stands falls in a straight line to zero over its lifetime, from start_year or the first model year.</summary>
    [Column]
    public bool RunsDown { get; init; }

    /// <summary>Whether the model may retire capacity early, though not in the year in which it is built.</summary>
    [Column]
    public bool CanRetire { get; init; }

    /// <summary>The first year in which a candidate may be built.</summary>
    [Column]
    public int? FirstBuildYear { get; init; }

    /// <summary>The last year in which a candidate may be built.</summary>
    [Column]
    public int? LastBuildYear { get; init; }

    /// <summary>The least capacity in each year of service.</summary>
    [Column("MW", Min = 0, Yearly = true)]
    public Value MinCapacityMw { get; init; }

    /// <summary>The most capacity in each year, what stands included: the site's potential.</summary>
    [Column("MW", Min = 0, Unlimited = true, Yearly = true)]
    public Value MaxCapacityMw { get; init; } = double.PositiveInfinity;

    /// <summary>The most that can be built in a calendar year; a model year may build this times its weight.</summary>
    [Column("MW/year", Min = 0, Unlimited = true, Yearly = true, AtModelYear = true)]
    public Value MaxBuildMwPerYear { get; init; } = double.PositiveInfinity;

    /// <summary>The size of one unit: builds, early retirements and commitment are whole multiples of it. Blank: any amount.</summary>
    [Column("MW", Positive = true)]
    public double? UnitSizeMw { get; init; }

    /// <summary>The overnight cost in the year of building, paid as an annuity over the economic life.</summary>
    [Column("money/MW", Yearly = true, AtModelYear = true)]
    public Value CapexPerMw { get; init; }

    /// <summary>An investment cost that is annualised already, set in the year of building and paid over the economic life.</summary>
    [Column("money/MW/year", Yearly = true, AtModelYear = true)]
    public Value AnnuityPerMwYear { get; init; }

    /// <summary>The years over which a build is paid off, even if it retires. 0: all at once when built. Blank: the lifetime.</summary>
    [Column("years", Min = 0, Unlimited = true)]
    public double? EconomicLife { get; init; }

    /// <summary>The interest rate of the annuity. Blank: the case's.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double? CostOfCapital { get; init; }

    /// <summary>Fixed operation and maintenance, on all capacity in service.</summary>
    [Column("money/MW/year", Yearly = true)]
    public Value FixedCostPerMwYear { get; init; }

    /// <summary>The cost of keeping old capacity running, on all capacity in service from extension_year on.</summary>
    [Column("money/MW/year", Yearly = true)]
    public Value ExtensionCostPerMwYear { get; init; }

    /// <summary>The first year in which the extension cost is due. Blank: from the start.</summary>
    [Column]
    public int? ExtensionYear { get; init; }

    /// <summary>The asset whose capacity this candidate takes over as it is built.</summary>
    [Column(Names = typeof(Asset))]
    public string RetrofitOf { get; init; } = "";

    /// <summary>The capacity that remains of each MW that is retrofitted.</summary>
    [Column("share", Positive = true)]
    public double RetrofitYield { get; init; } = 1;
}

/// <summary>The capacity of one asset in one year, for dispatch mode.</summary>
public sealed record FixedCapacity : Row
{
    /// <summary>The model year.</summary>
    [Column]
    public int Year { get; init; }

    /// <summary>The asset.</summary>
    [Column(Required = true, Names = typeof(Asset))]
    public string Asset { get; init; } = "";

    /// <summary>Its capacity.</summary>
    [Column("MW", Min = 0, Unlimited = true)]
    public double CapacityMw { get; init; }

    /// <summary>The energy capacity of a store that has no fixed duration.</summary>
    [Column("MWh", Min = 0, Unlimited = true)]
    public double? EnergyMwh { get; init; }
}
