using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>above[k,t] ≥ amount[t] − from_share[k] · size and above[k,t] ≥ 0, at the rise in price from segment k − 1 to k.</summary>
internal static class Segments
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Plants)
        {
            var priced = Price(model, operation, CostCategory.VariableOm, model[operation.Plant.VariableCostPerMwh], step => operation.Power[step], operation.Online);
            operation.Segments.AddRange(priced.Select(each => (each.Segment, each.Above)));
        }
    }

    public static List<(Segment Segment, VariableRange Above, Profile Rise)> Price(Model model, Operation operation, CostCategory category, Profile price,
        Rate amount, Rate size)
    {
        var priced = new List<(Segment, VariableRange, Profile)>();
        foreach (var segment in model.Index.Segments[operation.Component.Name])
        {
            var above = model.Columns(operation, "segment");
            var next = segment.PricePerMwh is { } stated ? model[stated] : price;
            var rise = next.With(price, (upper, lower) => upper - lower);
            model.EachStep(operation, "segment", step => above[step] >= amount(step) - segment.FromShare * size(step));
            model.Costs.Hourly(category, operation, operation.Year, rise, step => above[step]);
            priced.Add((segment, above, rise));
            price = next;
        }

        return priced;
    }
}
