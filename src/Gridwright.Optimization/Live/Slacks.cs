using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>The prices of slack that raises a row, and of slack that lowers it.</summary>
internal readonly record struct Toll(double Up, double Down);

/// <summary>The price of slack: one for each budget of a block, and one for all other rows.</summary>
internal sealed record Penalty(double General, Toll[] Budgets)
{
    public bool SameAs(Penalty? other) => General == other?.General && Budgets.AsSpan().SequenceEqual(other.Budgets);
}

/// <summary>The priced columns by which rows of a live LP may be broken. They come after all its other columns.</summary>
internal sealed class Slacks(HighsModel model)
{
    private readonly int first = model.ColumnCount;

    // The budget that each column belongs to (−1 for none), and whether it raises its row.
    private readonly List<(int Budget, bool IsUp)> kinds = [];
    private Penalty? penalty;

    /// <summary>Lets rows be broken on each side that they have.</summary>
    public void Add(IEnumerable<(int Row, bool HasLower, bool HasUpper, int Budget)> rows)
    {
        var columns = new SparseRows();
        foreach (var (row, hasLower, hasUpper, budget) in rows)
        {
            foreach (var sign in (ReadOnlySpan<int>)(hasLower && hasUpper ? [1, -1] : hasLower ? [1] : hasUpper ? [-1] : []))
            {
                columns.Add(row, sign);
                columns.EndRow();
                kinds.Add((budget, sign > 0));
            }
        }

        if (columns.RowCount > 0)
            model.AddColumns(columns.ToMatrix(model.RowCount), Costs().AsSpan()[^columns.RowCount..], new double[columns.RowCount], [.. Enumerable.Repeat(double.PositiveInfinity, columns.RowCount)]);
    }

    public void Price(Penalty price)
    {
        if (price.SameAs(penalty))
            return;
        penalty = price;
        model.SetCosts(first, Costs());
    }

    /// <summary>The sum and the largest of the slacks in a solution, budgets aside.</summary>
    public (double Total, double Largest) Used(ReadOnlySpan<double> values)
    {
        double total = 0, largest = 0;
        for (var k = 0; k < kinds.Count; k++)
        {
            if (kinds[k].Budget < 0)
                (total, largest) = (total + Math.Max(0, values[first + k]), Math.Max(largest, values[first + k]));
        }

        return (total, largest);
    }

    private double[] Costs() =>
        [.. kinds.Select(kind => penalty is null ? 0 : kind.Budget < 0 ? penalty.General : kind.IsUp ? penalty.Budgets[kind.Budget].Up : penalty.Budgets[kind.Budget].Down)];
}
