namespace Gridwright.Time.Reductions;

/// <summary>Chooses the weeks whose net load duration curve, stretched over the year, is closest to the year's by least squares.</summary>
internal sealed class DurationCurve
{
    /// <summary>Up to this many choices are all tried, which proves the best: four of 52 weeks are 270,725.</summary>
    private const double MostTried = 3e6;

    private readonly double[][] weeks;
    private readonly double[] target;
    private readonly int count;

    public DurationCurve(Periods periods, int count)
    {
        this.count = count;
        weeks = Array.ConvertAll(periods.Starts, start => periods.NetLoad[start..(start + periods.Hours)].Order().ToArray());

        // Against a staircase, the squared error is that against the mean of the curve under each stair, plus a constant.
        var (curve, stairs) = (periods.NetLoad.Order().ToArray(), count * periods.Hours);
        var width = (double)curve.Length / stairs;
        target = new double[stairs];
        for (var s = 0; s < stairs; s++)
        {
            for (var h = (int)(s * width); h < Math.Min(curve.Length, (s + 1) * width); h++)
                target[s] += curve[h] * (Math.Min(h + 1, (s + 1) * width) - Math.Max(h, s * width)) / width;
        }
    }

    /// <summary>The root mean square distance between two duration curves, as a share of the first one's range.</summary>
    public static double Error(IEnumerable<(double Value, double Hours)> full, IEnumerable<(double Value, double Hours)> reduced)
    {
        var (a, b) = (full.OrderBy(point => point.Value).ToArray(), reduced.OrderBy(point => point.Value).ToArray());
        var (squares, hours) = (0.0, a.Sum(point => point.Hours));
        for (int i = 0, j = 0; i < a.Length && j < b.Length;)
        {
            var shared = Math.Min(a[i].Hours, b[j].Hours);
            squares += shared * Math.Pow(a[i].Value - b[j].Value, 2);
            i += (a[i].Hours -= shared) <= 0 ? 1 : 0;
            j += (b[j].Hours -= shared) <= 0 ? 1 : 0;
        }

        return squares == 0 ? 0 : Math.Sqrt(squares / hours) / (a[^1].Value - a[0].Value);
    }

    public int[] Best()
    {
        var choices = Enumerable.Range(0, count).Aggregate(1.0, (product, k) => product * (weeks.Length - k) / (k + 1));
        var (best, chosen, merged) = ((Weeks: Array.Empty<int>(), Error: double.PositiveInfinity), new int[count], Enumerable.Range(0, count + 1)
            .Select(k => new double[k * weeks[0].Length]).ToArray());
        void Extend(int depth, int from)
        {
            for (var w = from; w <= weeks.Length - count + depth; w++)
            {
                chosen[depth] = w;
                var error = Merge(merged[depth], weeks[w], merged[depth + 1], depth == count - 1 ? best.Error : null);
                if (depth < count - 1)
                    Extend(depth + 1, w + 1);
                else if (error < best.Error)
                    best = (chosen[..], error);
            }
        }

        if (choices > MostTried)
            return BySwaps();
        Extend(0, 0);
        return best.Weeks;
    }

    /// <summary>From evenly spaced weeks, replaces one at a time while that helps.</summary>
    private int[] BySwaps()
    {
        int[] chosen = [.. Enumerable.Range(0, count).Select(k => (2 * k + 1) * weeks.Length / (2 * count))];
        var (scratch, changed) = (new double[target.Length], true);
        while (changed)
        {
            changed = false;
            for (var k = 0; k < count; k++)
            {
                var rest = chosen.Where(week => week != chosen[k]).SelectMany(week => weeks[week]).Order().ToArray();
                var better = Enumerable.Range(0, weeks.Length).Except(chosen).Prepend(chosen[k])
                    .MinBy(week => Merge(rest, weeks[week], scratch, double.PositiveInfinity));
                (changed, chosen[k]) = (changed || better != chosen[k], better);
            }
        }

        return [.. chosen.Order()];
    }

    /// <summary>Merges two ascending lists. With a limit it returns their squared error, and gives up once that is beyond it.</summary>
    private double Merge(double[] a, double[] b, double[] merged, double? limit)
    {
        var (error, most) = (0.0, limit ?? double.PositiveInfinity);
        for (int i = 0, j = 0, k = 0; k < merged.Length && error <= most; k++)
        {
            merged[k] = j == b.Length || (i < a.Length && a[i] <= b[j]) ? a[i++] : b[j++];
            error += (merged[k] - target[k]) * (merged[k] - target[k]);
        }

        return error;
    }
}
