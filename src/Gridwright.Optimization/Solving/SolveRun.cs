using System.Diagnostics;

namespace Gridwright.Optimization.Solving;

/// <summary>What the parts of one solve share: its options, its clock, the signal to stop, and the record of rounds.</summary>
/// <param name="options">The caller's options.</param>
/// <param name="costUnit">The user's money that one unit of the scaled objective stands for.</param>
/// <param name="stop">Set when the time is up or the caller cancels.</param>
internal sealed class SolveRun(SolveOptions options, double costUnit, CancellationToken stop)
{
    /// <summary>What sums of millions of terms can be trusted to; a gap of 0 means this.</summary>
    public const double Rounding = 1e-9;

    private Stopwatch clock = Stopwatch.StartNew();
    private List<SolveProgress> rounds = [];
    private bool isRelaxation;
    private double lastReport;

    public SolveOptions Options => options;

    public CancellationToken Stop => stop;

    /// <summary>The clock that the time limit runs on, which started before any earlier solve of the same job.</summary>
    public Stopwatch Age { get; init; } = Stopwatch.StartNew();

    public IReadOnlyList<SolveProgress> Rounds => rounds;

    /// <summary>The gap as the user will see it, from scaled values.</summary>
    public double GapBetween(double bound, double cost) => SolveProgress.RelativeGap(bound * costUnit, cost * costUnit);

    /// <summary>A run for a side question, whose bounds would mislead if they were shown.</summary>
    public SolveRun Aside(CancellationToken? until = null) => new(options with { Progress = null }, costUnit, until ?? stop) { Age = Age };

    /// <summary>This run, for a relaxation: its bounds hold and are shown, and its plans are not.</summary>
    public SolveRun Relaxing(double gap) => new(options with { Gap = gap }, costUnit, stop) { Age = Age, clock = clock, rounds = rounds, isRelaxation = true };

    public void EndRound(string stage, double bound, double cost, double trial = double.PositiveInfinity)
    {
        rounds.Add(State(stage, rounds.Count + 1, bound, cost) with { Trial = trial * costUnit });
        Report(rounds[^1]);
    }

    /// <summary>Shows signs of life from inside a long run, once a second.</summary>
    public void Tick(string stage, long iteration, double bound, double cost)
    {
        if (clock.Elapsed.TotalSeconds - lastReport >= 1)
            Report(State(stage, iteration, bound, cost));
    }

    private SolveProgress State(string stage, long round, double bound, double cost) =>
        new(stage, round, bound * costUnit, isRelaxation ? double.PositiveInfinity : cost * costUnit, clock.Elapsed.TotalSeconds);

    private void Report(SolveProgress state)
    {
        lastReport = state.Seconds;
        options.Progress?.Report(state);
    }
}
