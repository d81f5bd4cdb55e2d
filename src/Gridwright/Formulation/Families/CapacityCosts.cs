using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// cost[y] = (fixed + extension cost) · capacity[y] + Σ (capex[v] · recovery + annuity[v]) · built[v] over the vintages
/// v ≤ y &lt; v + economic life, where recovery = r / (1 − (1 + r)^−life).
/// </summary>
internal static class CapacityCosts
{
    public static void Add(Model model)
    {
        foreach (var stock in model.Power.Values.Where(_ => model.ChargesCapacity))
        {
            var asset = stock.Asset;
            Charge(model, stock, 1, asset.CapexPerMw, asset.AnnuityPerMwYear, asset.FixedCostPerMwYear);
            if (asset is Storage store)
                Charge(model, model.Energy.GetValueOrDefault(asset.Name, stock), store.DurationH ?? 1, store.CapexPerMwh, store.AnnuityPerMwhYear,
                    store.FixedCostPerMwhYear);
            foreach (var year in model.Years.Where(year => !(year.Label < asset.ExtensionYear)))
                model.Costs.Yearly(CostCategory.LifeExtension, new Sole(asset), year, model[asset.ExtensionCostPerMwYear][year], stock.InService[year.Index]);
        }

        foreach (var stock in model.Power.Values.Concat(model.Energy.Values))
        {
            foreach (var year in model.Years.Where(year => stock.Annuity[year.Index] is not { Terms.Length: 0, Constant: 0 }))
                model.Costs.Add(stock.Asset is Line ? CostCategory.Transmission
                    : CostCategory.Investment, new Posting(new Sole(stock.Asset), year, null, stock.Annuity[year.Index]));
        }
    }

    /// <summary>The yearly payment that pays off one unit of money.</summary>
    public static double Recovery(double rate, double years) => rate == 0 ? 1 / years : rate / (1 - Math.Pow(1 + rate, -years));

    /// <summary>What one unit built in a year pays in each year of its economic life.</summary>
    public static double Payment(Model model, Asset asset, Year vintage, Value capex, Value annuity)
    {
        var life = asset.EconomicLife ?? asset.Lifetime;
        var rate = asset.CostOfCapital ?? model.Case.Economics.CostOfCapital ?? model.Case.Economics.DiscountRate;
        return model.Horizon.AtModelYears(capex)[vintage] * (life == 0 ? 1 / vintage.Weight : Recovery(rate, life)) + model.Horizon.AtModelYears(annuity)[vintage];
    }

    private static void Charge(Model model, Stock stock, double size, Value capex, Value annuity, Value fixedCost)
    {
        var asset = stock.Asset;
        var life = asset.EconomicLife ?? asset.Lifetime;
        foreach (var vintage in model.YearsSoFar.Where(year => stock.Built[year.Index] is not { IsConstant: true, Constant: 0 }))
        {
            var (built, overnight) = (size * model.Learnt(asset, vintage) * stock.Built[vintage.Index], model.Horizon.AtModelYears(capex)[vintage]);
            var payment = Payment(model, asset, vintage, capex, annuity);
            stock.Investment[vintage.Index] += overnight * built;
            var paidOff = Capacity.VintageOf(stock, vintage) + life;
            foreach (var year in model.Years.Where(year => year.Index >= vintage.Index && (life == 0 ? year == vintage : year.Label < paidOff)))
            {
                // Without an economic life of its own, the rent ends with the asset's service.
                if (asset.EconomicLife is null && year.Label >= asset.EndYear)
                    continue;
                stock.Annuity[year.Index].Add(payment, built);
                stock.Outlay[vintage.Index] += year.Factor * size * payment;
            }
        }

        foreach (var year in model.Years)
            model.Costs.Yearly(CostCategory.FixedOm, new Sole(asset), year, size * model[fixedCost][year], stock.InService[year.Index]);
    }
}
