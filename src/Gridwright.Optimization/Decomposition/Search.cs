using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

internal enum SearchEnd
{
    Converged,
    Stopped,

    /// <summary>The master's own rows cannot be met, or a program without costs needs slack.</summary>
    Infeasible,

    /// <summary>Slack stays in use although it has become very dear.</summary>
    NeedsSlack,

    /// <summary>A solve failed, the cost seems unbounded, or the bounds no longer move. Only a direct solve can tell.</summary>
    Undecided,
}

/// <summary>The rounds of multi-cut Benders decomposition: the blocks judge a point and each gives a cut, and the master's lowest point gives the bound.</summary>
internal sealed class Search
{
    private const int MostIdleRounds = 60;

    /// <summary>A search that stays above this gap for long has too much to learn. The larger the program, the longer it may try.</summary>
    private const double Hopeless = 0.25, RowsARound = 2000;

    private readonly Split split;
    private readonly Master master;
    private readonly IBlockPool pool;
    private readonly SolveRun run;
    private readonly Penalties penalties;
    private int round;

    public Search(Split split, Master master, IBlockPool pool, SolveRun run) =>
        (this.split, this.master, this.pool, this.run, penalties) = (split, master, pool, run, new Penalties(split));

    /// <summary>The cheapest plan that breaks no row, and whose integers are whole.</summary>
    public Trial? Best { get; private set; }

    /// <summary>The best trial at the present penalties.</summary>
    public Trial? Centre { get; private set; }

    /// <summary>No plan costs less.</summary>
    public double Bound { get; set; } = double.NegativeInfinity;

    /// <summary>The escalation of the penalty at which the search gives up on doing without slack.</summary>
    public double Patience { get; set; } = 60;

    public double BestCost => Best is null ? double.PositiveInfinity : CostOf(Best);

    /// <summary>Runs rounds from a point until the best trial is within a gap of the master's lowest point.</summary>
    /// <param name="point">The first trial.</param>
    /// <param name="coarseHours">The length over which blocks are averaged; 0 for the full ones.</param>
    /// <param name="gap">The gap to reach.</param>
    /// <param name="isNear">Whether the point is believed to be near the optimum.</param>
    public SearchEnd Converge(double[] point, double coarseHours, double gap, bool isNear)
    {
        var (idle, farRounds, closest, met, steps) = (0, 0, double.PositiveInfinity, master.IsRelaxed ? null : Best, new Steps(split, master, isNear));
        if (round == 0)
            master.Add(round, pool.Floors(Ask(point, coarseHours)), point);
        for (var isFirst = true; ; idle++, isFirst = false)
        {
            if (Try(Ask(point, coarseHours) with { Round = ++round }, point) is not var (trial, answers))
                return Failed();
            steps.Judge(Merit(trial));
            Centre = isFirst || Merit(trial) < Merit(Centre!) ? trial : Centre!;
            met = trial.IsMet && (met is null || CostOf(trial) < CostOf(met)) ? trial : met;
            if (met == trial && !master.IsRelaxed)
                Keep(trial);

            var useless = master.Add(round, answers, point);
            useless.ForEach(block => pool.Forget(block, round));
            var floor = master.Lowest();
            if (floor.Outcome != HighsOutcome.Optimal)
                return Failed();
            Bound = floor.IsBound && !master.IsFixed ? Math.Max(Bound, floor.Value) : Bound;
            run.EndRound(coarseHours > 0 ? "coarse round" : "round", Bound, BestCost, Merit(Centre));
            var open = run.GapBetween(floor.Value, Merit(Centre));
            if (split.HasNoCosts && floor.IsBound && floor.Value > split.Master.Offset + 1e-3 * penalties.General)
                return SearchEnd.Infeasible;
            if (floor.IsBound && (coarseHours > 0 ? open : run.GapBetween(floor.Value, met is null ? double.PositiveInfinity : CostOf(met))) <= gap)
                return SearchEnd.Converged;
            (idle, closest) = open < 0.99 * closest ? (0, open) : (idle, closest);
            if (open > Hopeless && ++farRounds > Math.Max(MostIdleRounds, split.Blocks.Sum(block => block.Rows.Length) / RowsARound))
                return SearchEnd.Undecided;
            if (idle > MostIdleRounds || (!floor.IsBound && open < 0.01 && !master.Widen()))
                return coarseHours > 0 ? SearchEnd.Converged : SearchEnd.Undecided;

            // Loose links hold once they are what keeps the gap open.
            if (coarseHours == 0 && floor.IsBound && Discount(Centre) is var loss && loss > gap / 2 * Math.Abs(floor.Value) && Merit(Centre) - floor.Value <= loss / 2)
            {
                Array.ForEach(split.Limits, limit => limit.IsLoose = false);
                (idle, closest, steps) = (0, double.PositiveInfinity, new Steps(split, master, isNear: true));
            }

            // When little but the penalty is left of the gap, it is the cheaper way out, and must rise.
            penalties.Follow(master.Duals, trial);
            if (coarseHours == 0 && !Centre.IsMet && floor.IsBound && (open <= gap / 2 || Merit(Centre) - floor.Value <= penalties.On(Centre) / 2))
            {
                penalties.Raise(Centre);
                (idle, closest, Centre) = (0, double.PositiveInfinity, met is not null && CostOf(met) < Merit(Centre) ? met : Centre);
                if (penalties.Escalation > Patience)
                    return SearchEnd.NeedsSlack;
            }

            master.DropIdle().ForEach(cut => pool.Forget(cut.Block, cut.Round));
            var room = penalties.Room(master.Duals, coarseHours > 0 ? 0 : gap / 4 * Math.Abs(floor.Value));
            point = useless.Count == answers.Length && !isFirst && (Centre.IsMet || open > gap) ? floor.Point : steps.Next(floor, Centre.Point, Merit(Centre), room, open <= gap);
        }
    }

