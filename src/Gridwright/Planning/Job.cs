using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Methods;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Planning;

/// <summary>Keeps the finished stages of a run, so that one that was interrupted can go on. It serves one case and one gap.</summary>
internal interface IStageStore
{
    byte[]? Load(int stage);

    void Save(int stage, byte[] content);
}

/// <summary>Passed from one job to the next, lets a case start from the solution of a neighbour that differs only in its numbers.</summary>
internal sealed class WarmStart
{
    public SolverMemory Memory { get; } = new();
}

/// <summary>What a planner works with: the options, the clock, and a solver that stays live from one program to the next.</summary>
internal sealed class Job : IDisposable
{
    private readonly CancellationTokenSource stop;
    private readonly Solver solver;

    public Job(SolveOptions options, CancellationToken cancellation, WarmStart? start = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        if (!(options.Gap >= 0))
            throw new ArgumentOutOfRangeException(nameof(options), "The gap must be 0 or more.");
        (Options, stop) = (options, CancellationTokenSource.CreateLinkedTokenSource(cancellation));
        if (options.TimeLimit <= TimeSpan.Zero)
            stop.Cancel();
        else if (options.TimeLimit is { TotalDays: < 24 } limit)
            stop.CancelAfter(limit);
        solver = new Solver(options, stop.Token, start?.Memory);
    }

    public SolveOptions Options { get; }

    public CancellationToken Stop => stop.Token;

    public IStageStore? Store { get; init; }

    /// <summary>The time spent checking cases and writing programs.</summary>
    public Stopwatch Building { get; } = new();

    public MathProgram Formulate(Model model)
    {
        try
        {
            Building.Start();
            return Formulator.Formulate(model);
        }
        catch (ProgramTooLargeException failure)
        {
            throw new CaseException([new Problem(Severity.Error, "", 0, "", $"{failure.Message} Model fewer steps (time.reduction) or fewer years at once (planning.foresight).")]);
        }
        finally
        {
            Building.Stop();
        }
    }

    public Solution Solve(MathProgram program, double? aim = null) => solver.Solve(program, aim);

    /// <summary>Solves a model and accounts for it. If it is infeasible, it is written again with every bound named, to say why.</summary>
    public Stage Run(Func<Model> make)
    {
        var model = make();
        var program = Formulate(model);
        return Explained(Stage.Of(model, program, Solve(program), this), make);
    }

    public Stage Explained(Stage stage, Func<Model> make, Func<MathProgram, MathProgram>? adapt = null)
    {
        if (stage.Solution.Status != SolveStatus.Infeasible)
            return stage;
        solver.Dispose();
        var model = make();
        model.Program.KeepsBoundsAsRows = true;
        var program = Formulate(model);
        return stage with { Explanation = Explanation.Of(model, adapt?.Invoke(program) ?? program, Options, Stop) };
    }

    public void Dispose()
    {
        solver.Dispose();
        stop.Dispose();
    }
}
