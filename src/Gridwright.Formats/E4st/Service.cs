namespace Gridwright.Formats.E4st;

/// <summary>When a unit stands and pays, as indexes of model years.</summary>
/// <param name="First">The first year with capacity: the last model year up to its date, or else the first.</param>
/// <param name="Invested">The year whose capacity pays the capex: the first model year from its date.</param>
/// <param name="End">The first year without capacity.</param>
/// <param name="PaidOff">The calendar year from which no capex is due.</param>
/// <param name="IsNew">Whether it pays capex at all.</param>
/// <param name="IsForced">Whether it has its full capacity in its first year.</param>
internal readonly record struct Service(int First, int Invested, int End, double PaidOff, bool IsNew, bool IsForced)
{
    public bool Runs => First < End;

    public static Service Of(Entry unit, IReadOnlyList<int> years)
    {
        var (date, status) = (unit.Text("build_status") == "unretrofitted" ? unit.Number("year_retrofit") : unit.Number("year_on"), unit.Text("build_status"));
        var first = date > years[^1] ? years.Count : Math.Max(0, years.Count(year => year <= date) - 1);
        var (shutdown, isNew) = (ShutdownOf(unit), status != "built");
        return new Service(
            first,
            isNew ? years.Count(year => year < date) : first,
            years.Count(year => year < shutdown),
            date + (isNew ? unit.Number("econ_life") : 0),
            isNew,
            status == "unbuilt" && unit.Text("build_type") is "exog" or "real");
    }

    public static double ShutdownOf(Entry unit) => unit.Optional("year_shutdown") ?? 9999;

    public bool Stands(int year) => First <= year && year < End;
}
