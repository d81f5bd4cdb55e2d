namespace Gridwright.Formats.E4st;

/// <summary>The ages, both included, at which a unit pays a price or earns a credit.</summary>
internal sealed record AgeWindow(double Min, double Max, string Column)
{
    private const double NoEnd = 9999;

    public bool IsLimited => Min != 0 || Max != NoEnd;

    public static AgeWindow Of(Mod mod) => new(mod["years_after_ref_min"].Number(0), mod["years_after_ref_max"].Number(NoEnd), mod["ref_year_col"].Text("year_on"));

    public bool Holds(Entry unit, int year) => year - unit.Number(Column) is var age && Min <= age && age <= Max;
}
