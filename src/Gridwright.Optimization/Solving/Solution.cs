namespace Gridwright.Optimization.Solving;

/// <summary>What a solve found, in the units of the program that it was given.</summary>
internal sealed record Solution(SolveStatus Status, SolveMethod Method)
{
    /// <summary>The best plan; null when none was found.</summary>
    public double[]? Values { get; init; }

    /// <summary>The rise in cost for a unit rise of each row's bound; with integers, of the program with those fixed.</summary>
    public double[]? Duals { get; init; }

    public double Objective { get; init; } = double.PositiveInfinity;

    public double Bound { get; init; } = double.NegativeInfinity;

    public IReadOnlyList<SolveProgress> Rounds { get; init; } = [];

    public double Gap => SolveProgress.RelativeGap(Bound, Objective);
}
