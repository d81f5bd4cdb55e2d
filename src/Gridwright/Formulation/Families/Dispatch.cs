using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;

namespace Gridwright.Formulation.Families;

/// <summary>
/// A generator gives power[t] to its node; a store gives power[t] − charge[t]; a converter takes power[t] and gives
/// efficiency · power[t]; each port adds its own multiple. An hour costs variable · power + quadratic · power² + no-load
/// + idle · (online − power).
/// </summary>
internal static class Dispatch
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Plants)
        {
            var (plant, year) = (operation.Plant, operation.Year);
            var power = operation.Power = model.Columns(operation, "output", model[plant.MinOutput].Min < 0 ? double.NegativeInfinity : 0);
            operation.Output = step => power[step];
            switch (operation)
            {
                case StoreOperation store:
                    var charge = store.Charge = model.Columns(operation, "charge");
                    operation.Input = step => charge[step];
                    model.Inject(operation, plant.Home, step => power[step] - charge[step]);
                    model.Costs.Hourly(CostCategory.VariableOm, operation, year, model[store.Store.ChargeCostPerMwh], operation.Input);
                    model.Costs.Squared(CostCategory.VariableOm, operation, year, model[store.Store.ChargeQuadraticCost], charge);
                    break;
                case { Plant: Converter converter }:
                    Convert(model, operation, converter);
                    break;
                default:
                    model.Inject(operation, plant.Home, operation.Output);
                    break;
            }

            foreach (var (node, efficiency) in model.Index.Ports[plant.Name].Select(port => (port.Node, model[port.Efficiency])))
                model.Inject(operation, node, step => efficiency[step] * power[step]);
            model.Costs.Hourly(CostCategory.VariableOm, operation, year, model[plant.VariableCostPerMwh], step => power[step]);
            model.Costs.Squared(CostCategory.VariableOm, operation, year, model[plant.QuadraticCost], power);
            model.Costs.Hourly(CostCategory.VariableOm, operation, year, model[plant.NoLoadCostPerH], step => operation.Schedule is { } units ? units.Online(step) / units.UnitSize : 1);
            model.Costs.Hourly(CostCategory.VariableOm, operation, year, model[plant.IdleCostPerMwh], step => operation.Online(step) - power[step]);
            if (plant is Generator generator)
                model.Costs.Hourly(CostCategory.Curtailment, operation, year, model[generator.CurtailmentCostPerMwh], operation.Unused);
        }
    }

    private static void Convert(Model model, PlantOperation operation, Converter converter)
    {
        var (power, efficiency) = (operation.Power, model[converter.Efficiency]);
        Rate taken = converter.RatedOn == Rating.Input ? step => power[step] : step => power[step] / efficiency[step];
        operation.Input = taken;
        operation.Output = converter.To.Length == 0 ? null : converter.RatedOn == Rating.Input ? step => efficiency[step] * power[step] : step => power[step];
        model.Inject(operation, converter.From, step => -taken(step));
        if (operation.Output is { } given)
            model.Inject(operation, converter.To, given);
    }
}
