namespace Gridwright.Optimization.Live;

/// <summary>A row that is a bound on its one own column: coefficient · column + parameters ≤ or ≥ a number.</summary>
internal readonly record struct BoundRow(int Row, int Column, double Coefficient, bool IsUpper);

/// <summary>The bounds of a program's own columns at one setting of its parameters, and the rows that they come from (−1: none).</summary>
internal sealed record Box(double[] Lower, double[] Upper, int[] LowerFrom, int[] UpperFrom)
{
    public Box(int columns)
        : this(new double[columns], new double[columns], new int[columns], new int[columns])
    {
    }
}

/// <summary>
/// Finds the rows that hold one own column, such as output ≤ availability · capacity. As bounds they cost the simplex method
/// nothing, and they are most of a block's rows.
/// </summary>
internal sealed class MovingBounds
{
    private readonly ParametricProgram block;

    /// <param name="block">The program.</param>
    /// <param name="firstRow">The rows before this one stay rows.</param>
    public MovingBounds(ParametricProgram block, int firstRow = 0)
    {
        this.block = block;
        var (program, rows) = (block.Program, new List<BoundRow>());
        IsBound = new bool[program.RowCount];
        var (latest, earlier) = (new int[block.Own], new List<int>());
        for (var i = firstRow; i < program.RowCount && block.Own < program.ColumnCount; i++)
        {
            if (Candidate(i) is not { } bound)
                continue;
            var safe = !CanCross(bound, null);
            for (var other = latest[bound.Column]; safe && other > 0; other = earlier[other - 1])
                safe = rows[other - 1].IsUpper == bound.IsUpper || !CanCross(bound, rows[other - 1]);
            if (!safe)
                continue;
            rows.Add(bound);
            earlier.Add(latest[bound.Column]);
            (latest[bound.Column], IsBound[i]) = (rows.Count, true);
        }

        Rows = [.. rows];
    }

    public BoundRow[] Rows { get; }

    /// <summary>For each row of the program, whether it is one of <see cref="Rows"/>.</summary>
    public bool[] IsBound { get; }

    /// <summary>The number on the other side of a bound's row.</summary>
    public double SideOf(in BoundRow bound) => bound.IsUpper == bound.Coefficient > 0 ? block.Program.RowUpper[bound.Row] : block.Program.RowLower[bound.Row];

    public void Fill(Box box, ReadOnlySpan<double> parameters)
    {
        block.Program.Lower.AsSpan(0, block.Own).CopyTo(box.Lower);
        block.Program.Upper.AsSpan(0, block.Own).CopyTo(box.Upper);
        Array.Fill(box.LowerFrom, -1);
        Array.Fill(box.UpperFrom, -1);
        for (var k = 0; k < Rows.Length; k++)
        {
            var (j, limit) = (Rows[k].Column, (SideOf(Rows[k]) - block.Shift(Rows[k].Row, parameters)) / Rows[k].Coefficient);
            if (Rows[k].IsUpper && limit <= box.Upper[j])
                (box.Upper[j], box.UpperFrom[j]) = (limit, k);
            else if (!Rows[k].IsUpper && limit >= box.Lower[j])
                (box.Lower[j], box.LowerFrom[j]) = (limit, k);
        }
    }

    private BoundRow? Candidate(int row)
    {
        var (program, own) = (block.Program, -1);
        if (block.Elastic[row] || double.IsFinite(program.RowLower[row]) == double.IsFinite(program.RowUpper[row]))
            return null;
        for (var k = program.Matrix.Start[row]; k < program.Matrix.Start[row + 1]; k++)
        {
            if (program.Matrix.Index[k] < block.Own && (own = own < 0 ? k : int.MaxValue) == int.MaxValue)
                return null;
        }

        return own < 0 ? null : new BoundRow(row, program.Matrix.Index[own], program.Matrix.Value[own], double.IsFinite(program.RowUpper[row]) == program.Matrix.Value[own] > 0);
    }

    /// <summary>Whether some parameters put the bound on the wrong side of another, or of the column's own. It must then stay a row.</summary>
    private bool CanCross(BoundRow bound, BoundRow? other)
    {
        var (program, sign) = (block.Program, bound.IsUpper ? 1 : -1);
        var opposite = other is { } row ? SideOf(row) / row.Coefficient : bound.IsUpper ? program.Lower[bound.Column] : program.Upper[bound.Column];
        var room = sign * (SideOf(bound) / bound.Coefficient - opposite);
        double Slope(BoundRow? of, int parameter) =>
            of is { } each && program.Matrix.Columns(each.Row).IndexOf(parameter) is >= 0 and var k ? -program.Matrix.Values(each.Row)[k] / each.Coefficient : 0;
        double Least(int parameter) => sign * (Slope(bound, parameter) - Slope(other, parameter)) is var slope and not 0
            ? slope * (slope > 0 ? program.Lower[parameter] : program.Upper[parameter])
            : 0;

        foreach (var parameter in program.Matrix.Columns(bound.Row))
            room += parameter >= block.Own ? Least(parameter) : 0;
        foreach (var parameter in other is { } second ? program.Matrix.Columns(second.Row) : [])
            room += parameter >= block.Own && Slope(bound, parameter) == 0 ? Least(parameter) : 0;
        return room < -1e-9 && double.IsFinite(opposite);
    }
}
