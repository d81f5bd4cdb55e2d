using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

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
