namespace Gridwright.Tests.Committing;

/// <summary>A plant of whole numbers, for <see cref="Enumerator"/>. A ramp of its size or more is no limit.</summary>
internal sealed record TinyPlant(int Size, int Min, int Price, int NoLoad, int Start, int Stop, int Up, int Down, int Ramp)
{
    /// <summary>What building costs; null if it stands.</summary>
    public int? Build { get; init; }

    public bool MustRun { get; init; }

    public bool? WasOn { get; init; }

    public int WasFor { get; init; }
}

/// <summary>
/// Finds the least cost by trying every on-and-off pattern, without a solver and without the model's equations. Only the first
/// plant has a ramp limit, so its whole outputs can be tried too, and the others follow in merit order.
/// </summary>
internal sealed class Enumerator(int[] load, TinyPlant[] plants, int backupPrice, bool cyclic)
{
    private const double Never = double.PositiveInfinity;

    public double LeastCost() => Best([], [.. plants.Select(plant => Patterns(plant).ToArray())]);

    private double Best(bool[][] chosen, (bool[] On, double Cost)[][] patterns) => chosen.Length == plants.Length
        ? Dispatch(chosen)
        : patterns[chosen.Length].Select(pattern => pattern.Cost + Best([.. chosen, pattern.On], patterns)).DefaultIfEmpty(Never).Min();

    private IEnumerable<(bool[] On, double Cost)> Patterns(TinyPlant plant)
    {
        if (plant.Build is not null)
            yield return (new bool[load.Length], 0);
        for (var bits = 0; bits < 1 << load.Length; bits++)
        {
            bool[] on = [.. load.Select((_, t) => (bits >> t & 1) == 1)];
            var (cost, allowed) = (plant.Build ?? 0.0, !plant.MustRun || !on.Contains(false));
            if (plant.WasOn is { } was)
                allowed &= on.Take((was ? plant.Up : plant.Down) - plant.WasFor).All(state => state == was);
            for (var t = 0; t < on.Length; t++)
            {
                cost += on[t] ? plant.NoLoad : 0;
                if ((t > 0 ? on[t - 1] : plant.WasOn ?? (cyclic ? on[^1] : on[0])) == on[t])
                    continue;
                cost += on[t] ? plant.Start : plant.Stop;
                for (var later = t; later < t + (on[t] ? plant.Up : plant.Down) && (later < on.Length || Wraps(plant)); later++)
                    allowed &= on[later % on.Length] == on[t];
            }

            if (allowed)
                yield return (on, cost);
        }
    }

    private bool Wraps(TinyPlant plant) => cyclic && plant.WasOn is null;

    /// <summary>The first plant's state is its output above its minimum, which is 0 while it is off.</summary>
    private double Dispatch(bool[][] on)
    {
        var (first, best) = (plants[0], Never);
        int[] states = [.. Enumerable.Range(0, first.Size - first.Min + 1)];
        double[][] hourly = [.. load.Select((_, t) =>
            Array.ConvertAll(states, above => on[0][t] ? Hour(t, first.Min + above, on) : above == 0 ? Hour(t, 0, on) : Never))];
        foreach (var opening in states.Where(above => first.WasOn != false || above <= first.Ramp))
        {
            var costs = Array.ConvertAll(states, above => above == opening ? hourly[0][above] : Never);
            foreach (var hour in hourly.Skip(1))
                costs = Array.ConvertAll(states, above => hour[above] + states.Where(last => Math.Abs(last - above) <= first.Ramp).Min(last => costs[last]));
            best = Math.Min(best, states.Where(last => !Wraps(first) || Math.Abs(last - opening) <= first.Ramp).Min(last => costs[last]));
        }

        return best;
    }

    private double Hour(int t, int ofFirst, bool[][] on)
    {
        var others = plants.Where((_, p) => p > 0 && on[p][t]).OrderBy(plant => plant.Price).ToList();
        var (rest, cost) = (load[t] - ofFirst - others.Sum(plant => plant.Min), ofFirst * plants[0].Price + others.Sum(plant => plant.Min * plant.Price));
        if (rest < 0)
            return Never;
        foreach (var plant in others.Where(plant => plant.Price < backupPrice))
        {
            var more = Math.Min(rest, plant.Size - plant.Min);
            (rest, cost) = (rest - more, cost + more * plant.Price);
        }

        return cost + rest * backupPrice;
    }
}
