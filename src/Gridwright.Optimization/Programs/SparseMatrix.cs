namespace Gridwright.Optimization.Programs;

/// <summary>A matrix stored row by row: row i has the entries from <c>Start[i]</c> up to <c>Start[i + 1]</c>.</summary>
internal sealed record SparseMatrix(int ColumnCount, int[] Start, int[] Index, double[] Value)
{
    public int RowCount => Start.Length - 1;

    public ReadOnlySpan<int> Columns(int row) => Index.AsSpan(Start[row], Start[row + 1] - Start[row]);

    public ReadOnlySpan<double> Values(int row) => Value.AsSpan(Start[row], Start[row + 1] - Start[row]);

    public double Dot(int row, ReadOnlySpan<double> point)
    {
        var sum = 0.0;
        for (var k = Start[row]; k < Start[row + 1]; k++)
            sum += Value[k] * point[Index[k]];
        return sum;
    }

    /// <summary>target += factor · row</summary>
    public void AddTo(Span<double> target, int row, double factor)
    {
        if (factor == 0)
            return;
        for (var k = Start[row]; k < Start[row + 1]; k++)
            target[Index[k]] += factor * Value[k];
    }

    public SparseMatrix Transpose()
    {
        var start = new int[ColumnCount + 1];
        foreach (var column in Index)
            start[column + 1]++;
        for (var j = 0; j < ColumnCount; j++)
            start[j + 1] += start[j];
        var next = start[..^1];
        var (index, value) = (new int[Index.Length], new double[Index.Length]);
        for (var row = 0; row < RowCount; row++)
        {
            for (var k = Start[row]; k < Start[row + 1]; k++)
            {
                var place = next[Index[k]]++;
                (index[place], value[place]) = (row, Value[k]);
            }
        }

        return new SparseMatrix(RowCount, start, index, value);
    }
}

/// <summary>Writes a small <see cref="SparseMatrix"/> row by row.</summary>
internal sealed class SparseRows
{
    private readonly List<int> start = [0];
    private readonly List<int> index = [];
    private readonly List<double> value = [];

    public int RowCount => start.Count - 1;

    public void Add(int column, double coefficient)
    {
        index.Add(column);
        value.Add(coefficient);
    }

    public void EndRow() => start.Add(index.Count);

    public SparseMatrix ToMatrix(int columnCount) => new(columnCount, [.. start], [.. index], [.. value]);
}
