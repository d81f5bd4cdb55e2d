using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Committing;

/// <summary>What the tests of commitment share.</summary>
internal static class Units
{
    /// <summary>One unit of 100 MW at 10 a MWh, which gives at least 50 MW while it is online.</summary>
    public static Generator Coal { get; } = Unit("coal", 100, 10) with { Commitment = CommitmentPeriod.Step, MinOutput = 0.5 };

    /// <summary>Blocks of two steps, so that even a tiny case has several.</summary>
    public static SolveOptions ByBlocks { get; } = Solving.Exactly with { Method = SolveMethod.Decompose, BlockLength = 2 };

    public static Generator ToBuild(this Generator unit, double annuity) => unit with
    {
        Status = AssetStatus.Candidate,
        CapacityMw = 0,
        MaxCapacityMw = unit.CapacityMw,
        UnitSizeMw = unit.CapacityMw.Number,
        AnnuityPerMwYear = annuity,
    };

    /// <summary>An unlimited plant with a price for each step.</summary>
    public static Case Priced(this Case @case, params double[] prices) =>
        @case.Plus(Peaker with { VariableCostPerMwh = Named("price") }, Series.ByStep("price", prices));

    public static Case Shifting(this Case @case, double mw, double hours, double cost = 0) =>
        @case with { Demands = [@case.Demands[0] with { ShiftMw = mw, ShiftHours = hours, ShiftCostPerMwh = cost }] };

    /// <summary>Asserts the cost both block by block and directly.</summary>
    public static Result BothWays(double expected, Case @case)
    {
        Solving.Near(expected, @case.Solved(ByBlocks).Summary.Objective!.Value);
        return @case.SolvedAt(expected);
    }
}
