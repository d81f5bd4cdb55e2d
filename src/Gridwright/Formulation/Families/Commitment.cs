using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// online[t] − online[t−1] = started[t] − stopped[t], with Σ started over the last min_up hours ≤ online[t] and Σ stopped over the
/// last min_down hours ≤ capacity − online[t]. Hourly, online is a whole number of units; daily, it is any amount, once a day.
/// </summary>
internal static class Commitment
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Plants.Where(operation => operation.Plant.Commitment != CommitmentPeriod.None))
        {
            var (plant, year) = (operation.Plant, operation.Year);
            var periods = year.Stretches(plant.Commitment == CommitmentPeriod.Day ? Window.Day : Window.Step);
            var size = plant.Commitment == CommitmentPeriod.Day ? 1 : plant.UnitSizeMw ?? operation.Members[0].InService[year.Index].Constant;

            // A plant without capacity still gets a schedule, an empty one, so that it pays no no-load cost.
            var schedule = operation.Schedule = Open(model, operation, periods, size > 0 ? size : 1);
            var ready = plant.Commitment == CommitmentPeriod.Day ? model.Horizon.UptimeOf(plant) : model[1];
            operation.Online = schedule.Online;
            operation.Running = plant.Commitment == CommitmentPeriod.Day ? model[plant.Availability] : operation.Availability;
            foreach (var steps in periods.Select(period => period.Steps))
                Link(model, operation, schedule, steps[0], steps.Min(step => ready[step]) * operation.Capacity);

            // A start is paid as often as its step occurs.
            model.Costs.Hourly(CostCategory.StartUp, operation, year, model[plant.StartUpCostPerMw], step => schedule.Started(step) / step.Duration);
            model.Costs.Hourly(CostCategory.StartUp, operation, year, model[plant.ShutDownCostPerMw], step => schedule.Stopped(step) / step.Duration);
        }
    }

    /// <summary>The step before this one, if its state is part of the program.</summary>
    public static Step? Before(Model model, Plant plant, Step step) =>
        !step.StartsSequence || (model.Case.Options.CyclicRamps && plant.InitialOn is null) ? step.Previous : null;

    private static Schedule Open(Model model, PlantOperation operation, Stretch[] periods, double size)
    {
        var (plant, periodOf) = (operation.Plant, new int[operation.Year.Steps.Length]);
        foreach (var (p, period) in periods.Index())
        {
            foreach (var step in period.Steps)
                periodOf[step] = p;
        }

        VariableRange Columns(string family, ColumnKind kind, Func<Step, bool> exists)
        {
            var (first, most) = (model.Program.ColumnCount, MostUnits(model, operation, size));
            foreach (var step in periods.Select(period => period.Steps[0]))
                model.Program.AddVariable(operation.Label(family), step.Slot, 0, exists(step) ? most : 0, kind);
            return new VariableRange(first, periods.Length);
        }

        bool Changes(Step step) => plant.InitialOn is not null || Before(model, plant, step) is not null;
        var isWhole = plant.Commitment == CommitmentPeriod.Step && model.Case.Options.Commitment != CommitmentDetail.Relaxed;
        var on = Columns("online", isWhole ? model.Whole : ColumnKind.Continuous, _ => true);

        // One unit's starts are whole by themselves. Among several, a fraction could start as another stops, to use their wider ramps.
        var maySwap = isWhole && (plant.MaxStartOutput ?? plant.MaxStopOutput) is not null && MostUnits(model, operation, size) > 1;
        var (start, stop) = (Columns("started", maySwap ? model.Whole : ColumnKind.Continuous, Changes), Columns("stopped", ColumnKind.Continuous, Changes));
        Rate AtStart(VariableRange columns) => step => periods[periodOf[step]].Steps[0] == step ? size * columns[periodOf[step]] : default;
        return new Schedule(size, step => size * on[periodOf[step]], AtStart(start), AtStart(stop));
    }

    /// <summary>A bound on the count lets the solver see a single unit as a yes or no.</summary>
    private static double MostUnits(Model model, PlantOperation operation, double size)
    {
        var (capacity, year) = (operation.Capacity, operation.Year);
        double Largest(Stock member) =>
            Math.Max(member.Given[year.Index], member.Asset.Status == AssetStatus.Candidate ? model[member.Asset.MaxCapacityMw][year] : 0);
        return operation.Plant.Commitment == CommitmentPeriod.Day
            ? double.PositiveInfinity
            : Math.Max(0, Math.Ceiling((capacity.IsConstant ? capacity.Constant : operation.Members.Sum(Largest)) / size - 1e-9));
    }

    private static void Link(Model model, PlantOperation operation, Schedule schedule, Step step, Expression ready)
    {
        var (plant, online, program) = (operation.Plant, schedule.Online(step), model.Program);
        var before = Before(model, plant, step) is { } previous ? schedule.Online(previous)
            : plant.InitialOn is { } wasOn ? (wasOn ? ready : 0) : (Expression?)null;
        if (before is { } was)
            program.Require(operation.Label("commitment"), step.Slot, online - was == schedule.Started(step) - schedule.Stopped(step));

        // A day's connected power needs no such rows unless times are given; a unit needs them to keep a start and a stop apart.
        var isUnit = plant.Commitment == CommitmentPeriod.Step;
        void AtMostZero(string family, Sum sum) => program.Require(operation.Label(family), step.Slot, double.NegativeInfinity, sum, 0);
        if (!isUnit || ready.IsConstant)
            program.Require(operation.Label("online"), step.Slot, online <= ready);
        if (isUnit || plant.MinUpH > 0)
            AtMostZero("min up time", Recent(model, plant, step, plant.MinUpH, schedule.Started).Add(-1, online));
        if (isUnit || plant.MinDownH > 0)
            AtMostZero(plant.MinDownH > 0 ? "min down time" : "online",
                Recent(model, plant, step, plant.MinDownH, schedule.Stopped).Add(online - operation.Capacity));
        if (plant.MustRun)
            program.Require(operation.Label("must run"), step.Slot, online >= ready);
        if (plant.InitialOn is { } on && HoursInto(step, (on ? plant.MinUpH : plant.MinDownH) - plant.InitialHours))
            program.Require(operation.Label("initial state"), step.Slot, online == (on ? ready : 0));
    }

    /// <summary>The sum over this step and those that began less than so many hours before it.</summary>
    private static Sum Recent(Model model, Plant plant, Step step, double hours, Rate amount)
    {
        var sum = new Sum().Add(amount(step));
        for (var later = step; Before(model, plant, later) is { } earlier && earlier != step && (hours -= earlier.Duration) > 1e-9; later = earlier)
            sum.Add(amount(earlier));
        return sum;
    }

    /// <summary>Whether the step begins within so many hours of the start of its sequence.</summary>
    private static bool HoursInto(Step step, double hours)
    {
        for (; hours > 1e-9 && !step.StartsSequence; step = step.Previous)
            hours -= step.Previous.Duration;
        return hours > 1e-9;
    }
}
