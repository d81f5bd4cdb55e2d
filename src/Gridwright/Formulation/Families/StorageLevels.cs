using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// level[t] = (1 − loss)^d · level[t−1] + d · (η_in · charge[t] − discharge[t] / η_out + inflow − spill[t]), with
/// min_level · energy ≤ level[t] ≤ max_level · energy. The first step of a cycle follows its last, or the initial level.
/// </summary>
internal static class StorageLevels
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Stores)
            Bound(model, operation);
        foreach (var years in model.Stores.GroupBy(operation => operation.Store.Name))
            Link(model, years.ToDictionary(operation => operation.Year));
    }

    private static void Bound(Model model, StoreOperation operation)
    {
        var (store, energy) = (operation.Store, operation.Energy);
        var (least, most, inflow) = (model[store.MinLevel], model[store.MaxLevel], model[store.InflowMw]);
        var level = model.Columns(operation, "level", least.Min < 0 ? double.NegativeInfinity : 0);
        operation.Level = step => level[step];
        if (!SeasonalStorage.Applies(store, operation.Year))
            model.EachStep(operation, "max level", step => level[step] <= most[step] * energy);
        if (!least.IsZero)
            model.EachStep(operation, "min level", step => level[step] >= least[step] * energy);
        if (store.FixedLevelMwh is { } stated && model[stated] is var given)
            model.EachStep(operation, "fixed level", step => double.IsNaN(given[step]) ? default : level[step] == (Expression)given[step]);
        if (inflow.Max > 0)
        {
            var spill = (operation.Spill = model.Columns(operation, "spill")).Value;
            model.EachStep(operation, "spill", step => spill[step] <= Math.Max(0, inflow[step]));
        }

        model.Costs.Hourly(CostCategory.VariableOm, operation, operation.Year, model[store.HoldingCostPerMwhH], operation.Level);
    }

    private static void Link(Model model, Dictionary<Year, StoreOperation> years)
    {
        var store = years.Values.First().Store;
        var (gain, yield, loss, inflow) = (model[store.ChargeEfficiency], model[store.DischargeEfficiency], model[store.StandingLoss], model[store.InflowMw]);
        var before = years.Keys.ToDictionary(year => year, year => new Step?[year.Steps.Length]);
        var cyclic = store is { InitialLevel: null, InitialLevelMwh: null };
        foreach (var steps in Model.Stretches(years.Keys, store.Cycle).Select(stretch => stretch.Steps))
        {
            for (var i = 0; i < steps.Count; i++)
                before[steps[i].Year][steps[i]] = i > 0 ? steps[i - 1] : cyclic ? steps[^1] : null;
        }

        foreach (var (year, operation) in years)
        {
            var (previous, initial) = (before[year], (store.InitialLevelMwh ?? 0) + (store.InitialLevel ?? 0) * operation.Energy);
            var starts = SeasonalStorage.Applies(store, year) ? SeasonalStorage.Add(model, operation) : null;
            Expression Entering(Step step, double retention) => starts is not null && step.StartsSequence ? retention * starts[step.Sequence]
                : previous[step] is { } last ? retention * (last.Year == year ? operation : years[last.Year]).Level(last) : initial;

            model.EachStep(operation, "storage balance", step => operation.Level(step) == Entering(step, loss.IsZero ? 1 : Math.Pow(1 - loss[step], step.Duration))
                + step.Duration * (gain[step] * operation.Charge[step] - operation.Power[step] / yield[step]
                + inflow[step] - (operation.Spill is { } spill ? spill[step] : default(Expression))));
            foreach (var (pollutant, rate) in store.Emissions.Select(entry => (entry.Key, model[entry.Value])))
                operation.Emissions.Add((pollutant, step => rate[step] / step.Duration * (Entering(step, 1) - operation.Level(step))));
        }
    }
}
