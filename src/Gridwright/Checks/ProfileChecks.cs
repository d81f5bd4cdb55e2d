using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>What shows only once the numbers are laid over the horizon.</summary>
internal static class ProfileChecks
{
    public static void Check(Case @case, Horizon horizon, ProblemList problems)
    {
        var index = new CaseIndex(@case);
        bool Exceeds(Profile a, Profile b) => a.Max > b.Min && a.With(b, (x, y) => x > y ? 1 : 0).Max > 0;
        foreach (var asset in @case.Assets)
        {
            if (Exceeds(horizon[asset.MinCapacityMw], horizon[asset.MaxCapacityMw]))
                problems.Error(asset, nameof(asset.MinCapacityMw), "The least capacity is above the most.");
            if (asset is Storage store && Exceeds(horizon[store.MinEnergyMwh], horizon[store.MaxEnergyMwh]))
                problems.Error(asset, nameof(store.MinEnergyMwh), "The least energy capacity is above the most.");
            if (asset is Plant limited && Exceeds(horizon[limited.MinOutput], RunningOf(horizon, limited).Times(horizon[1 + limited.Overload])))
                problems.Warn(asset, nameof(Plant.MinOutput),
                    $"In some steps the least output of '{asset.Name}' is above its availability, which only a capacity of 0 can meet.");
            if (asset is Converter { RatedOn: Rating.Output } converter && horizon[converter.Efficiency].Min <= 0)
                problems.Error(asset, nameof(converter.Efficiency), "A converter that is rated on its output needs an efficiency above 0.");
            if (asset is Line line && index.Node(line.From).Carrier != index.Node(line.To).Carrier)
                problems.Error(asset, nameof(line.To), "A line cannot join two carriers. Use a converter.");
        }

        foreach (var market in @case.Markets.Where(market => market.ExportPricePerMwh is not null))
        {
            var open = horizon[market.ImportMw].With(horizon[market.ExportMw], (bought, sold) => Math.Min(bought, sold) > 0 ? 1 : 0);
            if (Exceeds(horizon[market.ExportPricePerMwh!.Value].Times(open), horizon[market.ImportPricePerMwh].Times(open)))
                problems.Warn(market, nameof(market.ExportPricePerMwh),
                    $"In some steps '{market.Name}' pays more than it asks, so the model will buy from it only to sell back.");
        }

        foreach (var demand in @case.Demands.Where(demand => demand.EnergyMwh is not null))
        {
            var projected = horizon.DemandOf(demand);
            if (horizon.Years.FirstOrDefault(year => year.Steps.Any(step => !double.IsFinite(projected[step]))) is { } flat)
                problems.Error(demand, nameof(demand.EnergyMwh), $"The shape is flat or zero, and cannot be fitted to this forecast in {flat.Label}.");
            else if (projected.Min < 0)
                problems.Warn(demand, nameof(demand.EnergyMwh), $"The forecast makes '{demand.Name}' negative in some steps. The energy is too low for the peak.");
        }

        foreach (var component in index.Components.Where(component => index.Segments.Contains(component.Name)))
        {
            var price = horizon[component is Demand demand ? demand.LostLoadPrice ?? @case.Options.LostLoadPrice ?? double.PositiveInfinity
                : ((Plant)component).VariableCostPerMwh];
            var heatRate = horizon[(component as Generator)?.HeatRate ?? 0];
            foreach (var segment in index.Segments[component.Name])
            {
                var (nextPrice, nextRate) = (segment.PricePerMwh is { } p ? horizon[p] : price, segment.HeatRate is { } h ? horizon[h] : heatRate);
                if (double.IsInfinity(price.Max) || Exceeds(price, nextPrice) || Exceeds(heatRate, nextRate))
                    problems.Error(segment, "", "Prices and heat rates must be finite and must not fall from one segment to the next, starting from the asset's own.");
                (price, heatRate) = (nextPrice, nextRate);
            }
        }
    }

    /// <summary>Outages limit what a day can connect, and not what that can give.</summary>
    private static Profile RunningOf(Horizon horizon, Plant plant) =>
        plant.Commitment == CommitmentPeriod.Day ? horizon[plant.Availability] : horizon.AvailabilityOf(plant);
}
