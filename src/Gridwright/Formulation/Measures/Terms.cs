using Gridwright.Cases;

namespace Gridwright.Formulation.Measures;

/// <summary>Reads the measures that make up a policy or a reserve requirement off their rows.</summary>
internal static class Terms
{
    public static IEnumerable<Measure> AllOf(Model model) =>
        model.Case.Policies.SelectMany(policy => Of(model.Index, policy)).Concat(model.Case.Reserves.SelectMany(reserve => Of(model.Index, reserve)));

    public static IEnumerable<Measure> Of(CaseIndex index, Policy policy)
    {
        var area = new Area(policy.Nodes, policy.Each);
        if (policy.Quantity is { } quantity)
        {
            var measure = new Measure(quantity, policy.Assets, area) { Steps = policy.Steps, Substance = policy.Substance };
            yield return measure with { Weight = policy.Weight, WeightTag = policy.WeightTag };
        }

        if (policy.BaseQuantity is { } baseQuantity)
            yield return new Measure(baseQuantity, policy.BaseAssets, area) { Steps = policy.Steps, Substance = policy.Substance, InBase = true };
        foreach (var term in index.Terms[policy.Name])
            yield return Of(term, area) with { Steps = term.Steps.And(policy.Steps) };
    }

    public static IEnumerable<Measure> Of(CaseIndex index, Reserve reserve)
    {
        var area = new Area(reserve.Nodes, reserve.Each, ElectricByDefault: true);
        if (reserve.DemandShare != 0)
            yield return new Measure(Quantity.Demand, default, area) { Weight = reserve.DemandShare };
        foreach (var term in index.Terms[reserve.Name])
            yield return Of(term, area);
    }

    private static Measure Of(ExtraTerm term, Area area) => new(term.Quantity, term.Assets, term.Nodes.IsEmpty ? area : area with { Nodes = term.Nodes })
    {
        Steps = term.Steps,
        Substance = term.Substance,
        Weight = term.Weight,
        WeightTag = term.WeightTag,
        InBase = term.InBase,
        DayPeak = term.DayPeak,
        InRoot = term.InRoot,
    };
}
