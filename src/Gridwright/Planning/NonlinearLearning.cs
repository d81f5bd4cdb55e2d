using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>
/// Sequential linear programming with the true gradient. Each LP gives a corner; the plan is the best mix of the corners so far,
/// and is a local optimum once the LP at its gradient finds nothing better. Several starts guard against a poor one.
/// </summary>
internal sealed class NonlinearLearning
{
    /// <summary>At its gradient a build can seem to pay without end, so no LP builds more than this many times all that the first plan did.</summary>
    private const double Reach = 10;

    private readonly Case @case;
    private readonly Horizon horizon;
    private readonly Learning learning;
    private readonly Job job;
    private readonly Model plain;
    private readonly MathProgram stated;
    private readonly Sum[,] outlays;
    private readonly List<SolveProgress> rounds = [];
    private double[] upper;

    private NonlinearLearning(Case @case, Horizon horizon, Learning learning, Job job)
    {
        (this.@case, this.horizon, this.learning, this.job, plain) = (@case, horizon, learning, job, new Model(@case, horizon));
        stated = job.Formulate(plain);
        (outlays, upper) = (learning.Outlays(plain), stated.Upper);
    }

    public static Stage Plan(Case @case, Horizon horizon, Learning learning, Job job) => new NonlinearLearning(@case, horizon, learning, job).Plan();

    private Stage Plan()
    {
        var first = Solve(At(learning.Guess()));
        if (first.Values is not { } start)
            return job.Explained(Stage.Of(plain, stated, first, job), () => new Model(@case, horizon));
        var built = Math.Max(1, plain.Power.Values.Sum(stock => stock.Built.Sum(amount => amount.ValueAt(start))));
        upper = stated.Upper[..];
        foreach (var (column, size) in learning.Builds(plain).Where(term => double.IsInfinity(upper[term.Column])))
            upper[column] = Math.Ceiling(Reach * built / size);
        var best = Descend(first);

        // A technology that nobody builds never gets cheaper, so each in turn, and then all, get the experience of all that was built.
        var curves = Enumerable.Range(0, learning.Count).Where(c => horizon.Years.Skip(1).Any(year => !outlays[c, year.Index].Terms.IsEmpty)).ToList();
        List<double[]> tried = [CornerOf(start).Traits];
        foreach (var favoured in curves.Append(-1).Where(_ => curves.Count > 0 && !job.Stop.IsCancellationRequested))
        {
            var other = Solve(At(learning.Table((c, year) => year.Index > 0 && (c == favoured || favoured < 0) ? built : 0)));
            if (other.Values is null || (CornerOf(other.Values).Traits is var traits && tried.Exists(known => known.Zip(traits).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-6 * Math.Abs(pair.First)))))
                continue;
            tried.Add(traits);
            if (Descend(other) is var found && found.Solution.Objective < best.Solution.Objective)
                best = found;
        }

