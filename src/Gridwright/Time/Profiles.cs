using Gridwright.Cases;

namespace Gridwright.Time;

/// <summary>The profiles that several columns make together.</summary>
internal static class Profiles
{
    /// <summary>availability · (1 − forced outage rate) · (1 − planned outage rate)</summary>
    public static Profile AvailabilityOf(this Horizon horizon, Plant plant) => horizon[plant.Availability].Times(horizon.UptimeOf(plant));

    public static Profile UptimeOf(this Horizon horizon, Plant plant) => plant.ForcedOutageRate == 0 && plant.PlannedOutageRate == 0
        ? horizon[1]
        : horizon[plant.ForcedOutageRate].With(horizon[plant.PlannedOutageRate], (forced, planned) => (1 - forced) * (1 - planned));

    /// <summary>The share of a line's capacity that can be sent in one direction.</summary>
    public static Profile AvailabilityOf(this Horizon horizon, Line line, bool forward) =>
        horizon[forward ? line.Availability : line.ReverseAvailability ?? line.Availability];

    /// <summary>
    /// demand[t] = scale · (peak · shape[t] + gap · (top − shape[t]) / Σ weight · (top − shape)),
    /// where gap = energy − Σ weight · peak · shape and top is the highest value of the shape.
    /// </summary>
    public static Profile DemandOf(this Horizon horizon, Demand demand)
    {
        var shape = horizon[demand.PowerMw];
        var projected = demand.PeakMw is { } peak ? shape.Times(horizon[peak]) : shape;
        if (demand.EnergyMwh is { } energy)
        {
            var level = projected;
            projected = horizon.Compute(year =>
            {
                var (total, top) = (year.Steps.Sum(step => step.Weight * level[step]), year.Steps.Max(step => shape[step]));
                var (target, room) = (horizon[energy][year], year.Steps.Sum(step => step.Weight * (top - shape[step])));
                return Math.Abs(total - target) <= 1e-12 * target ? Array.ConvertAll(year.Steps, step => level[step])
                    : demand.PeakMw is null ? Array.ConvertAll(year.Steps, step => level[step] * target / total)
                    : Array.ConvertAll(year.Steps, step => level[step] + (target - total) * (top - shape[step]) / room);
            });
        }

        return projected.Times(horizon[demand.Scale]);
    }
}
