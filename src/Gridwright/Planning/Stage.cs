using Gridwright.Formulation;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;
using Gridwright.Results;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>One program, solved, accounted for and audited. It keeps nothing of the program but its size, unless that is asked for.</summary>
internal sealed record Stage(Solution Solution, ProgramSize Size)
{
    public IReadOnlyList<YearResult> Years { get; init; } = [];

    public Audit Audit { get; init; } = new();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Why there is no plan.</summary>
    public IReadOnlyList<string> Explanation { get; init; } = [];

    public Listing? Listing { get; init; }

    /// <param name="model">The model.</param>
    /// <param name="program">Its program.</param>
    /// <param name="solution">What the solver made of that.</param>
    /// <param name="job">The options.</param>
    /// <param name="kept">The years to report, if not all. The audit covers all.</param>
    public static Stage Of(Model model, MathProgram program, Solution solution, Job job, Func<Year, bool>? kept = null)
    {
        var stage = new Stage(solution with { Values = null, Duals = null }, new ProgramSize(program.ColumnCount, program.RowCount, program.Nonzeros))
        {
            Listing = job.Options.Dump ? new Listing(model, program, solution) : null,
        };
        if (solution.Values is null)
            return stage;
        var (reading, warnings) = (new Reading(model, solution), new List<string>());
        var years = model.Years.Select(year => Accountant.Account(reading, year, kept?.Invoke(year) == false ? [] : warnings)).ToList();
        return stage with
        {
            Years = [.. years.Where((_, y) => kept?.Invoke(model.Years[y]) != false)],
            Warnings = warnings,
            Audit = Auditor.Check(model, program, solution, years, job.Options.Gap),
        };
    }
}
