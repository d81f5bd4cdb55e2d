using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Checks;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Results;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>Checks, solves and exports cases.</summary>
public static class Planner
{
    /// <summary>Every error and warning that can be found without solving.</summary>
    public static IReadOnlyList<Problem> Check(Case @case)
    {
        ArgumentNullException.ThrowIfNull(@case);
        var problems = new ProblemList();
        CaseChecker.Check(@case, problems);
        return problems.All;
    }

    /// <summary>Finds the least-cost plan. Cancelling, like the time limit, returns the best plan so far as <see cref="SolveStatus.Stopped"/>.</summary>
    /// <exception cref="CaseException">The case has errors.</exception>
    /// <exception cref="SolverException">The solver cannot be loaded, or gives no answer.</exception>
    public static Result Solve(Case @case, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        using var job = new Job(options ?? new SolveOptions(), cancellation);
        return Solve(@case, job);
    }

    /// <summary>Writes the case's whole program in free MPS format, unscaled: all years and steps at once, at the stated investment costs.</summary>
    /// <exception cref="CaseException">The case has errors.</exception>
    public static void WriteMps(Case @case, TextWriter writer)
    {
        using var job = new Job(new SolveOptions(), default);
        MpsWriter.Write(job.Formulate(Prepare(@case).Model), writer);
    }

    internal static Result Solve(Case @case, Job job)
    {
        var clock = Stopwatch.StartNew();
        job.Building.Restart();
        var (model, warnings) = Prepare(@case);
        job.Building.Stop();
        var (stages, guarantee) = Plan(model.Case, model.Horizon, job);
        var result = Findings.Of(@case, model.Case, [.. stages], guarantee, warnings);
        var buildTime = job.Building.Elapsed;
        if (@case.Time.Verify && result.Summary.Status == SolveStatus.Optimal)
        {
            using var full = new Job(job.Options with { TimeLimit = null }, job.Stop);
            var (rows, doubts) = Verification.Compare(result, Solve(Verification.FullYears(@case, result), full));
            (result.Verification, result.Summary) = (rows, result.Summary with { Warnings = [.. doubts, .. result.Summary.Warnings] });
        }

        result.Summary = result.Summary with { BuildTime = buildTime, SolveTime = clock.Elapsed - buildTime };
        return result;
    }

    internal static (Model Model, IReadOnlyList<Problem> Warnings) Prepare(Case @case)
    {
        ArgumentNullException.ThrowIfNull(@case);
        var problems = new ProblemList();
        var horizon = CaseChecker.Check(@case, problems) ?? throw new CaseException(problems.All);
        return (new Model(Restriction.Apply(@case), horizon), problems.All);
    }

    private static (IEnumerable<Stage> Stages, Guarantee Guarantee) Plan(Case @case, Horizon horizon, Job job)
    {
        var (planning, learning) = (@case.Planning, new Learning(@case, horizon));
        if (planning.RollingHours is not null)
            return (new Rolling(@case, horizon, job).Plan(), Guarantee.Stepwise);
        if (planning.Foresight < horizon.Years.Count)
            return (Myopic.Plan(@case, horizon, learning, job), Guarantee.Stepwise);
        if (learning.IsEmpty)
            return ([job.Run(() => new Model(@case, horizon))], Guarantee.Global);
        return planning.Learning == LearningMethod.Iterate
            ? ([IteratedLearning.Plan(@case, horizon, learning, job)], Guarantee.FixedPoint)
            : ([NonlinearLearning.Plan(@case, horizon, learning, job)], Guarantee.Local);
    }
}
