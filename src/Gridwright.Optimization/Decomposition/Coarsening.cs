using System.Runtime.InteropServices;
using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>
/// A smaller block for the first rounds: the rows of one family are added up over a few slots, and columns that have become
/// identical are joined. Adding rows only relaxes, so its duals are good for the full block whatever the rows mean.
/// </summary>
/// <param name="Program">The coarse block, with the same parameters.</param>
/// <param name="RowOf">The coarse row that each row went into; −1 for a bound.</param>
/// <param name="Sums">The number of coarse rows that are such sums; bounds follow them.</param>
internal sealed record Coarsening(ParametricProgram Program, int[] RowOf, int Sums)
{
    /// <summary>The coarse block; null if it would not be much smaller.</summary>
    public static Coarsening? Of(ParametricProgram block, MovingBounds bounds, double hours)
    {
        var program = block.Program;
        var (rowOf, firstRows) = GroupRows(block, bounds, hours);
        var summed = Sum(program.Matrix, rowOf, firstRows.Count);
        var (columnOf, firstColumns) = GroupColumns(block, summed.Transpose(), hours);
        if (2 * firstColumns.Count > block.Own)
            return null;

        var (own, rows) = (firstColumns.Count, new SparseRows());
        var (rowLower, rowUpper) = (new double[firstRows.Count].ToList(), new double[firstRows.Count].ToList());
        for (var i = 0; i < rowOf.Length; i++)
        {
            if (rowOf[i] >= 0)
                (rowLower[rowOf[i]], rowUpper[rowOf[i]]) = (rowLower[rowOf[i]] + program.RowLower[i], rowUpper[rowOf[i]] + program.RowUpper[i]);
        }

        for (var r = 0; r < summed.RowCount; r++)
        {
            for (var k = summed.Start[r]; k < summed.Start[r + 1]; k++)
            {
                if (summed.Index[k] is var j && (j >= block.Own || firstColumns[columnOf[j]] == j))
                    rows.Add(j >= block.Own ? j - block.Own + own : columnOf[j], summed.Value[k]);
            }

            rows.EndRow();
        }

        double[] Total(double[] all)
        {
            double[] totals = [.. new double[own], .. all.AsSpan(block.Own)];
            for (var j = 0; j < block.Own; j++)
            {
                if (columnOf[j] >= 0)
                    totals[columnOf[j]] += all[j];
            }

            return totals;
        }

        foreach (var isUpper in (ReadOnlySpan<bool>)[true, false])
            AddBounds(block, bounds, columnOf, own, isUpper, rows, rowLower, rowUpper);
        int[] origins = [.. firstColumns, .. Enumerable.Range(block.Own, block.ParameterCount)];
        int[] sources = [.. firstRows, .. Enumerable.Repeat(-1, rows.RowCount - firstRows.Count)];
        var sizes = Total([.. Enumerable.Repeat(1.0, program.ColumnCount)]);
        var coarse = program with
        {
            Cost = Array.ConvertAll(origins, j => program.Cost[j]),
            Square = program.Square is { } square ? [.. origins.Select((j, c) => square[j] / sizes[c])] : null,
            Lower = Total(program.Lower),
            Upper = Total(program.Upper),
            Kind = Array.ConvertAll(origins, j => program.Kind[j]),
            Matrix = rows.ToMatrix(origins.Length),
            RowLower = [.. rowLower],
            RowUpper = [.. rowUpper],
            ColumnLabels = program.ColumnLabels.Select(origins),
            RowLabels = program.RowLabels.Select(sources),
        };
        var elastic = Array.ConvertAll(sources, i => i >= 0 && block.Elastic[i]);
        return new Coarsening(new ParametricProgram(coarse, own, elastic) { BudgetRows = Array.ConvertAll(block.BudgetRows, i => rowOf[i]) }, rowOf, firstRows.Count);
    }

    private static (int Sequence, int Piece) StretchOf(MathProgram program, int slot, double hours) =>
        (program.Slots[slot].Sequence, program.Slots[slot].Position / Math.Max(1, (int)(hours / program.Slots[slot].Duration)));

