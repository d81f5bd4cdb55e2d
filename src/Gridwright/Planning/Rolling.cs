using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Results;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>
/// Dispatches a fixed fleet window by window. Each program also holds the hours before its window, fixed at what was decided,
/// so levels, ramps, and up and down times carry over without any family knowing of it.
/// </summary>
internal sealed class Rolling(Case @case, Horizon horizon, Job job)
{
    /// <summary>The furthest that any constraint looks back.</summary>
    private readonly double memory = @case.Assets.OfType<Plant>().Select(plant => Math.Max(plant.MinUpH, plant.MinDownH))
        .Concat(@case.Demands.Select(demand => demand.ShiftHours)).Append(Calendar.HoursPerDay).Max();

    private (MathProgram Program, double[] Values, int First)? before;

    public IEnumerable<Stage> Plan()
    {
        foreach (var year in horizon.Years)
        {
            var (parts, warnings, last) = (new List<(YearResult Tables, int Skipped, int Kept)>(), new List<string>(), default(Stage));
            foreach (var (from, start, end, until) in year.Stretches(Window.Sequence).SelectMany(Windows))
            {
                if (last is not null)
                    yield return last with { Years = [], Warnings = [] };
                last = Solve(year, from, start, end, until);
                warnings.AddRange(last.Warnings);
                parts.AddRange(last.Years.Select(tables => (tables, start - from, end - start)));
                if (last.Solution.Status != SolveStatus.Optimal)
                    break;
            }

            yield return last! with { Years = parts.Count > 0 ? [Stitching.Join(parts)] : [], Warnings = Stitching.Join(warnings) };
            if (last.Solution.Status != SolveStatus.Optimal)
                yield break;
        }
    }

    /// <summary>For each window: where its memory begins, its own steps, and where its look-ahead ends.</summary>
    private IEnumerable<(int From, int Start, int End, int Until)> Windows(Stretch sequence)
    {
        var (steps, planning) = (sequence.Steps, @case.Planning);
        int After(int index, double hours)
        {
            for (; index < steps.Count && hours > 1e-9; index++)
                hours -= steps[index].Duration;
            return index;
        }

        for (var start = 0; start < steps.Count; start = After(start, planning.RollingHours!.Value))
        {
            // Memory begins with a day, so that days are the same in every window.
            var (from, end) = (start, After(start, planning.RollingHours!.Value));
            for (var hours = memory; from > 0 && (hours > 0 || steps[from].Day == steps[from - 1].Day);)
                hours -= steps[--from].Duration;
            yield return (steps[0] + from, steps[0] + start, steps[0] + end, steps[0] + After(end, planning.LookAheadHours));
        }
    }

    private Stage Solve(Year year, int from, int start, int end, int until)
    {
        Model Make(int weighedUntil) => new(@case, horizon.Slice(year, from..until, start..weighedUntil)) { ChargesCapacity = start == 0 };
        MathProgram Continued(MathProgram program) => from == start ? program : Pin(program, from, start - from);
        var model = Make(until);
        var program = Continued(job.Formulate(model));

        // The year's fixed costs would dwarf the first window, and let a poor commitment pass as within the gap.
        var sunk = start == 0 && program.HasIntegers ? Math.Max(0, program.Offset) : 0;
        var solution = job.Solve(program with { Offset = program.Offset - sunk });
        solution = solution with { Objective = solution.Objective + sunk, Bound = solution.Bound + sunk };
        var stage = job.Explained(Stage.Of(model, program, solution, job), () => Make(until), Continued);
        if (solution.Values is not { } values)
            return stage;
        before = (program, values, from);
        if (end == until)
            return stage;

        // The look-ahead weighs nothing in the accounts.
        var (kept, warnings) = (Make(end), new List<string>());
        var rows = ProgramEdits.Match(job.Formulate(kept).RowLabels, program.RowLabels, 0);
        var reading = new Reading(kept, solution with { Duals = solution.Duals is { } duals ? Array.ConvertAll(rows, i => i < 0 ? 0 : duals[i]) : null });
        return stage with { Years = [Accountant.Account(reading, kept.Years[0], warnings)], Warnings = warnings };
    }

    /// <summary>Fixes the columns of the first slots at what the last window decided, and frees their rows.</summary>
    private MathProgram Pin(MathProgram program, int from, int slots)
    {
        var (earlier, values, first) = before!.Value;
        var same = ProgramEdits.Match(program.ColumnLabels, earlier.ColumnLabels, from - first);
        bool IsPast(int slot) => slot != Slot.None && slot < slots;
        for (var j = 0; j < program.ColumnCount; j++)
        {
            if (IsPast(program.ColumnLabels.Slot[j]) && same[j] >= 0)
                program.Lower[j] = program.Upper[j] = program.Kind[j] == ColumnKind.Integer ? Math.Round(values[same[j]]) : values[same[j]];
        }

        for (var i = 0; i < program.RowCount; i++)
        {
            if (IsPast(program.RowLabels.Slot[i]))
                (program.RowLower[i], program.RowUpper[i]) = (double.NegativeInfinity, double.PositiveInfinity);
        }

        return program;
    }
}
