using Gridwright.Cases;

namespace Gridwright.Checks;

/// <summary>What a planner that sees only part of the time, or learning, cannot honour is refused, never bent.</summary>
internal static class PlanningChecks
{
    public static void Check(Case @case, ProblemList problems)
    {
        var planning = @case.Planning;
        foreach (var (row, column) in planning.Foresight < @case.Years.Count ? SpanningYears(@case) : [])
            problems.Error(row, column, "This spans all years, and planning.foresight sees only some. Make it yearly, or clear planning.foresight.");
        if (planning is { RollingHours: null, LookAheadHours: > 0 })
            problems.Error("planning.look_ahead_hours", "A look-ahead needs planning.rolling_hours.");
        if (planning.RollingHours is not null)
            CheckRolling(@case, problems);
        if (planning.Learning == LearningMethod.Optimize && @case.LearningCurves.Any(curve => curve.Active))
        {
            var onCosts = @case.Policies.Where(policy => policy.Active && @case.Terms.Where(term => term.Of == policy.Name).Select(term => (Quantity?)term.Quantity)
                .Concat([policy.Quantity, policy.BaseQuantity]).Any(quantity => quantity is Quantity.Annuity or Quantity.Investment));
            foreach (var policy in onCosts)
                problems.Error(policy, nameof(policy.Quantity),
                    "A policy on investment costs cannot be combined with nonlinear learning. Set planning.learning to \"iterate\".");
        }
    }

    /// <summary>Once selectors are known to be sound: no asset is on two learning curves.</summary>
    public static void CheckCurves(Case @case, ProblemList problems)
    {
        var (index, first) = (new CaseIndex(@case), new Dictionary<string, string>());
        foreach (var curve in @case.LearningCurves.Where(curve => curve.Active))
        {
            if (@case.Assets.Where(asset => index.Selects(curve.Assets, asset) && !first.TryAdd(asset.Name, curve.Name)).ToList() is [var twice, ..])
                problems.Error(curve, nameof(curve.Assets), $"'{twice.Name}' follows the curve '{first[twice.Name]}' already. Select each asset once.");
        }
    }

    /// <summary>The cells that tie the model years together, other than by capacity.</summary>
    public static IEnumerable<(Row Row, string Column)> SpanningYears(Case @case) =>
        Windows(@case).Where(each => each.Window == Window.Horizon).Select(each => (each.Row, each.Column));

    private static IEnumerable<(Row Row, string Column, Window Window)> Windows(Case @case) =>
    [
        .. @case.Nodes.Where(node => node.Active).Select(node => ((Row)node, nameof(node.Balance), node.Balance)),
        .. @case.Policies.Where(policy => policy.Active && (policy.Min ?? policy.Max ?? policy.MinShare ?? policy.MaxShare) is not null
            && (@case.Planning.Mode == PlanningMode.Expansion || !(policy.Quantity >= Quantity.Capacity)
            || @case.Terms.Any(term => term.Of == policy.Name && term.Quantity < Quantity.Capacity)))
            .Select(policy => ((Row)policy, nameof(policy.Per), policy.Per)),
        .. @case.Storage.Where(store => store.Active).Select(store => ((Row)store, nameof(store.Cycle), store.Cycle)),
        .. @case.Assets.OfType<Plant>().Where(plant => plant.Active && (plant.MinCapacityFactor != 0 || plant.MaxCapacityFactor != double.PositiveInfinity))
            .Select(plant => ((Row)plant, nameof(plant.CapacityFactorPer), plant.CapacityFactorPer)),
    ];

    private static void CheckRolling(Case @case, ProblemList problems)
    {
        const string key = "planning.rolling_hours";
        var (planning, windows) = (@case.Planning, Windows(@case).ToList());
        if (planning.Mode != PlanningMode.Dispatch)
            problems.Error(key, "Only a fixed fleet can be dispatched window by window. Set planning.mode to \"dispatch\", or use planning.capacities_from.");
        if (@case.Options.CyclicRamps)
            problems.Error(key, "A rolling dispatch cannot close a cycle. Set options.cyclic_ramps to false.");
        var isOneSequence = !Time.Aggregation.IsAsked(@case) && @case.Steps.DistinctBy(step => step.Sequence).Count() <= 1;
        foreach (var (row, column, window) in windows.Where(each => each.Window is not (Window.Step or Window.Day)))
        {
            if (row is not Storage store || column != nameof(Storage.Cycle))
                problems.Error(row, column, "A rolling dispatch cannot hold a limit over more than a day. Use a price or a daily limit, or a store with inflow for water.");
            else if (store is { InitialLevel: null, InitialLevelMwh: null } || !(window == Window.Sequence || (window == Window.Year && isOneSequence)))
                problems.Error(row, column, "A rolling dispatch cannot close this cycle. Set cycle to sequence and give initial_level, or set cycle to day.");
        }

        foreach (var margin in @case.ReserveMargins.Where(margin =>
            @case.Options.ReserveMargins && margin is { Active: true, EveryStep: true, ShortfallPrice: not null }))
            problems.Error(margin, nameof(margin.ShortfallPrice), "A rolling dispatch cannot price the year's worst step. Set options.reserve_margins to false.");
        var hasDays = windows.Exists(each => each.Window == Window.Day) || @case.Terms.Any(term => term.DayPeak)
            || @case.Assets.Any(asset => asset is Plant { Commitment: CommitmentPeriod.Day });
        if (hasDays && (planning.RollingHours % 24 != 0 || planning.LookAheadHours % 24 != 0))
            problems.Error(key, "The case has daily limits or decisions, so the window and the look-ahead must be whole days.");
    }
}
