using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Solving;

/// <summary>Hands a whole scaled program with integers to HiGHS. Squares are bounded from below by tangents, more at each plan found.</summary>
internal static class IntegerSolver
{
    /// <summary>Whole plans lie above their relaxation anyway, so a rounded one is kept up to this many gaps above it.</summary>
    private const double RoundingLoss = 4;

    /// <param name="program">The program.</param>
    /// <param name="run">The options and the clock.</param>
    /// <param name="known">A plan to start from and a bound that holds already, if any.</param>
    public static Solution Solve(MathProgram program, SolveRun run, Solution? known = null)
    {
        var best = known ?? new Solution(SolveStatus.Stopped, SolveMethod.Direct);
        var squared = Squared(program);
        var gap = Math.Max(run.Options.Gap, SolveRun.Rounding);
        using var enough = CancellationTokenSource.CreateLinkedTokenSource(run.Stop);
        using var model = new HighsModel(enough.Token);
        model.Set("mip_rel_gap", squared.Length > 0 ? gap / 2 : gap).Set("mip_abs_gap", 0).Load(program);

        // HiGHS does not ask whether to stop while it solves the root LP, but it does look at its own clock.
        if (run.Options.TimeLimit is { } limit)
            model.Set("time_limit", Math.Max(0, (limit - run.Age.Elapsed).TotalSeconds));
        model.Tick = tick =>
        {
            run.Tick("branch and bound", tick.Iterations, Math.Max(best.Bound, tick.Lower), Math.Min(best.Objective, tick.Upper));
            if (squared.Length == 0 && known is not null && run.GapBetween(known.Bound, tick.Upper) <= gap)
                enough.Cancel();
        };
        if (squared.Length > 0)
            StartTangents(model, program, squared, WholeSolver.SolveOnce(program.Relaxed(), run.Aside()).Values);

        while (true)
        {
            if (best.Values is { } start)
                model.SetStart(WithSquares(program, squared, start));
            var outcome = model.Run();
            if (outcome is not (HighsOutcome.Optimal or HighsOutcome.Interrupted))
                return new Solution(WholeSolver.Verdict(outcome, program, costless => Solve(costless, run.Aside())), best.Method);
            var (before, found) = (best, new double[model.ColumnCount]);
            if (model.HasFeasiblePoint)
            {
                model.GetSolution(found);
                var plan = Priced(program, found[..program.ColumnCount], run);
                best = plan.Objective < best.Objective ? plan with { Method = best.Method, Bound = best.Bound } : best;
                best = best with { Bound = Math.Min(best.Objective, Math.Max(best.Bound, model.IntegerBound)) };
                AddTangents(model, program, squared, found);
                AddTangents(model, program, squared, plan.Values!);
            }

            if (run.GapBetween(best.Bound, best.Objective) <= gap + SolveRun.Rounding)
                return best with { Status = SolveStatus.Optimal };
            if (outcome == HighsOutcome.Interrupted || squared.Length == 0 || (best.Bound, best.Objective) == (before.Bound, before.Objective))
                return best with { Status = SolveStatus.Stopped };
        }
    }

    /// <summary>
    /// A good plan after a short search, with squares followed only roughly; null if none was found. It first tries only rounding each
    /// integer of the relaxation up or down, which fixes most of them.
    /// </summary>
    public static double[]? GoodPlan(MathProgram program, double gap, CancellationToken stop)
    {
        if (WholeSolver.SolveOnce(program.Relaxed(), new SolveRun(new SolveOptions(), 1, stop)) is not { Status: SolveStatus.Optimal, Values: { } relaxed } bound)
            return null;
        double[] Near(double[] bounds, Func<double, double> round) =>
            [.. bounds.Select((limit, j) => program.Kind[j] == ColumnKind.Integer ? round(relaxed[j]) : limit)];
        var rounded = program with { Lower = Near(program.Lower, x => Math.Floor(x + 1e-6)), Upper = Near(program.Upper, x => Math.Ceiling(x - 1e-6)) };
        var plan = Search(rounded, gap, relaxed, null, stop);
        var loss = plan is null ? double.PositiveInfinity : program.ObjectiveAt(plan) - bound.Objective;
        return loss <= RoundingLoss * gap * Math.Abs(bound.Objective) ? plan : Search(program, gap, relaxed, plan, stop) ?? plan;
    }

