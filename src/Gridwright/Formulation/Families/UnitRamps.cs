using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// For units committed by step: power[t] − power[t−1] ≤ ramp_up · d · (online[t] − started[t]) + start output · started[t] − min · stopped[t],
/// its mirror image downwards, and the bounds on output just after a start and just before a stop. By default a unit ramps from its minimum.
/// </summary>
internal static class UnitRamps
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Plants.Where(operation => model.Case.Options.Ramps && operation is { Schedule: not null, Plant.Commitment: CommitmentPeriod.Step }))
        {
            var (plant, schedule, power) = (operation.Plant, operation.Schedule!, operation.Power);
            var (up, down, least) = (model[plant.RampUp], model[plant.RampDown], model[plant.MinOutput]);
            var (atStart, atStop) = (plant.MaxStartOutput is { } first ? model[first] : null, plant.MaxStopOutput is { } last ? model[last] : null);
            double Most(Step step) => (1 + plant.Overload) * operation.Running[step];
            foreach (var step in operation.Year.Steps)
            {
                var previous = Commitment.Before(model, plant, step);
                var (then, online, started, stopped) = (previous ?? step, schedule.Online(step), schedule.Started(step), schedule.Stopped(step));
                var earlier = previous is not null ? power[previous] : plant.InitialOn == false ? 0 : step.StartsHorizon && plant.InitialOutputMw is { } given ? given : (Expression?)null;
                if (earlier is not { } before)
                    continue;

                var (rise, fall, wasOnline) = (up[step] * step.Duration, down[step] * step.Duration, online - started + stopped);
                var (opening, closing) = (Math.Min(Most(step), atStart?[step] ?? least[step] + rise), atStop?[step] ?? least[then] + fall);
                void Require(string family, in Constraint constraint) => model.Program.Require(operation.Label(family), step.Slot, constraint);
                if (rise < Most(step) - least[then] || (previous is null && double.IsFinite(rise)))
                    Require("ramp up", power[step] - before <= rise * (online - started) + opening * started - (previous is null ? 0 : least[then]) * stopped);
                if (fall < Most(then) - least[step] || (previous is null && double.IsFinite(fall)))
                    Require("ramp down", before - power[step] <= fall * (online - started) + Math.Min(closing, previous is null ? 1e3 : Most(then)) * stopped - least[step] * started);
                if (opening < Most(step))
                    Require("start output", power[step] <= Most(step) * (online - started) + opening * started);
                if (closing < Most(then))
                    Require("stop output", before <= (previous is null ? Math.Max(1, Most(then)) : Most(then)) * (online - started) + closing * stopped);
                if (plant.MinStartOutput > least[step])
                    Require("start output", power[step] >= least[step] * (online - started) + plant.MinStartOutput.Value * started);
                if (plant.MinStopOutput > least[then])
                    Require("stop output", before >= (previous is null ? Math.Min(0, least[then]) : least[then]) * (wasOnline - stopped) + plant.MinStopOutput.Value * stopped);
            }
        }
    }
}
