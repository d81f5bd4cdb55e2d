using Gridwright.Optimization.Decomposition;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization;

/// <summary>
/// The one way in: scales a program, picks the method, solves, and unscales. It stays live, so a next program that differs
/// only in its costs goes on from where the last one ended.
/// </summary>
internal sealed class Solver(SolveOptions options, CancellationToken stop) : IDisposable
{
    /// <summary>What sums of millions of terms can be trusted to; a gap of 0 means this.</summary>
    public const double Rounding = 1e-9;

    private (MathProgram Program, Scaling Scaling, SolveRun Run)? last;
    private Benders? benders;
    private WholeSolver? whole;

    public static Solution Solve(MathProgram program, SolveOptions options, CancellationToken stop)
    {
        using var solver = new Solver(options, stop);
        return solver.Solve(program);
    }

    public Solution Solve(MathProgram program)
    {
        var goesOn = last is { } before && program.DiffersOnlyInCostsFrom(before.Program);
        var scaling = goesOn ? last!.Value.Scaling : Scaling.Of(program);
        var run = goesOn ? last!.Value.Run : new SolveRun(options, scaling.CostUnit, stop);
        var (scaled, roundsBefore) = (scaling.Apply(program), run.Rounds.Count);
        if (!goesOn || benders?.TryReprice(scaled) == false)
            Dispose();
        whole?.Reprice(scaled);
        last = (program, scaling, run);

        var solution = scaling.Undo(SolveScaled(scaled, run)) with { Rounds = [.. run.Rounds.Skip(roundsBefore)] };
        return solution.Status == SolveStatus.Optimal && !(solution.Gap <= options.Gap + 2 * Rounding) ? solution with { Status = SolveStatus.Stopped } : solution;
    }

    public void Dispose()
    {
        benders?.Dispose();
        whole?.Dispose();
        (benders, whole) = (null, null);
    }

    private Solution SolveScaled(MathProgram program, SolveRun run)
    {
        var (partition, lazily) = whole is null && benders is null ? MethodChoice.For(program, options) : default;
        if (partition is not null)
            benders = new Benders(program, partition, run);
        if (benders?.Solve() is { } decomposed)
            return decomposed;
        benders?.Dispose();
        benders = null;
        return program.HasIntegers ? IntegerSolver.Solve(program, run) : (whole ??= new WholeSolver(program, run, lazily)).Solve();
    }
}
