using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Makes a generator or a store of each plant that can have capacity.</summary>
internal sealed class Plants
{
    public const string RenewableTag = "renewable", FuelTag = "fuel", CapitalTag = "annual_capex";

    private readonly Study study;
    private readonly Parts parts;
    private readonly FuelTables fuels;
    private readonly Sizing sizing;
    private readonly Sheet trajectories;
    private readonly Defaults defaultTrajectories;
    private readonly int[][] nearPeak;

    public Plants(Study study, Parts parts, UnitTables tables, FuelTables fuels, Loads loads)
    {
        (this.study, this.parts, this.fuels, sizing, nearPeak) = (study, parts, fuels, new Sizing(study), loads.NearPeak());
        Yields = new Yields(study, tables);
        (trajectories, defaultTrajectories) = (study.Sheet("pCapexTrajectories", tables.Names), new Defaults(study, "pCapexTrajectories", study.YearLabels.All));
        var (stores, solar) = (new Stores(study, parts, sizing, fuels), new SolarThermal(study, parts, sizing, Yields));
        Units = tables.Valid.FindAll(unit => sizing.Appears(unit) && Refusals.Allows(study, unit, fuels) && stores.HasEnergy(unit));
        foreach (var unit in Units)
        {
            var trajectory = Trajectory(unit);
            if (unit.IsStorage && study.Flag("fEnableStorage"))
            {
                parts.Storage.Add(stores.Complete(unit, Describe(unit, new Storage { Node = unit.Zone }, trajectory), trajectory));
                continue;
            }

            var generator = new Commitments(study).Complete(unit, Burning(unit, Describe(unit, new Generator { Node = unit.Zone }, trajectory)));
            parts.Generators.Add(solar.Complete(unit, stores.WithoutStorage(unit, generator), trajectory));
        }

        stores.FixLevels();
    }

    /// <summary>The plants that are in the case.</summary>
    public List<Unit> Units { get; }

    public Yields Yields { get; }

    /// <summary>Output ramps are limited only for a plant with a downward rate.</summary>
    public static T Ramped<T>(Study study, Unit unit, T plant)
        where T : Plant =>
        study.Flag("fApplyRampConstraint") && unit["RampDnRate"] != 0 ? plant with { RampUp = unit["RampUpRate"], RampDown = unit["RampDnRate"] } : plant;

    private double[] Trajectory(Unit unit)
    {
        if (!unit.IsNew)
            return study.EachYear(_ => 1.0);
        var (own, fallback) = (study.Filled(trajectories[unit.Name]), defaultTrajectories.Of(unit.Rows[0]));
        var factors = study.EachYear(y => own[y] != 0 ? own[y] : fallback[study.Years[y]] ?? 0);
        if (factors.All(factor => factor == 0))
            return study.EachYear(_ => 1.0);
        if (factors.Where((_, y) => study.Years[y] >= unit["StYr"]).Contains(0))
            study.Quirks.Note(Quirks.FreeCapex, unit.Origin, unit.Name);
        return factors;
    }

    private T Describe<T>(Unit unit, T plant, double[] trajectory)
        where T : Plant
    {
        var least = study.Flag("fApplyMinGenShareAllHours") ? Math.Max(0, unit["MinGenShareAllHours"]) : 0;
        var costsToKeep = unit["FOMperMW"] > 0 || least > 0 || (unit.IsVariable && study.Setting("CostCurtail") > 0) || unit["FixedOMMWh"] > 0;
        var availability = Yields.Availability(unit);
        plant = Ramped(study, unit, sizing.Size(unit, plant, trajectory, costsToKeep)) with
        {
            Tags = Tags(unit),
            FixedCostPerMwYear = unit["FOMperMW"],
            VariableCostPerMwh = unit["VOM"] + unit["VOMMWh"],
            MinOutput = least,
            CapacityCredit = study.Flag("fApplyPlanningReserveConstraint") && (unit.IsVariable || unit.Is(Unit.RunOfRiver))
                ? Credit(unit, availability)
                : (Value?)null,
        };
        if (unit.IsVariable && plant is Generator generator)
            return (T)(Plant)Variable(unit, generator, availability);
        return Limited(unit, plant with { Overload = unit["OverLoadFactor"] }, availability);
    }

