using Gridwright.Formulation.Ledgers;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>A demand takes demand[t] − lost[t] from its node, with 0 ≤ lost[t] ≤ demand[t] at the value of lost load.</summary>
internal static class Demands
{
    public static void Add(Model model)
    {
        foreach (var demand in model.Case.Demands)
        {
            var asked = model.Horizon.DemandOf(demand);
            var price = model[demand.LostLoadPrice ?? model.Case.Options.LostLoadPrice ?? double.PositiveInfinity];
            foreach (var year in model.Years)
            {
                var operation = new DemandOperation(demand, year, asked);
                model.Operations.Add(operation);
                if (double.IsFinite(price.Min) && asked.Max > 0)
                    AllowLoss(model, operation, price);
                model.Inject(operation, demand.Node, step => operation.Lost(step) - asked[step]);
            }
        }
    }

    private static void AllowLoss(Model model, DemandOperation operation, Profile price)
    {
        double Sheddable(Step step) => double.IsFinite(price[step]) ? Math.Max(0, operation.Asked[step]) : 0;
        var lost = model.Columns(operation, "lost load");
        var finitePrice = price.With(price, (value, _) => double.IsFinite(value) ? value : 0);
        model.EachStep(operation, "lost load", step => lost[step] <= Sheddable(step));
        model.Costs.Hourly(CostCategory.LostLoad, operation, operation.Year, finitePrice, step => lost[step]);
        operation.Lost = step => lost[step];

        var steps = Segments.Price(model, operation, CostCategory.LostLoad, finitePrice, step => lost[step], step => Sheddable(step));
        operation.Worth = step => Sheddable(step) * (finitePrice[step] + steps.Sum(each => each.Rise[step] * Math.Max(0, 1 - each.Segment.FromShare)));
    }
}
