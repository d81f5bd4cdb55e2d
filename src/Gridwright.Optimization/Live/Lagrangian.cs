namespace Gridwright.Optimization.Live;

/// <summary>cost ≥ Constant + Slope · parameters, for every setting of the parameters.</summary>
internal sealed record Cut(double Constant, double[] Slope)
{
    public double At(ReadOnlySpan<double> parameters)
    {
        var value = Constant;
        for (var p = 0; p < Slope.Length; p++)
            value += Slope[p] * parameters[p];
        return value;
    }
}

/// <summary>
/// The lower bound that any duals prove on a program's cost. Cuts come from here and not from the solver's objective, so they
/// hold whatever was relaxed, averaged or approximated to find the duals.
/// </summary>
internal sealed class Lagrangian(ParametricProgram block, MovingBounds bounds)
{
    /// <summary>A reduced cost this small that points at an infinite bound is the solver's tolerance.</summary>
    private const double DualTolerance = 1e-5;

    /// <summary>Each column's cost less what the duals pay for it.</summary>
    public void Reduce(double[] duals, Span<double> reduced)
    {
        block.Program.Cost.CopyTo(reduced);
        for (var i = 0; i < duals.Length; i++)
            block.Program.Matrix.AddTo(reduced, i, -duals[i]);
    }

    /// <summary>
    /// Fills in the duals of the rows that are bounds, from the reduced costs and the bounds that hold at the box's parameters,
    /// and returns the cut. Null if the duals leave the cost unbounded.
    /// </summary>
    public Cut? Complete(double[] duals, Box box)
    {
        var (program, constant) = (block.Program, 0.0);
        for (var i = 0; i < duals.Length; i++)
        {
            var side = duals[i] > 0 ? program.RowLower[i] : program.RowUpper[i];
            if (double.IsFinite(side))
                constant += duals[i] * side;
            else
                duals[i] = 0;
        }

        var buffer = System.Buffers.ArrayPool<double>.Shared.Rent(program.ColumnCount);
        var reduced = buffer.AsSpan(0, program.ColumnCount);
        Reduce(duals, reduced);
        var isBounded = true;
        for (var j = 0; j < block.Own; j++)
        {
            var square = program.Square?[j] ?? 0;
            if (reduced[j] == 0 && square == 0)
                continue;
            var best = square > 0 ? Math.Max(box.Lower[j], Math.Min(box.Upper[j], -reduced[j] / (2 * square))) : reduced[j] > 0 ? box.Lower[j] : box.Upper[j];
            if (double.IsInfinity(best))
            {
                isBounded &= Math.Abs(reduced[j]) <= DualTolerance * (1 + Math.Abs(program.Cost[j]));
                continue;
            }

            var slope = reduced[j] + 2 * square * best;
            var from = slope > 0 && best == box.Lower[j] ? box.LowerFrom[j] : slope < 0 && best == box.Upper[j] ? box.UpperFrom[j] : -1;
            constant += (reduced[j] + square * best) * best;
            if (from < 0)
                continue;
            var bound = bounds.Rows[from];
            var dual = duals[bound.Row] = slope / bound.Coefficient;
            constant += dual * bounds.SideOf(bound) - slope * best;
            program.Matrix.AddTo(reduced, bound.Row, -dual);
        }

        var cut = isBounded ? new Cut(constant, reduced[block.Own..].ToArray()) : null;
        System.Buffers.ArrayPool<double>.Shared.Return(buffer);
        return cut;
    }
}
