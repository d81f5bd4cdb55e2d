using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Formulation.Measures;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// 0 ≤ reserve[t] ≤ max_share · capacity, at the offer's cost. A store also keeps sustain · up[t] ≤ level[t] − min level
/// and sustain · down[t] ≤ max level − level[t]. A converter holds it by its output, or else as a load, by its input.
/// </summary>
internal static class ReserveOffers
{
    public static void Add(Model model)
    {
        foreach (var product in model.Case.Reserves.GroupBy(reserve => reserve.ProductName))
        {
            bool IsAsked(Node node) => product.Any(reserve => new Area(reserve.Nodes, reserve.Each, ElectricByDefault: true).GroupOf(model.Index, node) is not null);
            foreach (var years in model.Plants.GroupBy(operation => operation.Plant))
            {
                if (OfferOf(model, years.Key, product.Key) is not { } offer || model[offer.MaxShare].IsZero)
                    continue;
                var asLoad = years.Key is Converter converter && (converter.To.Length == 0 || !IsAsked(model.Index.Node(converter.To)));
                var site = Measure.SiteOf(model.Index, years.Key, asLoad ? Quantity.Input : Quantity.Output);
                if (!IsAsked(site))
                    continue;
                foreach (var operation in years)
                    Hold(model, operation, offer, product.First().Direction, site, asLoad);
            }

            foreach (var operation in model.Operations.OfType<DemandOperation>()
                .Where(each => each.Demand.ShiftMw != 0 && IsAsked(model.Index.Node(each.Demand.Node))))
                HoldByShifting(model, operation, product.First());
        }

        foreach (var operation in model.Stores.Where(store => store.Holdings.Exists(holding => holding.Offer.SustainH > 0)))
            Sustain(model, operation);
        foreach (var operation in model.Operations.OfType<DemandOperation>().Where(demand => demand.Holdings.Count > 0))
            LimitShifting(model, operation);
    }

    public static ReserveOffer? OfferOf(Model model, Component asset, string product) => model.Case.ReserveOffers.LastOrDefault(offer =>
        offer.Product == product && (offer.Assets.IsEmpty ? asset is Generator or Storage : asset is Plant or Demand && model.Index.Selects(offer.Assets, asset)));

    private static void Hold(Model model, PlantOperation operation, ReserveOffer offer, ReserveDirection direction, Node site, bool asLoad)
    {
        var (held, share) = (model.Columns(operation, $"reserve {offer.Product}"), model[offer.MaxShare]);
        var size = offer.Backing == ReserveBacking.Offline && (direction == ReserveDirection.Up) != asLoad
            ? step => operation.Capacity - operation.Online(step)
            : operation.Online;
        if (double.IsFinite(share.Min))
            model.EachStep(operation, $"offer {offer.Product}", step => double.IsFinite(share[step]) ? held[step] <= share[step] * size(step) : default);
        Rate delivered = step => held[step];
        if (operation.Plant is Converter converter && asLoad != (converter.RatedOn == Rating.Input) && model[converter.Efficiency] is var efficiency)
            delivered = asLoad ? step => held[step] / efficiency[step] : step => efficiency[step] * held[step];
        model.Costs.Hourly(CostCategory.Reserve, operation, operation.Year, model[offer.CostPerMwH], delivered);

        // A load supplies more by taking less.
        var move = (direction == ReserveDirection.Up) != asLoad ? ReserveDirection.Up : ReserveDirection.Down;
        operation.Holdings.Add(new Holding(offer, move, held, offer.ByCharging && operation is StoreOperation) { Site = site, Delivered = delivered });
    }

    private static void HoldByShifting(Model model, DemandOperation operation, Reserve reserve)
    {
        if (OfferOf(model, operation.Demand, reserve.ProductName) is not { } offer)
            return;
        var (held, share, size) = (model.Columns(operation, $"reserve {offer.Product}"), model[offer.MaxShare], model[operation.Demand.ShiftMw]);
        model.EachStep(operation, $"offer {offer.Product}", step => double.IsFinite(share[step]) ? held[step] <= share[step] * size[step] : default);
        model.Costs.Hourly(CostCategory.Reserve, operation, operation.Year, model[offer.CostPerMwH], step => held[step]);
        var site = model.Index.Node(operation.Demand.Node);
        operation.Holdings.Add(new Holding(offer, reserve.Direction, held, false) { Site = site, Delivered = step => held[step] });
    }

    /// <summary>A demand can withhold more up to its limit and what it takes, or return more up to its limit.</summary>
    private static void LimitShifting(Model model, DemandOperation operation)
    {
        var limit = model[operation.Demand.ShiftMw];
        foreach (var holdings in operation.Holdings.GroupBy(holding => holding.Direction))
        {
            Expression Held(Step step) => holdings.Aggregate(default(Expression), (total, holding) => total + holding.Amount[step]);
            model.EachStep(operation, "reserve by shifting", step =>
                Held(step) <= limit[step] + (holdings.Key == ReserveDirection.Up ? -1 : 1) * operation.Shifted(step));
            if (holdings.Key == ReserveDirection.Up)
                model.EachStep(operation, "reserve by shifting", step => Held(step) <= operation.Served(step) + Math.Max(0, -operation.Asked[step]));
        }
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
