using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Dispatch mode's unit commitment: a plant with a MinGenCommitment is on or off as a whole.</summary>
internal sealed class Commitments(Study study)
{
    public static bool Apply(Study study, Unit unit) => study.Slots.IsChronological && study.Flag("fApplyMinGenCommitment") && unit["MinGenCommitment"] > 0;

    public Generator Complete(Unit unit, Generator plant)
    {
        if (!Apply(study, unit))
            return plant;
        if (Reserves.AreHeld(study) && unit["ResLimShare"] > 0)
            study.Quirks.Note(Quirks.OfflineReserve, unit.Origin, unit.Name);
        if (!study.Folder.KeepsIntegers)
            study.Quirks.Note(Quirks.RelaxedCommitment, unit.Origin, unit.Name);

        // A start or stop lifts the ramp limit by the whole capacity, and being on caps output at that capacity.
        var edge = plant.RampDown == double.PositiveInfinity ? (Value?)null : 1;
        return Timed(unit, InUnits(unit, plant)) with
        {
            Commitment = CommitmentPeriod.Step,
            MinOutput = Math.Max(unit["MinGenCommitment"], plant.MinOutput.Number),
            MustRun = plant.MinOutput.Number > 0,
            Overload = unit.IsVariable ? plant.Overload : 0,
            StartUpCostPerMw = study.Flag("fApplyStartupCost") ? unit["StUpCost"] / unit.Capacity : 0,
            MaxStartOutput = edge,
            MaxStopOutput = edge,
            InitialOn = unit["InitialOn"] != 0,
        };
    }

    /// <summary>EPM commits the stated capacity however much of it stands; a native plant commits the units that do.</summary>
    private Generator InUnits(Unit unit, Generator plant)
    {
        if (plant is { Status: not AssetStatus.Candidate, CanRetire: false })
            return plant;
        var size = plant.UnitSizeMw ?? unit.Capacity;
        if (plant.MaxBuildMwPerYear.Number * study.Weights.Max() < size && plant.UnitSizeMw is null)
            study.Problems.Error(unit.Origin, "", $"Not supported: '{unit.Name}' has a MinGenCommitment, so it is built as one unit, which its BuildLimitperYear "
                + "never allows. Raise that to its Capacity, or give it DescreteCap and a UnitSize.");
        study.Quirks.Note(Quirks.WholeUnits, unit.Origin, unit.Name);
        return plant with { UnitSizeMw = size };
    }

    private Generator Timed(Unit unit, Generator plant)
    {
        if (!study.Flag("fApplyMUDT"))
            return plant;
        var (up, down) = ((Least: Math.Ceiling(unit["minUT"]), Served: unit["HoursOn"]), (Least: Math.Ceiling(unit["minDT"]), Served: unit["HoursOff"]));
        var (own, other) = unit["InitialOn"] != 0 ? (up, down) : (down, up);

        // Hours in the other state cancel what is owed in this one, and free the first changes from their least times.
        var isTimed = Math.Max(up.Least, down.Least) > 1;
        if (isTimed && ((other.Served != 0 && (other.Least >= Math.Max(2, other.Served) || (own.Served != 0 && own.Least > own.Served)))
            || !study.Slots.StartsTheYear))
            study.Quirks.Note(Quirks.InitialState, unit.Origin, unit.Name);
        if (isTimed && study.Slots.EndsTheYear)
            study.Quirks.Note(Quirks.LastHours, unit.Origin, unit.Name);
        return plant with
        {
            MinUpH = Math.Max(0, up.Least),
            MinDownH = Math.Max(0, down.Least),
            InitialHours = own.Served > 0 && other.Served == 0 ? Math.Ceiling(own.Served) : double.PositiveInfinity,
        };
    }
}
