using System.Collections.Immutable;
using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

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

    /// <summary>A cost of each hour in service, whatever the output.</summary>
    [Column("money/h")]
    public Value NoLoadCostPerH { get; init; }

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

/// <summary>The flow of a converter to which its capacity, costs and limits refer.</summary>
public enum Rating
{
    /// <summary>What it takes.</summary>
    Input,

    /// <summary>What it gives to its main output.</summary>
    Output,
}

/// <summary>A plant that takes from one node and gives to others.</summary>
public sealed record Converter : Plant
{
    /// <summary>The node that it takes from.</summary>
    [Column(Required = true, Names = typeof(Node))]
    public string From { get; init; } = "";

    /// <summary>The node that it gives to; more are listed under ports. Blank: it only consumes.</summary>
    [Column(Names = typeof(Node))]
    public string To { get; init; } = "";

    /// <summary>What it gives for each MWh that it takes.</summary>
    [Column("MWh/MWh")]
    public Value Efficiency { get; init; } = 1;

    /// <summary>The flow that capacity, costs, emissions, ports and all limits on output refer to.</summary>
    [Column]
    public Rating RatedOn { get; init; }

    internal override string Home => From;

    internal override string FarEnd => To;
}

/// <summary>A further input or output of a generator or converter, in proportion to its rated flow.</summary>
public sealed record Port : Row
{
    /// <summary>The generator or converter.</summary>
    [Column(Required = true, Names = typeof(Plant))]
    public string Asset { get; init; } = "";

    /// <summary>The node that it gives to or takes from.</summary>
    [Column(Required = true, Names = typeof(Node))]
    public string Node { get; init; } = "";

    /// <summary>What the node gets for each MWh of rated flow; below zero, what it gives.</summary>
    [Column("MWh/MWh")]
    public Value Efficiency { get; init; } = 1;
}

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
