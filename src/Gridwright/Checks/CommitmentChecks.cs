using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>Commitment, flexible demand and the special parts of reserve requirements have all that they need.</summary>
internal static class CommitmentChecks
{
    public static void Check(Case @case, Horizon horizon, ProblemList problems)
    {
        var invests = @case.Planning.Mode == PlanningMode.Expansion;
        bool IsUnbounded(Asset asset) => double.IsInfinity(horizon[asset.CapacityMw].Max)
            || (invests && asset.Status == AssetStatus.Candidate && double.IsInfinity(horizon[asset.MaxCapacityMw].Max));
        foreach (var plant in @case.Assets.OfType<Plant>())
        {
            CheckPlant(@case, horizon, plant, problems);
            if (plant is Storage { Exclusive: true } && IsUnbounded(plant))
                problems.Error(plant, nameof(plant.MaxCapacityMw), "Exclusive charging needs a largest capacity. Give one.");
            if (plant is Generator { UnitSizeMw: not null } && IsUnbounded(plant) && @case.Reserves.Any(reserve => reserve.LargestUnit == LargestUnit.Built))
                problems.Error(plant, nameof(plant.MaxCapacityMw),
                    "A reserve for the largest unit built needs a largest capacity for each plant with a unit size. Give one.");
        }

        foreach (var demand in @case.Demands)
        {
            if (demand.ShiftMw != 0 != demand.ShiftHours > 0)
                problems.Error(demand, nameof(demand.ShiftHours), "shift_mw and shift_hours go together. Give both or neither.");
            if (demand.Elasticity != 0 ? horizon[demand.ReferencePrice].Min <= 0 : demand.ReferencePrice != 0)
                problems.Error(demand, nameof(demand.ReferencePrice), "An elasticity and a reference price above 0 go together. Give both or neither.");
            if (demand.Elasticity != 0 && (demand.LostLoadPrice is not null || @case.Segments.Any(segment => segment.Asset == demand.Name)))
                problems.Error(demand, nameof(demand.Elasticity), "The demand curve says what this demand is worth. Remove its lost_load_price and segments.");
        }

        foreach (var term in @case.Terms.Where(term => (term.DayPeak || term.InRoot) && @case.Reserves.All(reserve => reserve.Name != term.Of)))
            problems.Error(term, term.DayPeak ? nameof(term.DayPeak) : nameof(term.InRoot), "Only a reserve's terms can have this.");
        foreach (var reserve in @case.Reserves.Where(reserve => reserve.LargestUnit != LargestUnit.None
            && !@case.Generators.Any(each => each.UnitSizeMw is not null || each.Commitment == CommitmentPeriod.Step)))
            problems.Error(reserve, nameof(reserve.LargestUnit), "No generator is made of units. Give unit_size_mw to those whose loss must be covered.");
        if (@case.Options.ReliabilityHours is not null && (@case.Options.LostLoadPrice is not null || !Reliability.Peakers(@case, horizon).Any()))
            problems.Error("options.reliability_hours",
                "This takes the place of options.lost_load_price, and needs a candidate generator whose availability does not change by step.");
    }

    private static void CheckPlant(Case @case, Horizon horizon, Plant plant, ProblemList problems)
    {
        var byUnit = (plant.MaxStartOutput ?? plant.MaxStopOutput ?? plant.MinStartOutput ?? plant.MinStopOutput) is not null;
        var committed = plant.MinUpH > 0 || plant.MinDownH > 0 || plant.MustRun || plant.InitialOn is not null || plant.StartUpCostPerMw != 0
            || plant.ShutDownCostPerMw != 0;
        if ((committed && plant.Commitment == CommitmentPeriod.None) || (byUnit && plant.Commitment != CommitmentPeriod.Step))
            problems.Error(plant, nameof(plant.Commitment), "Starts, stops and up and down times need a commitment. Set it to step, or clear them.");
        if (plant.Commitment != CommitmentPeriod.None && (plant is Storage || double.IsInfinity(horizon[plant.CapacityMw].Max)))
            problems.Error(plant, nameof(plant.Commitment), "Only a generator or converter of limited capacity can be committed.");
        if (plant.Commitment == CommitmentPeriod.Day && plant.NoLoadCostPerH != 0)
            problems.Error(plant, nameof(plant.NoLoadCostPerH), "Daily connected power has no units. Use idle_cost_per_mwh.");
        if (plant.IdleCostPerMwh != 0 && double.IsInfinity(horizon[plant.CapacityMw].Max))
            problems.Error(plant, nameof(plant.IdleCostPerMwh), "An unlimited capacity cannot have an idle cost.");
        if (plant is { InitialOn: null, InitialHours: < double.PositiveInfinity }
            || (plant is { Commitment: CommitmentPeriod.Step, InitialOn: not true, InitialOutputMw: not (null or 0) }))
            problems.Error(plant, nameof(plant.InitialOn), "Initial hours, or a unit's initial output, need its initial state. Give it.");
        if (plant.Commitment != CommitmentPeriod.Step)
            return;
        var varies = plant.Status == AssetStatus.Candidate || plant.CanRetire || plant.RunsDown || @case.Assets.Any(other => other.RetrofitOf == plant.Name);
        if (plant.UnitSizeMw is not { } size)
        {
            if (varies)
                problems.Error(plant, nameof(plant.UnitSizeMw), "A committed plant whose capacity can change needs a unit size.");
        }
        else if (plant.RunsDown || horizon.Years.Any(year => Math.Abs(Math.IEEERemainder(horizon[plant.CapacityMw][year] / size, 1)) > 1e-6))
        {
            problems.Error(plant, nameof(plant.UnitSizeMw), "The capacity must be a whole number of units, or part of it could never run.");
        }
    }
}
