using Gridwright.Cases;
using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation.Families;

/// <summary>
/// min_output · online + down[t] ≤ power[t] ≤ (1 + overload) · availability · online − up[t], where online is the capacity
/// unless the plant is committed. A must-take generator
/// gives all that is available, and a fixed output holds where it is given.
/// </summary>
internal static class OutputLimits
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Plants)
        {
            var (plant, power, online) = (operation.Plant, operation.Power, operation.Online);
            var (available, least, reach) = (operation.Running, model[plant.MinOutput], 1 + plant.Overload);
            if (operation.Schedule is null && !operation.Holdings.Exists(IsUpFromOutput))
                model.AtMost(operation, "max output", power, available, reach);
            else
                model.EachStep(operation, "max output", step => power[step] + operation.Held(step, IsUpFromOutput) <= reach * available[step] * online(step));
            if (!least.IsZero || operation.Holdings.Exists(IsDownFromOutput))
                model.EachStep(operation, "min output", step => power[step] - operation.Held(step, IsDownFromOutput) >= least[step] * online(step));
            if (operation.Holdings.Exists(holding => holding is { Direction: ReserveDirection.Up, Offer.Backing: ReserveBacking.Capacity }))
                LimitToNameplate(model, operation);
            if (operation.Holdings.Exists(IsOffline))
                model.EachStep(operation, "offline reserve", step =>
                    operation.Held(step, IsOffline) <= operation.Availability[step] * (operation.Capacity - online(step)));
            if (plant is Generator { MustTake: true })
                model.EachStep(operation, "must take", step => power[step] >= operation.Availability[step] * operation.Capacity);
            if (plant.FixedOutputMw is { } stated && model[stated] is var given)
                model.EachStep(operation, "fixed output", step => double.IsNaN(given[step]) ? default : power[step] == (Expression)given[step]);
        }
    }

    /// <summary>power[t] + all upward reserve ≤ (1 + overload) · capacity, in the steps where the other limits leave room to break it.</summary>
    private static void LimitToNameplate(Model model, PlantOperation operation)
    {
        var reach = 1 + operation.Plant.Overload;
        var shares = operation.Holdings.Where(holding => holding is { Direction: ReserveDirection.Up, Offer.Backing: ReserveBacking.Capacity })
            .Select(holding => model[holding.Offer.MaxShare]).Aggregate((a, b) => a.With(b, (x, y) => x + y));
        model.EachStep(operation, "nameplate", step => reach * operation.Running[step] + shares[step] <= reach
            ? default
            : operation.Power[step] + operation.Held(step, holding => holding.Direction == ReserveDirection.Up && !IsOffline(holding))
                <= reach * operation.Online(step));
    }

    private static bool IsUpFromOutput(Holding holding) =>
        holding is { Direction: ReserveDirection.Up, Offer.Backing: ReserveBacking.Available, ByCharging: false };

    private static bool IsOffline(Holding holding) => holding is { Direction: ReserveDirection.Up, Offer.Backing: ReserveBacking.Offline };

    private static bool IsDownFromOutput(Holding holding) => holding is { Direction: ReserveDirection.Down, ByCharging: false };
}
