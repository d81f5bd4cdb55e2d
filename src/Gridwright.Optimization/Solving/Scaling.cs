using System.Runtime.CompilerServices;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Solving;

/// <summary>
/// Brings a program to the sizes that a solver's absolute tolerances assume, whatever units the user chose. Every factor
/// is a power of two, so scaling and unscaling lose nothing.
/// </summary>
/// <param name="Column">A column's value is its scaled value times this.</param>
/// <param name="Row">A scaled row is the row times this.</param>
/// <param name="CostUnit">The objective is the scaled objective times this.</param>
internal sealed record Scaling(double[] Column, double[] Row, double CostUnit)
{
    private const double TypicalValue = 16, TypicalCost = 16;
    private const int ManyNonzeros = 100_000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Scaling Of(MathProgram program)
    {
        var (start, index, value) = (program.Matrix.Start, program.Matrix.Index, program.Matrix.Value);
        var (slot, kind) = (program.ColumnLabels.Slot, program.Kind);
        var (column, row) = (new double[program.ColumnCount], new double[program.RowCount]);

        // Rows are sized by their largest operating term: geometric means would let one dim hour of sunshine skew them.
        for (var i = 0; i < row.Length; i++)
        {
            double operating = 0, any = 0;
            var (first, end) = (start[i], start[i + 1]);
            for (var k = first; k < end; k++)
            {
                var (j, size) = (index[k], Math.Abs(value[k]));
                any = double.MaxNative(any, size);
                if (slot[j] != Slot.None && kind[j] != ColumnKind.Integer)
                    operating = double.MaxNative(operating, size);
            }

            var factor = row[i] = 1 / PowerOfTwo(operating > 0 ? operating : any);
            for (var k = first; k < end; k++)
                column[index[k]] = double.MaxNative(column[index[k]], Math.Abs(value[k]) * factor);
        }

        // Only a column that is small in all its rows is enlarged, such as the excess over a yearly cap.
        var sizes = new Magnitudes();
        for (var j = 0; j < column.Length; j++)
        {
            column[j] = column[j] < 1.0 / 16 ? 1 / PowerOfTwo(column[j]) : 1;
            if (kind[j] != ColumnKind.Integer)
                sizes.Add(program.Upper[j] / column[j]);
        }

        for (var i = 0; i < row.Length; i++)
            sizes.Add(row[i] * (double.IsFinite(program.RowLower[i]) ? program.RowLower[i] : program.RowUpper[i]));
        var unit = sizes.Median(TypicalValue) / TypicalValue;

        var costs = new Magnitudes();
        for (var j = 0; j < column.Length; j++)
        {
            column[j] = kind[j] == ColumnKind.Integer ? 1 : column[j] * unit;
            costs.Add(column[j] * (Math.Abs(program.Cost[j]) + (program.Square?[j] ?? 0) * column[j] * TypicalValue));
        }

        for (var i = 0; i < row.Length; i++)
            row[i] /= unit;
        return new Scaling(column, row, costs.Median(TypicalCost) / TypicalCost);
    }

    public static double PowerOfTwo(double size) => size > 0 && double.IsFinite(size) ? Math.ScaleB(1, Math.ILogB(size * Math.Sqrt(2))) : 1;

    public MathProgram Apply(MathProgram program, int threads)
    {
        var (entries, rest) = (program.Matrix.Value, program);
        Parallel.Invoke(
            new ParallelOptions { MaxDegreeOfParallelism = program.Nonzeros > ManyNonzeros ? threads : 1 },
            () => entries = Entries(program.Matrix),
            () => rest = program with
            {
                Cost = Times(program.Cost, Column, 1 / CostUnit),
                Square = program.Square is null ? null : Times(Times(program.Square, Column, 1 / CostUnit), Column),
                Lower = Scale(program.Lower),
                Upper = Scale(program.Upper),
                RowLower = Times(program.RowLower, Row),
                RowUpper = Times(program.RowUpper, Row),
                Offset = program.Offset / CostUnit,
            });
        return rest with { Matrix = program.Matrix with { Value = entries } };
    }

    public double[] Scale(double[] values)
    {
        var scaled = GC.AllocateUninitializedArray<double>(values.Length);
        for (var j = 0; j < scaled.Length; j++)
            scaled[j] = values[j] / Column[j];
        return scaled;
    }

    public Solution Undo(Solution scaled) => scaled with
    {
        Values = scaled.Values is null ? null : Times(scaled.Values, Column),
        Duals = scaled.Duals is null ? null : Times(scaled.Duals, Row, CostUnit),
        Objective = scaled.Objective * CostUnit,
        Bound = scaled.Bound * CostUnit,
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Entries(SparseMatrix matrix)
    {
        var (start, index, value, column) = (matrix.Start, matrix.Index, matrix.Value, Column);
        var scaled = GC.AllocateUninitializedArray<double>(value.Length);
        for (var i = 0; i < Row.Length; i++)
        {
            var (factor, end) = (Row[i], start[i + 1]);
            for (var k = start[i]; k < end; k++)
                scaled[k] = value[k] * factor * column[index[k]];
        }

        return scaled;
    }

    private static double[] Times(double[] values, double[] factors, double common = 1)
    {
        var product = GC.AllocateUninitializedArray<double>(values.Length);
        for (var i = 0; i < product.Length; i++)
            product[i] = values[i] * factors[i] * common;
        return product;
    }

    /// <summary>Counts numbers by their power of two, to find the median in one pass.</summary>
    private sealed class Magnitudes
    {
        private const int Reach = 128;
        private readonly int[] counts = new int[2 * Reach];
        private int total;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double value)
        {
            if (value == 0 || !double.IsFinite(value))
                return;
            counts[Math.Clamp(Math.ILogB(value) + Reach, 0, counts.Length - 1)]++;
            total++;
        }

        public double Median(double otherwise)
        {
            for (int exponent = 0, seen = 0; total > 0; exponent++)
            {
                if (2L * (seen += counts[exponent]) >= total)
                    return Math.ScaleB(1, exponent - Reach);
            }

            return otherwise;
        }
    }
}
