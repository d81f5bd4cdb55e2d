using System.Collections.Immutable;
using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>How often a plant decides how much of its capacity is online.</summary>
public enum CommitmentPeriod
{
    /// <summary>Never: all its capacity is online.</summary>
    None,

    /// <summary>Once a day, in any amount: daily connected power.</summary>
    Day,

    /// <summary>In every step, unit by unit.</summary>
    Step,
}

/// <summary>An asset with an output that is dispatched: a generator, a converter, or the discharge of a store.</summary>
public abstract record Plant : Asset
{
    private protected Plant()
    {
    }

    /// <summary>The share of capacity that can run.</summary>
    [Column("share", Min = 0, Plausible = 1.5)]
    public Value Availability { get; init; } = 1;

    /// <summary>The share of time lost to breakdowns; it lowers availability.</summary>
    [Column("share", Min = 0, Max = 1)]
    public Value ForcedOutageRate { get; init; }

    /// <summary>The share of time lost to maintenance; it lowers availability.</summary>
    [Column("share", Min = 0, Max = 1)]
    public Value PlannedOutageRate { get; init; }

    /// <summary>The share by which output and reserve together may exceed what is available.</summary>
    [Column("share", Min = 0, Plausible = 1)]
    public double Overload { get; init; }

    /// <summary>The least output, as a share of capacity. Below zero, a generator or converter can run backwards.</summary>
    [Column("share", Plausible = 1)]
    public Value MinOutput { get; init; }

    /// <summary>An output that is given; a blank in its series leaves that step free.</summary>
    [Column("MW", Gaps = true)]
    public Value? FixedOutputMw { get; init; }

    /// <summary>The least mean output over each capacity_factor_per, as a share of capacity.</summary>
    [Column("share", Min = 0, Plausible = 1)]
    public Value MinCapacityFactor { get; init; }

    /// <summary>The most mean output over each capacity_factor_per, as a share of capacity: maintenance, or a season's water.</summary>
    [Column("share", Min = 0, Unlimited = true, Plausible = 1.5)]
    public Value MaxCapacityFactor { get; init; } = double.PositiveInfinity;

    /// <summary>The stretch of time over which capacity factors are measured.</summary>
    [Column]
    public Window CapacityFactorPer { get; init; }

    /// <summary>The most that output can rise in an hour, as a share of capacity.</summary>
    [Column("share/h", Min = 0, Unlimited = true)]
    public Value RampUp { get; init; } = double.PositiveInfinity;

    /// <summary>The most that output can fall in an hour, as a share of capacity.</summary>
    [Column("share/h", Min = 0, Unlimited = true)]
    public Value RampDown { get; init; } = double.PositiveInfinity;

    /// <summary>The cost of raising output from one step to the next.</summary>
    [Column("money/MW", Min = 0)]
    public Value RampUpCostPerMw { get; init; }

    /// <summary>The cost of lowering output from one step to the next.</summary>
    [Column("money/MW", Min = 0)]
    public Value RampDownCostPerMw { get; init; }

    /// <summary>The output just before the first step of the first year. Blank: that step is not ramped.</summary>
    [Column("MW")]
    public double? InitialOutputMw { get; init; }

    /// <summary>Variable operation and maintenance, and any other cost of output but fuel.</summary>
    [Column("money/MWh")]
    public Value VariableCostPerMwh { get; init; }

    /// <summary>Each hour costs this times the square of the output.</summary>
    [Column("money/MW²/h", Min = 0)]
    public Value QuadraticCost { get; init; }

    /// <summary>A cost of each hour in service, whatever the output; if committed by step, of each unit online.</summary>
    [Column("money/h")]
    public Value NoLoadCostPerH { get; init; }

    /// <summary>
    /// How often it decides what is online. Output limits, segments and reserve offers then refer to what is online; outages limit
    /// what a day can connect.
    /// </summary>
    [Column]
    public CommitmentPeriod Commitment { get; init; }

    /// <summary>Whether all of a committed plant that stands must be online.</summary>
    [Column]
    public bool MustRun { get; init; }

    /// <summary>The cost of bringing capacity online.</summary>
    [Column("money/MW", Min = 0)]
    public Value StartUpCostPerMw { get; init; }

    /// <summary>The cost of taking capacity offline.</summary>
    [Column("money/MW", Min = 0)]
    public Value ShutDownCostPerMw { get; init; }

    /// <summary>The cost of capacity that is online and not producing.</summary>
    [Column("money/MWh")]
    public Value IdleCostPerMwh { get; init; }

    /// <summary>How long what is started stays online.</summary>
    [Column("h", Min = 0)]
    public double MinUpH { get; init; }

    /// <summary>How long what is stopped stays offline.</summary>
    [Column("h", Min = 0)]
    public double MinDownH { get; init; }

    /// <summary>The most output in the step of a start, as a share of the unit. Blank: its minimum plus one step of ramping.</summary>
    [Column("share", Min = 0, Plausible = 1.5)]
    public Value? MaxStartOutput { get; init; }

    /// <summary>The most output in the step before a stop. Blank: its minimum plus one step of ramping.</summary>
    [Column("share", Min = 0, Plausible = 1.5)]
    public Value? MaxStopOutput { get; init; }

    /// <summary>The least output in the step of a start, where that is above min_output.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double? MinStartOutput { get; init; }

    /// <summary>The least output in the step before a stop, where that is above min_output.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double? MinStopOutput { get; init; }

    /// <summary>Whether it is online before each sequence. Blank: the first step is free, or follows the last with options.cyclic_ramps.</summary>
    [Column]
    public bool? InitialOn { get; init; }

    /// <summary>How long it has been in that state.</summary>
    [Column("h", Min = 0, Unlimited = true)]
    public double InitialHours { get; init; } = double.PositiveInfinity;

    /// <summary>The share of capacity that counts as firm. Blank: its availability in the hours that the margin looks at.</summary>
    [Column("share", Min = 0, Plausible = 1.5)]
    public Value? CapacityCredit { get; init; }

    /// <summary>
    /// What it emits beside its fuel's emissions, one column for each pollutant, such as emission.co2. A store emits this
    /// for each MWh by which its level falls, and takes it back as the level rises.
    /// </summary>
    [Column("t/MWh", Prefix = "emission.", Plausible = 20)]
    public IReadOnlyDictionary<string, Value> Emissions { get; init; } = ImmutableDictionary<string, Value>.Empty;
}
