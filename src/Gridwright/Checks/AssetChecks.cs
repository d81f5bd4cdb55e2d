using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>Cells of an asset that contradict one another, or that would be ignored.</summary>
internal static class AssetChecks
{
    public static void Check(Case @case, ProblemList problems)
    {
        if (!@case.Components.Any())
            problems.Error(default(Origin), "", "The case has no assets and no demands. Add at least a generators table and a demands table.");
        var assets = @case.Assets.DistinctBy(asset => asset.Name).ToDictionary(asset => asset.Name);
        foreach (var asset in @case.Assets)
        {
            CheckCapacity(@case, asset, assets, problems);
            if (asset is Generator generator)
                CheckGenerator(generator, problems);
            if (asset is Storage store)
                CheckStorage(store, problems);
            if (asset is Line line)
                CheckLine(line, problems);
            if (asset is Converter { RatedOn: Rating.Output, To.Length: 0 })
                problems.Error(asset, nameof(Converter.RatedOn), "A converter without an output cannot be rated on it.");
        }

        foreach (var port in @case.Ports.Where(port => assets.GetValueOrDefault(port.Asset) is Storage))
            problems.Error(port, nameof(port.Asset), "Only generators and converters have ports.");
        foreach (var option in @case.FuelOptions.Where(option => assets.GetValueOrDefault(option.Asset) is Generator { Fuel.Length: 0 }))
            problems.Error(option, nameof(option.Asset), $"'{option.Asset}' has no fuel of its own. Give it one.");
        foreach (var segment in @case.Segments)
        {
            var owner = assets.GetValueOrDefault(segment.Asset);
            if (owner is Line || @case.Markets.Any(market => market.Name == segment.Asset))
                problems.Error(segment, nameof(segment.Asset), "Only plants and demands have segments.");
            else if (segment.HeatRate is not null && owner is not Generator { Fuel.Length: > 0 })
                problems.Error(segment, nameof(segment.HeatRate), "Only a generator with a fuel has a heat rate.");
        }

        var unbuilt = @case.Lines.Where(line =>
            line is { Reactance: not null, Status: AssetStatus.Candidate } && line.CapacityMw == 0 && line.MinCapacityMw == 0).ToList();
        if (unbuilt is [var first, ..])
        {
            problems.Warn(first, nameof(first.Reactance), $"The candidate '{first.Name}' ties the angles of its ends even if nothing is built"
                + $"{(unbuilt.Count > 1 ? $", as do {unbuilt.Count - 1} more" : "")}. Clear the reactance to make it a controlled link.");
        }

        CheckFixedCapacities(@case, problems);
    }

    private static void CheckCapacity(Case @case, Asset asset, Dictionary<string, Asset> assets, ProblemList problems)
    {
        if (@case.Years.Count == 0 && (asset.StartYear ?? asset.EndYear ?? asset.FirstBuildYear ?? asset.LastBuildYear ?? asset.ExtensionYear) is not null)
            problems.Error(asset, "", "This asset has dates, and the case has no years. Set years, or clear the dates.");
        if (asset.EndYear < asset.StartYear)
            problems.Error(asset, nameof(asset.EndYear), "The service ends before it starts.");
        if (asset.LastBuildYear < asset.FirstBuildYear)
            problems.Warn(asset, nameof(asset.LastBuildYear), $"'{asset.Name}' can never be built: its last build year is before its first.");
        if (asset.RunsDown && double.IsInfinity(asset.Lifetime))
            problems.Error(asset, nameof(asset.Lifetime), "A fleet that runs down needs a lifetime.");
        var costsCapital = asset.CapexPerMw != 0 || (asset is Storage store && store.CapexPerMwh != 0);
        if (asset.Status != AssetStatus.Existing && costsCapital && asset.EconomicLife is null && double.IsInfinity(asset.Lifetime))
            problems.Error(asset, nameof(asset.Lifetime), "An overnight cost needs a lifetime or an economic_life over which it is paid.");
        if (asset.Status == AssetStatus.Existing && asset.CapacityMw == 0 && (costsCapital || asset.AnnuityPerMwYear != 0))
            problems.Warn(asset, nameof(asset.Status), $"'{asset.Name}' has an investment cost and no capacity, but cannot be built. Set its status to candidate.");
        if (asset.RetrofitOf.Length > 0 && (asset.Status != AssetStatus.Candidate || assets.GetValueOrDefault(asset.RetrofitOf)?.Status == AssetStatus.Candidate))
            problems.Error(asset, nameof(asset.RetrofitOf), "A retrofit must be a candidate, and its original must be existing or planned.");
    }

