using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>Consumption at a node.</summary>
public sealed record Demand : Component
{
    /// <summary>The node that it draws on.</summary>
    [Column(Names = typeof(Node))]
    public string Node { get; init; } = "";

    /// <summary>The demand; with a peak or energy forecast, only its shape.</summary>
    [Column("MW", Required = true)]
    public Value PowerMw { get; init; }

    /// <summary>A forecast of the peak. The shape is multiplied by it, so the shape's highest value should be 1.</summary>
    [Column("MW", Min = 0, Yearly = true)]
    public Value? PeakMw { get; init; }

    /// <summary>
    /// A forecast of the year's energy. Alone it scales the shape; with a peak, the difference is spread over the steps
    /// in proportion to their distance below the highest one.
    /// </summary>
    [Column("MWh", Min = 0, Yearly = true)]
    public Value? EnergyMwh { get; init; }

    /// <summary>A last multiplier, for growth or efficiency.</summary>
    [Column]
    public Value Scale { get; init; } = 1;

    /// <summary>What a MWh is worth to these consumers, and so the cost of not serving it. Blank: options.lost_load_price.</summary>
    [Column("money/MWh", Min = 0, Unlimited = true)]
    public Value? LostLoadPrice { get; init; }

    /// <summary>The most that can be withheld, or returned later, in a step.</summary>
    [Column("MW", Min = 0)]
    public Value ShiftMw { get; init; }

    /// <summary>All that is withheld is returned within this time, and before its sequence ends.</summary>
    [Column("h", Min = 0)]
    public double ShiftHours { get; init; }

    /// <summary>The cost of withholding.</summary>
    [Column("money/MWh", Min = 0)]
    public Value ShiftCostPerMwh { get; init; }

    /// <summary>The price elasticity at the reference price, such as −0.2. Demand then follows a straight curve, and no load counts as lost.</summary>
    [Column(Max = 0, Plausible = 3)]
    public double Elasticity { get; init; }

    /// <summary>The price at which an elastic demand is as stated.</summary>
    [Column("money/MWh", Min = 0)]
    public Value ReferencePrice { get; init; }

    internal override string Home => Node;
}

/// <summary>A market outside the model that buys and sells at given prices.</summary>
public sealed record Market : Component
{
    /// <summary>The node that trades with it.</summary>
    [Column(Names = typeof(Node))]
    public string Node { get; init; } = "";

    /// <summary>The most that can be bought.</summary>
    [Column("MW", Min = 0, Unlimited = true)]
    public Value ImportMw { get; init; }

    /// <summary>The most that can be sold.</summary>
    [Column("MW", Min = 0, Unlimited = true)]
    public Value ExportMw { get; init; }

    /// <summary>The price of buying.</summary>
    [Column("money/MWh")]
    public Value ImportPricePerMwh { get; init; }

    /// <summary>The price of selling. Blank: that of buying.</summary>
    [Column("money/MWh")]
    public Value? ExportPricePerMwh { get; init; }

    internal override string Home => Node;
}
