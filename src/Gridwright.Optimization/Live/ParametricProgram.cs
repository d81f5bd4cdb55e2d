using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>A program whose last columns are parameters: somebody else sets them, within their bounds, before each solve.</summary>
/// <param name="Program">The program; its parameters have no cost.</param>
/// <param name="Own">The number of columns that are not parameters.</param>
/// <param name="Elastic">The rows that may be broken at a penalty, so that any setting of the parameters can be met.</param>
internal sealed record ParametricProgram(MathProgram Program, int Own, bool[] Elastic)
{
    /// <summary>The elastic rows that hold the block to a budget, each with that budget as its one parameter.</summary>
    public int[] BudgetRows { get; init; } = [];

    public int ParameterCount => Program.ColumnCount - Own;

    public static ParametricProgram Whole(MathProgram program) => new(program, program.ColumnCount, new bool[program.RowCount]);

    /// <summary>What the parameters add to a row.</summary>
    public double Shift(int row, ReadOnlySpan<double> parameters)
    {
        var (matrix, shift) = (Program.Matrix, 0.0);
        for (var k = matrix.Start[row]; k < matrix.Start[row + 1]; k++)
        {
            if (matrix.Index[k] >= Own)
                shift += matrix.Value[k] * parameters[matrix.Index[k] - Own];
        }

        return shift;
    }

    public bool HasParameters(int row) => Program.Matrix.Columns(row).ContainsAnyExceptInRange(0, Math.Max(0, Own - 1));
}
