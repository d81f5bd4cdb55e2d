using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A fuel that a generator may burn in place of its own.</summary>
public sealed record FuelOption : Row
{
    /// <summary>The generator.</summary>
    [Column(Required = true, Names = typeof(Generator))]
    public string Asset { get; init; } = "";

    /// <summary>The other fuel.</summary>
    [Column(Required = true, Names = typeof(Fuel))]
    public string Fuel { get; init; } = "";

    /// <summary>The fuel burnt for each MWh. Blank: the generator's heat rate.</summary>
    [Column("fuel units/MWh", Min = 0, Plausible = 100)]
    public Value? HeatRate { get; init; }

    /// <summary>The most of the output that this fuel can make in any step.</summary>
    [Column("share", Min = 0, Max = 1)]
    public Value MaxShare { get; init; } = 1;
}