    /// <summary>After a stop: one more round at the best trial with slack made dear, since that trial may still break a limit.</summary>
    public void Settle()
    {
        if (Centre is null || Centre == Best || master.IsRelaxed)
            return;
        penalties.Harden();
        if (Try(Ask(Centre.Asked, 0) with { Round = ++round, IsLast = true }, Centre.Asked) is ({ IsMet: true } trial, _) && CostOf(trial) < BestCost)
            Keep(trial);
    }

    /// <summary>Tries the best plan without its crumbs, such as a plant of 0.002 MW, and keeps that if it is still within the gap.</summary>
    public void Tidy(double gap)
    {
        if (Best is not null && new Steps(split, master, isNear: true).WithoutCrumbs(Best.Point, penalties.Room(master.Duals, gap / 8 * Math.Abs(BestCost))) is { } point
            && Try(Ask(point, 0) with { Round = ++round }, point) is ({ IsMet: true } trial, _) && run.GapBetween(Bound, CostOf(trial)) <= gap)
            Keep(trial);
    }

    private void Keep(Trial trial)
    {
        Best = trial;
        pool.KeepPlans();
    }

    private SearchEnd Failed() => run.Stop.IsCancellationRequested ? SearchEnd.Stopped : SearchEnd.Undecided;

    private double CostOf(Trial trial) => master.Program.ObjectiveAt(trial.Point) + trial.Operating;

    private double Discount(Trial trial) => split.Limits.Sum(limit => limit.Discount(trial.Point));

    private double Merit(Trial trial) => CostOf(trial) + penalties.On(trial) - Discount(trial);

    private Question Ask(double[] point, double coarseHours) => new(
        round,
        Array.ConvertAll(split.Blocks, block => Array.ConvertAll(block.Parameters, j => point[j])),
        penalties.General,
        Array.ConvertAll(split.Blocks, penalties.OfBudgets),
        coarseHours);

    private (Trial Trial, Answer[] Answers)? Try(Question question, double[] point)
    {
        var (answers, spent) = (pool.Solve(question), point[..]);
        if (Array.Exists(answers, answer => answer.Outcome != HighsOutcome.Optimal))
            return null;
        foreach (var (block, answer) in split.Blocks.Zip(answers))
        {
            for (var k = 0; k < block.Budgets.Length; k++)
                spent[block.Budgets[k].Column] = answer.Spent[k];
        }

        var overdrafts = Array.ConvertAll(split.Limits, limit => limit.Settle(spent));
        var isMet = answers.All(answer => answer.IsMet) && overdrafts.Sum() == 0;
        return (new Trial(spent, answers.Sum(answer => answer.Cost), answers.Sum(answer => answer.Slack), overdrafts, isMet, point), answers);
    }
}
