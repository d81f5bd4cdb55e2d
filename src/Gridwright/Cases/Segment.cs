using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A higher marginal cost from some level of a plant's output, or of a demand's lost load, upwards.</summary>
public sealed record Segment : Row
{
    /// <summary>The plant or demand.</summary>
    [Column(Required = true, Names = typeof(Component))]
    public string Asset { get; init; } = "";

    /// <summary>Where the segment begins, as a share of the plant's capacity or of the demand.</summary>
    [Column("share", Required = true, Plausible = 1)]
    public double FromShare { get; init; }

    /// <summary>The variable cost, or the value of lost load, from there on. Blank: as in the segment below.</summary>
    [Column("money/MWh")]
    public Value? PricePerMwh { get; init; }

    /// <summary>A generator's marginal heat rate from there on. Blank: as in the segment below.</summary>
    [Column("fuel units/MWh", Min = 0, Plausible = 100)]
    public Value? HeatRate { get; init; }
}
