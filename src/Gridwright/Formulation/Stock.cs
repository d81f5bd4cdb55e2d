using Gridwright.Cases;
using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation;

/// <summary>An asset's power, or a store's energy, through the model years. Each array has one entry a year.</summary>
internal sealed class Stock(Asset asset, int years)
{
    public Asset Asset => asset;

    /// <summary>What stands or is planned, before any decision.</summary>
    public double[] Given { get; } = new double[years];

    /// <summary>Whether the asset takes part in the year at all. A line can, and tie its ends' angles, with no capacity.</summary>
    public bool[] Exists { get; } = new bool[years];

    /// <summary>The capacity in service: a number, or one column.</summary>
    public Expression[] InService { get; } = new Expression[years];

    public Expression[] Built { get; } = new Expression[years];

    /// <summary>The overnight cost of the year's builds.</summary>
    public Expression[] Investment { get; } = new Expression[years];

    /// <summary>The present value of all that one unit built in the year pays in the years in view, before learning.</summary>
    public double[] Outlay { get; } = new double[years];

    /// <summary>The annuities due in the year, on this and earlier years' builds.</summary>
    public Sum[] Annuity { get; } = [.. Enumerable.Range(0, years).Select(_ => new Sum())];
}
