using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// capacity[y] = given[y] + Σ built[v] over the vintages v ≤ y &lt; v + lifetime, less what retired early,
/// with min[y] ≤ capacity[y] ≤ max[y] and built[v] ≤ weight[v] · yearly limit.
/// </summary>
internal static class Capacity
{
    public static void Add(Model model)
    {
        var retrofitted = model.Case.Assets.Select(asset => asset.RetrofitOf).ToHashSet();
        var fixedAt = model.Case.FixedCapacities.ToDictionary(row => (row.Asset, row.Year));
        foreach (var asset in model.Case.Assets)
        {
            var power = new Sizing("capacity", asset.CapacityMw, asset.MinCapacityMw, asset.MaxCapacityMw, asset.MaxBuildMwPerYear, asset.UnitSizeMw)
            {
                Retires = asset.CanRetire || retrofitted.Contains(asset.Name),
                Fixed = year => fixedAt.GetValueOrDefault((asset.Name, year.Label))?.CapacityMw,
            };
            model.Power[asset.Name] = Size(model, asset, power);
            if (asset is not Storage store)
                continue;
            if (store.DurationH is null)
            {
                var energy = new Sizing("energy", store.EnergyMwh, store.MinEnergyMwh, store.MaxEnergyMwh, double.PositiveInfinity, null)
                {
                    Retires = power.Retires,
                    Fixed = year => fixedAt.GetValueOrDefault((asset.Name, year.Label))?.EnergyMwh,
                };
                model.Energy[asset.Name] = Size(model, asset, energy);
            }

            if (model.Invests)
                LimitEnergy(model, store);
        }
    }

    /// <summary>The calendar year from which a build counts its age.</summary>
    public static int VintageOf(Stock stock, Year year) =>
        stock.Asset is { Status: AssetStatus.Planned, StartYear: { } start } && Array.FindIndex(stock.Given, given => given > 0) == year.Index ? start : year.Label;

    private static Stock Size(Model model, Asset asset, Sizing sizing)
    {
        var years = model.YearsSoFar;
        var stock = new Stock(asset, model.Horizon.Years.Count);
        foreach (var year in years.Where(year => Serves(asset, year)))
        {
            var y = year.Index;
            stock.Given[y] = Given(asset, model[sizing.Given][year], year.Label - (asset.StartYear ?? model.Horizon.FirstLabel));
            if (!model.Invests)
                stock.InService[y] = sizing.Fixed(year) ?? Math.Max(stock.Given[y], asset.Status == AssetStatus.Candidate ? model[sizing.Min][year] : 0);
            else if (double.IsInfinity(stock.Given[y]))
                stock.InService[y] = double.PositiveInfinity;
            else if (asset.Status == AssetStatus.Planned)
                stock.Built[y] = Math.Max(0, stock.Given[y] - (y > 0 ? stock.Given[y - 1] : 0));
            else if (MayBuild(asset, year) && model[sizing.Max][year] > (sizing.Retires ? 0 : stock.Given[y]))
                stock.Built[y] = Lumps(model, sizing, new Label($"{sizing.Part} built", asset.Name, year.Label),
                    year.Weight * model.Horizon.AtModelYears(sizing.YearlyBuild)[year]);
            stock.Exists[y] = asset.Status == AssetStatus.Candidate
                ? stock.Given[y] > 0 || years.Any(vintage => MayBuild(asset, vintage) && Lasts(asset, vintage, year))
                : Given(asset, 1, year.Label - (asset.StartYear ?? model.Horizon.FirstLabel)) > 0;
        }

        if (model.Invests)
            Carry(model, stock, sizing);
        return stock;
    }

