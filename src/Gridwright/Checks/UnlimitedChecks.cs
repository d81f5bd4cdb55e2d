using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>An unlimited capacity may only lift limits. Whatever is in proportion to it would be infinite.</summary>
internal static class UnlimitedChecks
{
    public static void Check(Case @case, Horizon horizon, ProblemList problems)
    {
        var (power, energy) = Find(@case, horizon);
        foreach (var asset in @case.Assets)
        {
            if (power.Contains(asset.Name) && ScalesWithPower(asset, horizon))
                problems.Error(asset, nameof(asset.CapacityMw),
                    "An unlimited capacity cannot have a fixed cost, run down, need a duration, or be made to run. Give a number.");
            if (asset is Storage store && energy.Contains(asset.Name) && ScalesWithEnergy(store, horizon))
                problems.Error(asset, nameof(store.EnergyMwh),
                    "An unlimited energy capacity cannot have a fixed cost, run down, be limited, or be filled by a share. Give a number.");
            if (power.Contains(asset.RetrofitOf))
                problems.Error(asset, nameof(asset.RetrofitOf), $"'{asset.RetrofitOf}' is unlimited, and cannot be retrofitted. Give it a capacity.");
        }

        foreach (var segment in @case.Segments.Where(segment => segment.FromShare < 0 && power.Contains(segment.Asset)))
            problems.Error(segment, nameof(segment.FromShare), $"'{segment.Asset}' is unlimited, so no segment can begin below 0.");
    }

    /// <summary>The names of the assets whose power, and of the stores whose energy, is unlimited in some year.</summary>
    public static (HashSet<string> Power, HashSet<string> Energy) Find(Case @case, Horizon horizon)
    {
        HashSet<string> power =
        [
            .. @case.Assets.Where(asset => double.IsInfinity(horizon[asset.CapacityMw].Max)).Select(asset => asset.Name),
            .. @case.FixedCapacities.Where(row => double.IsInfinity(row.CapacityMw)).Select(row => row.Asset),
        ];
        var fixedEnergy = @case.FixedCapacities.Where(row => row.EnergyMwh is double.PositiveInfinity).Select(row => row.Asset).ToHashSet();
        bool HoldsAny(Storage store) => store.DurationH is { } hours
            ? hours > 0 && power.Contains(store.Name)
            : double.IsInfinity(horizon[store.EnergyMwh].Max) || fixedEnergy.Contains(store.Name);
        return (power, [.. @case.Storage.Where(HoldsAny).Select(store => store.Name)]);
    }

    private static bool ScalesWithPower(Asset asset, Horizon horizon) => asset.FixedCostPerMwYear != 0 || asset.ExtensionCostPerMwYear != 0 || asset.RunsDown
        || (asset is Plant plant && (horizon[plant.MinOutput].Max > 0 || horizon[plant.MinCapacityFactor].Max > 0))
        || (asset is Generator generator && (generator.MustTake || generator.CurtailmentCostPerMwh != 0))
        || asset is Storage { MinDurationH: > 0 };

    private static bool ScalesWithEnergy(Storage store, Horizon horizon) => store.FixedCostPerMwhYear != 0 || store.RunsDown
        || store.InitialLevel > 0 || horizon[store.MinLevel].Max > 0 || double.IsFinite(horizon[store.MaxEnergyMwh].Min);
}
