using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>A column that is in one row only and has no upper limit, such as the excess over a cap, or a start-up.</summary>
/// <param name="Column">The column.</param>
/// <param name="Coefficient">What it adds to its row.</param>
/// <param name="Price">The cost of moving the row by one unit.</param>
internal readonly record struct Outlet(int Column, double Coefficient, double Price)
{
    /// <summary>+1 if it raises its row, −1 if it lowers it.</summary>
    public int Way => Math.Sign(Coefficient);
}

/// <summary>Finds the outlets of rows. A row that has one can always be met at its price, so no link needs a higher penalty than that.</summary>
internal sealed class Outlets
{
    private readonly MathProgram program;
    private readonly byte[] uses;

    public Outlets(MathProgram program)
    {
        (this.program, uses) = (program, new byte[program.ColumnCount]);
        foreach (var j in program.Matrix.Index)
            uses[j] = (byte)Math.Min(2, uses[j] + 1);
    }

    /// <summary>The cheapest outlet for each bound of a row; none if a bound lacks one.</summary>
    public Outlet[] Of(int row) => program.Matrix.Columns(row).Length < 3 ? [] : (double.IsFinite(program.RowLower[row]), double.IsFinite(program.RowUpper[row]), Cheapest(row, 1), Cheapest(row, -1)) switch
    {
        (true, true, { } up, { } down) => [up, down],
        (true, false, { } up, _) => [up],
        (false, true, _, { } down) => [down],
        _ => [],
    };

    private Outlet? Cheapest(int row, int sign)
    {
        Outlet? best = null;
        for (var k = program.Matrix.Start[row]; k < program.Matrix.Start[row + 1]; k++)
        {
            var (j, coefficient) = (program.Matrix.Index[k], program.Matrix.Value[k]);
            var isOpen = uses[j] == 1 && program.Lower[j] == 0 && double.IsPositiveInfinity(program.Upper[j]) && program.Kind[j] == ColumnKind.Continuous && !(program.Square?[j] > 0);
            if (isOpen && sign * coefficient > 0 && program.Cost[j] >= 0 && !(best?.Price <= program.Cost[j] / Math.Abs(coefficient)))
                best = new Outlet(j, coefficient, program.Cost[j] / Math.Abs(coefficient));
        }

        return best;
    }
}
