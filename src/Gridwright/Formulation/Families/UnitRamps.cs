using Gridwright.Cases;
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
        if (!model.Case.Options.Ramps)
            return;
        foreach (var operation in model.Plants.Where(operation => operation is { Schedule: not null, Plant.Commitment: CommitmentPeriod.Step }))
            Limit(model, operation, operation.Schedule!);
    }

    private static void Limit(Model model, PlantOperation operation, Schedule schedule)
    {
        var (plant, power) = (operation.Plant, operation.Power);
        var (up, down, least) = (model[plant.RampUp], model[plant.RampDown], model[plant.MinOutput]);
        var (atStart, atStop) = (plant.MaxStartOutput is { } first ? model[first] : null, plant.MaxStopOutput is { } last ? model[last] : null);
        double Most(Step step) => (1 + plant.Overload) * operation.Running[step];

        // The output before a step, with the least and the most share of it that each unit then online can have had.
        (Expression Output, double Low, double High)? Earlier(Step step) =>
            Commitment.Before(model, plant, step) is { } previous ? (power[previous], least[previous], Most(previous))
            : plant.InitialOn == false ? (0, least[step], Most(step))
            : !step.StartsHorizon || plant.InitialOutputMw is not { } given ? null
            : operation.Capacity is { IsConstant: true, Constant: > 0 and var all } ? (given, given / all, given / all)
            : (given, Math.Min(0, least[step]), Math.Max(1, Most(step)));

        foreach (var step in operation.Year.Steps)
        {
            if (Earlier(step) is not var (before, low, high))
                continue;
            var (started, stopped, rise, fall) = (schedule.Started(step), schedule.Stopped(step), up[step] * step.Duration, down[step] * step.Duration);
            var staying = schedule.Online(step) - started;
            var opening = Math.Min(Most(step), atStart?[step] ?? least[step] + rise);
            var closing = Math.Min(high, atStop?[step] ?? least[Commitment.Before(model, plant, step) ?? step] + fall);
            void Require(string family, in Constraint constraint) => model.Program.Require(operation.Label(family), step.Slot, constraint);
            if (rise < Most(step) - low)
                Require("ramp up", power[step] - before <= rise * staying + opening * started - low * stopped);
            if (fall < high - least[step])
                Require("ramp down", before - power[step] <= fall * staying + closing * stopped - least[step] * started);
            if (opening < Most(step))
                Require("start output", power[step] <= Most(step) * staying + opening * started);
            if (closing < high)
                Require("stop output", before <= high * staying + closing * stopped);
            if (plant.MinStartOutput > least[step])
                Require("start output", power[step] >= least[step] * staying + plant.MinStartOutput.Value * started);
            if (plant.MinStopOutput > low)
                Require("stop output", before >= low * staying + plant.MinStopOutput.Value * stopped);
        }
    }
}
