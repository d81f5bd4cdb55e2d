using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;

namespace Gridwright.Formulation.Measures;

/// <summary>One weighted quantity of the selected components, in an area and in the selected steps.</summary>
internal sealed record Measure(Quantity Quantity, Selector Assets, Area Area)
{
    public Selector Steps { get; init; }

    public string Substance { get; init; } = "";

    public Value Weight { get; init; } = 1;

    public string WeightTag { get; init; } = "";

    public bool InBase { get; init; }

    public bool DayPeak { get; init; }

    public bool InRoot { get; init; }

    /// <summary>The node at which a component's quantity counts: a converter's output where it arrives.</summary>
    public static Node SiteOf(CaseIndex index, Component component, Quantity quantity) =>
        index.Node(component is Converter { To.Length: > 0 } converter && quantity == Quantity.Output ? converter.To : component.Home);

    public bool Counts(CaseIndex index, Component component) => index.Selects(Assets, component);

    /// <summary>The component's own multiplier.</summary>
    public double RateOf(CaseIndex index, Component component) => WeightTag.Length == 0 ? 1
        : index.Attribute(component, CaseIndex.TagPrefix + WeightTag) is { Length: > 0 } rate ? Condition.Number(rate) : 0;

    /// <summary>The group in which a component counts; null if it is in none.</summary>
    public string? GroupOf(CaseIndex index, Component component)
    {
        var (site, key) = (SiteOf(index, component, Quantity), Area.Each);
        if (key.Length == 0 || key is "node" or "carrier"
            || (key.StartsWith(CaseIndex.TagPrefix, StringComparison.Ordinal) && CaseIndex.Tag(component.Tags, key) is null))
            return Area.GroupOf(index, site);
        return Area.Contains(index, site) && index.Attribute(component, key) is { Length: > 0 } value ? value : null;
    }

    public IEnumerable<(string Group, Posting Posting)> Postings(Model model)
    {
        var (index, weight) = (model.Index, model[Weight]);
        if (!Steps.IsEmpty && Quantities.IsFlow(Quantity))
            weight = weight.Times(model.Horizon.Compute(year => Array.ConvertAll(year.Steps, step => index.Holds(Steps, step.Attribute) ? 1.0 : 0)));
        foreach (var (component, group, posting) in Quantities.Of(model, this))
        {
            var rate = RateOf(index, component);
            yield return (group, rate == 1 && weight.Is(1) ? posting : posting.Times(step => rate * weight[step]));
        }
    }
}