    private static void Carry(Model model, Stock stock, Sizing sizing)
    {
        var (asset, years) = (stock.Asset, model.YearsSoFar);
        var cohorts = Cohorts(model, stock, sizing);
        foreach (var year in years.Where(year => Serves(asset, year) && double.IsFinite(stock.Given[year.Index])))
        {
            var (label, total) = (new Label(sizing.Part, asset.Name, year.Label), new Sum());
            foreach (var cohort in cohorts.Where(cohort => year.Index <= cohort.LastYear))
                total.Add(1, sizing.Retires ? Keep(model, stock, sizing, cohort, year) : cohort.Scheduled[year.Index]);
            var capacity = stock.InService[year.Index] = model.Condense(label, total);
            model.Program.Require(label with { Family = $"min {sizing.Part}" }, Slot.None, capacity >= model[sizing.Min][year]);
            model.Program.Require(label with { Family = $"max {sizing.Part}" }, Slot.None, capacity <= model[sizing.Max][year]);
        }

        if (model.Case.Planning.Retirement == RetirementRule.Additional && cohorts[0].Kept[years[^1].Index] is not null)
            LookBeyond(model, asset, sizing, cohorts[0]);
    }

    /// <summary>What retires early comes off the years beyond those in view too, so it cannot be more than is scheduled in them.</summary>
    private static void LookBeyond(Model model, Asset asset, Sizing sizing, Cohort cohort)
    {
        var last = model.Years[^1];
        foreach (var later in model.Horizon.Years.Skip(last.Index + 1).Where(year => Serves(asset, year)))
        {
            var given = Given(asset, model[sizing.Given][later], later.Label - (asset.StartYear ?? model.Horizon.FirstLabel));
            var excess = new Sum().Add(1, cohort.Scheduled[last.Index]).Add(-1, cohort.Kept[last.Index]!).Add(-1, cohort.Scheduled[later.Index]);
            model.Program.Require(new Label($"{sizing.Part} kept", asset.Name, last.Label), Slot.None, double.NegativeInfinity, excess, given);
        }
    }

    /// <summary>Capacity that leaves in one year is a cohort. Early retirement is kept by cohort, so it never outlives what it was taken from.</summary>
    private static List<Cohort> Cohorts(Model model, Stock stock, Sizing sizing)
    {
        var (asset, years) = (stock.Asset, model.Horizon.Years);
        var pooled = model.Case.Planning.Retirement == RetirementRule.Additional || !sizing.Retires;
        var standing = new Cohort(years.Count, years.Count - 1, FallsFirst: !pooled);
        var cohorts = new List<Cohort> { standing };
        foreach (var year in years)
        {
            standing.Scheduled[year.Index].Add(stock.Given[year.Index]);
            if (asset.Status != AssetStatus.Candidate)
            {
                standing.Added[year.Index] = stock.Built[year.Index];
                continue;
            }

            var last = years.Last(later => Lasts(asset, year, later)).Index;
            var cohort = pooled ? standing : cohorts.Skip(1).FirstOrDefault(other => other.LastYear == last);
            if (cohort is null)
                cohorts.Add(cohort = new Cohort(years.Count, last, FallsFirst: false));
            cohort.Added[year.Index] = stock.Built[year.Index];
            for (var y = year.Index; y <= last; y++)
                cohort.Scheduled[y].Add(stock.Built[year.Index]);
        }

        return cohorts;
    }

