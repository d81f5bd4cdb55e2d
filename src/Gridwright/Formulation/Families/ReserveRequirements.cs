using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Formulation.Measures;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// Σ reserve[t] + line_share · spare line capacity[t] + shortfall[t] ≥ requirement + demand_share · demand[t] + Σ terms[t],
/// in each area.
/// </summary>
internal static class ReserveRequirements
{
    public static void Add(Model model)
    {
        foreach (var reserve in model.Case.Reserves)
        {
            var (index, area) = (model.Index, new Area(reserve.Nodes, reserve.Each, ElectricByDefault: true));
            var accounts = area.Groups(index).ToDictionary(group => group, group => new Account(reserve, "reserve", group, Window.Step));
            foreach (var operation in model.Operations)
            {
                if (operation.Holdings.Find(holding => holding.Offer.Product == reserve.ProductName) is { } held && area.GroupOf(index, held.Site) is { } group)
                    accounts[group].Post(operation.Posting(held.Delivered));
            }

            foreach (var line in model.Lines.Where(_ => reserve.LineShare > 0))
            {
                foreach (var (group, inward) in area.Crossings(index, line.Line))
                {
                    var forward = inward == (reserve.Direction == ReserveDirection.Up);
                    var (open, sent) = (model.Horizon.AvailabilityOf(line.Line, forward), Lines.Sent(model, line, forward, canPay: false));
                    accounts[group].Post(line.Posting(step => reserve.LineShare * (open[step] * line.Capacity - sent(step))));
                }
            }

            foreach (var (group, posting) in ReserveNeeds.Of(model, reserve, area))
                accounts.GetValueOrDefault(group)?.Post(posting.Times(_ => -1));

            var required = model[reserve.RequirementMw];
            var shortfall = reserve.ShortfallPrice is { } price ? new BreachPrice(CostCategory.ReserveShortfall, model[price]) : null;
            foreach (var account in accounts.Values)
                account.Close(model.Program, model.Costs, Model.Stretches(model.Years, Window.Step), step => (required[step], double.PositiveInfinity), shortfall);
            model.Limits.AddRange(accounts.Values);
        }
    }
}
