using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>The price of slack: one for each budget of a block, and one for all other rows.</summary>
internal sealed record Penalty(double General, double[] Budgets)
{
    public bool SameAs(Penalty? other) => General == other?.General && Budgets.AsSpan().SequenceEqual(other.Budgets);
}

/// <summary>The priced columns by which rows of a live LP may be broken. They come after all its other columns.</summary>
internal sealed class Slacks(HighsModel model)
{
    private readonly int first = model.ColumnCount;

    // The budget that each column belongs to; −1 for none.
    private readonly List<int> budgets = [];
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
                budgets.Add(budget);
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
        for (var k = 0; k < budgets.Count; k++)
        {
            if (budgets[k] < 0)
                (total, largest) = (total + Math.Max(0, values[first + k]), Math.Max(largest, values[first + k]));
        }

        return (total, largest);
    }

    private double[] Costs() => [.. budgets.Select(budget => penalty is null ? 0 : budget < 0 ? penalty.General : penalty.Budgets[budget])];
}
