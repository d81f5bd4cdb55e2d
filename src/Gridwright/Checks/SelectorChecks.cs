using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formulation.Measures;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>Selectors can be read, and every key and value in them occurs in the case: a misspelt one would choose nothing, silently.</summary>
internal sealed class SelectorChecks(Case @case, Horizon? horizon, ProblemList problems)
{
    private readonly CaseIndex index = new(@case);
    private readonly Dictionary<(Type, string), HashSet<string>> occurring = [];

    public static void Check(Case @case, Horizon? horizon, ProblemList problems) => new SelectorChecks(@case, horizon, problems).CheckAll();

    private void CheckAll()
    {
        foreach (var (place, column, name, content) in Places.Cells(@case, column => column.Type == typeof(Selector)))
        {
            var (selector, kind) = ((Selector)content, column.Rule.Names!);
            if (Condition.Parse(selector) is not { } conditions)
                problems.Error(place(), name, $"'{selector}' is no selector. Write conditions such as technology=wind|solar & tag.country!=KE.");
            else if (!selector.IsEmpty && (kind != typeof(TimeStep) || horizon is not null)
                && conditions.Aggregate(true, (known, condition) => Check(place(), name, kind, condition) && known) && !SelectsAny(kind, selector))
                problems.Warn(place(), name, $"Nothing meets all of '{selector}'.");
        }

        foreach (var policy in @case.Policies)
        {
            CheckKey(policy, nameof(policy.Each), policy.Quantity is { } quantity && Quantities.IsTrade(quantity) ? typeof(Node) : typeof(Component), policy.Each);
            CheckRates(policy, policy.WeightTag);
        }

        var chosen = @case.Options.Nodes;
        if (Condition.Parse(chosen) is not null && !index.Nodes.Any(node => node.Active && index.Selects(chosen, node)))
            problems.Error("options.nodes", "No node is left to model. Choose an active one.");
        foreach (var term in @case.Terms)
            CheckRates(term, term.WeightTag);
        foreach (var reserve in @case.Reserves)
            CheckArea(reserve, reserve.Nodes, reserve.Each);
        foreach (var margin in @case.ReserveMargins)
            CheckArea(margin, margin.Nodes, margin.Each);
    }

    private bool Check(Origin place, string column, Type kind, Condition condition)
    {
        if (!IsKey(kind, condition.Key))
        {
            problems.Error(place, column, $"'{condition.Key}' is no key of a selector here. {Spelling.Hint(condition.Key, Keys(kind))}");
            return false;
        }

        var values = Values(kind, condition.Key);
        var unknown = condition.IsNumeric ? [] : condition.Values.Where(value => value.Length > 0 && !values.Contains(value)).ToList();
        foreach (var value in unknown)
            problems.Error(place, column, $"Nothing has the {condition.Key} '{value}'. {Spelling.Hint(value, values.Where(known => known.Length > 0))}");
        return unknown.Count == 0;
    }

    private void CheckArea(Row row, Selector nodes, string each)
    {
        CheckKey(row, nameof(Reserve.Each), typeof(Node), each);
        if (nodes.IsEmpty && index.Nodes.All(node => node.Carrier != Node.Electricity))
            problems.Error(row, nameof(Reserve.Nodes), "No node has the carrier electricity. Name the area's nodes.");
    }

    private void CheckKey(Row row, string property, Type kind, string key)
    {
        if (key.Length > 0 && !IsKey(kind, key))
            problems.Error(row, property, $"'{key}' is no key here. {Spelling.Hint(key, Keys(kind))}");
    }

    private void CheckRates(Row row, string tag)
    {
        var rates = tag.Length == 0 ? [] : Values(typeof(Component), CaseIndex.TagPrefix + tag).Where(value => value.Length > 0).ToList();
        if (tag.Length > 0 && rates.Count == 0)
            problems.Error(row, nameof(Policy.WeightTag), $"Nothing has a column tag.{tag}.");
        if (rates.Find(rate => !double.IsFinite(Condition.Number(rate))) is { } text)
            problems.Error(row, nameof(Policy.WeightTag), $"tag.{tag} must hold numbers, and holds '{text}'.");
    }

    private bool IsKey(Type kind, string key) => Keys(kind).Contains(key);

    private HashSet<string> Keys(Type kind)
    {
        if (occurring.TryGetValue((kind, "\0keys"), out var known))
            return known;
        static IEnumerable<string> Tags(IEnumerable<IReadOnlyDictionary<string, string>> rows) => rows.SelectMany(tags => tags.Keys).Distinct()
            .Select(tag => CaseIndex.TagPrefix + tag);
        var nodeTags = Tags(index.Nodes.Select(node => node.Tags)).ToList();
        return occurring[(kind, "\0keys")] = kind == typeof(TimeStep) ? [.. Step.Keys, .. Tags(@case.Steps.Select(step => step.Tags))]
            : kind == typeof(Node) ? [.. CaseIndex.NodeKeys, .. nodeTags]
            : [.. CaseIndex.ComponentKeys, .. nodeTags, .. Tags(index.Components.Select(component => component.Tags)),
                .. nodeTags.Append("carrier").SelectMany(key => new[] { $"from.{key}", $"to.{key}" })];
    }

    private HashSet<string> Values(Type kind, string key)
    {
        if (occurring.TryGetValue((kind, key), out var known))
            return known;
        IEnumerable<string> Words(params string[] names) => names.Select(Column.SnakeCase);
        return occurring[(kind, key)] = kind == typeof(TimeStep) ? [.. horizon!.Years.SelectMany(year => year.Steps).Select(step => step.Attribute(key))]
            : kind == typeof(Node) ? [.. index.Nodes.Select(node => CaseIndex.Attribute(node, key))]
            : key switch
            {
                "kind" => [.. Words(nameof(Generator), nameof(Storage), nameof(Converter), nameof(Line), nameof(Demand), nameof(Market))],
                "status" => [.. Words(Enum.GetNames<AssetStatus>())],
                "fuel" => [.. @case.Fuels.Select(fuel => fuel.Name)],
                "node" or "from" or "to" => Values(typeof(Node), "name"),
                _ => [.. index.Components.Select(component => index.Attribute(component, key)),
                    .. Values(typeof(Node), key == "name" ? "" : key.Replace("from.", "").Replace("to.", ""))],
            };
    }

    private bool SelectsAny(Type kind, Selector selector) =>
        kind == typeof(TimeStep) ? horizon!.Years.SelectMany(year => year.Steps).Any(step => index.Holds(selector, step.Attribute))
        : kind == typeof(Node) ? index.Nodes.Any(node => index.Selects(selector, node))
        : index.Components.Any(component => index.Selects(selector, component));
}