        var model = new Model(@case, horizon) { Learnt = learning.Multipliers(learning.ExperienceAt(plain, best.Solution.Values!)) };
        job.Formulate(model);
        var stage = Stage.Of(model, best.Tangent, best.Solution with { Rounds = rounds }, job);
        return best.Solution.Status == SolveStatus.Optimal ? stage : stage with { Warnings = ["Learning was stopped short of a local optimum. Allow more time or planning.learning_passes.", .. stage.Warnings] };
    }

    private (MathProgram Tangent, Solution Solution) Descend(Solution start)
    {
        var (corners, shares) = (new List<Corner> { CornerOf(start.Values!) }, new List<double> { 1 });
        for (var pass = 1; ; pass++)
        {
            var plan = new double[stated.ColumnCount];
            foreach (var (corner, share) in corners.Zip(shares).Where(each => each.Second > 0))
            {
                for (var j = 0; j < plan.Length; j++)
                    plan[j] += share * corner.Values[j];
            }

            var (cost, tangent) = (CostOf(CornerOf(plan).Traits), At(learning.ExperienceAt(plain, plan)));
            learning.AddSpillover(plain, plan, tangent.Cost);
            tangent = tangent with { Offset = tangent.Offset + cost - tangent.ObjectiveAt(plan) };
            var lowest = Solve(tangent);
            var here = lowest with { Values = plan, Objective = cost, Bound = Math.Min(cost, lowest.Bound), Duals = lowest.Duals ?? start.Duals };
            if (lowest.Status == SolveStatus.Optimal && here.Gap <= job.Options.Gap + SolveRun.Rounding)
                return (tangent, plan.Where((value, j) => upper[j] < stated.Upper[j] && value > 0.99 * upper[j]).Any() ? here with { Status = SolveStatus.Stopped } : here);
            if (lowest.Status != SolveStatus.Optimal || pass >= @case.Planning.LearningPasses)
                return (tangent, here with { Status = SolveStatus.Stopped });
            corners.Add(CornerOf(lowest.Values!));
            shares.Add(0);
            Mix(corners, shares);
        }
    }

    /// <summary>Moves weight between pairs of corners, each time to the cheapest point between them.</summary>
    private void Mix(List<Corner> corners, List<double> shares)
    {
        var traits = Enumerable.Range(0, corners[0].Traits.Length).Select(k => corners.Zip(shares).Sum(each => each.First.Traits[k] * each.Second)).ToArray();
        for (var (sweep, before) = (0, double.PositiveInfinity); sweep < 50 && CostOf(traits) < before - 1e-12 * Math.Abs(CostOf(traits)); sweep++)
        {
            before = CostOf(traits);
            foreach (var (from, to) in Enumerable.Range(0, corners.Count).SelectMany(a => Enumerable.Range(0, corners.Count).Select(b => (a, b))).Where(pair => pair.a != pair.b && shares[pair.a] > 0))
            {
                double[] Moved(double amount) => [.. traits.Select((value, k) => value + amount * (corners[to].Traits[k] - corners[from].Traits[k]))];

                // The cost can be concave, and is steepest near no experience: look along the whole line, more closely near its ends.
                var (most, amount) = (shares[from], 0.0);
                for (var reach = most; reach > 1e-9 * most; reach /= 4)
                    amount = Enumerable.Range(-4, 9).Select(i => Math.Clamp(amount + i * reach / 4, 0, most)).Prepend(amount).MinBy(each => CostOf(Moved(each)));
                traits = Moved(amount);
                (shares[from], shares[to]) = (shares[from] - amount, shares[to] + amount);
            }
        }
    }

    private Solution Solve(MathProgram program)
    {
        var solution = job.Solve(program);
        rounds.AddRange(solution.Rounds);
        return solution;
    }

    /// <summary>The LP at the costs that some experience gives.</summary>
    private MathProgram At(double[,] experience)
    {
        var (cost, offset) = (stated.Cost[..], stated.Offset);
        foreach (var (c, year) in learning.Cells())
        {
            var change = learning.Multiplier(c, year, experience[c, year.Index]) - 1;
            offset += change * outlays[c, year.Index].Constant;
            foreach (var (column, outlay) in outlays[c, year.Index].Terms)
                cost[column] += change * outlay;
        }

        return stated with { Cost = cost, Offset = offset, Upper = upper };
    }

    private Corner CornerOf(double[] values)
    {
        var experience = learning.ExperienceAt(plain, values);
        return new Corner(values, [stated.ObjectiveAt(values), .. learning.Cells().SelectMany(cell => new[] { experience[cell.Curve, cell.Year.Index], outlays[cell.Curve, cell.Year.Index].ValueAt(values) })]);
    }

    private double CostOf(double[] traits)
    {
        var (cost, k) = (traits[0], 1);
        foreach (var (c, year) in learning.Cells())
            (cost, k) = (cost + (traits[k + 1] == 0 ? 0 : (learning.Multiplier(c, year, Math.Max(0, traits[k])) - 1) * traits[k + 1]), k + 2);
        return cost;
    }

    /// <summary>A plan, and all that its true cost depends on: its cost at the stated prices, then each curve's and year's experience and outlay.</summary>
    private sealed record Corner(double[] Values, double[] Traits);
}
