using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>Successive LPs: solve at the costs that the last plan's experience gives, until the plan stands still.</summary>
internal static class IteratedLearning
{
    /// <summary>The second search aims at this share of the gap, and no closer than <see cref="Closest"/>.</summary>
    private const double Closer = 0.01, Closest = 1e-8;

    public static Stage Plan(Case @case, Horizon horizon, Learning learning, Job job)
    {
        var (first, experience) = Iterate(@case, horizon, learning, job, learning.Guess(), job.Options.Gap);
        var aim = Math.Max(Closest, Closer * job.Options.Gap);
        if (experience is null || first.Solution.Method != SolveMethod.Decompose || aim >= job.Options.Gap)
            return first;

        // Plans of nearly equal cost can build quite differently, so one within the gap may be further than that from the fixed point.
        var (second, _) = Iterate(@case, horizon, learning, job, experience, aim);
        var better = second.Solution.Status == SolveStatus.Optimal ? second : first;
        return better with { Solution = better.Solution with { Rounds = [.. first.Solution.Rounds, .. second.Solution.Rounds] } };
    }

    /// <summary>The result of passes solved to a gap, and its experience if it is a continuous plan that has settled.</summary>
    private static (Stage Stage, double[,]? Experience) Iterate(Case @case, Horizon horizon, Learning learning, Job job, double[,] assumed, double gap)
    {
        Model ModelAt(double[,] experience) => new(@case, horizon) { Learnt = learning.Multipliers(experience) };
        var (passes, tolerance) = (new List<Pass>(), @case.Planning.LearningToleranceMw);
        var model = ModelAt(assumed);
        var program = job.Formulate(model);
        while (true)
        {
            var solution = job.Solve(program, gap);
            solution = solution with { Rounds = [.. passes.LastOrDefault()?.Solution.Rounds ?? [], .. solution.Rounds] };
            if (solution.Values is not { } values)
                return passes.Count == 0 ? (job.Explained(Stage.Of(model, program, solution, job), () => ModelAt(assumed)), null) : Best("Learning was stopped before it settled.");

            // A solve within the gap need not find the same plan twice; one that is still within the gap at its own costs has settled.
            if (solution is { Status: SolveStatus.Optimal, Method: SolveMethod.Decompose } && passes.LastOrDefault() is { } before
                && SolveProgress.RelativeGap(solution.Bound, before.Cost) <= gap && !program.HasIntegers)
                return (Stage.Of(model, program, solution with { Values = before.Solution.Values, Objective = before.Cost }, job), assumed);

            var (gained, solved) = (learning.ExperienceAt(model, values), program);
            program = job.Formulate(model = ModelAt(gained));
            passes.Add(new Pass(assumed, gained, solution, program.ObjectiveAt(values)));
            if (solution.Status != SolveStatus.Optimal)
                return Best("Learning was stopped before it settled.");
            if (learning.Distance(assumed, gained) <= tolerance)
                return (Repriced(passes[^1], model, solved, SolveStatus.Optimal), program.HasIntegers ? null : gained);
            if (passes.FindIndex(pass => learning.Distance(pass.Assumed, gained) <= tolerance) is >= 0 and var start)
                return Best($"Learning oscillates between {passes.Count - start} plans and does not settle. Set planning.learning to \"optimize\" for a local optimum.");
            if (passes.Count >= @case.Planning.LearningPasses)
                return Best($"Learning has not settled after {passes.Count} passes. Raise planning.learning_passes, or set planning.learning to \"optimize\".");
            assumed = gained;
        }

        (Stage, double[,]?) Best(string why)
        {
            var best = passes.MinBy(pass => pass.Cost)!;
            var own = ModelAt(best.Gained);
            job.Formulate(own);
            var stage = Repriced(best with { Solution = best.Solution with { Rounds = passes[^1].Solution.Rounds } }, own, job.Formulate(ModelAt(best.Assumed)), SolveStatus.Stopped);
            return (stage with { Warnings = [$"{why} This is the cheapest plan that was met.", .. stage.Warnings] }, null);
        }

        // The plan is reported at the costs that it brings about, and its duals are checked against the LP that gave them.
        Stage Repriced(Pass pass, Model own, MathProgram solved, SolveStatus status)
        {
            var shift = pass.Cost - pass.Solution.Objective;
            return Stage.Of(own, solved with { Offset = solved.Offset + shift }, pass.Solution with { Status = status, Objective = pass.Cost, Bound = pass.Solution.Bound + shift }, job);
        }
    }

    /// <summary>One LP: the experience that it assumed, that which its plan gives, and that plan's cost at its own experience.</summary>
    private sealed record Pass(double[,] Assumed, double[,] Gained, Solution Solution, double Cost);
}
