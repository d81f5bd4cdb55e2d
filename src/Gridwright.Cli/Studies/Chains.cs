namespace Gridwright.Cli.Studies;

/// <summary>Puts runs that differ only in numbers in an order in which each is near the one before, whose solution it starts from.</summary>
internal static class Chains
{
    /// <summary>Chains of at most so many runs, the longest first.</summary>
    public static List<Errand[]> Of(IEnumerable<Errand> errands, int longest) => [.. errands.GroupBy(errand => errand.Shape)
        .Select(alike => Alternate(alike.GroupBy(errand => errand.Run.Scenario).Select(scenario => Snake([.. scenario], 0))))
        .SelectMany(chain => Cut(chain, (chain.Count + longest - 1) / longest))
        .OrderByDescending(chain => chain.Length)];

    /// <summary>Goes through strips of the first key, and back and forth within them. In a grid, each step then changes one value by one place.</summary>
    private static List<Errand> Snake(List<Errand> errands, int key)
    {
        var first = errands[0].Run.Values;
        var keysLeft = Enumerable.Range(key, first.Count - key).Count(other => errands.Exists(errand => errand.Run.Values[other] != first[other]));
        if (keysLeft == 0)
            return errands;
        var levels = errands.GroupBy(errand => errand.Run.Values[key]).OrderBy(level => Factor.NumberOf(level.Key) ?? double.PositiveInfinity).ToList();

        // In a sample hardly any runs share a value, so near ones make up a strip.
        var strips = 2 * levels.Count <= errands.Count ? levels.Select(level => level.ToArray())
            : Cut([.. levels.SelectMany(level => level)], (int)Math.Ceiling(Math.Pow(errands.Count, 1.0 / keysLeft)));
        return Alternate(strips.Select(strip => Snake([.. strip], key + 1)));
    }

    private static List<Errand> Alternate(IEnumerable<List<Errand>> paths) => [.. paths.SelectMany((path, i) => i % 2 == 0 ? path : Enumerable.Reverse(path))];

    private static IEnumerable<Errand[]> Cut(List<Errand> path, int parts) =>
        Enumerable.Range(0, parts).Select(i => path[(i * path.Count / parts)..((i + 1) * path.Count / parts)].ToArray());
}
