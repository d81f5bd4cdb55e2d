using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Solving;

/// <summary>The largest violation of one kind: its share of the quantities involved, its amount, and where it is.</summary>
internal readonly record struct Violation(double Relative, double Amount, int Index)
{
    public Violation Worse(double amount, double size, int index) =>
        amount / size <= Relative || double.IsNaN(Relative) ? this : new Violation(amount / size, amount, index);
}

/// <summary>Checks a solution against the program itself, without the solver and without scaling.</summary>
internal static class Residuals
{
    /// <summary>Violations are measured against the quantities involved, or this share of the plan's typical value if more.</summary>
    private const double Floor = 0.1;

    public static Violation OfBounds(MathProgram program, double[] values)
    {
        var (worst, floor) = (default(Violation), Floor * TypicalSize(values));
        for (var j = 0; j < values.Length; j++)
        {
            worst = worst.Worse(Math.Max(program.Lower[j] - values[j], values[j] - program.Upper[j]), Math.Max(floor, Math.Abs(values[j])), j);
            if (program.Kind[j] == ColumnKind.Integer)
                worst = worst.Worse(Math.Abs(values[j] - Math.Round(values[j])), 1, j);
        }

        return worst;
    }

    public static Violation OfRows(MathProgram program, double[] values)
    {
        var (worst, floor, matrix) = (default(Violation), Floor * TypicalSize(values), program.Matrix);
        for (var i = 0; i < program.RowCount; i++)
        {
            double activity = 0, size = 0;
            for (var k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
            {
                var value = values[matrix.Index[k]];
                activity += matrix.Value[k] * value;
                size += Math.Abs(matrix.Value[k]) * Math.Max(floor, Math.Abs(value));
            }

            worst = worst.Worse(Math.Max(program.RowLower[i] - activity, activity - program.RowUpper[i]), size > 0 ? size : floor, i);
        }

        return worst;
    }

    /// <summary>
    /// The Lagrangian bound that the duals prove. A reduced cost that points at an infinite bound would make it worthless,
    /// so that column is held at its value, and the worst such reduced cost is returned beside the bound.
    /// </summary>
    public static (double Bound, Violation Sign) DualBound(MathProgram program, double[] values, double[] duals)
    {
        var (reduced, size, matrix) = (program.Cost[..], Array.ConvertAll(program.Cost, Math.Abs), program.Matrix);
        var bound = program.Offset;
        for (var i = 0; i < duals.Length; i++)
        {
            var side = duals[i] > 0 ? program.RowLower[i] : program.RowUpper[i];
            if (duals[i] == 0 || !double.IsFinite(side))
                continue;
            bound += duals[i] * side;
            for (var k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
            {
                reduced[matrix.Index[k]] -= duals[i] * matrix.Value[k];
                size[matrix.Index[k]] += Math.Abs(duals[i] * matrix.Value[k]);
            }
        }

        var (sign, floor) = (default(Violation), TypicalSize(size));
        for (var j = 0; j < reduced.Length; j++)
        {
            var square = program.Square?[j] ?? 0;
            var best = square > 0 ? Math.Clamp(-reduced[j] / (2 * square), program.Lower[j], program.Upper[j])
                : reduced[j] > 0 ? program.Lower[j] : program.Upper[j];
            if (!double.IsFinite(best))
                (best, sign) = (values[j], sign.Worse(Math.Abs(reduced[j]), Math.Max(floor, size[j]), j));
            bound += (reduced[j] + square * best) * best;
        }

        return (bound, sign);
    }

    /// <summary>The geometric mean of the entries that are not mere rounding noise beside the largest.</summary>
    public static double TypicalSize(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
            largest = Math.Max(largest, Math.Abs(value));
        long exponents = 0, count = 0;
        foreach (var value in values)
        {
            if (Math.Abs(value) > 1e-9 * largest)
                (exponents, count) = (exponents + Math.ILogB(value), count + 1);
        }

        return count == 0 ? 1 : Math.Pow(2, (double)exponents / count);
    }
}