    private static void CheckGenerator(Generator generator, ProblemList problems)
    {
        if (generator.Fuel.Length > 0 && generator.HeatRate == 0)
            problems.Warn(generator, nameof(generator.HeatRate), $"'{generator.Name}' has a fuel but no heat rate, so it burns none. Give the heat rate.");
        if (generator.Fuel.Length == 0 && (generator.HeatRate != 0 || generator.FuelPrice is not null))
            problems.Error(generator, nameof(generator.Fuel), "A heat rate or fuel price needs a fuel. Name one.");
        if (generator is { CaptureNode.Length: > 0, CaptureShare: 0 })
            problems.Error(generator, nameof(generator.CaptureShare), "A capture node needs a capture share.");
    }

    private static void CheckStorage(Storage store, ProblemList problems)
    {
        if (store.DurationH is not null && store.EnergyMwh != 0)
            problems.Error(store, nameof(store.EnergyMwh), "The duration sets the energy capacity already. Clear one of the two.");
        if (store is { DurationH: null, Status: not AssetStatus.Candidate } && store.EnergyMwh == 0 && store.CapacityMw != 0)
            problems.Warn(store, nameof(store.DurationH), $"'{store.Name}' can hold no energy. Give duration_h or energy_mwh.");
        if (store.Cycle == Window.Step)
            problems.Error(store, nameof(store.Cycle), "A level cannot cycle within one step. Use day, sequence, season, year or horizon.");
    }

    private static void CheckLine(Line line, ProblemList problems)
    {
        if (line.From == line.To && line.From.Length > 0)
            problems.Error(line, nameof(line.To), "A line must join two different nodes.");
        if (line.Reactance is null && (line.TapRatio != 1 || line.PhaseShiftDeg != 0 || double.IsFinite(line.MinAngleDeg) || double.IsFinite(line.MaxAngleDeg)))
            problems.Error(line, nameof(line.Reactance), "A tap ratio, phase shift or angle limit needs a reactance.");
        if (line.MinAngleDeg > line.MaxAngleDeg || double.IsPositiveInfinity(line.MinAngleDeg) || double.IsNegativeInfinity(line.MaxAngleDeg))
            problems.Error(line, nameof(line.MinAngleDeg), "No angle lies between the least and the most.");
    }

    private static void CheckFixedCapacities(Case @case, ProblemList problems)
    {
        if (@case.FixedCapacities.Count == 0)
            return;
        if (@case.Planning.Mode != PlanningMode.Dispatch)
            problems.Error("planning.mode", "Fixed capacities apply in dispatch mode only. Set the mode to \"dispatch\", or remove them.");
        var rows = @case.FixedCapacities.DistinctBy(row => (row.Asset, row.Year)).ToDictionary(row => (row.Asset, row.Year));
        var file = new Origin(@case.FixedCapacities[0].Origin.File ?? "fixed_capacities");
        foreach (var asset in @case.Assets)
        {
            var missing = Horizon.LabelsOf(@case)
                .Where(year => !rows.TryGetValue((asset.Name, year), out var row) || (asset is Storage { DurationH: null } && row.EnergyMwh is null)).ToList();
            if (missing.Count > 0 && asset.Status == AssetStatus.Candidate)
                problems.Error(file, "", $"The candidate '{asset.Name}' has no capacity for {string.Join(", ", missing)}. Add its rows.");
            else if (missing.Count > 0)
                problems.Warn(file, "", $"'{asset.Name}' has no row for {string.Join(", ", missing)}, and keeps its own capacity.");
        }
    }
}
