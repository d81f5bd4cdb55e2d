using Gridwright.Optimization.Highs;

namespace Gridwright.Optimization.Solving;

/// <summary>Where the last solve ended, for a program of the same shape to start from. It is a hint: whatever does not fit is ignored.</summary>
internal sealed class SolverMemory
{
    /// <summary>The basis of a program that was solved whole.</summary>
    public Basis? Whole { get; set; }

    /// <summary>The basis of each block, averaged over so many hours or, with 0, in full.</summary>
    public System.Collections.Concurrent.ConcurrentDictionary<(int Block, double Hours), Basis> Blocks { get; } = [];

    /// <summary>The master's best point.</summary>
    public double[]? Point { get; set; }
}
