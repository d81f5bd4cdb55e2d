using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A line, transformer or pipe. With a reactance its flow obeys DC power flow; without, it is freely controlled.</summary>
public sealed record Line : Asset
{
    /// <summary>The node that a positive flow leaves.</summary>
    [Column(Required = true, Names = typeof(Node))]
    public string From { get; init; } = "";

    /// <summary>The node that a positive flow enters.</summary>
    [Column(Required = true, Names = typeof(Node))]
    public string To { get; init; } = "";

    /// <summary>The share of capacity that can be sent from the first node.</summary>
    [Column("share", Min = 0, Plausible = 10)]
    public Value Availability { get; init; } = 1;

    /// <summary>The share that can be sent the other way; 0 makes a one-way line. Blank: the same.</summary>
    [Column("share", Min = 0, Plausible = 10)]
    public Value? ReverseAvailability { get; init; }

    /// <summary>The share of what is sent that does not arrive.</summary>
    [Column("share", Min = 0, Max = 1)]
    public Value Loss { get; init; }

    /// <summary>The loss in the other direction. Blank: the same.</summary>
    [Column("share", Min = 0, Max = 1)]
    public Value? ReverseLoss { get; init; }

    /// <summary>The hurdle rate or wheeling charge on what is sent, either way.</summary>
    [Column("money/MWh", Min = 0)]
    public Value VariableCostPerMwh { get; init; }

    /// <summary>The series reactance on options.base_mva. It does not change when the line is expanded.</summary>
    [Column("per unit")]
    public double? Reactance { get; init; }

    /// <summary>A transformer's off-nominal turns ratio, which multiplies the reactance.</summary>
    [Column(Positive = true)]
    public double TapRatio { get; init; } = 1;

    /// <summary>A transformer's phase shift, taken off the angle difference.</summary>
    [Column("degrees")]
    public double PhaseShiftDeg { get; init; }

    /// <summary>The least angle of the first node over the second.</summary>
    [Column("degrees", Unlimited = true)]
    public double MinAngleDeg { get; init; } = double.NegativeInfinity;

    /// <summary>The most angle of the first node over the second.</summary>
    [Column("degrees", Unlimited = true)]
    public double MaxAngleDeg { get; init; } = double.PositiveInfinity;

    /// <summary>The share of capacity that counts as firm for an area that it can feed. Blank: its availability in that direction.</summary>
    [Column("share", Min = 0, Plausible = 10)]
    public Value? CapacityCredit { get; init; }

    internal override string Home => From;

    internal override string FarEnd => To;
}
