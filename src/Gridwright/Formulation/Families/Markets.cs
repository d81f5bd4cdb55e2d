using Gridwright.Formulation.Ledgers;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>A market gives its node bought[t] − sold[t], each within its limit and at its price.</summary>
internal static class Markets
{
    public static void Add(Model model)
    {
        foreach (var (market, year) in model.Case.Markets.SelectMany(market => model.Years.Select(year => (market, year))))
        {
            var operation = new Operation(market, year, []);
            var sellingPrice = model[market.ExportPricePerMwh ?? market.ImportPricePerMwh];
            var bought = operation.Output = Trade(model, operation, CostCategory.Import, model[market.ImportMw], model[market.ImportPricePerMwh]);
            var sold = operation.Input = Trade(model, operation, CostCategory.Export, model[market.ExportMw], sellingPrice.Times(model[-1]));
            model.Operations.Add(operation);
            model.Inject(operation, market.Node, step => bought(step) - sold(step));
        }
    }

    private static Rate Trade(Model model, Operation operation, CostCategory category, Profile limit, Profile cost)
    {
        if (limit.IsZero)
            return _ => 0;
        var family = category == CostCategory.Import ? "import" : "export";
        var amount = model.Columns(operation, family);
        model.EachStep(operation, family, step => amount[step] <= limit[step]);
        model.Costs.Hourly(category, operation, operation.Year, cost, step => amount[step]);
        return step => amount[step];
    }
}
