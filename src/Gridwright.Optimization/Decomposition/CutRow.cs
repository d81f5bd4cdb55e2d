using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>block cost ≥ Constant + Σ Terms, in the master's unit.</summary>
internal sealed class CutRow(int block, int round, double constant, Term[] terms)
{
    public int Block => block;

    public int Round => round;

    public double Constant => constant;

    public Term[] Terms => terms;

    /// <summary>Steep cuts from far-off points are scaled down to the size of the others.</summary>
    public double Scale { get; } = 1 / Scaling.PowerOfTwo(Math.Sqrt(terms.Select(term => Math.Abs(term.Coefficient)).Append(1).Max()));

    public double Share { get; set; }

    public int Idle { get; set; }

    public double At(double[] point)
    {
        var value = constant;
        foreach (var (column, slope) in terms)
            value += slope * point[column];
        return value;
    }

    public void Write(SparseRows rows, int firstCostColumn)
    {
        rows.Add(firstCostColumn + block, Scale);
        foreach (var (column, slope) in terms)
            rows.Add(column, -slope * Scale);
        rows.EndRow();
    }
}
