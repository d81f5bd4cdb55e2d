using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>
/// Stands in for squares in a live LP with a few straight segments on either side of a centre, and moves and narrows them
/// around the solution until each column's price is its true marginal cost. HiGHS's own QP solver stalls on networks.
/// </summary>
internal sealed class ConvexCosts
{
    /// <summary>The ends of the segments on one side, in widths. The last segment goes on without end.</summary>
    private static readonly double[] Ends = [0, 1, 3, 9, 27];

    private static readonly int PerColumn = 2 * (Ends.Length - 1);

    private readonly HighsModel model;
    private readonly double[] square, centre, width;
    private readonly int[] columns;
    private readonly int firstColumn, firstRow;

    /// <summary>Adds column − Σ segments above + Σ segments below = centre for each column with a square.</summary>
    /// <param name="model">The live LP.</param>
    /// <param name="block">Its program.</param>
    /// <param name="position">Each own column's place in the live LP.</param>
    public ConvexCosts(HighsModel model, ParametricProgram block, int[] position)
    {
        var program = block.Program;
        (this.model, square, firstColumn, firstRow) = (model, program.Square!, model.ColumnCount, model.RowCount);
        columns = [.. Enumerable.Range(0, block.Own).Where(j => square[j] > 0)];
        var ranges = Array.ConvertAll(columns, j => program.Upper[j] - program.Lower[j]);
        centre = [.. columns.Select((j, c) => double.IsFinite(ranges[c]) ? program.Lower[j] + ranges[c] / 2 : Math.Clamp(0, program.Lower[j], program.Upper[j]))];
        width = Array.ConvertAll(ranges, range => double.IsFinite(range) && range > 0 ? range / 24 : 4);

        var (rows, segments) = (new SparseRows(), new double[columns.Length * PerColumn]);
        for (var c = 0; c < columns.Length; c++)
        {
            rows.Add(position[columns[c]], 1);
            for (var s = 0; s < PerColumn; s++)
                rows.Add(firstColumn + c * PerColumn + s, s % 2 == 0 ? -1 : 1);
            rows.EndRow();
        }

        model.AddColumns(new SparseMatrix(0, new int[segments.Length + 1], [], []), segments, segments, segments);
        model.AddRows(rows.ToMatrix(model.ColumnCount), centre, centre);
        Place();
    }

    /// <summary>Moves the segments to a solution, unless it is accurate already. Returns whether it was.</summary>
    /// <param name="values">The solution.</param>
    /// <param name="reduced">Each column's linear cost less what the duals pay for it.</param>
    /// <param name="box">The columns' bounds.</param>
    /// <param name="allowedLoss">How far the solution's cost may lie above the bound that its duals prove.</param>
    /// <param name="priceTolerance">How far a column's price may lie from its marginal cost, as a share of their usual size.</param>
    public bool Settle(double[] values, ReadOnlySpan<double> reduced, Box box, double allowedLoss, double priceTolerance)
    {
        var (wanted, loss, worst, usual) = (new double[columns.Length], 0.0, 0.0, 0.0);
        for (var c = 0; c < columns.Length; c++)
        {
            var (j, value) = (columns[c], values[columns[c]]);
            wanted[c] = Math.Max(box.Lower[j], Math.Min(box.Upper[j], -reduced[j] / (2 * square[j])));
            loss += (reduced[j] + square[j] * (value + wanted[c])) * (value - wanted[c]);
            worst = Math.Max(worst, 2 * square[j] * Math.Abs(value - wanted[c]));
            usual += Math.Abs(reduced[j]) / columns.Length;
        }

        // Below the solver's own tolerance, narrower segments change nothing.
        if (worst <= 1e-6 || (loss <= allowedLoss && worst <= priceTolerance * usual))
            return true;
        for (var c = 0; c < columns.Length; c++)
        {
            var value = values[columns[c]];
            var moved = Math.Max(Math.Abs(value - centre[c]), Math.Abs(value - wanted[c]));
            (centre[c], width[c]) = (value, Math.Max(Math.Max(width[c] / 6, moved / 6), 1e-7 / square[columns[c]]));
        }

        Place();
        return false;
    }

    /// <summary>Steepens the outer segments, which may be all that keeps the LP bounded. Returns false once that is hopeless.</summary>
    public bool Widen()
    {
        for (var c = 0; c < width.Length; c++)
            width[c] *= 100;
        Place();
        return width.Length > 0 && width.Min() < 1e9;
    }

    private void Place()
    {
        var (cost, length) = (new double[columns.Length * PerColumn], new double[columns.Length * PerColumn]);
        for (var k = 0; k < cost.Length; k++)
        {
            var (c, s, sign) = (k / PerColumn, k % PerColumn / 2, k % 2 == 0 ? 1 : -1);
            cost[k] = square[columns[c]] * (sign * 2 * centre[c] + width[c] * (Ends[s] + Ends[s + 1]));
            length[k] = s == Ends.Length - 2 ? double.PositiveInfinity : width[c] * (Ends[s + 1] - Ends[s]);
        }

        model.SetCosts(firstColumn, cost);
        model.SetBounds([.. Enumerable.Range(firstColumn, cost.Length)], new double[cost.Length], length);
        model.SetRowBounds([.. Enumerable.Range(firstRow, columns.Length)], centre, centre);
    }
}
