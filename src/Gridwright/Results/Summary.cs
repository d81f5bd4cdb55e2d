using System.Collections.Immutable;
using Gridwright.Optimization;

namespace Gridwright.Results;

/// <summary>What "optimal" proves.</summary>
public enum Guarantee
{
    /// <summary>No plan is cheaper by more than the gap.</summary>
    Global,

    /// <summary>No nearby plan is cheaper.</summary>
    Local,

    /// <summary>The plan is the best one at the costs that it brings about itself.</summary>
    FixedPoint,

    /// <summary>Each of a series of solves is optimal, given those before it.</summary>
    Stepwise,
}

/// <summary>The size of a program; of a series of them, the largest.</summary>
/// <param name="Columns">Variables.</param>
/// <param name="Rows">Constraints.</param>
/// <param name="Nonzeros">Coefficients in the constraints.</param>
public readonly record struct ProgramSize(int Columns, int Rows, int Nonzeros);

/// <summary>The headline of a result.</summary>
public sealed record Summary
{
    /// <summary>The case's title.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The case's currency.</summary>
    public string Currency { get; internal init; } = "";

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>What <see cref="SolveStatus.Optimal"/> proves.</summary>
    public Guarantee Guarantee { get; internal init; }

    /// <summary>The present value of all costs; null without a plan.</summary>
    public double? Objective { get; internal init; }

    /// <summary>No plan costs less; null if nothing is proven.</summary>
    public double? Bound { get; internal init; }

    /// <summary>(objective − bound) / max(|objective|, 1); of a series of solves, the largest.</summary>
    public double? Gap { get; internal init; }

    /// <summary>The method that was used: direct or decompose.</summary>
    public SolveMethod Method { get; internal init; }

    /// <summary>The objective by category.</summary>
    public IReadOnlyDictionary<string, double> Costs { get; internal init; } = ImmutableDictionary<string, double>.Empty;

    /// <summary>The size of the program.</summary>
    public ProgramSize Size { get; internal init; }

    /// <summary>The time spent checking the case and writing the program.</summary>
    public TimeSpan BuildTime { get; internal init; }

    /// <summary>The time spent solving, accounting and auditing.</summary>
    public TimeSpan SolveTime { get; internal init; }

    /// <summary>The check of the plan; it has not passed when there is no plan.</summary>
    public Audit Audit { get; internal init; } = new();

    /// <summary>For an infeasible case: what must move, by how much, and which inputs force it.</summary>
    public IReadOnlyList<string> Explanation { get; internal init; } = [];

    /// <summary>What is doubtful in the case or in the plan.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}

/// <summary>The check of a plan, outside the solver and in the user's units. Residuals are relative, and NaN where not measured.</summary>
public sealed record Audit
{
    /// <summary>Whether there is a plan and every check holds.</summary>
    public bool Passed { get; internal init; }

    /// <summary>The worst violation of a variable's bounds or wholeness.</summary>
    public double Bounds { get; internal init; } = double.NaN;

    /// <summary>The worst violation of a constraint.</summary>
    public double Rows { get; internal init; } = double.NaN;

    /// <summary>The worst imbalance at a node, added up from the dispatch and flow tables.</summary>
    public double Balance { get; internal init; } = double.NaN;

    /// <summary>The distance between the costs recomputed from the tables and the solver's objective.</summary>
    public double Cost { get; internal init; } = double.NaN;

    /// <summary>The distance between the objective and the bound that the prices prove.</summary>
    public double DualGap { get; internal init; } = double.NaN;

    /// <summary>The worst profit that the prices leave on something unlimited.</summary>
    public double DualSign { get; internal init; } = double.NaN;

    /// <summary>What failed, and where.</summary>
    public IReadOnlyList<string> Failures { get; internal init; } = [];
}
