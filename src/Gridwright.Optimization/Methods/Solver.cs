using System.Diagnostics;
using Gridwright.Optimization.Decomposition;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Methods;

/// <summary>
/// The one way in: scales a program, picks the method, solves, and unscales. It stays live, so a next program that differs
/// only in its costs goes on from where the last one ended, and one of the same shape starts from its bases.
/// </summary>
internal sealed class Solver(SolveOptions options, CancellationToken stop, SolverMemory? neighbour = null) : IDisposable
{
    private readonly Stopwatch age = Stopwatch.StartNew();
    private readonly SolverMemory memory = neighbour ?? new();
    private (MathProgram Program, Scaling Scaling, SolveRun Run)? last;
    private Benders? benders;
    private WholeSolver? whole;

    public static Solution Solve(MathProgram program, SolveOptions options, CancellationToken stop)
    {
        using var solver = new Solver(options, stop);
        return solver.Solve(program);
    }

    /// <param name="program">The program.</param>
    /// <param name="aim">A gap to aim for that is tighter than that of the options.</param>
    public Solution Solve(MathProgram program, double? aim = null)
    {
        var goesOn = last is { } before && before.Run.Options.Gap == (aim ?? options.Gap) && program.DiffersOnlyInCostsFrom(before.Program);
        var scaling = goesOn ? last!.Value.Scaling : Scaling.Of(program);
        var run = goesOn ? last!.Value.Run : new SolveRun(options with { Gap = aim ?? options.Gap }, scaling.CostUnit, stop) { Age = age };
        var (scaled, roundsBefore) = (scaling.Apply(program, options.Threads), run.Rounds.Count);
        if (!goesOn || benders?.TryReprice(scaled) == false)
            Dispose();
        whole?.Reprice(scaled);
        last = (program, scaling, run);

        var solution = scaling.Undo(SolveScaled(scaled, run)) with { Rounds = [.. run.Rounds.Skip(roundsBefore)] };
        return solution.Status == SolveStatus.Optimal && !(solution.Gap <= options.Gap + 2 * SolveRun.Rounding) ? solution with { Status = SolveStatus.Stopped } : solution;
    }

    public void Dispose()
    {
        benders?.Dispose();
        whole?.Dispose();
        (benders, whole) = (null, null);
    }

    private Solution SolveScaled(MathProgram program, SolveRun run)
    {
        if (MethodChoice.CommitsByBlocks(program, options))
            return SolveCommitment(program, run);
        var (partition, lazily) = whole is null && benders is null ? MethodChoice.For(program, options) : default;
        if (partition is not null)
            benders = new Benders(program, partition, run, memory);
        if (benders?.Solve() is { } decomposed)
            return decomposed;
        benders?.Dispose();
        benders = null;
        return program.HasIntegers ? IntegerSolver.Solve(program, run) : (whole ??= new WholeSolver(program, run, lazily, memory)).Solve();
    }

    /// <summary>The relaxation gives the bound and the investments, the blocks give a plan, and HiGHS improves on both if need be.</summary>
    private Solution SolveCommitment(MathProgram program, SolveRun run)
    {
        var slots = program.ColumnLabels.Slot;
        var relaxation = program with { Kind = [.. program.Kind.Select((kind, j) => kind == ColumnKind.Integer && slots[j] != Slot.None ? ColumnKind.Continuous : kind)] };
        using var inner = new Solver(options, stop, memory);
        var relaxed = inner.SolveScaled(relaxation, run.Relaxing(options.Gap / 4));
        var known = new Solution(relaxed.Status == SolveStatus.Infeasible ? relaxed.Status : SolveStatus.Stopped, SolveMethod.Decompose) { Bound = relaxed.Bound };
        if (relaxed.Status is SolveStatus.Infeasible || stop.IsCancellationRequested)
            return known;
        bool IsDone() => run.GapBetween(known.Bound, known.Objective) <= options.Gap + SolveRun.Rounding;
        void Try(double[]? plan)
        {
            if (plan is null || IntegerSolver.Priced(program, plan, run) is not { Duals: not null } priced || priced.Objective >= known.Objective)
                return;
            known = priced with { Method = SolveMethod.Decompose, Bound = Math.Min(relaxed.Bound, priced.Objective) };
            run.EndRound("commitment", known.Bound, known.Objective);
        }

        var committed = relaxed.Duals is null ? null : new BlockwiseIntegers(program, relaxed, run).Find();
        Try(committed);

        // Whole units online can need more plants than fractions did.
        if (committed is not null && !IsDone() && relaxation.HasIntegers)
            Try(IntegerSolver.Reinvested(program, committed, run));
        return IsDone() ? known with { Status = SolveStatus.Optimal } : IntegerSolver.Solve(program, run, known);
    }
}
