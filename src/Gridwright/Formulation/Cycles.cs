namespace Gridwright.Formulation;

/// <summary>Finds independent cycles of a graph that are short, since a cycle's length is the number of terms in its rows.</summary>
internal static class Cycles
{
    /// <summary>
    /// The graph is grown outward from a node. An edge between two nodes already reached closes the shortest cycle over the
    /// edges before it, and is in no earlier cycle, which makes the cycles independent.
    /// </summary>
    public static IEnumerable<List<(int Edge, int Sign)>> Of(IReadOnlyList<(string From, string To)> named)
    {
        var numbers = new Dictionary<string, int>();
        int Number(string node) => numbers.TryAdd(node, numbers.Count) ? numbers.Count - 1 : numbers[node];
        var edges = named.Select(edge => (From: Number(edge.From), To: Number(edge.To))).ToArray();
        var touching = edges.SelectMany((edge, e) => new[] { (Node: edge.From, e), (Node: edge.To, e) }).ToLookup(end => end.Node, end => end.e);
        var (reached, placed) = (new bool[numbers.Count], new bool[edges.Length]);
        for (var root = 0; root < reached.Length; root++)
        {
            var queue = new Queue<int>(reached[root] ? [] : [root]);
            for (reached[root] = true; queue.TryDequeue(out var node);)
            {
                foreach (var e in touching[node].Where(e => !placed[e]))
                {
                    var other = edges[e].From + edges[e].To - node;
                    if (reached[other])
                        yield return Close(e, edges, touching, placed);
                    else
                        queue.Enqueue(other);
                    reached[other] = placed[e] = true;
                }
            }
        }
    }

    private static List<(int Edge, int Sign)> Close(int closing, (int From, int To)[] edges, ILookup<int, int> touching, bool[] placed)
    {
        var (start, goal) = edges[closing];
        var (arrivedBy, queue) = (new Dictionary<int, int> { [start] = closing }, new Queue<int>([start]));
        while (!arrivedBy.ContainsKey(goal))
        {
            var node = queue.Dequeue();
            foreach (var e in touching[node])
            {
                if (placed[e] && arrivedBy.TryAdd(edges[e].From + edges[e].To - node, e))
                    queue.Enqueue(edges[e].From + edges[e].To - node);
            }
        }

        List<(int Edge, int Sign)> cycle = [(closing, 1)];
        for (var node = goal; node != start;)
        {
            var e = arrivedBy[node];
            cycle.Add((e, edges[e].From == node ? 1 : -1));
            node = edges[e].From + edges[e].To - node;
        }

        return cycle;
    }
}
