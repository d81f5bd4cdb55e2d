using System.Collections.Immutable;
using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>Something that generators burn, in a unit of the user's choice (MMBtu, GJ, MWh).</summary>
public sealed record Fuel : NamedRow
{
    /// <summary>The price.</summary>
    [Column("money/fuel unit")]
    public Value Price { get; init; }

    /// <summary>What burning it emits, one column for each pollutant, such as emission.co2.</summary>
    [Column("t/fuel unit", Prefix = "emission.", Plausible = 10)]
    public IReadOnlyDictionary<string, Value> Emissions { get; init; } = ImmutableDictionary<string, Value>.Empty;
}
