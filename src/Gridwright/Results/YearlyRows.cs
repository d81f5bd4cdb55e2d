namespace Gridwright.Results;

/// <summary>An asset's capacity in a year.</summary>
public sealed record CapacityRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The asset.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>generator, storage, converter or line.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>Its technology.</summary>
    public string Technology { get; internal init; } = "";

    /// <summary>Its node: the input of a converter, the first end of a line.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>In service.</summary>
    public double CapacityMw { get; internal init; }

    /// <summary>Added since the previous model year, by decision or as given. What stands at the start is not built.</summary>
    public double BuiltMw { get; internal init; }

    /// <summary>Gone since the previous model year, early or at the end of its life.</summary>
    public double RetiredMw { get; internal init; }

    /// <summary>A store's energy capacity in service.</summary>
    public double EnergyMwh { get; internal init; }
}

/// <summary>What a component gave and took in one calendar year.</summary>
public sealed record EnergyRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The asset, demand or market.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>generator, storage, converter, line, demand or market.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>Its technology.</summary>
    public string Technology { get; internal init; } = "";

    /// <summary>Its node: the input of a converter, the first end of a line.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>Generated, discharged, converted or bought; for a line, sent forward.</summary>
    public double OutputMwh { get; internal init; }

    /// <summary>Charged, taken for conversion, sold or consumed; for a line, sent back.</summary>
    public double InputMwh { get; internal init; }

    /// <summary>Available from the weather and not used; for a store, spilt.</summary>
    public double CurtailedMwh { get; internal init; }

    /// <summary>Demand that was not served.</summary>
    public double LostLoadMwh { get; internal init; }

    /// <summary>Fuel burnt, in the fuel's unit.</summary>
    public double FuelUse { get; internal init; }

    /// <summary>The hours in which a line sends all that its capacity and availability allow, either way.</summary>
    public double CongestedH { get; internal init; }
}

/// <summary>One kind of cost of one party in a year.</summary>
public sealed record CostRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The kind of cost.</summary>
    public string Category { get; internal init; } = "";

    /// <summary>The asset, demand, market, node, policy or reserve that it belongs to.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>Its technology.</summary>
    public string Technology { get; internal init; } = "";

    /// <summary>In one calendar year, undiscounted. A payment made once is spread over the years that the model year stands for.</summary>
    public double CostPerYear { get; internal init; }

    /// <summary>Times the weight and discount factor of the year. This column adds up to the objective.</summary>
    public double PresentValue { get; internal init; }
}

/// <summary>One pollutant of one plant in one calendar year.</summary>
public sealed record EmissionRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The pollutant.</summary>
    public string Pollutant { get; internal init; } = "";

    /// <summary>The plant.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>Its technology.</summary>
    public string Technology { get; internal init; } = "";

    /// <summary>Its node: the input of a converter, the first end of a line.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>Emitted.</summary>
    public double EmittedT { get; internal init; }

    /// <summary>Captured and not emitted.</summary>
    public double CapturedT { get; internal init; }
}

/// <summary>One bound of a policy, reserve or reserve margin.</summary>
public sealed record ShadowPriceRow
{
    /// <summary>The model year; for a bound over the horizon, the first one.</summary>
    public int Year { get; internal init; }

    /// <summary>The policy, reserve or margin.</summary>
    public string Limit { get; internal init; } = "";

    /// <summary>policy, reserve or reserve_margin.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>What a policy measures, with its substance.</summary>
    public string Quantity { get; internal init; } = "";

    /// <summary>The value of its "each" key.</summary>
    public string Group { get; internal init; } = "";

    /// <summary>The window: step, day, sequence, season, year or horizon.</summary>
    public string Per { get; internal init; } = "";

    /// <summary>The step, day, sequence or season.</summary>
    public string Period { get; internal init; } = "";

    /// <summary>min or max.</summary>
    public string Side { get; internal init; } = "";

    /// <summary>The bound; 0 where all of it is a share of a base or of demand.</summary>
    public double Bound { get; internal init; }

    /// <summary>The total that is bounded, less the share of its base or the demand that it must cover.</summary>
    public double Value { get; internal init; }

    /// <summary>By how much the bound is broken.</summary>
    public double Violation { get; internal init; }

    /// <summary>The cost saved by loosening the bound by one unit, undiscounted and unweighted; over the horizon, as a present value.</summary>
    public double ShadowPrice { get; internal init; }
}
