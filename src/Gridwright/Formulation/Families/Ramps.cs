using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// −ramp_down · d · capacity ≤ power[t] − power[t−1] ≤ ramp_up · d · capacity, and likewise for a store's charge. With ramp
/// costs the change is rise[t] − fall[t], each paid as often as its step occurs.
/// </summary>
internal static class Ramps
{
    public static void Add(Model model)
    {
        if (!model.Case.Options.Ramps)
            return;
        foreach (var operation in model.Plants)
        {
            var plant = operation.Plant;
            var initial = operation.Year.Steps[0].StartsHorizon ? plant.InitialOutputMw : null;

            // Units have limits of their own, which allow for starts and stops.
            var (up, down) = plant.Commitment == CommitmentPeriod.Step ? (double.PositiveInfinity, double.PositiveInfinity) : (plant.RampUp, plant.RampDown);
            var swing = (1 + plant.Overload) * operation.Availability.Max - Math.Min(model[plant.MinOutput].Min, operation.Schedule is null ? 1 : 0);
            var output = new Ramp(operation, "ramp", operation.Power, model[up], model[down], swing, initial);
            if (model[plant.RampUpCostPerMw].IsZero && model[plant.RampDownCostPerMw].IsZero)
                Limit(model, output);
            else
                Price(model, output);
            if (operation is StoreOperation { Store: var store, Charge: var charge })
                Limit(model, new Ramp(operation, "charge ramp", charge, model[store.ChargeRampUp], model[store.ChargeRampDown], model[store.MaxCharge].Max, null));
        }
    }

    private static void Limit(Model model, Ramp ramp)
    {
        if (double.IsInfinity(ramp.Up.Min) && double.IsInfinity(ramp.Down.Min))
            return;
        var (label, capacity) = (ramp.Operation.Label(ramp.Family), ramp.Operation.Capacity);
        foreach (var step in ramp.Operation.Year.Steps)
        {
            if (ramp.Change(model, step) is not { } change)
                continue;
            var (rise, fall) = (ramp.Room(ramp.Up, step), ramp.Room(ramp.Down, step));
            if (capacity.IsConstant)
            {
                model.Program.Require(label, step.Slot, new Constraint(change, -fall.Constant, rise.Constant));
                continue;
            }

            model.Program.Require(label, step.Slot, change <= rise);
            model.Program.Require(label, step.Slot, change >= -fall);
        }
    }

    private static void Price(Model model, Ramp ramp)
    {
        var (operation, plant) = (ramp.Operation, ramp.Operation.Plant);
        VariableRange Move(string family, Profile limit, Profile cost)
        {
            var move = model.Columns(operation, family);
            model.EachStep(operation, family, step => move[step] <= (ramp.Change(model, step) is null ? 0 : ramp.Room(limit, step)));
            model.Costs.Hourly(CostCategory.Ramping, operation, operation.Year, cost, step => move[step] / step.Duration);
            return move;
        }

        var (rise, fall) = (Move("ramp up", ramp.Up, model[plant.RampUpCostPerMw]), Move("ramp down", ramp.Down, model[plant.RampDownCostPerMw]));
        model.EachStep(operation, "ramp", step => ramp.Change(model, step) is { } change ? change == rise[step] - fall[step] : default);
    }

    /// <summary>A column whose change is limited. Its swing is the widest change that its bounds allow anyway, as a share of capacity.</summary>
    private sealed record Ramp(PlantOperation Operation, string Family, VariableRange Level, Profile Up, Profile Down, double Swing, double? Initial)
    {
        public Expression? Change(Model model, Step step) =>
            step.Index == 0 && Initial is { } before ? Level[step] - (Expression)before
            : !step.StartsSequence || model.Case.Options.CyclicRamps ? Level[step] - Level[step.Previous]
            : (Expression?)null;

        public Expression Room(Profile rate, Step step) =>
            double.IsFinite(rate[step]) && (rate[step] * step.Duration < Swing || (step.Index == 0 && Initial is not null))
            ? rate[step] * step.Duration * Operation.Capacity
            : double.PositiveInfinity;
    }
}
