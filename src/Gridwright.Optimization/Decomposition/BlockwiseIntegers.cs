using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>
/// Turns a plan whose operating integers are fractions into one where they are whole. Investments stay as they are; each
/// sequence is walked a day at a time, with the next day in view as a relaxation, and the rest of the plan as it was.
/// </summary>
internal sealed class BlockwiseIntegers(MathProgram program, Solution relaxed, SolveRun run)
{
    /// <summary>A row that later days also have a part in may be overdrawn, or underused, at these multiples of its price.</summary>
    private const double Dearer = 1.3, Cheaper = 0.8;

    private readonly SparseMatrix byColumn = program.Matrix.Transpose();
    private readonly double penalty = 100 * program.Cost.Where((_, j) => program.ColumnLabels.Slot[j] != Slot.None).Max(Math.Abs) + 1;

    /// <summary>The plan with whole integers; null if some day has none, or the time ran out.</summary>
    public double[]? Find()
    {
        var days = Partition.Days(program, run.Options.BlockLength);
        var slotOf = program.ColumnLabels.Slot;
        var sequences = Enumerable.Range(0, program.ColumnCount).Where(j => slotOf[j] != Slot.None).GroupBy(j => program.Slots[slotOf[j]].Sequence)
            .Select(sequence => sequence.GroupBy(j => days[slotOf[j]]).OrderBy(day => day.Key).Select(day => day.ToArray()).ToArray()).ToArray();
        var (plan, failed) = (relaxed.Values![..], false);
        Parallel.ForEach(sequences, new ParallelOptions { MaxDegreeOfParallelism = run.Options.Threads }, sequence =>
        {
            // Each sequence sees the others only as relaxed, so that the number of threads changes nothing.
            var (values, decided) = (relaxed.Values![..], new bool[program.ColumnCount]);
            for (var d = 0; d < sequence.Length && !failed; d++)
            {
                if (!Decide(sequence[d], sequence.Length > 1 ? sequence[(d + 1) % sequence.Length] : [], values, decided))
                    Volatile.Write(ref failed, true);
            }

            foreach (var j in sequence.SelectMany(day => day))
                plan[j] = values[j];
        });
        return failed ? null : plan;
    }

    private bool Decide(int[] day, int[] next, double[] values, bool[] decided)
    {
        int[] columns = [.. day, .. next];
        var (inView, slots) = (columns.ToHashSet(), columns.Select(j => program.ColumnLabels.Slot[j]).ToHashSet());
        var (rows, slacks, pinned) = (new List<int>(), new List<SlackColumn>(), new List<int>());
        foreach (var i in columns.SelectMany(j => byColumn.Columns(j).ToArray()).Distinct().Order())
        {
            var outside = program.Matrix.Columns(i).ToArray().Where(j => !inView.Contains(j) && program.ColumnLabels.Slot[j] != Slot.None).ToList();
            var (isOpen, dual) = (outside.Exists(j => !decided[j]), relaxed.Duals![i]);
            if (!isOpen || (slots.Contains(program.RowLabels.Slot[i]) && outside.Count <= 2))
            {
                slacks.AddRange(outside.Count > 0 ? program.Breaches(i, penalty).Select(slack => slack with { Row = rows.Count }) : []);
            }
            else if (dual != 0)
            {
                slacks.Add(new SlackColumn(rows.Count, Math.Sign(dual), Dearer * Math.Abs(dual)));
                slacks.Add(new SlackColumn(rows.Count, -Math.Sign(dual), -Cheaper * Math.Abs(dual)));
                pinned.Add(rows.Count);
            }
            else
            {
                continue;
            }

            rows.Add(i);
        }

        var part = program.Part(columns, [.. rows], values);
        foreach (var r in pinned)
            part.RowLower[r] = part.RowUpper[r] = relaxed.Duals![rows[r]] > 0 ? part.RowLower[r] : part.RowUpper[r];
        for (var c = day.Length; c < columns.Length; c++)
        {
            if (part.Kind[c] == ColumnKind.Integer && decided[columns[c]])
                part.Lower[c] = part.Upper[c] = values[columns[c]];
            part.Kind[c] = ColumnKind.Continuous;
        }

        // A day that the investments cannot run may overdraw them, since they are chosen again afterwards.
        var overdrafts = rows.Index().Where(row => Array.Exists(program.Matrix.Columns(row.Item).ToArray(), j => program.ColumnLabels.Slot[j] == Slot.None))
            .SelectMany(row => program.Breaches(row.Item, penalty).Select(slack => slack with { Row = row.Index }));
        double[]? Plan(IEnumerable<SlackColumn> allowed) => IntegerSolver.GoodPlan(part.WithSlack([.. allowed]), run.Options.Gap / 2, run.Stop);
        if ((Plan(slacks) ?? Plan(slacks.Concat(overdrafts))) is not { } found)
            return false;
        for (var c = 0; c < columns.Length; c++)
            (values[columns[c]], decided[columns[c]]) =
                (part.Kind[c] == ColumnKind.Integer ? Math.Round(found[c]) : found[c], decided[columns[c]] || c < day.Length);
        return true;
    }
}
