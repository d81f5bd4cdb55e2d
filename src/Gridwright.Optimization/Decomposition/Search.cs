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

/// <summary>
/// Multi-cut Benders decomposition with level-set stabilisation (Pecci and Jenkins, arXiv 2403.02559): the master's lowest
/// point gives the bound, and the next trial lies in the middle of the points that the master rates only a little dearer.
/// </summary>
internal sealed class Search(Split split, Master master, IBlockPool pool, SolveRun run)
{
    private const int MostIdleRounds = 60;

    private readonly Penalties penalties = new(split);
    private readonly Cpu tb = new(), tm = new(), tl = new();
    private TrustRegion? region;
    private int round;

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
    public SearchEnd Converge(double[] point, double coarseHours, double gap)
    {
        var (idle, closest, met) = (0, double.PositiveInfinity, master.IsRelaxed ? null : Best);
        region = null;
        if (round == 0)
            master.Add(round, pool.Floors(Ask(point, coarseHours)), point);
        for (Centre = null; ; idle++)
        {
            round++;
            tb.Start();
            var answers = pool.Solve(Ask(point, coarseHours));
            tb.Stop();
            if (Array.Exists(answers, answer => answer.Outcome != HighsOutcome.Optimal))
                return Failed();
            var trial = Judge(point, answers);
            if (Centre is null || Merit(trial) < Merit(Centre))
                Centre = trial;
            if (trial.IsMet && (met is null || CostOf(trial) < CostOf(met)))
                met = trial;
            if (met == trial && !master.IsRelaxed)
            {
                Best = trial;
                pool.KeepPlans();
            }

            tm.Start();
            var useless = master.Add(round, answers, point);
            useless.ForEach(block => pool.Forget(block, round));
            var floor = master.Lowest();
            tm.Stop();
            if (floor.Outcome != HighsOutcome.Optimal)
                return Failed();
            Bound = floor.IsBound && !master.IsFixed ? Math.Max(Bound, floor.Value) : Bound;
            run.EndRound(coarseHours > 0 ? "coarse round" : "round", Bound, BestCost);
            var open = run.GapBetween(floor.Value, Merit(Centre));
            Knob.Log($"{round,3} h{coarseHours} lb {floor.Value:0.00000e0} trial {Merit(trial):0.00000e0} gap {open:0.0e0} slack {trial.Slack:0.0e0} over {trial.Overdrafts.Sum():0.0e0} esc {penalties.Escalation} cuts {master.CutCount} | blocks {tb.Elapsed.TotalSeconds:0.00} it {Knob.Count[0]} runs {Knob.Count[1]} rows {Knob.Count[3] / Knob.Count[1]} | master {tm.Elapsed.TotalSeconds:0.00} it {Knob.Count[4]} level {tl.Elapsed.TotalSeconds:0.00}");
            if (split.HasNoCosts && floor.IsBound && floor.Value > split.Master.Offset + 1e-3 * penalties.General)
                return SearchEnd.Infeasible;
            if (round >= Knob.Int("ROUNDS", 100000))
                return SearchEnd.Stopped;
            if (floor.IsBound && (coarseHours > 0 ? open : run.GapBetween(floor.Value, met is null ? double.PositiveInfinity : CostOf(met))) <= gap)
                return SearchEnd.Converged;
            (idle, closest) = open < 0.99 * closest ? (0, open) : (idle, closest);
            if (idle > MostIdleRounds || (!floor.IsBound && open < 0.01 && !master.Widen()))
                return coarseHours > 0 ? SearchEnd.Converged : SearchEnd.Undecided;

            penalties.Follow(master.Duals, trial);
            if (coarseHours == 0 && !Centre.IsMet && floor.IsBound && (open <= gap / 2 || Merit(Centre) - floor.Value <= penalties.On(Centre) / 2))
            {
                penalties.Raise(Centre);
                (idle, closest, Centre) = (0, double.PositiveInfinity, met is not null && CostOf(met) < Merit(Centre) ? met : Centre);
                if (penalties.Escalation > Patience)
                    return SearchEnd.NeedsSlack;
            }

            master.DropIdle().ForEach(cut => pool.Forget(cut.Block, cut.Round));
            tl.Start();
            point = useless.Count == answers.Length ? floor.Point : Next(floor, coarseHours, open, gap);
            tl.Stop();
        }
    }

