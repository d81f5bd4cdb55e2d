using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Learnt;

public class LearningTests
{
    private static Generator PaidAtOnce(string name, double capex) => Candidate(name, 0) with { CapexPerMw = capex, EconomicLife = 0 };

    private static LearningCurve Curve(string asset, double exponent, double baseMw) => new() { Name = asset, Assets = $"name={asset}", Exponent = exponent, BaseMw = baseMw };

    private static Case By(LearningMethod method, Case @case) => @case with { Planning = new() { Learning = method, LearningToleranceMw = 1e-3 } };

    /// <summary>Demand grows from 100 to 300 MW. Building 100 MW doubles the experience, which halves the cost.</summary>
    private static Case Growing => YearlyLoad(100, 300).Plus(PaidAtOnce("sun", 10), Curve("sun", 1, 100));

    [Fact]
    public void Without_learning_costs_follow_their_paths()
    {
        var summary = By(LearningMethod.Off, Growing).Solved().Summary;

        Solving.Near(3000, summary.Objective!.Value);
        Assert.Equal(Guarantee.Global, summary.Guarantee);
    }

    [Theory]
    [InlineData(SolveMethod.Direct)]
    [InlineData(SolveMethod.Decompose)]
    public void Iterating_ends_at_the_costs_that_the_plan_brings_about(SolveMethod method)
    {
        // A fixed cost keeps the 200 MW from being built early: 1,000 + 200 · 5, and 5 · 0.1 · 400.
        var summary = By(LearningMethod.Iterate, Growing.Set("generators.fixed_cost_per_mw_year", 0.1)).Solved(Solving.Exactly with { Method = method }).Summary;

        Solving.Near(2200, summary.Objective!.Value);
        Assert.Equal((Guarantee.FixedPoint, null), (summary.Guarantee, summary.Bound));
    }

    [Fact]
    public void Oscillation_is_named_and_the_best_plan_returned()
    {
        // Costs rise by a fifth. At those, all 300 MW are built early (3,000); that makes late builds cheap, so only 0 are; and so on.
        var @case = YearlyLoad(0, 300).Plus(PaidAtOnce("sun", 0) with { CapexPerMw = Named("capex") }, Yearly("capex", 10, 12), Curve("sun", 1, 100));

        var summary = Planner.Solve(By(LearningMethod.Iterate, @case), Solving.Exactly).Summary;

        Assert.Equal(SolveStatus.Stopped, summary.Status);
        Solving.Near(3000, summary.Objective!.Value);
        Assert.Contains(summary.Warnings, warning => warning.Contains("oscillates between 2 plans", StringComparison.Ordinal));
    }

    [Fact]
    public void The_nonlinear_optimum_builds_early_to_learn()
    {
        // 10 x + 1,000 (300 − x) / (100 + x) is least at x = 100: 2,000, with nothing needed in the first year.
        var result = By(LearningMethod.Optimize, YearlyLoad(0, 300).Plus(PaidAtOnce("sun", 10), Curve("sun", 1, 100))).Solved(Solving.Exactly with { Gap = 1e-6 });

        Solving.Near(2000, result.Summary.Objective!.Value);
        Solving.Near(100, result.Capacity.First().BuiltMw, 1e-3);
        Assert.Equal((Guarantee.Local, null), (result.Summary.Guarantee, result.Summary.Bound));
    }

    [Theory]
    [InlineData(10, 0.05, 16, 0.4, 5)]
    [InlineData(10, 0.3, 13, 0.5, 40)]
    [InlineData(10, 0.1, 30, 0.6, 1)]
    [InlineData(10, 0.1, 30, 0.15, 20)]
    public void Two_technologies_end_where_a_brute_force_search_does(double oldCapex, double oldExponent, double newCapex, double newExponent, double newBase)
    {
        var @case = YearlyLoad(40, 500).Plus(PaidAtOnce("old", oldCapex), PaidAtOnce("new", newCapex), Curve("old", oldExponent, 200), Curve("new", newExponent, newBase));
        double CostOf(double a, double b) => oldCapex * a + newCapex * b
            + Math.Max(0, 500 - a - b) * Math.Min(oldCapex * Math.Pow(1 + a / 200, -oldExponent), newCapex * Math.Pow(1 + b / newBase, -newExponent));
        var searched = (from a in Enumerable.Range(0, 501) from b in Enumerable.Range(0, 2001) where a + b / 10.0 >= 40 select CostOf(a, b / 10.0)).Min();

        Solving.Near(searched, By(LearningMethod.Optimize, @case).Solved(Solving.Exactly with { Gap = 1e-6 }).Summary.Objective!.Value, 1e-5);
    }

    [Fact]
    public void A_myopic_builder_pays_by_what_has_been_built() => Solving.Near(2000, (Growing with { Planning = new() { Foresight = 1 } }).Cost());

    [Fact]
    public void An_asset_on_two_curves_is_refused() =>
        Assert.Contains(Planner.Check(Growing.Plus(Curve("sun", 0.1, 5) with { Name = "second" })), problem => problem.Message.Contains("follows the curve 'sun'", StringComparison.Ordinal));
}
