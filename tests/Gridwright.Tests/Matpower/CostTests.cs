using static Gridwright.Tests.Matpower.Script;
using static Gridwright.Tests.Support.Solving;

namespace Gridwright.Tests.Matpower;

public class CostTests
{
    [Fact]
    public void The_constant_is_paid_by_idle_units_but_not_by_those_out_of_service() =>
        Near(1000 + 5 + 7, OneBus(100, $"{Unit(1, 0, 200)}; {Unit(1, 0, 0)}; {Unit(1, 0, 200, status: 0)}", "2 9 9 2 10 5; 2 0 0 1 7 0; 2 0 0 2 1 100"));

    [Fact]
    public void Reactive_costs_and_leading_zeros_play_no_part() => Near(1000, OneBus(100, Unit(1, 0, 200), "2 0 0 5 0 0 0 10 0; 2 0 0 5 1 1 1 1 1"));

    [Fact]
    public void A_polynomial_is_read_from_its_highest_power()
    {
        var unit = new Script { Cost = "2 0 0 3 0.02 10 5; 2 0 0 2 30 0 0" }.Load().Generators[0];

        Assert.Equal((0.02, 10, 5), (unit.QuadraticCost.Number, unit.VariableCostPerMwh.Number, unit.NoLoadCostPerH.Number));
    }

    /// <summary>The points are (20, 300), (50, 600) and (80, 1200): slopes of 10 and 20.</summary>
    [Theory]
    [InlineData(5, 0, 200, 150)]
    [InlineData(65, 0, 200, 900)]
    [InlineData(100, 0, 200, 1600)]
    [InlineData(65, 60, 200, 900)]
    [InlineData(30, 0, 40, 400)]
    [InlineData(-10, -50, 200, 0)]
    [InlineData(-40, -300, 200, -300)]
    [InlineData(-10, -50, -5, 0)]
    [InlineData(100, 10, double.PositiveInfinity, 1600)]
    [InlineData(-40, double.NegativeInfinity, double.PositiveInfinity, -300)]
    public void A_piecewise_cost_is_the_highest_of_its_lines(int load, double least, double most, double cost) =>
        Near(cost, OneBus(load, Unit(1, least, most), "1 0 0 3 20 300 50 600 80 1200"));

    /// <summary>The load values its first 20 MW at 40 and the next 30 MW at 5; power costs 10.</summary>
    [Theory]
    [InlineData(0, 20 * 10 - 800)]
    [InlineData(-30, 30 * 10 - 850)]
    public void A_dispatchable_load_buys_what_is_worth_its_price(double most, double cost) =>
        Near(cost, OneBus(0, $"{Unit(1, 0, 200)}; {Unit(1, -50, most)}", "2 0 0 2 10 0 0 0 0 0; 1 0 0 3 -50 -950 -20 -800 0 0"));

    [Fact]
    public void A_dear_unit_runs_at_its_minimum() => Near(75 * 10 + 25 * 30, OneBus(100, $"{Unit(1, 0, double.PositiveInfinity)}; {Unit(1, 25, 200)}", new Script().Cost));

    [Fact]
    public void Slopes_that_fall_only_by_rounding_are_accepted() => Near(30, OneBus(9, Unit(1, 0, 200), "1 0 0 3 0 0 1 3.33334 3 10"), 1e-5);

    [Theory]
    [InlineData("2 0 0 4 1 0 10 0", "degree above 2")]
    [InlineData("2 0 0 3 -1 10 0", "not convex")]
    [InlineData("1 0 0 3 0 0 50 1000 100 1500", "not convex")]
    [InlineData("1 0 0 2 50 0 50 10", "must rise")]
    [InlineData("1 0 0 1 50 0", "two points")]
    [InlineData("2 0 0 1e9 10 0", "announces")]
    [InlineData("2 0 0 2 NaN 0", "finite")]
    [InlineData("3 0 0 2 10 0", "cost model")]
    public void A_cost_that_cannot_be_used_is_refused_at_its_line(string cost, string message)
    {
        var error = Assert.Single(new Script { Cost = $"2 0 0 2 10 0\n{cost}" }.Check());

        Assert.Equal((Severity.Error, 8), (error.Severity, error.Row));
        Assert.Contains(message, error.Message);
    }

    private static double OneBus(int load, string units, string costs) => new Script { Bus = $"1 3 {load} 0 0 0 1 1 0", Gen = units, Cost = costs, Branch = "" }.Load().Cost();
}
