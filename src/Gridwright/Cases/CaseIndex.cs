namespace Gridwright.Cases;

/// <summary>Finds a case's rows by name and by selector.</summary>
internal sealed class CaseIndex
{
    public const string TagPrefix = "tag.";

    private readonly Dictionary<string, Node> nodes = [];
    private readonly Dictionary<string, Fuel> fuels = [];
    private readonly Dictionary<Selector, IReadOnlyList<Condition>> parsed = [];

    public CaseIndex(Case @case)
    {
        (Nodes, Components) = (@case.AllNodes, [.. @case.Components]);
        foreach (var node in Nodes)
            nodes.TryAdd(node.Name, node);
        foreach (var fuel in @case.Fuels)
            fuels.TryAdd(fuel.Name, fuel);
        Ports = @case.Ports.ToLookup(port => port.Asset);
        FuelOptions = @case.FuelOptions.ToLookup(option => option.Asset);
        Segments = @case.Segments.OrderBy(segment => segment.FromShare).ToLookup(segment => segment.Asset);
        Terms = @case.Terms.ToLookup(term => term.Of);
    }

    public static IReadOnlyList<string> ComponentKeys { get; } = ["name", "kind", "technology", "fuel", "status", "node", "carrier", "from", "to"];

    public static IReadOnlyList<string> NodeKeys { get; } = ["name", "node", "carrier"];

    public IReadOnlyList<Node> Nodes { get; }

    public IReadOnlyList<Component> Components { get; }

    public ILookup<string, Port> Ports { get; }

    public ILookup<string, FuelOption> FuelOptions { get; }

    /// <summary>Each component's segments, the lowest first.</summary>
    public ILookup<string, Segment> Segments { get; }

    public ILookup<string, ExtraTerm> Terms { get; }

    /// <summary>The value of a selector key for a node; empty if it has none.</summary>
    public static string Attribute(Node node, string key) => key switch
    {
        "name" or "node" => node.Name,
        "carrier" => node.Carrier,
        _ => Tag(node.Tags, key) ?? "",
    };

    public static string? Tag(IReadOnlyDictionary<string, string> tags, string key) =>
        key.StartsWith(TagPrefix, StringComparison.Ordinal) ? tags.GetValueOrDefault(key[TagPrefix.Length..]) : null;

    /// <summary>The node of that name; a blank name means the only node.</summary>
    public Node Node(string name) => name.Length == 0 && Nodes.Count == 1 ? Nodes[0] : nodes[name];

    public Fuel Fuel(string name) => fuels[name];

    /// <summary>The value of a selector key for a component. A tag that it lacks is its node's; a line has no node.</summary>
    public string Attribute(Component component, string key) => key switch
    {
        "name" => component.Name,
        "kind" => component.Kind,
        "technology" => component.Technology,
        "fuel" => (component as Generator)?.Fuel ?? "",
        "status" => component is Asset asset ? Schema.Column.Word(asset.Status) : "",
        "carrier" => Node(component.Home).Carrier,
        "from" => component is Line or Converter ? component.Home : "",
        "to" => component.FarEnd,
        _ when key.StartsWith("from.", StringComparison.Ordinal) => component is Line or Converter ? Attribute(Node(component.Home), key[5..]) : "",
        _ when key.StartsWith("to.", StringComparison.Ordinal) => component.FarEnd.Length > 0 ? Attribute(Node(component.FarEnd), key[3..]) : "",
        _ => Tag(component.Tags, key) ?? (component is Line ? "" : Attribute(Node(component.Home), key)),
    };

    public bool Selects(Selector selector, Component component) => selector.IsEmpty || Holds(selector, key => Attribute(component, key));

    public bool Selects(Selector selector, Node node) => selector.IsEmpty || Holds(selector, key => Attribute(node, key));

    public bool Holds(Selector selector, Func<string, string> attribute)
    {
        if (!parsed.TryGetValue(selector, out var conditions))
            parsed[selector] = conditions = Condition.Parse(selector) ?? throw new InvalidOperationException($"The selector '{selector}' was not checked.");
        return conditions.All(condition => condition.HoldsFor(attribute(condition.Key)));
    }
}
