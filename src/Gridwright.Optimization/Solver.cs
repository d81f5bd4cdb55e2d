using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization;

/// <summary>The one way in: scales a program, picks the method, solves, and unscales.</summary>
internal static class Solver
{
    public static Solution Solve(MathProgram program, SolveOptions options, CancellationToken stop)
    {
        var scaling = Scaling.Of(program);
        var run = new SolveRun(options, scaling.CostUnit, stop);
        var scaled = scaling.Apply(program);
        var solution = scaling.Undo(DirectSolver.Solve(scaled, run)) with { Rounds = run.Rounds };
        return solution.Status == SolveStatus.Optimal && !(solution.Gap <= options.Gap + Rounding) ? solution with { Status = SolveStatus.Stopped } : solution;
    }

    /// <summary>What sums of millions of terms can be trusted to; a gap of 0 means this.</summary>
    public const double Rounding = 1e-9;
}
