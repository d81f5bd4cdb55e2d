using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;

namespace Gridwright.Formulation.Families;

/// <summary>
/// burnt[t] = heat rate · (power[t] − Σ other[f,t]) + Σ rise in heat rate · above[k,t], at the fuel's price. Each other
/// fuel f makes other[f,t] ≤ max_share · power[t] at its own heat rate and price.
/// </summary>
internal static class Fuels
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Plants)
        {
            if (operation.Plant is not Generator { Fuel.Length: > 0 } generator)
                continue;
            var (power, heatRate) = (operation.Power, model[generator.HeatRate]);
            Rate own = step => power[step];
            foreach (var option in model.Index.FuelOptions[generator.Name])
            {
                var (other, share, rate, rest) = (model.Columns(operation, "other fuel"), model[option.MaxShare], model[option.HeatRate ?? generator.HeatRate], own);
                if (share.Min < 1)
                    model.EachStep(operation, "fuel share", step => other[step] <= share[step] * power[step]);
                Burn(model, operation, option.Fuel, null, step => rate[step] * other[step]);
                own = step => rest(step) - other[step];
            }

            if (model.Index.FuelOptions.Contains(generator.Name))
                model.EachStep(operation, "fuel mix", step => own(step) >= 0);
            Rate burnt = step => heatRate[step] * own(step);
            var marginal = heatRate;
            foreach (var (segment, above) in operation.Segments.Where(each => each.Segment.HeatRate is not null))
            {
                var (below, from, to) = (burnt, marginal, model[segment.HeatRate!.Value]);
                (burnt, marginal) = (step => below(step) + (to[step] - from[step]) * above[step], to);
            }

            Burn(model, operation, generator.Fuel, generator.FuelPrice, burnt);
        }
    }

    private static void Burn(Model model, PlantOperation operation, string fuel, Value? price, Rate amount)
    {
        operation.Burnt.Add((fuel, amount));
        model.Costs.Hourly(CostCategory.Fuel, operation, operation.Year, model[price ?? model.Index.Fuel(fuel).Price], amount);
    }
}
