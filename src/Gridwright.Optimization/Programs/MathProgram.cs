using System.Globalization;

namespace Gridwright.Optimization.Programs;

internal enum ColumnKind : byte
{
    Continuous,
    Integer,

    /// <summary>
    /// Determined by the equations of its slot once the other columns are known, with bounds that seldom bind.
    /// A hint only: decomposition may eliminate the column and enforce its bounds when they are violated.
    /// </summary>
    Implied,
}

/// <summary>Minimise offset + Σ (cost·x + square·x²) subject to rowLower ≤ A·x ≤ rowUpper and lower ≤ x ≤ upper.</summary>
internal sealed record MathProgram
{
    public required double[] Cost { get; init; }

    /// <summary>The coefficient of each column's square, never negative; null in a linear program.</summary>
    public double[]? Square { get; init; }

    public required double[] Lower { get; init; }

    public required double[] Upper { get; init; }

    public required ColumnKind[] Kind { get; init; }

    public required SparseMatrix Matrix { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    public double Offset { get; init; }

    public required Labels ColumnLabels { get; init; }

    public required Labels RowLabels { get; init; }

    public required Slot[] Slots { get; init; }

    public int ColumnCount => Cost.Length;

    public int RowCount => RowLower.Length;

    public int Nonzeros => Matrix.Index.Length;

    public bool HasIntegers => Array.IndexOf(Kind, ColumnKind.Integer) >= 0;

    public double ObjectiveAt(ReadOnlySpan<double> point)
    {
        var total = Offset;
        for (var j = 0; j < Cost.Length; j++)
            total += (Cost[j] + (Square is null ? 0 : Square[j] * point[j])) * point[j];
        return total;
    }

    public string ColumnName(int column) => Name(ColumnLabels, column);

    public string RowName(int row) => Name(RowLabels, row);

    /// <summary>The same program with its integer columns held at the given point.</summary>
    public MathProgram WithIntegersFixed(double[] point)
    {
        var (lower, upper) = (Lower[..], Upper[..]);
        for (var j = 0; j < Kind.Length; j++)
        {
            if (Kind[j] == ColumnKind.Integer)
                lower[j] = upper[j] = Math.Round(point[j]);
        }

        return Relaxed() with { Lower = lower, Upper = upper };
    }

    public bool DiffersOnlyInCostsFrom(MathProgram other)
    {
        static bool Same<T>(T[]? a, T[]? b) => a.AsSpan().SequenceEqual(b, null);
        return Same(Square, other.Square) && Same(Lower, other.Lower) && Same(Upper, other.Upper) && Same(Kind, other.Kind) && Same(RowLower, other.RowLower) && Same(RowUpper, other.RowUpper)
            && Same(Matrix.Start, other.Matrix.Start) && Same(Matrix.Index, other.Matrix.Index) && Same(Matrix.Value, other.Matrix.Value) && Same(ColumnLabels.Slot, other.ColumnLabels.Slot);
    }

    public MathProgram Relaxed() => this with { Kind = Array.ConvertAll(Kind, kind => kind == ColumnKind.Integer ? ColumnKind.Continuous : kind) };

    private string Name(Labels labels, int index)
    {
        var (label, slot) = (labels[index], labels.Slot[index]);
        var period = label.Period == 0 ? "" : string.Create(CultureInfo.InvariantCulture, $", {label.Period}");
        var step = slot == Slot.None ? "" : string.Create(CultureInfo.InvariantCulture, $", step {Slots[slot].Position + 1}");
        return $"{label.Family}[{label.Owner}{period}{step}]";
    }
}
