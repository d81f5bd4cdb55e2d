using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A plant that feeds one node.</summary>
public sealed record Generator : Plant
{
    /// <summary>The node that it feeds.</summary>
    [Column(Names = typeof(Node))]
    public string Node { get; init; } = "";

    /// <summary>The fuel that it burns.</summary>
    [Column(Names = typeof(Fuel))]
    public string Fuel { get; init; } = "";

    /// <summary>The fuel burnt for each MWh.</summary>
    [Column("fuel units/MWh", Min = 0, Plausible = 100)]
    public Value HeatRate { get; init; }

    /// <summary>The price that this plant pays for its fuel. Blank: the fuel's own.</summary>
    [Column("money/fuel unit")]
    public Value? FuelPrice { get; init; }

    /// <summary>Priority dispatch: all that is available must be taken.</summary>
    [Column]
    public bool MustTake { get; init; }

    /// <summary>The penalty on what is available but not produced.</summary>
    [Column("money/MWh")]
    public Value CurtailmentCostPerMwh { get; init; }

    /// <summary>The share of its CO2 that is captured and not emitted.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double CaptureShare { get; init; }

    /// <summary>The node that must take the captured tonnes. Blank: they are disposed of at no cost.</summary>
    [Column(Names = typeof(Node))]
    public string CaptureNode { get; init; } = "";

    internal override string Home => Node;
}
