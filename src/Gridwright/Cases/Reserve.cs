using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>The way in which a reserve can move.</summary>
public enum ReserveDirection
{
    /// <summary>It can supply more.</summary>
    Up,

    /// <summary>It can supply less.</summary>
    Down,
}

/// <summary>Which generating unit's loss a reserve must cover. Units are those of generators with a unit size or committed by step.</summary>
public enum LargestUnit
{
    /// <summary>None.</summary>
    None,

    /// <summary>The largest that stands or could be built.</summary>
    Candidate,

    /// <summary>The largest that stands in the plan.</summary>
    Built,
}

/// <summary>A requirement for operating reserve in every step: a fixed amount, a share of demand, and its rows in the terms table.</summary>
public sealed record Reserve : NamedRow
{
    /// <summary>The product that meets it. Requirements that name one product share what is held. Blank: its own name.</summary>
    [Column]
    public string Product { get; init; } = "";

    /// <summary>The way in which the reserve can move.</summary>
    [Column]
    public ReserveDirection Direction { get; init; }

    /// <summary>The area that needs and holds it. Blank: all electricity nodes.</summary>
    [Column(Names = typeof(Node))]
    public Selector Nodes { get; init; }

    /// <summary>node, or a tag of nodes such as tag.country: the requirement holds apart for each of its values.</summary>
    [Column]
    public string Each { get; init; } = "";

    /// <summary>The fixed part of the requirement.</summary>
    [Column("MW")]
    public Value RequirementMw { get; init; }

    /// <summary>The part that follows the area's demand.</summary>
    [Column("share", Min = 0, Plausible = 1)]
    public Value DemandShare { get; init; }

    /// <summary>The part that covers the loss of the area's largest unit.</summary>
    [Column]
    public LargestUnit LargestUnit { get; init; }

    /// <summary>The multiplier on the root of the sum of squares of its terms that are in_root.</summary>
    [Column(Min = 0)]
    public double RootFactor { get; init; } = 1;

    /// <summary>The share of the spare capacity of lines across the area's border that counts as reserve.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double LineShare { get; init; }

    /// <summary>The cost of falling short. Blank: the requirement must be met.</summary>
    [Column("money/MW/h", Min = 0)]
    public Value? ShortfallPrice { get; init; }

    internal string ProductName => Product.Length > 0 ? Product : Name;
}

/// <summary>What stands behind a plant's upward reserve.</summary>
public enum ReserveBacking
{
    /// <summary>What is available and not produced.</summary>
    Available,

    /// <summary>Its capacity less its output, whatever its availability.</summary>
    Capacity,

    /// <summary>What a committed plant has available offline.</summary>
    Offline,
}

/// <summary>Lets plants hold a reserve product. Where several rows select a plant, the last one counts.</summary>
public sealed record ReserveOffer : Row
{
    /// <summary>The product.</summary>
    [Column(Required = true)]
    public string Product { get; init; } = "";

    /// <summary>The plants, or demands that can shift, that may hold it. Blank: all generators and stores.</summary>
    [Column(Names = typeof(Component))]
    public Selector Assets { get; init; }

    /// <summary>The most that each may hold, as a share of what is online, of what is offline with that backing, or of shift_mw.</summary>
    [Column("share", Min = 0, Unlimited = true, Plausible = 2)]
    public Value MaxShare { get; init; } = double.PositiveInfinity;

    /// <summary>The cost of holding it.</summary>
    [Column("money/MW/h")]
    public Value CostPerMwH { get; init; }

    /// <summary>What stands behind upward reserve.</summary>
    [Column]
    public ReserveBacking Backing { get; init; }

    /// <summary>How long a store must be able to sustain it, from its level or its free room.</summary>
    [Column("h", Min = 0)]
    public double SustainH { get; init; }

    /// <summary>Whether a store may also hold it by changing its charge.</summary>
    [Column]
    public bool ByCharging { get; init; }
}

/// <summary>Firm capacity that must stand above an area's demand.</summary>
public sealed record ReserveMargin : NamedRow
{
    /// <summary>The area. Blank: all electricity nodes.</summary>
    [Column(Names = typeof(Node))]
    public Selector Nodes { get; init; }

    /// <summary>node, or a tag of nodes such as tag.country: the margin holds apart for each of its values.</summary>
    [Column]
    public string Each { get; init; } = "";

    /// <summary>The share by which firm capacity must exceed demand.</summary>
    [Column("share", Min = -1, Yearly = true, Plausible = 1)]
    public Value Margin { get; init; }

    /// <summary>The demand that counts is the mean of this many of the year's highest hours; 0 is the peak alone.</summary>
    [Column("h", Min = 0)]
    public double PeakHours { get; init; }

    /// <summary>Whether the margin holds in every step, against that step's demand and credits.</summary>
    [Column]
    public bool EveryStep { get; init; }

    /// <summary>In every step, a store counts only the power that its level can sustain for this long.</summary>
    [Column("h", Min = 0)]
    public double SustainH { get; init; }

    /// <summary>Whether lines into the area count, by their capacity credit.</summary>
    [Column]
    public bool CountLines { get; init; }

    /// <summary>The cost of falling short, at the worst step of each year. Blank: the margin must be met.</summary>
    [Column("money/MW/year", Min = 0, Yearly = true)]
    public Value? ShortfallPrice { get; init; }
}
