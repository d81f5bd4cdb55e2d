using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>
/// Gaussian elimination of a sparse matrix with more rows than columns: one pivot row is chosen for each column, with little
/// fill. HiGHS factors only the basis of a program that it has solved, so it cannot serve here.
/// </summary>
internal sealed class SparseLu
{
    /// <summary>A pivot may be this much smaller than the largest entry of its column, if its row is shorter.</summary>
    private const double Threshold = 0.1;

    private const double Negligible = 1e-13;

    private readonly int[] pivotColumn;
    private readonly double[] pivot;

    // Row k of upper is pivot row k without its pivot; row k of lower says how much of it was taken from each later row.
    private readonly SparseMatrix upper, lower;

    private SparseLu(int[] pivotRow, int[] pivotColumn, double[] pivot, SparseMatrix upper, SparseMatrix lower) =>
        (PivotRow, this.pivotColumn, this.pivot, this.upper, this.lower) = (pivotRow, pivotColumn, pivot, upper, lower);

    public int[] PivotRow { get; }

    /// <summary>The factors; null if the rows do not determine every column.</summary>
    public static SparseLu? Of(SparseMatrix matrix)
    {
        var n = matrix.ColumnCount;
        var rows = new Dictionary<int, double>[matrix.RowCount];
        var columns = Enumerable.Range(0, n).Select(_ => new HashSet<int>()).ToArray();
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = [];
            for (var k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
            {
                rows[i][matrix.Index[k]] = matrix.Value[k];
                columns[matrix.Index[k]].Add(i);
            }
        }

        var (pivotRow, pivotColumn, pivot, done) = (new int[n], new int[n], new double[n], new bool[n]);
        var (upper, lower) = (new SparseRows(), new SparseRows());
        (int Row, long Fill) Best(int column)
        {
            var (largest, best) = (columns[column].Select(i => Math.Abs(rows[i][column])).DefaultIfEmpty().Max(), -1);
            foreach (var i in columns[column])
                best = Math.Abs(rows[i][column]) >= Threshold * largest && (best < 0 || rows[i].Count < rows[best].Count) ? i : best;
            return largest < 1e-9 ? (-1, 0) : (best, (long)(rows[best].Count - 1) * (columns[column].Count - 1));
        }

        // Markowitz's rule, with priorities that are checked only as they come up.
        var queue = new PriorityQueue<int, long>(Enumerable.Range(0, n).Select(j => (j, Best(j).Fill)));
        for (var step = 0; queue.TryDequeue(out var column, out var promised);)
        {
            if (done[column])
                continue;
            var (row, fill) = Best(column);
            if (row < 0)
                return null;
            if (fill > promised)
            {
                queue.Enqueue(column, fill);
                continue;
            }

            rows[row].Remove(column, out pivot[step]);
            (pivotRow[step], pivotColumn[step], done[column]) = (row, column, true);
            foreach (var i in columns[column].Where(i => i != row))
            {
                rows[i].Remove(column, out var entry);
                lower.Add(i, entry / pivot[step]);
                Subtract(rows[i], i, entry / pivot[step], rows[row], columns);
            }

            foreach (var (j, value) in rows[row])
            {
                upper.Add(j, value);
                columns[j].Remove(row);
                if (columns[j].Count <= 3)
                    queue.Enqueue(j, Best(j).Fill);
            }

            upper.EndRow();
            lower.EndRow();
            step++;
        }

        return new SparseLu(pivotRow, pivotColumn, pivot, upper.ToMatrix(n), lower.ToMatrix(matrix.RowCount));
    }

    /// <summary>Finds the columns' values at which the pivot rows equal <paramref name="sides"/>, which is overwritten.</summary>
    public void Solve(Span<double> sides, Span<double> values)
    {
        for (var k = 0; k < pivot.Length; k++)
            lower.AddTo(sides, k, -sides[PivotRow[k]]);
        for (var k = pivot.Length - 1; k >= 0; k--)
            values[pivotColumn[k]] = (sides[PivotRow[k]] - upper.Dot(k, values)) / pivot[k];
    }

    /// <summary>Finds the weights on the pivot rows that add up to <paramref name="target"/>, which is overwritten.</summary>
    public void SolveTransposed(Span<double> target, Span<double> weights)
    {
        weights.Clear();
        for (var k = 0; k < pivot.Length; k++)
            upper.AddTo(target, k, -(weights[PivotRow[k]] = target[pivotColumn[k]] / pivot[k]));
        for (var k = pivot.Length - 1; k >= 0; k--)
            weights[PivotRow[k]] -= lower.Dot(k, weights);
    }

    private static void Subtract(Dictionary<int, double> target, int index, double factor, Dictionary<int, double> source, HashSet<int>[] columns)
    {
        foreach (var (j, value) in source)
        {
            var result = target.GetValueOrDefault(j) - factor * value;
            if (Math.Abs(result) > Negligible * Math.Abs(factor * value))
            {
                target[j] = result;
                columns[j].Add(index);
            }
            else
            {
                target.Remove(j);
                columns[j].Remove(index);
            }
        }
    }
}
