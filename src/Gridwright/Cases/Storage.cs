using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A store of energy. Its capacity and output are those of its discharge; "inf" leaves only its energy limited.</summary>
public sealed record Storage : Plant
{
    /// <summary>The node that it charges from and discharges to.</summary>
    [Column(Names = typeof(Node))]
    public string Node { get; init; } = "";

    /// <summary>Energy capacity for each MW. Blank: energy has a capacity of its own, with the asset's status and years.</summary>
    [Column("h", Min = 0)]
    public double? DurationH { get; init; }

    /// <summary>The energy capacity that stands or is planned, where there is no fixed duration.</summary>
    [Column("MWh", Min = 0, Unlimited = true, Yearly = true)]
    public Value EnergyMwh { get; init; }

    /// <summary>The least energy capacity in each year of service.</summary>
    [Column("MWh", Min = 0, Yearly = true)]
    public Value MinEnergyMwh { get; init; }

    /// <summary>The most energy capacity in each year.</summary>
    [Column("MWh", Min = 0, Unlimited = true, Yearly = true)]
    public Value MaxEnergyMwh { get; init; } = double.PositiveInfinity;

    /// <summary>The least energy capacity for each MW, where there is no fixed duration.</summary>
    [Column("h", Min = 0)]
    public double MinDurationH { get; init; }

    /// <summary>The overnight cost of energy capacity, on top of that of power.</summary>
    [Column("money/MWh", Yearly = true, AtModelYear = true)]
    public Value CapexPerMwh { get; init; }

    /// <summary>The annualised investment cost of energy capacity.</summary>
    [Column("money/MWh/year", Yearly = true, AtModelYear = true)]
    public Value AnnuityPerMwhYear { get; init; }

    /// <summary>Fixed operation and maintenance of energy capacity.</summary>
    [Column("money/MWh/year", Yearly = true)]
    public Value FixedCostPerMwhYear { get; init; }

    /// <summary>The most charge, as a share of capacity; outages lower it.</summary>
    [Column("share", Min = 0)]
    public Value MaxCharge { get; init; } = 1;

    /// <summary>The most charge and discharge together in one step, as a share of capacity.</summary>
    [Column("share", Min = 0, Unlimited = true)]
    public double MaxThroughput { get; init; } = double.PositiveInfinity;

    /// <summary>Whether it must either charge or discharge in a step, never both. This takes a yes-or-no decision for each step.</summary>
    [Column]
    public bool Exclusive { get; init; }

    /// <summary>The most that charge can rise in an hour, as a share of capacity.</summary>
    [Column("share/h", Min = 0, Unlimited = true)]
    public Value ChargeRampUp { get; init; } = double.PositiveInfinity;

    /// <summary>The most that charge can fall in an hour, as a share of capacity.</summary>
    [Column("share/h", Min = 0, Unlimited = true)]
    public Value ChargeRampDown { get; init; } = double.PositiveInfinity;

    /// <summary>The share of charge that reaches the store.</summary>
    [Column("share", Min = 0, Plausible = 1)]
    public Value ChargeEfficiency { get; init; } = 1;

    /// <summary>The share of what leaves the store that reaches the node.</summary>
    [Column("share", Positive = true, Plausible = 1)]
    public Value DischargeEfficiency { get; init; } = 1;

    /// <summary>The share of the level that is lost in an hour.</summary>
    [Column("share/h", Min = 0, Max = 1)]
    public Value StandingLoss { get; init; }

    /// <summary>What flows into the store by itself. Any of it may be spilt.</summary>
    [Column("MW")]
    public Value InflowMw { get; init; }

    /// <summary>The least level, as a share of energy capacity.</summary>
    [Column("share", Plausible = 1)]
    public Value MinLevel { get; init; }

    /// <summary>The most level, as a share of energy capacity.</summary>
    [Column("share", Min = 0, Plausible = 1)]
    public Value MaxLevel { get; init; } = 1;

    /// <summary>A level that is given for the end of a step; a blank in its series leaves that step free.</summary>
    [Column("MWh", Gaps = true)]
    public Value? FixedLevelMwh { get; init; }

    /// <summary>The stretch of time through which the level carries over. It ends where it began, unless an initial level is given. With year, it follows the real days that day types or clusters stand for.</summary>
    [Column]
    public Window Cycle { get; init; } = Window.Sequence;

    /// <summary>The level that enters the first step of each cycle; the end is then free.</summary>
    [Column("MWh")]
    public double? InitialLevelMwh { get; init; }

    /// <summary>The same as a share of energy capacity; the two add up.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double? InitialLevel { get; init; }

    /// <summary>The variable cost of charging.</summary>
    [Column("money/MWh")]
    public Value ChargeCostPerMwh { get; init; }

    /// <summary>Each hour costs this times the square of the charge.</summary>
    [Column("money/MW²/h", Min = 0)]
    public Value ChargeQuadraticCost { get; init; }

    /// <summary>The cost of holding energy.</summary>
    [Column("money/MWh/h")]
    public Value HoldingCostPerMwhH { get; init; }

    internal override string Home => Node;
}
