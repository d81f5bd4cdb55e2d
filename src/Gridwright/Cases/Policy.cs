using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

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

    /// <summary>Whether a reserve's term counts in every step with its highest value of the day.</summary>
    [Column]
    public bool DayPeak { get; init; }

    /// <summary>Whether a reserve's term is squared and goes under the root, as independent errors do.</summary>
    [Column]
    public bool InRoot { get; init; }
}
