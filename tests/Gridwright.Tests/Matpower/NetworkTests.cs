using static Gridwright.Tests.Matpower.Script;
using static Gridwright.Tests.Support.Solving;

namespace Gridwright.Tests.Matpower;

/// <summary>Each MW that reaches the second bus saves 20 of the 3,000 that its own unit would cost.</summary>
public class NetworkTests
{
    private const double Degree = Math.PI / 180;

    [Fact]
    public void A_full_line_parts_the_prices()
    {
        var result = new Script().Load().Solved();

        Near(1800, result.Summary.Objective!.Value);
        Assert.Equal([("1", 10.0), ("2", 30.0)], result.Prices.Select(price => (price.Node, Math.Round(price.PricePerMwh, 6))));
    }

    [Fact]
    public void A_rating_of_zero_is_no_limit() => Sends(100, new Script { Branch = Line(1, 2, 0.1) });

    [Theory]
    [InlineData("matpower", 100 * (3 - 1) * Degree / (0.1 * 2))]
    [InlineData("powermodels", 100 * 3 * Degree * 0.1 / (0.05 * 0.05 + 0.1 * 0.1))]
    public void The_conventions_differ_in_tap_shift_and_resistance(string convention, double flow) =>
        Sends(flow, new Script { Convention = convention, Branch = Line(1, 2, 0.1, r: 0.05, tap: 2, shift: 1, min: -3, max: 3) });

    [Fact]
    public void A_negative_reactance_meets_the_other_angle_limit() => Sends(100 * 2 * Degree / 0.1, new Script { Branch = Line(1, 2, -0.1, min: -2, max: 4) });

    [Theory]
    [InlineData("matpower", 0, 0, 100)]
    [InlineData("matpower", -360, 360, 100)]
    [InlineData("matpower", -360, 0, 0)]
    [InlineData("matpower", -90, 90, 100 * 90 * Degree / 10)]
    [InlineData("powermodels", 0, 0, 100 * 60 * Degree / 10)]
    [InlineData("powermodels", -90, 90, 100 * 60 * Degree / 10)]
    [InlineData("powermodels", -89, 89, 100 * 89 * Degree / 10)]
    public void Wide_and_unstated_angle_limits_follow_the_convention(string convention, double min, double max, double flow) =>
        Sends(flow, new Script { Convention = convention, Branch = Line(1, 2, 10, min: min, max: max) });

    [Fact]
    public void A_phase_shift_pushes_flow_onto_a_parallel_branch() =>
        Sends(2 * 40 - 100 * Degree / 0.1, new Script { Branch = $"{Line(1, 2, 0.1, rate: 40)}; {Line(1, 2, 0.1, shift: 1)}" });

    [Fact]
    public void PowerModels_scales_a_transformer_that_runs_against_a_parallel_branch()
    {
        var script = new Script { Convention = "powermodels", Branch = $"{Line(1, 2, 0.1, rate: 40)}; {Line(2, 1, 0.1, tap: 2)}" };

        Sends(40 + 40 / 4.0, script);
        Assert.Contains("square of its tap", Assert.Single(script.Check()).Message);
    }

    [Fact]
    public void PowerModels_sends_nothing_over_a_reactance_of_zero_but_keeps_its_angle_limit() =>
        Sends(100 * 2 * Degree / 0.1, new Script { Convention = "powermodels", Branch = $"{Line(1, 2, 0.1)}; {Line(1, 2, 0, r: 0.1, min: -2, max: 2)}" });

    [Fact]
    public void A_reactance_of_zero_alone_leaves_two_islands() => Sends(0, new Script { Convention = "powermodels", Branch = Line(1, 2, 0, r: 0.1) });

    [Fact]
    public void Two_reference_buses_of_an_island_keep_their_angles()
    {
        var script = new Script { Bus = "1 3 0 0 0 0 1 1 5; 2 3 100 0 0 0 1 1 3" };

        Sends(100 * 2 * Degree / 0.1, script);
        Assert.Contains("reference buses of one island", Assert.Single(script.Check()).Message);
    }

    [Fact]
    public void Each_island_has_its_own_reference()
    {
        var script = new Script { Bus = "1 3 10 0 0 0 1 1 5; 2 3 100 0 0 0 1 1 3", Branch = Line(1, 2, 0.1, status: 0) };

        Near(100 + 3000, script.Load().Cost());
        Assert.Empty(script.Check());
    }

    [Fact]
    public void An_isolated_bus_goes_with_its_load_units_and_branches() => Sends(60, new Script
    {
        Bus = "70 4 500 0 0 0 1 1 0; 2 1 100 0 0 0 1 1 0; 1 3 0 0 0 0 1 1 0",
        Gen = $"{Unit(70, 0, 900)}; {Unit(1, 0, 200)}; {Unit(2, 0, 200)}",
        Cost = "2 0 0 2 1 999; 2 0 0 2 10 0; 2 0 0 2 30 0",
        Branch = $"{Line(1, 2, 0.1, rate: 60)}; {Line(70, 2, 0.1)}; {Line(1, 70, 0.1)}",
    });

    [Fact]
    public void Shunts_draw_and_negative_loads_give() => Near(40 * 10 + 47 * 30, new Script { Bus = "1 3 -20 0 0 0 1 1 0; 2 1 100 0 7 0 1 1 0" }.Load().Cost());

    private static void Sends(double flow, Script script) => Near(3000 - 20 * flow, script.Load().Cost());
}
