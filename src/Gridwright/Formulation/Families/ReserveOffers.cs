using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// 0 ≤ reserve[t] ≤ max_share · capacity, at the offer's cost. A store also keeps sustain · up[t] ≤ level[t] − min level
/// and sustain · down[t] ≤ max level − level[t].
/// </summary>
internal static class ReserveOffers
{
    public static void Add(Model model)
    {
        foreach (var product in model.Case.Reserves.GroupBy(reserve => reserve.ProductName))
        {
            foreach (var years in model.Plants.GroupBy(operation => operation.Plant))
            {
                var site = Measure.SiteOf(model.Index, years.Key, Quantity.Output);
                if (OfferOf(model, years.Key, product.Key) is not { } offer || model[offer.MaxShare].IsZero
                    || !product.Any(reserve => new Area(reserve.Nodes, reserve.Each, ElectricByDefault: true).GroupOf(model.Index, site) is not null))
                    continue;
                foreach (var operation in years)
                    Hold(model, operation, offer, product.First().Direction);
            }
        }

        foreach (var operation in model.Stores.Where(store => store.Holdings.Exists(holding => holding.Offer.SustainH > 0)))
            Sustain(model, operation);
    }

    public static ReserveOffer? OfferOf(Model model, Asset asset, string product) => model.Case.ReserveOffers.LastOrDefault(offer =>
        offer.Product == product && (offer.Assets.IsEmpty ? asset is Generator or Storage : asset is Plant && model.Index.Selects(offer.Assets, asset)));

    private static void Hold(Model model, PlantOperation operation, ReserveOffer offer, ReserveDirection direction)
    {
        var (held, share) = (model.Columns(operation, $"reserve {offer.Product}"), model[offer.MaxShare]);
        if (double.IsFinite(share.Min))
            model.EachStep(operation, $"offer {offer.Product}", step => double.IsFinite(share[step]) ? held[step] <= share[step] * operation.Capacity : default);
        model.Costs.Hourly(CostCategory.Reserve, operation, operation.Year, model[offer.CostPerMwH], step => held[step]);
        operation.Holdings.Add(new Holding(offer, direction, held, offer.ByCharging && operation is StoreOperation));
    }

    private static void Sustain(Model model, StoreOperation operation)
    {
        var (least, most) = (model[operation.Store.MinLevel], model[operation.Store.MaxLevel]);
        foreach (var holdings in operation.Holdings.Where(holding => holding.Offer.SustainH > 0).GroupBy(holding => holding.Direction))
        {
            Expression Needed(Step step) => holdings.Aggregate(default(Expression), (energy, holding) => energy + holding.Offer.SustainH * holding.Amount[step]);
            model.EachStep(operation, "reserve energy", step => holdings.Key == ReserveDirection.Up
                ? Needed(step) <= operation.Level(step) - least[step] * operation.Energy
                : Needed(step) <= most[step] * operation.Energy - operation.Level(step));
        }
    }
}
