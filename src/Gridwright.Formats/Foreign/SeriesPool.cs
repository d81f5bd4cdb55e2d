using System.Runtime.InteropServices;
using Gridwright.Cases;

namespace Gridwright.Formats.Foreign;

/// <summary>Makes a reader's numbers into values: a plain number where they are all the same, and one series where several cells are.</summary>
internal sealed class SeriesPool
{
    private readonly List<Series> all = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, List<Series>> byContent = [];

    public IReadOnlyList<Series> All => all;

    /// <param name="name">A name of several words, such as "wind availability", which cannot be taken for a number.</param>
    /// <param name="origin">The file that the numbers came from.</param>
    /// <param name="make">Makes the series under the name that it is given.</param>
    public Value Add(string name, Origin origin, Func<string, Series> make)
    {
        var unique = name;
        for (var n = 2; names.Contains(unique); n++)
            unique = $"{name} {n}";
        var series = make(unique);
        var first = series.Values[0][0];
        if (!double.IsNaN(first) && series.Values.All(values => !values.AsSpan().ContainsAnyExcept(first)))
            return first;

        var hash = default(HashCode);
        foreach (var values in series.Values)
            hash.AddBytes(MemoryMarshal.AsBytes(values.AsSpan()));
        var alike = CollectionsMarshal.GetValueRefOrAddDefault(byContent, hash.ToHashCode(), out _) ??= [];
        if (alike.Find(other => HaveSameContent(other, series)) is { } same)
            return Value.Named(same.Name);
        series.Origin = origin with { Line = 0 };
        alike.Add(series);
        all.Add(series);
        names.Add(unique);
        return Value.Named(unique);
    }

    private static bool HaveSameContent(Series a, Series b) => a.Resolution == b.Resolution && a.Years.SequenceEqual(b.Years) && a.Seasons.SequenceEqual(b.Seasons)
        && a.Values.Zip(b.Values).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second.AsSpan()));
}
