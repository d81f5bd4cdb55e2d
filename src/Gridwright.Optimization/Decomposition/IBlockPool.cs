using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Live;

namespace Gridwright.Optimization.Decomposition;

/// <summary>What the master asks of all blocks in one round.</summary>
/// <param name="Round">The number by which this round's cuts are known.</param>
/// <param name="Points">The parameters of each block.</param>
/// <param name="Penalty">The price of slack.</param>
/// <param name="BudgetPenalties">The price at which each block may overdraw each of its budgets.</param>
/// <param name="CoarseHours">The length over which to average, or 0 for the full blocks.</param>
internal sealed record Question(int Round, double[][] Points, double Penalty, Toll[][] BudgetPenalties, double CoarseHours)
{
    /// <summary>Whether the round is to be finished though the solve has been stopped.</summary>
    public bool IsLast { get; init; }
}

/// <summary>A block's plan at a point, and the cut cost ≥ Constant + Slope · parameters. All but the outcome holds only if that is optimal.</summary>
internal sealed record Answer(HighsOutcome Outcome)
{
    /// <summary>The cost without penalties.</summary>
    public double Cost { get; init; }

    /// <summary>The sum of the slacks, budgets aside.</summary>
    public double Slack { get; init; }

    /// <summary>Whether this is a plan for the full block that breaks no row, budgets aside.</summary>
    public bool IsMet { get; init; }

    /// <summary>How much of each budget the plan really uses.</summary>
    public double[] Spent { get; init; } = [];

    /// <summary>Negative infinity if there is no cut.</summary>
    public double Constant { get; init; } = double.NegativeInfinity;

    public double[] Slope { get; init; } = [];
}

/// <summary>All that the master needs of its blocks. Only plain arrays pass, so the blocks need not be in this process.</summary>
internal interface IBlockPool : IDisposable
{
    /// <summary>The cut that each block's bounds alone give, without solving.</summary>
    Answer[] Floors(Question question);

    /// <summary>Solves every block.</summary>
    Answer[] Solve(Question question);

    /// <summary>Keeps the solutions of the last round as the best plan.</summary>
    void KeepPlans();

    /// <summary>Lets go of the duals behind a cut that the master has dropped.</summary>
    void Forget(int block, int round);

    /// <summary>A block's part of the best plan.</summary>
    double[] Plan(int block);

    /// <summary>The duals behind a block's cuts, mixed in the given shares.</summary>
    double[] Duals(int block, int[] rounds, double[] shares);
}
