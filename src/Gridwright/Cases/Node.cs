using System.Collections.Immutable;
using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A place where one carrier is balanced.</summary>
public sealed record Node : NamedRow
{
    internal const string Sole = "system";
    internal const string Electricity = "electricity";

    /// <summary>What is balanced here. For a carrier that is no energy, such as captured CO2, read MWh as its own unit.</summary>
    [Column]
    public string Carrier { get; init; } = Electricity;

    /// <summary>The stretch of time over which supply must meet use.</summary>
    [Column]
    public Window Balance { get; init; } = Window.Step;

    /// <summary>The cost of discarding a surplus. Blank: nothing may be discarded.</summary>
    [Column("money/MWh")]
    public Value? SurplusPrice { get; init; }

    /// <summary>The position from west to east, for maps.</summary>
    [Column]
    public double? X { get; init; }

    /// <summary>The position from south to north, for maps.</summary>
    [Column]
    public double? Y { get; init; }

    /// <summary>The user's own labels, such as a country. Whatever sits at the node has them too.</summary>
    [Column(Prefix = "tag.")]
    public IReadOnlyDictionary<string, string> Tags { get; init; } = ImmutableDictionary<string, string>.Empty;
}
