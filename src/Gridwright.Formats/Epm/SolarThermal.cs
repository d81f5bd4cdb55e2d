using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Concentrating solar: the plant is the turbine, and draws on a node of its own that a field and a heat store feed.</summary>
internal sealed class SolarThermal(Study study, Parts parts, Sizing sizing, Yields yields)
{
    private readonly Sheet? data = study.Flag("fEnableCSP") ? study.Sheet("pCSPData", Labels.Any, Labels.Any) : null;

    public Generator Complete(Unit unit, Generator turbine, double[] trajectory)
    {
        if (!unit.Is("CSPPlant"))
            return turbine;
        if (data is null)
        {
            if (!unit.IsVariable)
                study.Quirks.Note(Quirks.PlainCsp, unit.Origin, unit.Name);
            return turbine;
        }

        var (field, store, heat) = (data[unit.Name, "Thermal Field"], data[unit.Name, "Storage"], parts.Name($"{unit.Name} heat"));
        parts.Nodes.Add(new Node { Origin = unit.Origin, Name = heat, Carrier = "heat" });
        parts.Ports.Add(new Port { Origin = unit.Origin, Asset = unit.Name, Node = heat, Efficiency = -1 });
        if (field["CapacityMWh"] is null || field["Efficiency"] is null)
            study.Quirks.Note(Quirks.NoSolarField, unit.Origin, unit.Name);
        if (field["CapacityMWh"] is { } size)
            parts.Generators.Add(Field(unit, field, size, trajectory) with { Node = heat });
        if (store["CapacityMWh"] is { } energy && (!unit.IsNew || study.Flag("fEnableStorage")))
            parts.Storage.Add(Store(unit, store, energy, trajectory) with { Node = heat });
        return turbine with { VariableCostPerMwh = turbine.VariableCostPerMwh.Number + (field["VOMMWh"] ?? 0) + (store["VOMMWh"] ?? 0) };
    }

    private int? StartOf(Unit unit) => unit["StYr"] > study.Years[0] ? (int)Math.Ceiling(unit["StYr"]) : null;

    private Generator Field(Unit unit, Entry row, double size, double[] trajectory)
    {
        var (sun, chosen) = (yields.ZoneProfile(unit), unit.IsNew || StartOf(unit) is not null);
        return new Generator
        {
            Origin = row.Origin,
            Name = parts.Name($"{unit.Name} field"),
            Technology = "CSP field",
            Status = chosen ? AssetStatus.Candidate : AssetStatus.Existing,
            StartYear = StartOf(unit),
            CapacityMw = chosen ? 0 : size,
            CanRetire = !unit.IsNew && row["FixedOMMWh"] > 0,
            MinCapacityMw = unit.IsNew ? 0 : study.ByYear($"{unit.Name} least field", row.Origin, sizing.Beside(unit, size, keptInService: false).Least),
            MaxCapacityMw = size,
            AnnuityPerMwYear = sizing.Annuity(unit, "field annuity", 1e6 * row["CapexMWh"] ?? 0, trajectory),
            FixedCostPerMwYear = row["FixedOMMWh"] ?? 0,
            Availability = study.BySlot($"{unit.Name} field yield", row.Origin, study.EachYear(_ => Array.ConvertAll(sun, share => share * row["Efficiency"] ?? 0))),
        };
    }

    /// <summary>EPM's limits on what goes into the store can only bind if heat is put in and taken out at once, which gains nothing.</summary>
    private Storage Store(Unit unit, Entry row, double energy, double[] trajectory)
    {
        var chosen = unit.IsNew || StartOf(unit) is not null;
        if (row["Efficiency"] > 1)
            study.Problems.Error(row.Origin, "Efficiency", "A heat store cannot give more than it took. Write a fraction such as 0.95.");
        return new Storage
        {
            Origin = row.Origin,
            Name = parts.Name($"{unit.Name} heat store"),
            Technology = "CSP heat store",
            Status = chosen ? AssetStatus.Candidate : AssetStatus.Existing,
            StartYear = StartOf(unit),
            CapacityMw = double.PositiveInfinity,
            EnergyMwh = chosen ? 0 : energy,
            CanRetire = !unit.IsNew && row["FixedOMMWh"] > 0,
            MinEnergyMwh = unit.IsNew ? 0 : study.ByYear($"{unit.Name} least heat store", row.Origin, sizing.Beside(unit, energy).Least),
            MaxEnergyMwh = energy,
            AnnuityPerMwhYear = sizing.Annuity(unit, "heat store annuity", 1e3 * row["CapexMWh"] ?? 0, trajectory),
            FixedCostPerMwhYear = row["FixedOMMWh"] ?? 0,

            // A store that returns nothing is one that keeps nothing.
            ChargeEfficiency = row["Efficiency"] is null ? 0 : 1,
            DischargeEfficiency = row["Efficiency"] ?? 1,
            Cycle = study.Slots.IsChronological ? Window.Day : Window.Sequence,
            InitialLevel = 0,
        };
    }
}
