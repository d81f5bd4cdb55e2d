using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class CapacityTests
{
    private static readonly Generator New = Candidate("new", 10);

    [Fact]
    public void EachPlantIsBuiltForTheHoursInWhichItIsCheapest()
    {
        // Base pays above 80,000 / 50 = 1,600 h: 50 · (100,000 + 8,760 · 10) + 100 · (20,000 + 760 · 60).
        var result = Load(50, 150).Weighted(8000, 760).Plus(Candidate("base", 100_000, 10), Candidate("peak", 20_000, 60)).SolvedAt(15_940_000);
        Same([50, 100], result.Capacity.Select(row => row.BuiltMw));
        Same([0, 0], result.Profits.Select(row => row.Profit / 1e3));
    }

    [Theory]
    [InlineData(0.1, 0.1, 576.190476, 1000)]
    [InlineData(0.1, 0, 576.190476, 1152.380952)]
    [InlineData(0, 0, 500, 1000)]
    public void AnOvernightCostIsPaidAsAnAnnuityAtYearEnds(double costOfCapital, double discountRate, double annuity, double presentValue)
    {
        var plant = Candidate("new", 0) with { CapexPerMw = 1000, Lifetime = 2, CostOfCapital = costOfCapital, LastBuildYear = 2030 };
        var result = (Load(1).Plus(plant) with { Years = [2030, 2031], Economics = new() { DiscountRate = discountRate } }).SolvedAt(presentValue);
        Same([annuity, annuity], result.Costs.Select(row => row.CostPerYear));
    }

    [Theory]
    [InlineData(0, new[] { 200.0 })]
    [InlineData(5, new[] { 200.0 })]
    [InlineData(10, new[] { 100.0, 100 })]
    public void TheEconomicLifeSetsWhenABuildIsPaid(double life, double[] payments) =>
        Same(payments, YearlyLoad(1, 1, 1).Plus(Candidate("new", 0) with { CapexPerMw = 1000, EconomicLife = life })
            .SolvedAt(1000).Costs.Select(row => row.CostPerYear));

    [Fact]
    public void ABuildLeavesAtTheEndOfItsLife()
    {
        Same([100, 100, 0], YearlyLoad(100, 100, 0).Plus(New with { Lifetime = 10 }).Solved().CapacityOf("new"));
        Same([100, 0, 100], YearlyLoad(100, 100, 100).Plus(New with { Lifetime = 10 }).Solved().Capacity.Select(row => row.BuiltMw));
    }

    [Fact]
    public void WhatRetiredEarlyDoesNotLeaveAgainAndIsStillPaidOff()
    {
        // 5 · (1,000 + 100) + 5 · (1,000 + 60).
        var result = YearlyLoad(100, 60, 0).Plus(New with { Lifetime = 10, FixedCostPerMwYear = 1, CanRetire = true }).SolvedAt(10_800);
        Same([100, 60, 0], result.CapacityOf("new"));
        Same([0, 40, 60], result.Capacity.Select(row => row.RetiredMw));
    }

    [Fact]
    public void RetiredCapacityDoesNotComeBack() =>
        Same([100, 100, 100], YearlyLoad(100, 0, 100).Plus(Peaker, Unit("old", 150, 0) with { FixedCostPerMwYear = 10, CanRetire = true }).Solved().CapacityOf("old"));

    [Theory]
    [InlineData(RetirementRule.OldestFirst, 70)]
    [InlineData(RetirementRule.Additional, 100)]
    public void EarlyRetirementComesOffLaterYearsOnlyIfItIsAdditional(RetirementRule rule, double kept)
    {
        var old = Unit("old", 0, 0) with { CapacityMw = Named("fleet"), FixedCostPerMwYear = 1, CanRetire = true };
        Same([kept, 60], (YearlyLoad(70, 60).Plus(Peaker, old, Yearly("fleet", 100, 60)) with { Planning = new() { Retirement = rule } }).Solved().CapacityOf("old"));
    }

    [Fact]
    public void APlannedPlantIsPaidForThoughNobodyNeedsIt()
    {
        // 50 MW · 10 · 5 years.
        var planned = New with { Status = AssetStatus.Planned, CapacityMw = 50, StartYear = 2035, Lifetime = 5 };
        Same([0, 50, 0], YearlyLoad(0, 0, 0).Plus(planned).SolvedAt(2500).CapacityOf("new"));
    }

    [Fact]
    public void GivenCapacityFollowsItsDates()
    {
        var old = Unit("old", 100, 0);
        IEnumerable<double> Path(Generator plant) => YearlyLoad(0, 0, 0).Plus(plant).Solved().CapacityOf("old");
        Same([100, 75, 50], Path(old with { RunsDown = true, Lifetime = 20 }));
        Same([0, 100, 0], Path(old with { StartYear = 2031, EndYear = 2040 }));
        Same([100, 0, 0], Path(old with { StartYear = 2005, Lifetime = 30 }));
    }

    [Fact]
    public void BuildsKeepToTheirLimits()
    {
        IEnumerable<double> Path(Generator plant) => YearlyLoad(100, 100, 100).Plus(Peaker, plant).Solved().CapacityOf("new");
        Same([20, 40, 60], Path(New with { MaxBuildMwPerYear = 4 }));
        Same([0, 20, 20], Path(New with { MaxBuildMwPerYear = 4, FirstBuildYear = 2035, LastBuildYear = 2035 }));
        Same([70, 70, 70], Path(New with { CapacityMw = 30, MaxCapacityMw = 70 }));
        Same([130, 130, 130], Path(New with { MinCapacityMw = 130 }));
    }

    [Theory]
    [InlineData(true, 1500)] // Three units, against 1,000 + 20 · 100 with two.
    [InlineData(false, 1200)]
    public void UnitsAreBuiltWhole(bool integers, double cost) =>
        Costs(cost, Load(120).Plus(Peaker, New with { UnitSizeMw = 50 }) with { Options = new() { Integers = integers } });

    [Fact]
    public void UnitsRetireWhole() =>
        Same([150], Load(60).Plus(Unit("old", 250, 0) with { UnitSizeMw = 100, CanRetire = true, FixedCostPerMwYear = 1 }).Solved().CapacityOf("old"));

    [Fact]
    public void EachVintageKeepsThePriceOfItsYear() =>
        // 10 MW more each time, at 10, 7 and 4: 5 · (100 + 170 + 210).
        Costs(2400, YearlyLoad(10, 20, 30).Plus(New with { AnnuityPerMwYear = Named("path") }, Series.ByYear("path", (2030, 10), (2040, 4))));

    [Fact]
    public void AnExtensionCostIsPaidOrAvoidedByRetiring()
    {
        var old = Unit("old", 100, 0) with { ExtensionCostPerMwYear = 200, ExtensionYear = 2035 };
        Costs(5 * 100 * 200, YearlyLoad(100, 100).Plus(Peaker, old));
        Same([100, 0], YearlyLoad(100, 100).Plus(Peaker, old with { CanRetire = true }).SolvedAt(5 * 100 * 100).CapacityOf("old"));
    }

    [Fact]
    public void DispatchModeBuildsNothingAndTakesFixedCapacities()
    {
        var dispatch = Load(100).Plus(Peaker, New) with { Planning = new() { Mode = PlanningMode.Dispatch } };
        Costs(100 * 100, dispatch);
        Costs(30 * 100, dispatch.Plus(new FixedCapacity { Asset = "new", CapacityMw = 70 }));
    }
}
