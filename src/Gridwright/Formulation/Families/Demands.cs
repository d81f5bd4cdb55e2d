using Gridwright.Formulation.Ledgers;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>A demand takes demand[t] − lost[t] from its node, with 0 ≤ lost[t] ≤ demand[t] at the value of lost load.</summary>
internal static class Demands
{
    public static void Add(Model model)
    {
        var options = model.Case.Options;
        var usual = options.ReliabilityHours is { } hours ? Reliability.LostLoadPrice(model, hours) : model[options.LostLoadPrice ?? double.PositiveInfinity];
        foreach (var demand in model.Case.Demands)
        {
            var asked = model.Horizon.DemandOf(demand);
            var price = demand.LostLoadPrice is { } own ? model[own] : usual;
            foreach (var year in model.Years)
            {
                var operation = new DemandOperation(demand, year, asked);
                model.Operations.Add(operation);
                if (demand.Elasticity != 0)
                    DemandResponse.Bend(model, operation);
                else if (double.IsFinite(price.Min) && asked.Max > 0)
                    AllowLoss(model, operation, price);
                DemandResponse.Shift(model, operation);
                var responds = demand.Elasticity != 0 || demand.ShiftMw != 0;
                operation.Served = responds ? step => asked[step] - operation.Lost(step) - operation.Cut(step) - operation.Shifted(step) : step => asked[step] - operation.Lost(step);
                model.Inject(operation, demand.Node, step => -operation.Served(step));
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