    private static (int[] RowOf, List<int> First) GroupRows(ParametricProgram block, MovingBounds bounds, double hours)
    {
        var (program, first) = (block.Program, new List<int>());
        var (rowOf, groups) = (new int[program.RowCount], new Dictionary<(int, (int, int), bool, bool), int>());
        for (var i = 0; i < rowOf.Length; i++)
        {
            var slot = program.RowLabels.Slot[i];
            var key = slot == Slot.None ? (~i, default, false, false)
                : (program.RowLabels.RunOf(i), StretchOf(program, slot, hours), double.IsFinite(program.RowLower[i]), double.IsFinite(program.RowUpper[i]));
            if (!bounds.IsBound[i] && groups.TryAdd(key, first.Count))
                first.Add(i);
            rowOf[i] = bounds.IsBound[i] ? -1 : groups[key];

            // A sum with an elastic row in it is elastic, and takes its place from that row.
            if (block.Elastic[i])
                first[rowOf[i]] = i;
        }

        return (rowOf, first);
    }

    private static SparseMatrix Sum(SparseMatrix matrix, int[] rowOf, int count)
    {
        var (members, rows, dense) = (Enumerable.Range(0, rowOf.Length).ToLookup(i => rowOf[i]), new SparseRows(), new double[matrix.ColumnCount]);
        for (var r = 0; r < count; r++)
        {
            foreach (var i in members[r])
                matrix.AddTo(dense, i, 1);
            foreach (var i in members[r])
            {
                foreach (var j in matrix.Columns(i))
                {
                    if (dense[j] != 0)
                        rows.Add(j, dense[j]);
                    dense[j] = 0;
                }
            }

            rows.EndRow();
        }

        return rows.ToMatrix(matrix.ColumnCount);
    }

    /// <summary>A column that is in no row and has no cost, such as a level inside a stretch, goes nowhere: −1.</summary>
    private static (int[] ColumnOf, List<int> First) GroupColumns(ParametricProgram block, SparseMatrix columns, double hours)
    {
        var (program, columnOf, first) = (block.Program, new int[block.Own], new List<int>());
        bool Same(int a, int b) => program.Cost[a] == program.Cost[b] && program.Square?[a] == program.Square?[b] && program.Kind[a] == program.Kind[b]
            && columns.Columns(a).SequenceEqual(columns.Columns(b)) && columns.Values(a).SequenceEqual(columns.Values(b))
            && StretchOf(program, program.ColumnLabels.Slot[a], hours) == StretchOf(program, program.ColumnLabels.Slot[b], hours)
            && program.ColumnLabels.RunOf(a) == program.ColumnLabels.RunOf(b);
        for (var j = 0; j < block.Own; j++)
        {
            var vanishes = columns.Columns(j).IsEmpty && program.Cost[j] == 0 && !(program.Square?[j] > 0);
            if (!vanishes && (first.Count == 0 || !Same(first[^1], j)))
                first.Add(j);
            columnOf[j] = vanishes ? -1 : first.Count - 1;
        }

        return (columnOf, first);
    }

    /// <summary>A joined column is bounded by the sum of its members' bounds: of each, the first that moves, or else its own.</summary>
    private static void AddBounds(
        ParametricProgram block, MovingBounds bounds, int[] columnOf, int own, bool isUpper, SparseRows rows, List<double> rowLower, List<double> rowUpper)
    {
        var (matrix, chosen) = (block.Program.Matrix, new BoundRow?[block.Own]);
        foreach (var bound in bounds.Rows)
            chosen[bound.Column] ??= bound.IsUpper == isUpper ? bound : null;
        var (side, slopes) = (0.0, new Dictionary<int, double>());
        for (var j = 0; j < block.Own; j++)
        {
            side += chosen[j] is { } moving ? bounds.SideOf(moving) / moving.Coefficient : (isUpper ? block.Program.Upper : block.Program.Lower)[j];
            for (var k = 0; chosen[j] is { } bound && k < matrix.Columns(bound.Row).Length; k++)
            {
                if (matrix.Columns(bound.Row)[k] is var parameter && parameter >= block.Own)
                    CollectionsMarshal.GetValueRefOrAddDefault(slopes, parameter - block.Own + own, out _) += matrix.Values(bound.Row)[k] / bound.Coefficient;
            }

            if (j + 1 < block.Own && columnOf[j + 1] == columnOf[j])
                continue;
            if (columnOf[j] >= 0 && slopes.Count > 0 && double.IsFinite(side))
            {
                rows.Add(columnOf[j], 1);
                foreach (var (parameter, slope) in slopes)
                    rows.Add(parameter, slope);
                rows.EndRow();
                rowLower.Add(isUpper ? double.NegativeInfinity : side);
                rowUpper.Add(isUpper ? side : double.PositiveInfinity);
            }

            side = 0;
            slopes.Clear();
        }
    }
}
