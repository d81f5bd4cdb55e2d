using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>
/// Chooses the next trial. Far from the optimum it is the middle of a level set (Pecci and Jenkins, arXiv 2403.02559). From then
/// on it is the lowest point near the best trial: each column that the blocks feel has a radius of its own, which grows while
/// the column presses one way and shrinks when it turns round, so hundreds of them settle side by side.
/// </summary>
/// <param name="split">The program.</param>
/// <param name="master">Its master.</param>
/// <param name="isNear">Whether the first trial is believed to be near the optimum.</param>
internal sealed class Steps(Split split, Master master, bool isNear)
{
    /// <summary>Above this gap, steps go to the middle of the level set.</summary>
    private const double Far = 0.5;

    private const double FirstRadius = 0.1, Shrink = 0.7, Grow = 1.4, Rush = 2;

    /// <summary>After so many steps to the same edge, a radius grows by <see cref="Rush"/>.</summary>
    private const int LongStreak = 2;

    /// <summary>A step must promise this share of the gap, or all radii double.</summary>
    private const double LeastPromise = 0.15;

    /// <summary>Near the optimum, so many steps need not: a gap that rests on a few cuts says nothing of the distance to go.</summary>
    private const int FirstSteps = 4;

    /// <summary>A decision below this share of the usual one is a crumb.</summary>
    private const double Crumb = 0.01;

    private readonly int[] felt = [.. split.Blocks.SelectMany(block => block.Parameters).Distinct()];
    private readonly double[] lastStep = new double[split.Master.ColumnCount];
    private readonly int[] streak = new int[split.Master.ColumnCount];
    private (double Merit, double Promise, double Gap)? last;
    private int taken;
    private double[]? radius;

    /// <param name="floor">The master's lowest point.</param>
    /// <param name="centre">The best trial.</param>
    /// <param name="merit">Its cost with penalties.</param>
    /// <param name="room">How far to stay inside each limit over budgets.</param>
    /// <param name="isClosed">Whether the gap is closed, and only a plan without overdrafts is still wanted.</param>
    public double[] Next(Floor floor, double[] centre, double merit, double[] room, bool isClosed)
    {
        var gap = merit - floor.Value;
        if (!isNear && floor.IsBound && gap > Far * Math.Abs(merit))
            return master.Inside(floor.Value + Math.Clamp(0.1 * Math.Abs(floor.Value), 0.02 * gap, 0.5 * gap)) is { } middle ? Shared(middle, room) : Shared(floor.Point, room);

        centre = Shared(centre, room);
        radius ??= Around(centre, FirstRadius);
        for (var attempt = 0; attempt < 8; attempt++)
        {
            var point = master.LowestWithin(centre, radius, room);

            // Limits that bind together may leave no room, and widening for that would end the trust region.
            if (point is null && room.Sum() > 0 && attempt > 0)
                point = master.LowestWithin(centre, radius, room = new double[room.Length]);
            if (point is not null && (isClosed || merit - master.Estimate(point) > (isNear && taken < FirstSteps ? 0 : LeastPromise) * gap))
            {
                Follow(centre, point);
                (last, taken) = ((merit, merit - master.Estimate(point), gap), taken + 1);
                return Shared(point, room);
            }

            radius = Array.ConvertAll(radius, reach => 2 * reach);
        }

        return Shared(floor.Point, room);
    }

    /// <summary>Learns what the last step really cost. One that kept a small promise was too timid, and one that broke a large promise too bold.</summary>
    public void Judge(double merit)
    {
        if (last is var (before, promise, gap) && radius is not null)
        {
            var (wasTimid, wasBold) = (before - merit > promise / 2 && promise < 0.3 * gap, merit >= before && promise > gap / 2);
            radius = Array.ConvertAll(radius, reach => reach * (wasTimid ? 1.5 : wasBold ? Shrink : 1));
        }

        last = null;
    }

    /// <summary>A point close to this one whose tiny decisions are zero; null if it has none.</summary>
    public double[]? WithoutCrumbs(double[] point, double[] room)
    {
        var least = Crumb * Typical(point);
        var crumbs = Enumerable.Range(0, point.Length).Where(j => point[j] < least && master.Program.Lower[j] == 0 && master.Program.ColumnLabels[j] != Labels.Unnamed).ToList();
        if (!crumbs.Exists(j => point[j] > 1e-9))
            return null;
        var (centre, reach) = (point[..], Around(point, Crumb / 2));
        crumbs.ForEach(j => centre[j] = reach[j] = 0);
        return master.LowestWithin(centre, reach, room);
    }

    private double[] Shared(double[] point, double[] room)
    {
        var shared = point[..];
        foreach (var (limit, spare) in split.Limits.Zip(room))
            limit.Share(shared, spare);
        return shared;
    }

    private double Typical(double[] point) => Residuals.TypicalSize(Array.ConvertAll(felt, j => point[j]));

    private double[] Around(double[] centre, double share)
    {
        var (reach, typical) = (Array.ConvertAll(centre, _ => double.PositiveInfinity), Typical(centre));
        foreach (var j in felt)
            reach[j] = share * (Math.Abs(centre[j]) + typical);
        return reach;
    }

    private void Follow(double[] centre, double[] point)
    {
        foreach (var j in felt)
        {
            var step = (point[j] - centre[j]) / radius![j];
            streak[j] = step * lastStep[j] > 0.9 ? streak[j] + 1 : 0;
            radius[j] *= step * lastStep[j] < -0.01 ? Shrink : streak[j] > LongStreak ? Rush : streak[j] > 0 ? Grow : 1;
            lastStep[j] = Math.Abs(step) > 0.01 ? step : lastStep[j];
        }
    }
}
