using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>Solves a scaled program by its blocks: first averaged, then in full, then with the master's integers whole.</summary>
internal sealed class Benders : IDisposable
{
    /// <summary>The first rounds average each block over so many hours, until they reach this gap.</summary>
    private const double CoarseHours = 6, CoarseGap = 1e-2;

    private readonly Partition partition;
    private readonly Split split;
    private readonly LocalPool pool;
    private readonly Master master;
    private readonly Search search;
    private readonly SolveRun run;
    private readonly SolverMemory memory;
    private MathProgram program;

    /// <param name="program">A program whose integer columns, if any, have no slot.</param>
    /// <param name="partition">Its blocks.</param>
    /// <param name="run">The options and the clock.</param>
    /// <param name="memory">Where to start from, and to leave the end for the next program.</param>
    public Benders(MathProgram program, Partition partition, SolveRun run, SolverMemory memory)
    {
        this.memory = memory;
        (this.program, this.partition, this.run, split) = (program, partition, run, new Splitter(program, partition).Split(run.Options.Threads));
        pool = new LocalPool([.. split.Blocks.Select(block => block.Program)], new LiveOptions(run.Options.Gap / 4, new FactorCache(), run.Stop), run.Options, memory);
        master = new Master(split.Master, [.. split.Blocks.Select(block => block.Parameters)], split.Limits, run.Stop);
        search = new Search(split, master, pool, run);
    }

    /// <summary>Takes on a program that differs only in its costs. Returns false unless those are all the master's alone, which leaves every cut true.</summary>
    public bool TryReprice(MathProgram next)
    {
        var outlets = split.Limits.SelectMany(limit => limit.OutletColumns).Select(j => split.MasterColumns[j]).ToHashSet();
        if (Enumerable.Range(0, next.ColumnCount).Any(j => next.Cost[j] != program.Cost[j] && (next.ColumnLabels.Slot[j] != Slot.None || outlets.Contains(j))))
            return false;
        master.Reprice(Array.ConvertAll(split.MasterColumns, j => j < 0 ? 0 : next.Cost[j]), next.Offset);
        (program, search.Bound) = (next, double.NegativeInfinity);
        return true;
    }

    /// <summary>The solution; null if only a direct solve can tell.</summary>
    public Solution? Solve()
    {
        var end = Continuous();
        if (end == SearchEnd.Converged && master.Program.HasIntegers)
            end = Whole();
        if (end == SearchEnd.Stopped)
            search.Settle();
        else if (end == SearchEnd.Converged && !master.Program.HasIntegers)
            search.Tidy(run.Options.Gap);
        return end switch
        {
            SearchEnd.Converged => Recover(SolveStatus.Optimal),
            SearchEnd.Stopped => Recover(SolveStatus.Stopped),
            SearchEnd.Infeasible => new Solution(SolveStatus.Infeasible, SolveMethod.Decompose),
            _ => null,
        };
    }

    public void Dispose()
    {
        pool.Dispose();
        master.Dispose();
    }

    private SearchEnd Continuous()
    {
        var gap = master.Program.HasIntegers ? Math.Max(run.Options.Gap, 1e-3) : Math.Max(run.Options.Gap, SolveRun.Rounding);
        master.Fix(null);
        var floor = master.Lowest();
        while (floor.Outcome == HighsOutcome.Infeasible && master.Widen())
            floor = master.Lowest();
        if (floor.Outcome != HighsOutcome.Optimal)
            return floor.Outcome switch { HighsOutcome.Infeasible => SearchEnd.Infeasible, HighsOutcome.Interrupted => SearchEnd.Stopped, _ => SearchEnd.Undecided };

        var known = search.Best?.Point ?? Remembered();
        var (point, isNear) = (known ?? floor.Point, known is not null);
        if (known is null && split.HasParameters)
        {
            if (search.Converge(point, CoarseHours, Math.Max(gap, CoarseGap), isNear) is var end and not SearchEnd.Converged)
                return end;
            (point, isNear) = (search.Centre!.Asked, true);
        }

        return Fine(point, gap, isNear);
    }

