namespace Gridwright.Optimization;

/// <summary>The solver could not be loaded, or ended without an answer that can be trusted.</summary>
public sealed class SolverException(string message) : Exception(message);
