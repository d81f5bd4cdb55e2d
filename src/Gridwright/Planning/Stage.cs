using System.Diagnostics;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;
using Gridwright.Results;

namespace Gridwright.Planning;

/// <summary>One program, solved, accounted for and audited. It keeps nothing of the program but its size.</summary>
internal sealed record Stage(Solution Solution, ProgramSize Size, TimeSpan BuildTime, TimeSpan SolveTime)
{
    public IReadOnlyList<YearResult> Years { get; init; } = [];

    public Audit Audit { get; init; } = new();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static Stage Run(Model model, SolveOptions options, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var program = Formulator.Formulate(model);
        var buildTime = clock.Elapsed;
        var solution = Solver.Solve(program, options, stop);
        var stage = Of(model, program, solution, options.Gap);
        return stage with { BuildTime = buildTime, SolveTime = clock.Elapsed - buildTime };
    }

    public static Stage Of(Model model, MathProgram program, Solution solution, double gap)
    {
        var stage = new Stage(solution with { Values = null, Duals = null }, new ProgramSize(program.ColumnCount, program.RowCount, program.Nonzeros), default, default);
        if (solution.Values is null)
            return stage;
        var (reading, warnings) = (new Reading(model, solution), new List<string>());
        var years = model.Years.Select(year => Accountant.Account(reading, year, warnings)).ToList();
        return stage with { Years = years, Warnings = warnings, Audit = Auditor.Check(model, program, solution, years, gap) };
    }
}
