using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Checks;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Results;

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
        options ??= new SolveOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        if (!(options.Gap >= 0))
            throw new ArgumentOutOfRangeException(nameof(options), "The gap must be 0 or more.");
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (options.TimeLimit <= TimeSpan.Zero)
            stop.Cancel();
        else if (options.TimeLimit is { TotalDays: < 24 } limit)
            stop.CancelAfter(limit);

        var clock = Stopwatch.StartNew();
        var (model, warnings) = Prepare(@case);
        var checkTime = clock.Elapsed;
        var stage = Stage.Run(model, options, stop.Token);
        return Findings.Of(@case, stage with { BuildTime = checkTime + stage.BuildTime }, warnings);
    }

    /// <summary>Writes the case's whole program in free MPS format, unscaled.</summary>
    /// <exception cref="CaseException">The case has errors.</exception>
    public static void WriteMps(Case @case, TextWriter writer) => MpsWriter.Write(Formulator.Formulate(Prepare(@case).Model), writer);

    internal static (Model Model, IReadOnlyList<Problem> Warnings) Prepare(Case @case)
    {
        ArgumentNullException.ThrowIfNull(@case);
        var problems = new ProblemList();
        var horizon = CaseChecker.Check(@case, problems) ?? throw new CaseException(problems.All);
        return (new Model(Restriction.Apply(@case), horizon), problems.All);
    }
}
