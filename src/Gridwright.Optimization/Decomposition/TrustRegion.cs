using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>
/// How far each column that the blocks feel may move from the best trial. A column that keeps pressing one way gets more room,
/// and one that turns round gets less, so hundreds of them can settle side by side.
/// </summary>
internal sealed class TrustRegion
{
    private readonly double[] last;

    public TrustRegion(double[] centre, IEnumerable<int> felt, double share)
    {
        var columns = felt.Distinct().ToArray();
        var typical = Residuals.TypicalSize(Array.ConvertAll(columns, j => centre[j]));
        (Radius, last) = (Array.ConvertAll(centre, _ => double.PositiveInfinity), new double[centre.Length]);
        foreach (var j in columns)
            Radius[j] = share * (Math.Abs(centre[j]) + Knob.Real("ABS", 1) * typical);
    }

    public double[] Radius { get; }

    public void Follow(double[] centre, double[] point)
    {
        for (var j = 0; j < Radius.Length; j++)
        {
            var step = (point[j] - centre[j]) / Radius[j];
            if (step * last[j] < -0.01)
                Radius[j] *= Knob.Real("SHRINK", 0.6);
            else if (step * last[j] > 0.9)
                Radius[j] *= Knob.Real("GROW", 1.4);
            last[j] = Math.Abs(step) > 0.01 ? step : last[j];
        }
    }

    public void Scale(double factor)
    {
        for (var j = 0; j < Radius.Length; j++)
            Radius[j] *= factor;
    }
}