    /// <summary>added[y] ≤ kept[y] ≤ kept[y−1] + scheduled[y] − scheduled[y−1], and scheduled − kept is a whole number of units.</summary>
    private static Sum Keep(Model model, Stock stock, Sizing sizing, Cohort cohort, Year year)
    {
        var (y, label) = (year.Index, new Label($"{sizing.Part} kept", stock.Asset.Name, year.Label));
        var scheduled = cohort.Scheduled[y];
        var before = y > 0 && cohort.Kept[y - 1] is not null ? cohort.Scheduled[y - 1] : null;
        if (scheduled is { Terms.Length: 0, Constant: 0 } && (cohort.FallsFirst || before is null))
            return scheduled;
        if (before is null && new Sum().Add(1, scheduled).Add(-1, cohort.Added[y]) is { Constant: 0, Terms.Length: 0 or 2 })
            return cohort.Kept[y] = scheduled;

        var name = label with { Family = $"{label.Family} of cohort {cohort.LastYear}{(cohort.FallsFirst ? "s" : "")}" };
        var kept = cohort.Kept[y] = sizing.UnitSize is null
            ? new Sum().Add(model.Decide(name, 0, scheduled.Terms.IsEmpty ? scheduled.Constant : double.PositiveInfinity))
            : new Sum().Add(1, scheduled).Add(-1, Lumps(model, sizing, name, double.PositiveInfinity));
        model.Program.Require(label, Slot.None, 0, new Sum().Add(1, kept).Add(-1, cohort.Added[y]), double.PositiveInfinity);
        var retired = new Sum().Add(1, scheduled).Add(-1, kept);
        model.Program.Require(label, Slot.None, 0, retired, double.PositiveInfinity);
        if (before is not null)
        {
            var forgiven = cohort.FallsFirst ? Math.Max(0, before.Constant - scheduled.Constant) : 0;
            model.Program.Require(label, Slot.None, -forgiven, retired.Add(-1, before).Add(1, cohort.Kept[y - 1]!), double.PositiveInfinity);
        }

        return kept;
    }

    /// <summary>min energy ≤ energy ≤ max energy, and energy ≥ min duration · power.</summary>
    private static void LimitEnergy(Model model, Storage store)
    {
        foreach (var year in model.Years.Where(year => Serves(store, year)))
        {
            var (label, energy) = (new Label("energy limit", store.Name, year.Label), model.EnergyOf(store, year));
            model.Program.Require(label, Slot.None, energy >= model[store.MinEnergyMwh][year]);
            model.Program.Require(label, Slot.None, energy <= model[store.MaxEnergyMwh][year]);
            model.Program.Require(label with { Family = "min duration" }, Slot.None, energy >= store.MinDurationH * model.Power[store.Name].InService[year.Index]);
        }
    }

    private static Expression Lumps(Model model, Sizing sizing, Label label, double most) => sizing.UnitSize is { } size
        ? size * model.Decide(label, 0, model.Case.Options.Integers ? Math.Floor(most / size + 1e-9) : most / size, model.Whole)
        : model.Decide(label, 0, most);

    private static double Given(Asset asset, double stated, double age)
    {
        var ages = asset.StartYear is not null || asset.RunsDown || asset.Status == AssetStatus.Planned;
        return ages && age >= asset.Lifetime ? 0 : asset.RunsDown ? stated * (1 - age / asset.Lifetime) : stated;
    }

    private static bool Serves(Asset asset, Year year) => !(year.Label < asset.StartYear) && !(year.Label >= asset.EndYear);

    private static bool MayBuild(Asset asset, Year year) =>
        asset.Status == AssetStatus.Candidate && Serves(asset, year) && !(year.Label < asset.FirstBuildYear) && !(year.Label > asset.LastBuildYear);

    private static bool Lasts(Asset asset, Year vintage, Year year) => vintage.Label <= year.Label && year.Label < vintage.Label + asset.Lifetime;

    private sealed record Sizing(string Part, Value Given, Value Min, Value Max, Value YearlyBuild, double? UnitSize)
    {
        public required bool Retires { get; init; }

        public required Func<Year, double?> Fixed { get; init; }
    }

    /// <param name="Years">The number of model years.</param>
    /// <param name="LastYear">The index of the last year in which any of it stands.</param>
    /// <param name="FallsFirst">Whether a fall in its schedule is met first by what has retired already.</param>
    private sealed record Cohort(int Years, int LastYear, bool FallsFirst)
    {
        public Sum[] Scheduled { get; } = [.. Enumerable.Range(0, Years).Select(_ => new Sum())];

        public Expression[] Added { get; } = new Expression[Years];

        public Sum?[] Kept { get; } = new Sum?[Years];
    }
}
