namespace Gridwright.Optimization;

/// <summary>How a program is solved.</summary>
public enum SolveMethod
{
    /// <summary>Whichever of the other two the program's size and coupling favour.</summary>
    Auto,

    /// <summary>The whole program, with all its rows, goes to HiGHS.</summary>
    Direct,

    /// <summary>Blocks of time are solved apart and rows are added when violated; directly where there is no such structure.</summary>
    Decompose,
}

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>The method finished within the gap.</summary>
    Optimal,

    /// <summary>The time ran out, the caller cancelled, or an iteration did not settle. There may be a plan, not proven best.</summary>
    Stopped,

    /// <summary>No plan meets all constraints.</summary>
    Infeasible,

    /// <summary>The cost can fall without end.</summary>
    Unbounded,
}

/// <summary>Choices that change how long a solve takes and how close it gets, never what is solved.</summary>
public sealed record SolveOptions
{
    /// <summary>The method; <see cref="SolveMethod.Auto"/> by default.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>The relative distance between cost and proven bound at which to stop; 1e-4 by default.</summary>
    public double Gap { get; init; } = 1e-4;

    /// <summary>The time after which the best plan so far is returned; none by default.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The number of threads; all cores by default. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told of each round, and about once a second within a long one. It is called on the solver's threads.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Whether the result also lists the model's sets, parameters, variables and constraints, with their values and duals.</summary>
    public bool Dump { get; init; }

    /// <summary>The length of a block in slots, where tests need several blocks of a small program.</summary>
    internal int? BlockLength { get; init; }

    /// <summary>How many of the blocks' columns stay in HiGHS between rounds, at about a kilobyte each. The other blocks are loaded for each solve.</summary>
    internal int ResidentColumns { get; init; } = 1_400_000;
}

/// <summary>The state of a solve.</summary>
/// <param name="Stage">What is running, such as "simplex" or "coarse".</param>
/// <param name="Round">The round of decomposition, or the solver's iteration.</param>
/// <param name="Bound">No plan costs less; negative infinity while unknown.</param>
/// <param name="Cost">The cost of the best plan so far; infinity while there is none.</param>
/// <param name="Seconds">The time since the solve began.</param>
public readonly record struct SolveProgress(string Stage, long Round, double Bound, double Cost, double Seconds)
{
    /// <summary>The cost of the best trial, with penalties for the limits that it still breaks. It shows progress, and proves nothing.</summary>
    public double Trial { get; init; } = double.PositiveInfinity;

    /// <summary>(cost − bound) / max(|cost|, 1); infinity while either is unknown.</summary>
    public double Gap => RelativeGap(Bound, Cost);

    internal static double RelativeGap(double bound, double cost) =>
        double.IsFinite(bound) && double.IsFinite(cost) ? Math.Max(0, cost - bound) / Math.Max(Math.Abs(cost), 1) : double.PositiveInfinity;
}