    /// <summary>Availability limits a season's energy, and not the output of any hour.</summary>
    private T Limited<T>(Unit unit, T plant, double[][] availability)
        where T : Plant =>
        plant with { MaxCapacityFactor = study.BySeason($"{unit.Name} energy limit", unit.Origin, availability), CapacityFactorPer = Window.Season };

    /// <summary>
    /// Output is at most profile · availability. Overload only makes room for reserve, and natively it raises output too, so it is
    /// taken out of the share again; the curtailment penalty on what is taken out does not depend on output, and becomes a fixed cost.
    /// </summary>
    private Generator Variable(Unit unit, Generator plant, double[][] availability)
    {
        var (profile, slots, penalty) = (Yields.Profile(unit), study.Slots.All, study.Setting("CostCurtail"));
        var possible = study.EachSlot((y, s) => profile[s] * availability[y][slots[s].Season]);
        var reserve = Reserves.AreHeld(study) ? unit["ResLimShare"] : 0;
        var reach = 1 + (possible.Any(year => year.Where((share, s) => share + reserve * profile[s] > 1).Any()) ? unit["OverLoadFactor"] : 0);
        var shares = study.EachSlot((y, s) => Math.Min(possible[y][s], reach) / reach);
        var fixedCosts = study.EachYear(y => unit["FOMperMW"] + penalty * slots.Select((slot, s) => slot.Weight * (possible[y][s] - shares[y][s])).Sum());
        plant = plant with
        {
            Availability = study.BySlot($"{unit.Name} availability", unit.Origin, shares),
            Overload = reach - 1,
            CurtailmentCostPerMwh = penalty,
            FixedCostPerMwYear = study.ByYear($"{unit.Name} fixed cost", unit.Origin, fixedCosts),
        };
        if (profile.Max() <= 1)
            return plant;
        study.Quirks.Note(Quirks.AboveOne, unit.Origin, unit.Name);
        return Limited(unit, plant, availability);
    }

    private Value Credit(Unit unit, double[][] availability)
    {
        var slots = study.Slots;
        if (unit.Is(Unit.RunOfRiver))
        {
            if (Yields.HasFlatProfile(unit))
                study.Quirks.Note(Quirks.FullCredit, unit.Origin, unit.Name);
            return study.ByYear($"{unit.Name} credit", unit.Origin,
                availability.Select(year => year.Zip(slots.SeasonHours, (share, hours) => share * hours).Sum() / slots.SeasonHours.Sum()));
        }

        if (study.Setting("sPeakLoadProximityThreshold") <= 0)
            study.Quirks.Note(Quirks.NoCredit, study.PlaceOf("sPeakLoadProximityThreshold"), unit.Technology);
        var profile = Yields.Profile(unit);
        var mean = profile.Sum() / (slots.Seasons.All.Count * slots.Days.All.Count * slots.Hours.All.Count);
        return study.ByYear($"{unit.Name} credit", unit.Origin, nearPeak.Select(near => near.Sum(s => profile[s]) * mean));
    }

    private Dictionary<string, string> Tags(Unit unit)
    {
        var tags = new Dictionary<string, string> { [FuelTag] = unit.Rows[0].Fuel };
        if (unit.IsRenewable)
            tags[RenewableTag] = "yes";
        if (unit.IsNew && study.Flag("fApplyCapitalConstraint"))
            tags[CapitalTag] = Value.Text(study.Recovery(unit["Life"]) * unit["Capex"]);
        return tags;
    }

    /// <summary>A plant that is listed under several fuels may burn any of them.</summary>
    private Generator Burning(Unit unit, Generator plant)
    {
        if (unit.Rows.All(row => row["HeatRate"] == 0))
            return plant;
        parts.FuelOptions.AddRange(unit.Rows.Skip(1)
            .Select(row => new FuelOption { Origin = row.Origin, Asset = unit.Name, Fuel = fuels.NameOf(row), HeatRate = row["HeatRate"] }));
        return plant with { Fuel = fuels.NameOf(unit.Rows[0]), HeatRate = unit.Rows[0]["HeatRate"] };
    }
}
