namespace Gridwright.Results;

/// <summary>A model year.</summary>
public sealed record YearRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The number of years that it counts for.</summary>
    public double WeightYears { get; internal init; }

    /// <summary>The present value of one unit of money paid in it.</summary>
    public double DiscountFactor { get; internal init; }

    /// <summary>The price of electricity, weighted by demand over all nodes and steps.</summary>
    public double MeanPricePerMwh { get; internal init; }

    /// <summary>The demand for electricity in one calendar year, as stated.</summary>
    public double DemandMwh { get; internal init; }

    /// <summary>The cost of running the system for one calendar year, without the costs of having its capacity.</summary>
    public double OperatingCost { get; internal init; }

    /// <summary>With time.reduction: the root mean square error of the net load duration curve, as a share of its range.</summary>
    public double DurationCurveError { get; internal init; }
}

/// <summary>A step of a model year.</summary>
public sealed record StepRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The representative day or week that it belongs to.</summary>
    public string Sequence { get; internal init; } = "";

    /// <summary>Its season.</summary>
    public string Season { get; internal init; } = "";

    /// <summary>Its time stamp or label; of an averaged step, that of its first hour.</summary>
    public string Time { get; internal init; } = "";

    /// <summary>How long it lasts.</summary>
    public double DurationH { get; internal init; }

    /// <summary>The hours of the year that it stands for.</summary>
    public double WeightH { get; internal init; }
}

/// <summary>A node.</summary>
public sealed record NodeRow
{
    /// <summary>The node.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>What is balanced there.</summary>
    public string Carrier { get; internal init; } = "";

    /// <summary>Its tag.region, or else its tag.country, or else its name.</summary>
    public string Region { get; internal init; } = "";

    /// <summary>Its position from west to east, if given.</summary>
    public double X { get; internal init; }

    /// <summary>Its position from south to north, if given.</summary>
    public double Y { get; internal init; }
}

/// <summary>An asset, demand or market.</summary>
public sealed record AssetRow
{
    /// <summary>The asset, demand or market.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>generator, storage, converter, line, demand or market.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>Its technology.</summary>
    public string Technology { get; internal init; } = "";

    /// <summary>Its node: the input of a converter, the first end of a line.</summary>
    public string Node { get; internal init; } = "";

    /// <summary>The output of a converter, the second end of a line.</summary>
    public string ToNode { get; internal init; } = "";

    /// <summary>A generator's fuel.</summary>
    public string Fuel { get; internal init; } = "";
}

/// <summary>A round of decomposition.</summary>
public sealed record RoundRow
{
    /// <summary>The round, from 1.</summary>
    public int Round { get; internal init; }

    /// <summary>The stage of the method.</summary>
    public string Stage { get; internal init; } = "";

    /// <summary>No plan costs less.</summary>
    public double Bound { get; internal init; }

    /// <summary>The cost of the best plan so far; blank while there is none.</summary>
    public double Cost { get; internal init; }

    /// <summary>Their relative distance.</summary>
    public double Gap { get; internal init; }

    /// <summary>The cost of the best trial, with penalties for the limits that it still breaks.</summary>
    public double TrialCost { get; internal init; }

    /// <summary>The time since the solve began.</summary>
    public double Seconds { get; internal init; }
}
