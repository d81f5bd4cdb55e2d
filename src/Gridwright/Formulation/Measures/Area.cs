using Gridwright.Cases;

namespace Gridwright.Formulation.Measures;

/// <summary>A set of nodes, whole or cut into groups by a key.</summary>
/// <param name="Nodes">The nodes.</param>
/// <param name="Each">The selector key that makes the groups; empty for one group.</param>
/// <param name="ElectricByDefault">Whether an empty selector means the electricity nodes only.</param>
internal readonly record struct Area(Selector Nodes, string Each, bool ElectricByDefault = false)
{
    public bool Contains(CaseIndex index, Node node) => Nodes.IsEmpty ? !ElectricByDefault || node.Carrier == Node.Electricity : index.Selects(Nodes, node);

    /// <summary>The group of a node; null if it is in none.</summary>
    public string? GroupOf(CaseIndex index, Node node) =>
        !Contains(index, node) ? null : Each.Length == 0 ? "" : CaseIndex.Attribute(node, Each) is { Length: > 0 } value ? value : null;

    public IEnumerable<string> Groups(CaseIndex index)
    {
        var area = this;
        return index.Nodes.Select(node => area.GroupOf(index, node)).OfType<string>().Distinct();
    }

    /// <summary>The groups whose border a line crosses, and whether its forward direction leads into them.</summary>
    public IEnumerable<(string Group, bool Inward)> Crossings(CaseIndex index, Line line)
    {
        var (from, to) = (GroupOf(index, index.Node(line.From)), GroupOf(index, index.Node(line.To)));
        if (from != to && to is not null)
            yield return (to, true);
        if (from != to && from is not null)
            yield return (from, false);
    }
}
