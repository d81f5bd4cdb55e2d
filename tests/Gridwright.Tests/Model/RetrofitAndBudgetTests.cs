using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class RetrofitAndBudgetTests
{
    private static readonly Generator Refit = Candidate("refit", 0) with { RetrofitOf = "coal" };
    private static readonly Case Shortage = Load(100).Plus(Unit("diesel", Unlimited, 300), Candidate("solar", 0) with { CapexPerMw = 1000, Lifetime = 10 });

    [Fact]
    public void APlantIsRetrofittedInPartAndLosesCapacityByIt()
    {
        // With the tax, coal costs 70 and the retrofit 35. Converting 50 MW leaves just the 90 MW needed: 50 · 70 + 40 · 35.
        var refit = Refit.Emitting(1) with { AnnuityPerMwYear = 5, VariableCostPerMwh = 25, CaptureShare = 0.9, RetrofitYield = 0.8 };
        var tax = new Policy { Name = "tax", Quantity = Quantity.Emissions, Price = 50 };
        var result = Load(90).Plus(Unit("coal", 100, 20).Emitting(1), refit, Unit("diesel", Unlimited, 300), tax).SolvedAt(4900);
        Same([50, 40], result.Capacity.Take(2).Select(row => row.CapacityMw));
        Same([0, 36], result.Emissions.Select(row => row.CapturedT));
    }

    [Fact]
    public void ARetrofitIsNoWayToRetireForFree() =>
        // Keeping 100 MW at 10 beats converting it at 20, and it may not simply close.
        Costs(1000, Load(0).Plus(Unit("coal", 100, 0) with { FixedCostPerMwYear = 10 }, Refit with { AnnuityPerMwYear = 20 }));

    [Fact]
    public void CapacityThatHasLeftCannotBeRetrofitted()
    {
        // 2030: 100 · 10. Later only 50 MW stand, converted or not, and the peaker gives the rest: 5 · (1,000 + 5,000 + 5,000).
        var coal = Unit("coal", 0, 10) with { CapacityMw = Named("fleet") };
        Costs(55_000, YearlyLoad(100, 100, 100).Plus(coal, Refit with { FirstBuildYear = 2035 }, Peaker, Yearly("fleet", 100, 50, 50)));
    }

    [Fact]
    public void ARetrofitOutlivesItsOriginal() =>
        Same([100, 100], YearlyLoad(100, 100).Plus(Unit("coal", 100, 0) with { EndYear = 2035 }, Refit with { AnnuityPerMwYear = 1 }, Peaker).Solved()
            .CapacityOf("refit"));

    [Theory]
    [InlineData(Quantity.Investment, 40_000, 0.2)]
    [InlineData(Quantity.Annuity, 4000, 2)]
    public void ABudgetLimitsWhatIsBuilt(Quantity quantity, double budget, double shadowPrice) =>
        // Either buys 40 MW: 40 · 100 + 60 · 300. One more MW would save 200, and take 1,000 or 100 of the budget.
        Same([shadowPrice], Shortage.Plus(new Policy { Name = "budget", Quantity = quantity, Per = Window.Horizon, Max = budget }).SolvedAt(22_000).ShadowOf("budget"));

    [Theory]
    [InlineData(Quantity.Investment, false, 60)] // Paid once: 60,000 / 1,000.
    [InlineData(Quantity.Investment, true, 75)] // 60,000 / (0.8 · 1,000).
    [InlineData(Quantity.Annuity, false, 60)] // 60,000 / (100 · (5 + 5)).
    [InlineData(Quantity.Annuity, true, 100)] // 60,000 / (100 · 5 · (0.8 + 0.4)).
    public void ABudgetOverTheHorizonCountsAnnuitiesEveryYearAndBuildsOnce(Quantity quantity, bool discounted, double built)
    {
        var budget = new Policy { Name = "budget", Quantity = quantity, Per = Window.Horizon, Max = 60_000, Discounted = discounted };
        var @case = YearlyLoad(200, 200).Plus(Shortage.Generators[0], Shortage.Generators[1] with { LastBuildYear = 2030 }, budget);
        Same([built, built], (@case with { Economics = new() { DiscountFactors = [0.8, 0.4] } }).Solved().CapacityOf("solar"));
    }
}