    private double[] Next(Floor floor, double coarseHours, double open, double gap)
    {
        if (open < Knob.Real("BOX", 0.5))
        {
            region ??= new TrustRegion(Centre!.Point, split.Blocks.SelectMany(block => block.Parameters), Knob.Real("RADIUS", 0.05));
            for (var attempt = 0; attempt < 8; attempt++)
            {
                var near = master.LowestWithin(Centre!.Point, region.Radius, split.BudgetRows, penalties.Room(master.Duals, coarseHours > 0 || attempt > 4 ? 0 : Knob.Real("ROOM", 0.25) * run.Options.Gap * Math.Abs(floor.Value)));
                var promise = near is null ? 0 : (Merit(Centre) - master.Estimate(near)) / (Merit(Centre) - floor.Value);
                Knob.Log($"   promise {promise:0.000} radius {Residuals.TypicalSize([.. region.Radius.Where(double.IsFinite)]):0.0e0}");
                if (promise > Knob.Real("PROMISE", 0.05) || (near is not null && open <= gap && !Centre.IsMet))
                {
                    region.Follow(Centre.Point, near!);
                    return near!;
                }

                region.Scale(2);
            }
        }

        var room = Math.Min(Knob.Real("ALPHA", 0.5) * (Merit(Centre!) - floor.Value), Math.Max(Knob.Real("LEAST", 0.02) * (Merit(Centre!) - floor.Value), Knob.Real(coarseHours > 0 ? "CCAP" : "CAP", coarseHours > 0 ? 0.1 : 0.01) * Math.Abs(floor.Value)));
        return (room > 0 && floor.IsBound ? master.Inside(floor.Value + room, open < Knob.Real("FACE", 0.01) ? floor.Point : null) : null) ?? floor.Point;
    }

    private SearchEnd Failed() => run.Stop.IsCancellationRequested ? SearchEnd.Stopped : SearchEnd.Undecided;

    private double CostOf(Trial trial) => master.Program.ObjectiveAt(trial.Point) + trial.Operating;

    private double Merit(Trial trial) => CostOf(trial) + penalties.On(trial);

    private Question Ask(double[] point, double coarseHours) => new(
        round, Array.ConvertAll(split.Blocks, block => Array.ConvertAll(block.Parameters, j => point[j])), penalties.General, Array.ConvertAll(split.Blocks, penalties.OfBudgets), coarseHours);

    private Trial Judge(double[] point, Answer[] answers)
    {
        var (spent, program) = (point[..], master.Program);
        foreach (var (block, answer) in split.Blocks.Zip(answers))
        {
            for (var k = 0; k < block.Budgets.Length; k++)
                spent[block.Budgets[k].Column] = answer.Spent[k];
        }

        var overdrafts = Array.ConvertAll(split.BudgetRows, i =>
        {
            var (total, size) = (program.Matrix.Dot(i, spent), program.Matrix.Columns(i).ToArray().Zip(program.Matrix.Values(i).ToArray(), (j, a) => Math.Abs(a * spent[j])).Sum());
            return Math.Max(program.RowLower[i] - total, total - program.RowUpper[i]) is var excess && excess > 1e-8 * size + 3e-7 ? excess : 0;
        });
        return new Trial(spent, answers.Sum(answer => answer.Cost), answers.Sum(answer => answer.Slack), overdrafts, answers.All(answer => answer.IsMet) && overdrafts.Sum() == 0);
    }
}
