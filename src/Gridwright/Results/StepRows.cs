namespace Gridwright.Results;

/// <summary>What a component gives to a node in a step. Lines are in flows; an asset without capacity has no rows.</summary>
public sealed record DispatchRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The asset, demand or market; for a discarded surplus, the node's name.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>The node.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>Into the node; below zero, out of it.</summary>
    public double PowerMw { get; internal init; }
}

/// <summary>A store in a step.</summary>
public sealed record StorageRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The store.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>Taken from its node.</summary>
    public double ChargeMw { get; internal init; }

    /// <summary>Given to its node.</summary>
    public double DischargeMw { get; internal init; }

    /// <summary>Held at the end of the step.</summary>
    public double LevelMwh { get; internal init; }

    /// <summary>Inflow that was let go.</summary>
    public double SpillMw { get; internal init; }
}

/// <summary>A line in a step.</summary>
public sealed record FlowRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The line.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>What leaves its first node; below zero, what arrives there.</summary>
    public double FlowMw { get; internal init; }

    /// <summary>What is lost on the way. The second node gets the flow less this.</summary>
    public double LossMw { get; internal init; }
}

/// <summary>The cost of one more MWh of demand at a node in a step, undiscounted and unweighted.</summary>
public sealed record PriceRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The node.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>The marginal price.</summary>
    public double PricePerMwh { get; internal init; }

    /// <summary>Its mean over the nodes that lines join to this one, weighted by their demand.</summary>
    public double EnergyPerMwh { get; internal init; }

    /// <summary>The rest: what congestion and losses add here.</summary>
    public double CongestionPerMwh { get; internal init; }
}

/// <summary>Weather-driven output that was not used. Steps without any have no row.</summary>
public sealed record CurtailmentRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The generator.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>Its node.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>Available and not produced.</summary>
    public double CurtailedMw { get; internal init; }
}

/// <summary>Demand that was not served. Steps without any have no row.</summary>
public sealed record LostLoadRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The demand.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>Its node.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>Not served.</summary>
    public double LostLoadMw { get; internal init; }
}

/// <summary>Reserve that a plant held. Steps without any have no row.</summary>
public sealed record ReserveRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The plant.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>The reserve product.</summary>
    public string Product { get; internal init; } = "";

    /// <summary>Held.</summary>
    public double ReserveMw { get; internal init; }
}
