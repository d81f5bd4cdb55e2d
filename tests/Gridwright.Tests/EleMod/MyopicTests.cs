using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.EleMod;

/// <summary>Year by year. Each model year is one hour and counts five times.</summary>
public class MyopicTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60).Where(seed => RandomCases.Make(seed).Years.Count > 1).Take(12)];

    [Theory]
    [InlineData(1, 5 * 3 * 4000)] // 40 a year beats the peaker's 100 in the one year in view,
    [InlineData(2, 5 * 3 * 4000)] // and so do 80 in two;
    [InlineData(3, 5 * 10_000)] // but 120 in three do not.
    [InlineData(9, 5 * 10_000)]
    public void AWiderViewSeesThatThePlantWillStandIdle(int foresight, double cost)
    {
        var result = YearlyLoad(100, 0, 0).Plus(Peaker, Candidate("plant", 40)).Set("planning.foresight", foresight).SolvedAt(cost);
        Assert.Equal(foresight < 3 ? Guarantee.Stepwise : Guarantee.Global, result.Summary.Guarantee);
        Assert.Equal([2030, 2035, 2040], result.Years.Select(row => row.Year));
    }

    [Fact]
    public void ALookAheadKeepsOnlyItsFirstYear()
    {
        // Seen from 2030, building in 2035 costs 60 and saves 100. Seen from 2035 it costs 120, and is dropped.
        var @case = YearlyLoad(0, 100, 0).Plus(Peaker, Candidate("plant", 60)).Set("planning.foresight", 2);
        Same([0, 0, 0], @case.SolvedAt(5 * 10_000).CapacityOf("plant"));
        Same([0, 100, 100], Myopic(@case).SolvedAt(5 * 12_000).CapacityOf("plant"));
    }

    [Theory]
    [InlineData(0.1, 1000)]
    [InlineData(0, 1152.380952)]
    public void AnEarlierBuildKeepsPayingItsAnnuity(double discountRate, double worth)
    {
        var plant = Candidate("plant", 0) with { CapexPerMw = 1000, Lifetime = 2, CostOfCapital = 0.1 };
        var @case = Load(0).Plus(plant) with { Years = [2030, 2031, 2032], Series = [Series.ByYear("load", (2030, 1), (2031, 0))] };
        var result = @case.Set("economics.discount_rate", discountRate).Set("planning.foresight", 1).SolvedAt(worth);
        Same([576.190476, 576.190476], result.Costs.Where(row => row.Category == "investment").Select(row => row.CostPerYear));
        Same([1, 1, 0], result.CapacityOf("plant"));
    }

    [Fact]
    public void ABuildKeepsThePriceOfItsYearAndIsReplacedAtTheEndOfItsLife()
    {
        var plant = Candidate("plant", 0) with { AnnuityPerMwYear = Named("price"), Lifetime = 10 };
        var result = Myopic(YearlyLoad(100, 150, 150).Plus(plant, Yearly("price", 30, 20, 10))).SolvedAt(5 * (3000 + (3000 + 1000) + (1000 + 1000)));
        Same([100, 50, 100], result.Capacity.Select(row => row.BuiltMw));
        Same([0, 0, 100], result.Capacity.Select(row => row.RetiredMw));
    }

    [Fact]
    public void WhatRetiresInASlackYearIsMissedLater()
    {
        var @case = YearlyLoad(100, 60, 100).Plus(Peaker, Unit("old", 100, 0) with { CanRetire = true, FixedCostPerMwYear = 10 });
        Same([100, 60, 60], Myopic(@case).SolvedAt(5 * (1000 + 600 + 600 + 4000)).CapacityOf("old"));
        Same([100, 100, 100], @case.Set("planning.foresight", 2).SolvedAt(5 * 3000).CapacityOf("old"));
    }

    [Fact]
    public void ARetiredBuildPaysOnAndDoesNotLeaveTwice()
    {
        var plant = Candidate("plant", 20) with { CanRetire = true, FixedCostPerMwYear = 10, Lifetime = 10 };
        Same([100, 60, 0], Myopic(YearlyLoad(100, 60, 0).Plus(plant)).SolvedAt(5 * (3000 + 2600)).CapacityOf("plant"));
    }

    [Fact]
    public void AdditionalRetirementLeavesWhatLaterYearsWillLose()
    {
        var old = Unit("old", 0, 0) with { CapacityMw = Named("fall"), CanRetire = true, FixedCostPerMwYear = 10 };
        var @case = YearlyLoad(0, 0, 0).Plus(Peaker, old, Yearly("fall", 100, 80, 30)).Set("planning.retirement", RetirementRule.Additional);
        Same([70, 50, 0], Myopic(@case).SolvedAt(5 * 1200).CapacityOf("old"));
    }

    [Fact]
    public void WholeUnitsAreBuiltAndRetiredYearByYear()
    {
        var plant = Candidate("plant", 20) with { UnitSizeMw = 50, CanRetire = true, FixedCostPerMwYear = 10 };
        var result = Myopic(YearlyLoad(70, 120, 40, 40).Plus(plant)).SolvedAt(5 * (3000 + 4500 + 3500 + 3500));
        Same([100, 150, 50, 50], result.CapacityOf("plant"));
    }

    [Fact]
    public void AStoresPowerAndEnergyAreCarriedApart()
    {
        // 2030 needs 10 MW and 10 MWh, 2035 the same power for two hours.
        var store = new Storage { Name = "store", Status = AssetStatus.Candidate, AnnuityPerMwYear = 3, AnnuityPerMwhYear = 7, MaxCharge = 2 };
        var @case = Load(0, 0, 0) with { Years = [2030, 2035], Series = [Series.ByYearAndStep("load", [(2030, [0, 10, 0]), (2035, [0, 10, 10])])] };
        var result = Myopic(@case.Plus(Peaker, store, Unit("sun", 20, 0) with { Availability = Named("sun") }, Series.ByStep("sun", 1, 0, 0)))
            .SolvedAt(5 * (100 + 170));
        Same([10, 10], result.CapacityOf("store"));
        Same([10, 20], result.Capacity.Where(row => row.Asset == "store").Select(row => row.EnergyMwh));
    }

    [Fact]
    public void AFleetRunsDownInAStraightLineAndLaterBuildsLastTheirLife()
    {
        var fleet = Candidate("fleet", 10) with { CapacityMw = 90, RunsDown = true, Lifetime = 15 };
        var result = Myopic(YearlyLoad(100, 100, 100, 100).Plus(fleet)).SolvedAt(5 * (100 + 400 + 700 + 1000));
        Same([10, 30, 30, 40], result.Capacity.Select(row => row.BuiltMw));
    }

    [Fact]
    public void APotentialCountsWhatEarlierYearsBuilt()
    {
        var @case = YearlyLoad(60, 120, 120).Plus(Peaker, Candidate("wind", 10) with { MaxCapacityMw = 100 });
        Same([60, 100, 100], Myopic(@case).SolvedAt(5 * (600 + 3000 + 3000)).CapacityOf("wind"));
    }

    [Fact]
    public void AYearThatCannotBeMetIsNamed()
    {
        var result = Planner.Solve(Myopic(YearlyLoad(50, 150).Plus(Candidate("plant", 10) with { LastBuildYear = 2030 })), Solving.Exactly);
        Assert.Equal(SolveStatus.Infeasible, result.Summary.Status);
        Assert.Contains(result.Summary.Explanation, line => line.Contains("100 MW") && line.Contains("2035"));
    }

    [Fact]
    public void ALimitOverAllYearsIsRefused()
    {
        var @case = YearlyLoad(1, 1).Plus(Peaker.Emitting(1), new Policy { Name = "budget", Quantity = Quantity.Emissions, Per = Window.Horizon, Max = 99 });
        Assert.Contains(Planner.Check(Myopic(@case)), problem => problem is { Severity: Severity.Error, Column: "per" });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NoViewCostsLessThanPerfectForesightAndItsPlanIsOneOfThose(int seed)
    {
        var made = RandomCases.Make(seed);
        var @case = made with
        {
            Planning = new() { Retirement = seed % 3 == 0 ? RetirementRule.Additional : RetirementRule.OldestFirst },
            Policies = [.. made.Policies.Select(policy => policy.Per == Window.Horizon ? policy with { Per = Window.Year } : policy)],
            Storage = [.. made.Storage.Select(store => store.Cycle == Window.Horizon ? store with { Cycle = Window.Year } : store)],
        };
        var best = @case.Cost();
        foreach (var view in Enumerable.Range(1, @case.Years.Count - 1))
        {
            var result = @case.Set("planning.foresight", view).Solved();
            Assert.InRange(result.Summary.Objective!.Value, best - 1e-7 * Math.Abs(best), double.MaxValue);

            // Held to the same capacities, one program over all years can cost no more; nor less than the best.
            var held = result.Capacity.GroupBy(row => row.Asset).Where(rows => rows.All(row => double.IsFinite(row.CapacityMw))).SelectMany(rows => new object[]
            {
                Series.ByYear($"held {rows.Key}", rows.Select(row => (row.Year, Math.Max(0, row.CapacityMw - 1e-6)))),
                new Policy { Name = $"hold {rows.Key}", Quantity = Quantity.Capacity, Assets = Selector.Where("name", rows.Key), Min = Named($"held {rows.Key}") },
            });
            Assert.InRange(@case.Plus([.. held]).Cost(), best - 1e-7 * Math.Abs(best), result.Summary.Objective.Value + 1e-6 * Math.Abs(best));
        }
    }

    private static Case Myopic(Case @case) => @case.Set("planning.foresight", 1);
}
