using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Solving;

/// <summary>Solves a scaled continuous program as one LP that stays live, with all its rows or with line limits added when violated.</summary>
internal sealed class WholeSolver : IDisposable
{
    /// <summary>Interior point was the faster method at 20,000 rows and more (docs/performance.md); small programs need no crossover with simplex.</summary>
    private const int InteriorPointRows = 10_000;

    private readonly LiveProgram live;
    private readonly SolveRun run;
    private readonly SolveMethod method;
    private readonly SolverMemory? memory;
    private MathProgram program;

    public WholeSolver(MathProgram program, SolveRun run, bool lazily = false, SolverMemory? memory = null)
    {
        this.memory = memory;
        (this.program, this.run, method) = (program, run, lazily ? SolveMethod.Decompose : SolveMethod.Direct);
        var (whole, interior) = (ParametricProgram.Whole(program), !lazily && program.RowCount >= InteriorPointRows);
        live = new LiveProgram(whole, new MovingBounds(whole), new LiveOptions(run.Options.Gap, lazily ? new FactorCache() : null, run.Stop)
        {
            StartsInterior = interior,
            Tick = tick => run.Tick(tick.IsInterior ? "interior point" : "simplex", tick.Iterations, tick.Lower, tick.Upper),
        });
        live.StartFrom(memory?.Whole);
    }

    public static Solution SolveOnce(MathProgram program, SolveRun run)
    {
        using var solver = new WholeSolver(program, run);
        return solver.Solve();
    }

    /// <summary>How a solve without an optimum ends. A program without its costs cannot be unbounded, which tells that from infeasible.</summary>
    public static SolveStatus Verdict(HighsOutcome outcome, MathProgram program, Func<MathProgram, Solution> solve) => outcome switch
    {
        HighsOutcome.Unbounded or HighsOutcome.InfeasibleOrUnbounded when Array.Exists(program.Cost, cost => cost != 0) =>
            solve(program with { Cost = new double[program.ColumnCount], Square = null }).Status is var status and not SolveStatus.Optimal ? status : SolveStatus.Unbounded,
        HighsOutcome.Infeasible or HighsOutcome.InfeasibleOrUnbounded => SolveStatus.Infeasible,
        HighsOutcome.Interrupted => SolveStatus.Stopped,
        _ => throw new SolverException("HiGHS ended without an answer. Look for numbers in the case that are many orders of magnitude apart."),
    };

    /// <summary>Takes on a program that differs only in its costs; the next solve starts from the last basis.</summary>
    public void Reprice(MathProgram next) => live.SetCosts((program = next).Cost);

    public Solution Solve()
    {
        var outcome = live.Solve([]);

        // Rows that were left out may be what bounds the cost, and dense ones may be what the solver stumbled on.
        if (method == SolveMethod.Decompose && outcome is not (HighsOutcome.Optimal or HighsOutcome.Infeasible or HighsOutcome.Interrupted))
            return SolveOnce(program, run);
        if (outcome == HighsOutcome.Interrupted && live.HasPlan)
            return new Solution(SolveStatus.Stopped, method) { Values = live.Values[..], Objective = program.ObjectiveAt(live.Values) };
        if (outcome != HighsOutcome.Optimal)
            return new Solution(Verdict(outcome, program, costless => SolveOnce(costless, run.Aside())), method);
        memory?.Whole = live.Basis;
        var (values, duals) = (live.Values[..], live.Duals[..]);
        var objective = program.ObjectiveAt(values);
        return new Solution(SolveStatus.Optimal, method)
        {
            Values = values,
            Duals = duals,
            Objective = objective,
            Bound = Math.Min(objective, Residuals.DualBound(program, values, duals).Bound),
        };
    }

    public void Dispose() => live.Dispose();
}
