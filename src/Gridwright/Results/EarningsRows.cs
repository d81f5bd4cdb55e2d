namespace Gridwright.Results;

/// <summary>An asset's or market's earnings at the model's prices in one calendar year.</summary>
public sealed record ProfitRow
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

    /// <summary>What it sold less what it bought; for a line, its congestion rent.</summary>
    public double EnergyRevenue { get; internal init; }

    /// <summary>For the reserve that it held, less for what it caused to be needed.</summary>
    public double ReserveRevenue { get; internal init; }

    /// <summary>For its firm capacity.</summary>
    public double CapacityRevenue { get; internal init; }

    /// <summary>Credits and subsidies, less permits and taxes.</summary>
    public double PolicyRevenue { get; internal init; }

    /// <summary>Fuel and all other costs of running.</summary>
    public double OperatingCost { get; internal init; }

    /// <summary>Fixed operation and maintenance, and life extension.</summary>
    public double FixedCost { get; internal init; }

    /// <summary>Annuities.</summary>
    public double InvestmentCost { get; internal init; }

    /// <summary>The revenues less the costs.</summary>
    public double Profit { get; internal init; }

    /// <summary>For a committed plant, the payment that would make good its loss from running. It is not in the profit.</summary>
    public double Uplift { get; internal init; }
}

/// <summary>Who gains and who pays in one calendar year. Demand that must be served has no stated worth, and counts as 0.</summary>
public sealed record WelfareRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The worth of what was consumed, less what was paid for it and for reserves.</summary>
    public double ConsumerSurplus { get; internal init; }

    /// <summary>The profit of generators, stores and converters.</summary>
    public double ProducerProfit { get; internal init; }

    /// <summary>The profit of lines.</summary>
    public double CongestionRent { get; internal init; }

    /// <summary>The gain from trade with outside markets.</summary>
    public double TradeSurplus { get; internal init; }

    /// <summary>Taxes and permits, less subsidies and the cost of broken bounds.</summary>
    public double GovernmentRevenue { get; internal init; }

    /// <summary>The worth of what was consumed, less all costs but taxes and subsidies. The other columns add up to it.</summary>
    public double TotalWelfare { get; internal init; }
}
