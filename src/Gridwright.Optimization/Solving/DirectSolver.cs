using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Solving;

/// <summary>Hands a whole scaled program to HiGHS.</summary>
internal static class DirectSolver
{
    /// <summary>From this many rows on, interior point was the faster method on the cases in docs/performance.md.</summary>
    private const int InteriorPointRows = 10_000;

    public static Solution Solve(MathProgram program, SolveRun run, double[]? start = null)
    {
        if (program.ColumnCount == 0)
            return WithoutColumns(program);
        return program.HasIntegers ? SolveIntegers(program, run, start) : SolveContinuous(program, run);
    }

    /// <summary>An integer program has no duals; those of the program with its integers fixed stand in.</summary>
    public static Solution Priced(MathProgram program, Solution plan, SolveRun run)
    {
        // The plan is in hand, so this solve runs even when the time is up.
        var pricing = new SolveRun(run.Options with { Progress = null }, 1, CancellationToken.None);
        var priced = SolveContinuous(program.WithIntegersFixed(plan.Values!), pricing);
        return priced.Status == SolveStatus.Optimal
            ? plan with { Values = priced.Values, Duals = priced.Duals, Objective = priced.Objective, Bound = Math.Min(plan.Bound, priced.Objective) }
            : plan;
    }

    private static Solution SolveContinuous(MathProgram program, SolveRun run)
    {
        using var model = new HighsModel(run.Stop);
        model.Load(program);
        var interior = Environment.GetEnvironmentVariable("GW_IPM") is { } e ? e == "1" : program.RowCount >= InteriorPointRows;
        var outcome = Run(model, interior, run);
        if (outcome == HighsOutcome.Unknown)
        {
            model.Forget();
            outcome = Run(model.Set("presolve", "off"), !interior, run);
        }

        if (outcome != HighsOutcome.Optimal)
            return WithoutOptimum(outcome, model, program, run);
        var (values, duals) = (new double[program.ColumnCount], new double[program.RowCount]);
        model.GetSolution(values, duals);
        return Ended(SolveStatus.Optimal) with
        {
            Values = values,
            Duals = duals,
            Objective = model.Objective,
            Bound = Math.Min(model.Objective, Residuals.DualBound(program, values, duals).Bound),
        };
    }

    private static HighsOutcome Run(HighsModel model, bool interior, SolveRun run)
    {
        model.Tick = tick => run.Tick(interior ? "interior point" : "simplex", tick.Iterations, tick.Lower, tick.Upper);
        return model.Set("solver", interior ? "ipx" : "simplex").Run();
    }

    private static Solution SolveIntegers(MathProgram program, SolveRun run, double[]? start)
    {
        using var model = new HighsModel(run.Stop);
        model.Set("mip_rel_gap", run.Options.Gap).Set("mip_abs_gap", 0).Load(program);
        if (start is not null)
            model.SetStart(start);
        model.Tick = tick => run.Tick("branch and bound", tick.Iterations, tick.Lower, tick.Upper);
        var outcome = model.Run();
        if (outcome != HighsOutcome.Optimal && !(outcome == HighsOutcome.Interrupted && model.HasFeasiblePoint))
            return WithoutOptimum(outcome, model, program, run);
        var values = new double[program.ColumnCount];
        model.GetSolution(values);
        var status = outcome == HighsOutcome.Optimal ? SolveStatus.Optimal : SolveStatus.Stopped;
        return Priced(program, Ended(status) with { Values = values, Objective = model.Objective, Bound = model.IntegerBound }, run);
    }

    private static Solution WithoutOptimum(HighsOutcome outcome, HighsModel model, MathProgram program, SolveRun run)
    {
        switch (outcome)
        {
            case HighsOutcome.Infeasible:
                return Ended(SolveStatus.Infeasible);
            case HighsOutcome.Unbounded or HighsOutcome.InfeasibleOrUnbounded when Array.Exists(program.Cost, cost => cost != 0):
                // Without its costs the program cannot be unbounded, which tells the two apart.
                var feasibility = Solve(program with { Cost = new double[program.ColumnCount], Square = null }, run).Status;
                return Ended(feasibility == SolveStatus.Optimal ? SolveStatus.Unbounded : feasibility);
            case HighsOutcome.InfeasibleOrUnbounded:
                return Ended(SolveStatus.Infeasible);
            case HighsOutcome.Interrupted when model.HasFeasiblePoint:
                var values = new double[program.ColumnCount];
                model.GetSolution(values);
                return Ended(SolveStatus.Stopped) with { Values = values, Objective = program.ObjectiveAt(values) };
            case HighsOutcome.Interrupted:
                return Ended(SolveStatus.Stopped);
            default:
                throw new SolverException("HiGHS ended without an answer. Look for numbers in the case that are many orders of magnitude apart.");
        }
    }

    private static Solution WithoutColumns(MathProgram program) =>
        Array.Exists(program.RowLower, lower => lower > 0) || Array.Exists(program.RowUpper, upper => upper < 0)
            ? Ended(SolveStatus.Infeasible)
            : Ended(SolveStatus.Optimal) with { Values = [], Duals = new double[program.RowCount], Objective = program.Offset, Bound = program.Offset };

    private static Solution Ended(SolveStatus status) => new(status, SolveMethod.Direct);
}
