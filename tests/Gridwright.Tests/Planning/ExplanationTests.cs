using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Explaining;

public class ExplanationTests
{
    private static readonly Policy Cap = new() { Name = "carbon", Quantity = Quantity.Emissions, Max = 500 };

    public static TheoryData<SolveMethod> Methods => [SolveMethod.Direct, SolveMethod.Decompose];

    private static void Says(Case @case, SolveMethod method, params string[] phrases)
    {
        var summary = Planner.Solve(@case, new SolveOptions { Method = method, BlockLength = 2 }).Summary;

        Assert.Equal(SolveStatus.Infeasible, summary.Status);
        Assert.All(phrases, phrase => Assert.Contains(phrase, string.Join('\n', summary.Explanation), StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_must_run_plant_against_a_cap_is_named_with_the_excess(SolveMethod method) => Says(
        Load([.. Enumerable.Repeat(100.0, 10)]).Plus(Unit("coal", 100, 20).Emitting(1) with { MinOutput = 0.6 }, Peaker, Cap),
        method, "of 'carbon' is exceeded by 100 t", "minimum output (min_output) of 'coal' in steps 1-10");

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_conflict_through_the_balance_needs_the_elastic_solve(SolveMethod method) => Says(
        // 40 MW of clean power leave 4 · 160 = 640 t to coal.
        Load(200, 200, 200, 200).Plus(Unit("coal", 300, 20).Emitting(1), Unit("hydro", 40, 0), Cap),
        method, "of 'carbon' is exceeded by 140 t", "available capacity (capacity_mw, availability) of 'hydro'", "demand that must be served at 'system' in steps 1-4");

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_shortage_is_named_with_its_place_and_hours(SolveMethod method) => Says(
        Load(50, 90, 100, 50).At("town", "mine").Plus(Unit("coal", 300, 20, "mine"), new Line { Name = "link", From = "mine", To = "town", CapacityMw = 70 }),
        method, "'town' is short of up to 30 MW in steps 2-3", "line limit (capacity_mw, availability) of 'link'");

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_angle_limit_is_named(SolveMethod method) => Says(
        Load(100).At("town", "mine").Plus(Unit("coal", 300, 20, "mine"), new Line { Name = "link", From = "mine", To = "town", CapacityMw = 500, Reactance = 0.1, MaxAngleDeg = 2 }),
        method, "'town' is short of 65.09 MW", "angle limit (min_angle_deg, max_angle_deg) of 'link'");

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_conflict_of_whole_units_says_so(SolveMethod method) => Says(
        Load(30, 30, 30, 30).Plus(Candidate("nuclear", 10) with { UnitSizeMw = 100, MinOutput = 0.5 }),
        method, "'system' has up to 20 MW too much in steps 1-4", "options.integers = false");

    [Fact]
    public void A_rolling_window_is_explained_by_the_steps_of_the_year() => Says(
        Load([.. Enumerable.Repeat(10.0, 30), 99]).Plus(Unit("gas", 50, 20)) with { Planning = new() { Mode = PlanningMode.Dispatch, RollingHours = 6 } },
        SolveMethod.Auto, "short of 49 MW in step 31");
}