    /// <summary>The plan with its operating integers as they are and its investments chosen again; null if none can run it.</summary>
    public static double[]? Reinvested(MathProgram program, double[] plan, SolveRun run)
    {
        bool Operates(int j) => program.Kind[j] == ColumnKind.Integer && program.ColumnLabels.Slot[j] != Slot.None;
        double[] Held(double[] bounds) => [.. bounds.Select((limit, j) => Operates(j) ? plan[j] : limit)];
        return Search(program with { Lower = Held(program.Lower), Upper = Held(program.Upper) }, run.Options.Gap / 10, plan, null, run.Stop);
    }

    /// <summary>An integer program has no duals; those of the program with its integers fixed stand in.</summary>
    public static Solution Priced(MathProgram program, double[] plan, SolveRun run)
    {
        // The plan is in hand, so this solve runs even when the time is up.
        var priced = WholeSolver.SolveOnce(program.WithIntegersFixed(plan), run.Aside(CancellationToken.None));
        return priced.Status == SolveStatus.Optimal
            ? priced with { Status = SolveStatus.Stopped, Bound = double.NegativeInfinity }
            : new Solution(SolveStatus.Stopped, SolveMethod.Direct) { Values = plan, Objective = program.ObjectiveAt(plan) };
    }

    private static double[]? Search(MathProgram program, double gap, double[] relaxed, double[]? start, CancellationToken stop)
    {
        using var model = new HighsModel(stop);
        model.Set("mip_rel_gap", Math.Max(gap, 1e-5)).Set("mip_max_nodes", 300).Set("mip_allow_restart", "false")
            .Set("mip_heuristic_run_feasibility_jump", "false").Load(program);
        var squared = Squared(program);
        if (squared.Length > 0)
            StartTangents(model, program, squared, relaxed);
        if (start is not null)
            model.SetStart(WithSquares(program, squared, start));
        model.Run();
        if (!model.HasFeasiblePoint)
            return null;
        var values = new double[model.ColumnCount];
        model.GetSolution(values);
        return values[..program.ColumnCount];
    }

    private static int[] Squared(MathProgram program) =>
        [.. Enumerable.Range(0, program.Square is null ? 0 : program.ColumnCount).Where(j => program.Square![j] > 0)];

    private static double[] WithSquares(MathProgram program, int[] squared, double[] plan) =>
        [.. plan, .. squared.Select(j => plan[j] * plan[j] * program.Square![j])];

    private static void StartTangents(HighsModel model, MathProgram program, int[] squared, double[]? relaxed)
    {
        double[] Each(double value) => Array.ConvertAll(squared, _ => value);
        model.AddColumns(new SparseMatrix(0, new int[squared.Length + 1], [], []), Each(1), Each(0), Each(double.PositiveInfinity));
        if (relaxed is not null)
            AddTangents(model, program, squared, relaxed);
    }

    /// <summary>cost of the square ≥ square · (2 · at · x − at²)</summary>
    private static void AddTangents(HighsModel model, MathProgram program, int[] squared, double[] at)
    {
        var rows = new SparseRows();
        foreach (var (k, j) in squared.Index())
        {
            rows.Add(program.ColumnCount + k, 1);
            rows.Add(j, -2 * program.Square![j] * at[j]);
            rows.EndRow();
        }

        if (squared.Length > 0)
            model.AddRows(rows.ToMatrix(model.ColumnCount), [.. squared.Select(j => -program.Square![j] * at[j] * at[j])],
                [.. squared.Select(_ => double.PositiveInfinity)]);
    }
}
