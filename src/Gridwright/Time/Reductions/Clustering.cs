namespace Gridwright.Time.Reductions;

/// <summary>Groups alike periods, and lets one real period of each group stand for it. Nothing is random.</summary>
internal sealed class Clustering(Periods periods)
{
    /// <summary>An error in a yearly mean counts this much more than the same error in single hours, since it never averages out.</summary>
    private const double BiasWeight = 30;

    private readonly double[,] distance = Distances(periods);
    private readonly double[] weight = [.. Enumerable.Range(0, periods.Count).Select(periods.WeightOf)];

    /// <summary>For each period, the one that stands for it. Extreme periods stand for themselves alone, if there is room.</summary>
    public int[] Into(int count)
    {
        var extremes = count >= 4 ? periods.Extremes : [];
        var groups = Enumerable.Range(0, periods.Count).Except(extremes).Select(p => new List<int> { p }).ToList();
        Merge(groups, count - extremes.Length);
        return Represent([.. groups, .. extremes.Select(p => new List<int> { p })]);
    }

    /// <summary>In each season: the day of the peak, the day of the lowest demand, and a typical day for all others.</summary>
    public int[] TypicalDays() => Represent(
    [
        .. from season in Enumerable.Range(0, periods.Count).GroupBy(periods.SeasonOf)
           let peak = season.MaxBy(p => periods.DemandOf(p).Max())
           let low = season.MinBy(p => periods.DemandOf(p).Min())
           from days in season.GroupBy(p => p == peak ? 0 : p == low ? 1 : 2)
           select days.ToList(),
    ]);

    private static double[,] Distances(Periods periods)
    {
        var (shapes, distances) = (Enumerable.Range(0, periods.Count).Select(periods.ShapeOf).ToArray(), new double[periods.Count, periods.Count]);
        for (var a = 0; a < shapes.Length; a++)
        {
            for (var b = 0; b < a; b++)
            {
                var (first, second, total) = (shapes[a], shapes[b], 0.0);
                for (var k = 0; k < first.Length; k++)
                    total += (first[k] - second[k]) * (first[k] - second[k]);
                distances[a, b] = distances[b, a] = total / periods.Hours;
            }
        }

        return distances;
    }

    /// <summary>Ward's method: always joins the two groups that add the least spread.</summary>
    private void Merge(List<List<int>> groups, int count)
    {
        var cost = (double[,])distance.Clone();
        while (groups.Count > count)
        {
            var (a, b) = (1, 0);
            for (var i = 1; i < groups.Count; i++)
            {
                for (var j = 0; j < i; j++)
                    (a, b) = cost[groups[i][0], groups[j][0]] < cost[groups[a][0], groups[b][0]] ? (i, j) : (a, b);
            }

            var (kept, gone) = (groups[b], groups[a]);
            groups.RemoveAt(a);
            foreach (var other in groups.Where(other => other != kept))
            {
                cost[kept[0], other[0]] = cost[other[0], kept[0]] =
                    ((kept.Count + other.Count) * cost[kept[0], other[0]] + (gone.Count + other.Count) * cost[gone[0], other[0]]
                    - other.Count * cost[kept[0], gone[0]]) / (kept.Count + gone.Count + other.Count);
            }

            kept.AddRange(gone);
        }
    }

    /// <summary>Takes each group's most central period, then swaps members in while that brings the yearly means closer.</summary>
    private int[] Represent(List<List<int>> groups)
    {
        var (means, all) = (Enumerable.Range(0, periods.Count).Select(periods.MeansOf).ToArray(), weight.Sum());
        double Spread(List<int> group, int centre) => group.Sum(p => weight[p] * distance[p, centre]) / all;
        double[] Bias(List<int> group, int centre) => [.. means[centre].Select((mean, k) => group.Sum(p => weight[p] * (mean - means[p][k])) / all)];
        var options = groups.ConvertAll(group => group.ConvertAll(p => (Period: p, Spread: Spread(group, p), Bias: Bias(group, p))));
        var chosen = options.ConvertAll(group => group.MinBy(option => option.Spread));
        for (var (sweep, changed) = (0, true); changed && sweep < 20; sweep++)
        {
            changed = false;
            for (var g = 0; g < groups.Count; g++)
            {
                var others = chosen[g].Bias.Select((own, k) => chosen.Sum(option => option.Bias[k]) - own).ToArray();
                var best = options[g].Prepend(chosen[g])
                    .MinBy(option => option.Spread + BiasWeight * option.Bias.Select((own, k) => Math.Pow(own + others[k], 2)).Sum());
                (changed, chosen[g]) = (changed || best.Period != chosen[g].Period, best);
            }
        }

        var representative = new int[periods.Count];
        foreach (var (group, option) in groups.Zip(chosen))
            group.ForEach(p => representative[p] = option.Period);
        return representative;
    }
}
