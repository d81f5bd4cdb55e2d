using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>What storage has beyond a plant: energy, charging and a level that starts each day empty.</summary>
internal sealed class Stores(Study study, Parts parts, Sizing sizing, FuelTables fuels)
{
    private readonly bool enabled = study.Flag("fEnableStorage");
    private readonly double startLevel = study.Setting("InitialSOCforBattery") is >= 0 and var share ? share : 0.5;
    private readonly List<string> names = [];

    /// <summary>False for a store that cannot have an hour of energy for any power.</summary>
    public bool HasEnergy(Unit unit)
    {
        if (!unit.IsStorage || !enabled || (unit["CapacityMWh"] > 0 && unit["StorageDuration"] is 0 or >= 1))
            return true;
        if (unit.IsNew && !sizing.IsForced(unit))
            study.Quirks.Note(Quirks.CannotBeBuilt, unit.Origin, unit.Name);
        else
            study.Problems.Error(unit.Origin, "",
                $"'{unit.Name}' must hold at least one hour of its power. Give it CapacityMWh or StorageDuration in pStorageDataInput.");
        return false;
    }

    public Storage Complete(Unit unit, Storage store, double[] trajectory)
    {
        names.Add(unit.Name);
        if (unit.Is("STOPV"))
            study.Quirks.Note(Quirks.NeverCharges, unit.Origin, unit.Name);
        if (study.Flag("fApplyPlanningReserveConstraint"))
            study.Quirks.Note(Quirks.FullCredit, unit.Origin, unit.Name);
        store = Energy(unit, store) with
        {
            AnnuityPerMwhYear = sizing.Annuity(unit, "energy annuity", 1e3 * unit["CapexMWh"], trajectory),
            FixedCostPerMwhYear = unit["FixedOMMWh"],
            ChargeEfficiency = unit["Efficiency"],
            MaxCharge = unit.Is("STOPV") ? 0 : 1,
            InitialLevel = 0,
        };
        if (unit["HeatRate"] != 0)
        {
            var costs = fuels.Price(unit.Rows[0]).Select(price => store.VariableCostPerMwh.Number + price * unit["HeatRate"]);
            store = store with { VariableCostPerMwh = study.ByYear($"{unit.Name} running cost", unit.Origin, costs) };
        }

        if (study.Flag("fApplyRampConstraint"))
            store = store with { ChargeRampUp = ChargeRamp(unit, "RampUpRate"), ChargeRampDown = ChargeRamp(unit, "RampDnRate") };
        return study.Slots.StartsTheYear ? WithFreeFirstHour(unit, store) : store;
    }

    /// <summary>With storage off a unit is a generator, and still pays for the energy capacity that EPM fixes.</summary>
    public Generator WithoutStorage(Unit unit, Generator plant)
    {
        if (!unit.IsStorage)
            return plant;
        study.Quirks.Note(Quirks.StorageOff, unit.Origin, unit.Name);
        var costs = sizing.Beside(unit, unit.IsNew ? 0 : unit["CapacityMWh"]).Least.Select(energy => unit["FOMperMW"] + unit["FixedOMMWh"] * energy / unit.Capacity);
        return plant with { FixedCostPerMwYear = study.ByYear($"{unit.Name} fixed cost", unit.Origin, costs) };
    }

    /// <summary>In dispatch mode the level is given after the first hour of each month, and after the last hour of each last day.</summary>
    public void FixLevels()
    {
        if (names.Count == 0 || !study.Slots.All.Exists(study.Slots.FixesLevel))
            return;
        parts.Policies.Add(new Policy
        {
            Origin = study.PlaceOf("InitialSOCforBattery"),
            Name = parts.Name("storage level"),
            Quantity = Quantity.Level,
            Assets = Parts.Named(names),
            Steps = Selector.Where($"tag.{Slots.LevelTag}", "fixed"),
            Per = Window.Step,
            Each = "name",
            MinShare = startLevel,
            MaxShare = startLevel,
            BaseQuantity = Quantity.EnergyCapacity,
            BaseAssets = Parts.Named(names),
        });
    }

    private Storage Energy(Unit unit, Storage store)
    {
        var (energy, hours) = (unit["CapacityMWh"], unit["StorageDuration"]);
        var mustStand = !unit.IsNew || sizing.IsForced(unit);
        var needed = Math.Max(1, hours) * unit.Capacity;
        if (mustStand && (energy < needed * (1 - 1e-9) || (!unit.IsNew && hours > 0 && energy > needed * (1 + 1e-9))))
            study.Quirks.Note(Quirks.Contradiction, unit.Origin, unit.Name);
        if (hours > 0)
            return store with { DurationH = hours, MaxCapacityMw = mustStand ? store.MaxCapacityMw : Math.Min(unit.Capacity, energy / hours) };
        if (unit.IsNew)
        {
            // Even where the power is committed, the energy is a choice.
            return store with
            {
                Status = AssetStatus.Candidate,
                CapacityMw = 0,
                MinCapacityMw = store.CapacityMw,
                MaxCapacityMw = unit.Capacity,
                MaxEnergyMwh = mustStand ? Math.Max(energy, needed) : energy,
                MinDurationH = 1,
            };
        }

        if (unit["FixedOMMWh"] <= 0 && !store.CanRetire)
            return store with { DurationH = energy / unit.Capacity };

        // Energy that costs something to keep may shrink to one hour of the power, and for a later plant grow again.
        var later = store.StartYear is not null;
        return store with
        {
            Status = later ? AssetStatus.Candidate : AssetStatus.Existing,
            MaxBuildMwPerYear = later ? 0 : store.MaxBuildMwPerYear,
            CanRetire = true,
            MinCapacityMw = store.CanRetire ? store.MinCapacityMw : unit.Capacity,
            EnergyMwh = later ? 0 : energy,
            MinEnergyMwh = study.ByYear($"{unit.Name} least energy", unit.Origin, sizing.Beside(unit, energy).Least),
            MaxEnergyMwh = energy,
            MinDurationH = Math.Min(1, energy / unit.Capacity),
        };
    }

    /// <summary>Charging is ramped inside each day only, even in dispatch mode.</summary>
    private Value ChargeRamp(Unit unit, string column)
    {
        var (slots, rate) = (study.Slots, unit[column]);
        if (rate == 0)
            study.Quirks.Note(Quirks.ConstantCharge, unit.Origin, unit.Name);
        return !slots.IsChronological || rate >= 1 ? rate
            : study.BySlot($"{unit.Name} charge ramp", unit.Origin, study.EachSlot((_, s) => slots.All[s].Hour == 0 ? double.PositiveInfinity : rate));
    }

    /// <summary>The year's first hour has no balance: an inflow, which may be spilt, gives the level and any discharge, and charging adds nothing.</summary>
    private Storage WithFreeFirstHour(Unit unit, Storage store)
    {
        study.Quirks.Note(Quirks.FreeFirstHour, unit.Origin, unit.Name);
        var ample = (1 + store.Overload) * unit.Capacity + startLevel * Math.Max(unit["CapacityMWh"], Math.Max(1, unit["StorageDuration"]) * unit.Capacity);
        return store with
        {
            InflowMw = study.BySlot($"{unit.Name} first hour", unit.Origin, study.EachSlot((_, s) => s == 0 ? ample : 0)),
            ChargeEfficiency = study.BySlot($"{unit.Name} efficiency", unit.Origin, study.EachSlot((_, s) => s == 0 ? 0 : unit["Efficiency"])),
        };
    }
}
