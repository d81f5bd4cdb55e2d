using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>Σ what components give − Σ what they take − surplus = 0, at each node in each step or longer window. Its dual is the price.</summary>
internal static class NodeBalance
{
    public static void Add(Model model)
    {
        var windows = new Dictionary<Window, Stretch[]>();
        foreach (var account in model.Balances)
        {
            var node = (Node)account.Owner;
            foreach (var year in model.Years.Where(_ => node.SurplusPrice is not null))
            {
                var surplus = model.Program.AddVariables(new Label("surplus", node.Name, year.Label), year.FirstSlot, year.Steps.Length, 0, double.PositiveInfinity);
                model.Costs.Hourly(CostCategory.Surplus, new Sole(node), year, model[node.SurplusPrice!.Value], step => surplus[step]);
                account.Post(new Posting(new Sole(node), year, step => -surplus[step]));
            }

            if (!windows.TryGetValue(node.Balance, out var stretches))
                windows[node.Balance] = stretches = [.. Model.Stretches(model.Years, node.Balance)];
            account.Close(model.Program, model.Costs, stretches, _ => (0, 0));
        }
    }
}
