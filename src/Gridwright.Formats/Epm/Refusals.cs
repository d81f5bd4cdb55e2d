namespace Gridwright.Formats.Epm;

/// <summary>What a study may ask for and a case cannot express. Each is an error that names it.</summary>
internal static class Refusals
{
    public static void Check(Study study)
    {
        if (study.Flag("fApplyCountrySpinReserveConstraint") && study.Flag("fApplySystemSpinReserveConstraint"))
            study.Problems.Error(study.PlaceOf("fApplySystemSpinReserveConstraint"), "",
                "EPM takes spinning reserve by country or for the system, not both. Turn one of the two off.");
    }

    /// <summary>Whether a plant that can have capacity can be translated.</summary>
    public static bool Allows(Study study, Unit unit, FuelTables fuels)
    {
        var first = unit.Rows[0];
        var reason =
            unit.Rows.Any(row => row.Zone != first.Zone || row.Technology != first.Technology)
                ? "is listed under two zones or technologies. Give each row a name of its own"
            : unit.Rows.Count > 1 && (unit.IsVariable || unit.IsStorage || unit.Rows.Any(row => row["HeatRate"] <= 0 || fuels.IsHydrogen(row.Fuel)))
                ? "is listed under two fuels, which only a thermal plant with a heat rate for each, and without hydrogen, can be. Give each row a name of its own"
            : unit.IsStorage && unit.IsVariable ? "is storage whose technology has HourlyVariation. Clear that flag in pTechFuel"
            : unit.IsStorage && study.Flag("fEnableStorage") && first["HeatRate"] != 0 && (fuels.Carbon(first.Fuel) != 0 || fuels.IsHydrogen(first.Fuel))
                ? "is storage that burns hydrogen or a fuel with carbon. Clear its HeatRate, and put the cost in VOM"
            : unit.IsStorage && study.Flag("fEnableStorage") && Commitments.Apply(study, unit) ? "is storage with a MinGenCommitment. Clear that cell"
            : null;
        if (reason is not null)
            study.Problems.Error(unit.Rows[^1].Origin, "", $"Not supported: '{unit.Name}' {reason}.");
        return reason is null;
    }
}
