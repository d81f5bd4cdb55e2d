using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>
/// What a policy or a reserve requirement measures. A flow is in MW within a step, and in MWh (weighted) over any
/// longer window; the quantities from <see cref="Capacity"/> on belong to a year as a whole.
/// </summary>
public enum Quantity
{
    /// <summary>Tonnes of a pollutant.</summary>
    Emissions,

    /// <summary>The output of generators.</summary>
    Generation,

    /// <summary>What generators, stores and converters give, and what is bought from markets.</summary>
    Output,

    /// <summary>What stores and converters take, and what is sold to markets.</summary>
    Input,

    /// <summary>Charge less discharge of stores: over a cycle, their losses.</summary>
    NetCharge,

    /// <summary>The level of stores.</summary>
    Level,

    /// <summary>Fuel burnt, in the fuel's unit.</summary>
    FuelUse,

    /// <summary>Tonnes of CO2 captured by generators.</summary>
    Captured,

    /// <summary>What plants could give: capacity times availability.</summary>
    Available,

    /// <summary>What generators could give but do not.</summary>
    Curtailment,

    /// <summary>Capacity as a flow, the base of a capacity factor.</summary>
    CapacityHours,

    /// <summary>Demand, served or not.</summary>
    Demand,

    /// <summary>Demand that is served.</summary>
    Served,

    /// <summary>Demand that is not served.</summary>
    LostLoad,

    /// <summary>The flow on lines from their first node to their second, less that back.</summary>
    Flow,

    /// <summary>What lines send into the selected nodes from outside them.</summary>
    Imports,

    /// <summary>What lines send out of the selected nodes.</summary>
    Exports,

    /// <summary>Imports less exports.</summary>
    NetImports,

    /// <summary>MW in service.</summary>
    Capacity,

    /// <summary>MWh of storage in service.</summary>
    EnergyCapacity,

    /// <summary>The annuities paid in the year.</summary>
    Annuity,

    /// <summary>MW built in the model year.</summary>
    Built,

    /// <summary>The overnight cost of what is built in the model year.</summary>
    Investment,
}

/// <summary>A selection, a quantity, and a price or bounds on it.</summary>
public sealed record Policy : NamedRow
{
    /// <summary>What is measured. Blank: only the policy's rows in the terms table.</summary>
    [Column]
    public Quantity? Quantity { get; init; }

    /// <summary>The assets, demands and markets that count. Blank: all that have the quantity.</summary>
    [Column(Names = typeof(Component))]
    public Selector Assets { get; init; }

    /// <summary>The area: only what sits at these nodes counts, in every term.</summary>
    [Column(Names = typeof(Node))]
    public Selector Nodes { get; init; }

    /// <summary>The steps that count, in every term.</summary>
    [Column(Names = typeof(TimeStep))]
    public Selector Steps { get; init; }

    /// <summary>The pollutant whose emissions, or the fuel whose use, is measured. Blank: co2, or every fuel.</summary>
    [Column]
    public string Substance { get; init; } = "";

    /// <summary>A multiplier on the quantity.</summary>
    [Column]
    public Value Weight { get; init; } = 1;

    /// <summary>A tag that holds each asset's own multiplier, such as a crediting rate. An asset without it counts 0.</summary>
    [Column]
    public string WeightTag { get; init; } = "";

    /// <summary>The stretch of time over which the bounds hold.</summary>
    [Column]
    public Window Per { get; init; }

    /// <summary>A selector key, such as node, name or tag.country: the bounds hold apart for each of its values.</summary>
    [Column]
    public string Each { get; init; } = "";

    /// <summary>The first year in which the policy applies.</summary>
    [Column]
    public int? FirstYear { get; init; }

    /// <summary>The last year in which it applies.</summary>
    [Column]
    public int? LastYear { get; init; }

    /// <summary>The least total. A series is read at each window's first step; -inf in it means no bound there.</summary>
    [Column("of the quantity", Unlimited = true)]
    public Value? Min { get; init; }

    /// <summary>The most total, read like min; inf means no bound.</summary>
    [Column("of the quantity", Unlimited = true)]
    public Value? Max { get; init; }

    /// <summary>The least total as a share of the base, added to min.</summary>
    [Column("share")]
    public Value? MinShare { get; init; }

    /// <summary>The most total as a share of the base, added to max.</summary>
    [Column("share")]
    public Value? MaxShare { get; init; }

    /// <summary>What the shares refer to.</summary>
    [Column]
    public Quantity? BaseQuantity { get; init; }

    /// <summary>Whose quantity the base is. Blank: all that have it.</summary>
    [Column(Names = typeof(Component))]
    public Selector BaseAssets { get; init; }

    /// <summary>Whether a total over the horizon adds present values.</summary>
    [Column]
    public bool Discounted { get; init; }

    /// <summary>The price at which a bound may be broken. Blank: it may not.</summary>
    [Column("money/unit", Min = 0)]
    public Value? ViolationPrice { get; init; }

    /// <summary>A tax on each unit of the quantity; below zero, a credit.</summary>
    [Column("money/unit")]
    public Value? Price { get; init; }
}

/// <summary>A further weighted quantity in a policy, or in the requirement of a reserve.</summary>
public sealed record ExtraTerm : Row
{
    /// <summary>The policy or reserve.</summary>
    [Column(Required = true)]
    public string Of { get; init; } = "";

    /// <summary>What is measured.</summary>
    [Column(Required = true)]
    public Quantity Quantity { get; init; }

    /// <summary>The assets, demands and markets that count. Blank: all that have the quantity.</summary>
    [Column(Names = typeof(Component))]
    public Selector Assets { get; init; }

    /// <summary>The area of this term. Blank: that of the policy or reserve.</summary>
    [Column(Names = typeof(Node))]
    public Selector Nodes { get; init; }

    /// <summary>The steps that count.</summary>
    [Column(Names = typeof(TimeStep))]
    public Selector Steps { get; init; }

    /// <summary>The pollutant whose emissions, or the fuel whose use, is measured. Blank: co2, or every fuel.</summary>
    [Column]
    public string Substance { get; init; } = "";

    /// <summary>A multiplier on the quantity.</summary>
    [Column]
    public Value Weight { get; init; } = 1;

    /// <summary>A tag that holds each asset's own multiplier. An asset without it counts 0.</summary>
    [Column]
    public string WeightTag { get; init; } = "";

    /// <summary>Whether the term belongs to the base of a policy's shares.</summary>
    [Column]
    public bool InBase { get; init; }
}
