using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// charge[t] ≤ max_charge · uptime · capacity, and charge[t] + discharge[t] ≤ max_throughput · capacity. Reserve that may come
/// from charging fits between the net output and those limits.
/// </summary>
internal static class ChargeLimits
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Stores)
        {
            var (store, charge, discharge, capacity) = (operation.Store, operation.Charge, operation.Power, operation.Capacity);
            var most = model[store.MaxCharge].Times(model.Horizon.UptimeOf(store));
            model.EachStep(operation, "max charge", step => charge[step] <= most[step] * capacity);
            if (double.IsFinite(store.MaxThroughput))
                model.EachStep(operation, "throughput", step => charge[step] + discharge[step] <= store.MaxThroughput * capacity);
            foreach (var direction in operation.Holdings.Where(holding => holding.ByCharging).Select(holding => holding.Direction).Distinct())
            {
                bool Counts(Holding holding) => holding.Direction == direction;
                model.EachStep(operation, "reserve by charging", step => direction == ReserveDirection.Up
                    ? discharge[step] - charge[step] + operation.Held(step, Counts) <= (1 + store.Overload) * operation.Availability[step] * capacity
                    : charge[step] - discharge[step] + operation.Held(step, Counts) <= most[step] * capacity);
            }
        }
    }
}
