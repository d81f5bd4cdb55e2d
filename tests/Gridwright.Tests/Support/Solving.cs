namespace Gridwright.Tests.Support;

/// <summary>Solving and comparing, as most tests need them.</summary>
internal static class Solving
{
    public static SolveOptions Exactly { get; } = new() { Gap = 1e-8, Threads = 1 };

    /// <summary>Solves a case that must end optimal and pass its audit.</summary>
    public static Result Solved(this Case @case, SolveOptions? options = null)
    {
        var result = Planner.Solve(@case, options ?? Exactly);
        Assert.Equal(SolveStatus.Optimal, result.Summary.Status);
        Assert.True(result.Summary.Audit.Passed, string.Join('\n', result.Summary.Audit.Failures));
        return result;
    }

    public static double Cost(this Case @case) => @case.Solved().Summary.Objective!.Value;

    /// <summary>Asserts that two numbers agree within a share of the expected one, or of 1 if that is more.</summary>
    public static void Near(double expected, double actual, double relative = 1e-6) =>
        Assert.Equal(expected, actual, relative * Math.Max(1, Math.Abs(expected)));
}