    /// <summary>The best point of the last program, if it meets this master's rows; those over budgets may be overdrawn.</summary>
    private double[]? Remembered()
    {
        var own = master.Program;
        var (lower, upper) = (own.RowLower[..], own.RowUpper[..]);
        foreach (var i in split.Limits.Select(limit => limit.Row))
            (lower[i], upper[i]) = (double.NegativeInfinity, double.PositiveInfinity);
        return memory.Point is { } point && point.Length == own.ColumnCount && !own.HasIntegers
            && Residuals.OfBounds(own, point).Relative <= 1e-9 && Residuals.OfRows(own with { RowLower = lower, RowUpper = upper }, point).Relative <= 1e-8 ? point : null;
    }

    private SearchEnd Fine(double[] point, double gap, bool isNear)
    {
        var end = search.Converge(point, 0, gap, isNear);
        if (end != SearchEnd.NeedsSlack || split.HasNoCosts)
            return end;

        // Without its costs the program shows at once whether it can do without slack.
        if (search.Best is null && !master.IsFixed)
        {
            using var check = new Benders(program.Relaxed() with { Cost = new double[program.ColumnCount], Square = null, Offset = 0 }, partition, run.Aside(), new SolverMemory());
            if (check.Continuous() is var verdict and not SearchEnd.Converged)
                return verdict;
        }

        search.Patience = 1e6;
        return search.Converge(master.Lowest() is { Outcome: HighsOutcome.Optimal } floor ? floor.Point : point, 0, gap, isNear: false);
    }

    /// <summary>The master chooses whole numbers, which gives the bound; rounds with those held then find what they really cost.</summary>
    private SearchEnd Whole()
    {
        var (gap, tried) = (Math.Max(run.Options.Gap, SolveRun.Rounding), new HashSet<string>());
        while (true)
        {
            master.Fix(null);

            // A small program whose master needs a long search, or many, is sooner solved directly.
            var floor = master.LowestWhole(gap / 4, Math.Max(200, program.RowCount / 4), search.Best?.Point);
            if (floor.Outcome != HighsOutcome.Optimal)
                return floor.Outcome switch { HighsOutcome.Infeasible => SearchEnd.Infeasible, HighsOutcome.Interrupted => SearchEnd.Stopped, _ => SearchEnd.Undecided };
            search.Bound = Math.Max(search.Bound, floor.Value);
            if (run.GapBetween(search.Bound, search.BestCost) <= gap)
                return SearchEnd.Converged;
            var point = floor.Point.Select((value, j) => master.Program.Kind[j] == ColumnKind.Integer ? Math.Round(value) : value).ToArray();
            if (!tried.Add(string.Join(',', point.Where((_, j) => master.Program.Kind[j] == ColumnKind.Integer))) || tried.Count > Math.Max(8, program.RowCount / 500))
                return SearchEnd.Undecided;
            master.Fix(point);
            if (master.Lowest() is { Outcome: HighsOutcome.Optimal } start && search.Converge(start.Point, 0, gap / 2, isNear: true) is var end and not (SearchEnd.Converged or SearchEnd.NeedsSlack))
                return end;
        }
    }

    /// <summary>Puts the best plan together, with the duals of the master and those of each block mixed as the master mixes its cuts.</summary>
    private Solution Recover(SolveStatus status)
    {
        var solution = new Solution(status, SolveMethod.Decompose) { Bound = Math.Min(search.Bound, search.BestCost) };
        if (search.Best is not { } best)
            return solution;
        if (master.Program.HasIntegers)
        {
            master.Fix(best.Point);
            master.Lowest();
        }

        master.Polish();
        memory.Point = best.Point;
        var (values, duals, mix) = (new double[program.ColumnCount], new double[program.RowCount], master.Mix());
        foreach (var (j, value) in split.MasterColumns.Zip(best.Point).Where(each => each.First >= 0))
            values[j] = value;
        foreach (var (sources, dual) in split.MasterRows.Zip(master.Duals))
            Array.ForEach(sources, source => duals[source.Row] += source.Factor * dual);
        Parallel.For(0, split.Blocks.Length, new ParallelOptions { MaxDegreeOfParallelism = run.Options.Threads }, b =>
        {
            var (block, plan, mixed) = (split.Blocks[b], pool.Plan(b), pool.Duals(b, [.. mix[b].Select(cut => cut.Round)], [.. mix[b].Select(cut => cut.Share)]));
            for (var j = 0; j < plan.Length; j++)
                values[block.Columns[j]] = plan[j];
            for (var i = 0; i < mixed.Length; i++)
            {
                if (block.Rows[i] >= 0)
                    duals[block.Rows[i]] += mixed[i];
            }
        });
        return solution with { Values = values, Duals = duals, Objective = search.BestCost };
    }
}
