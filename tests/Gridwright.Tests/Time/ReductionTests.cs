using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Time;

/// <summary>Choosing representative days and weeks, and what that costs.</summary>
public class ReductionTests
{
    private static readonly Generator Base = Unit("base", 100, 10);

    [Fact]
    public void EachSeasonKeepsItsPeakItsLowAndATypicalDay()
    {
        var @case = Days(50, 90, 40, 60, 10, 120, 70, 70, 20, 70).InSeasons([.. Enumerable.Range(0, 240).Select(hour => hour < 120 ? "wet" : "dry")]);
        var result = @case.Plus(Base, Peaker).Set("time.reduction", Reduction.TypicalDays).SolvedAt(24 * (5800 + 2000));
        Assert.Equal([("day 1", 3), ("day 2", 1), ("day 5", 1), ("day 6", 1), ("day 7", 3), ("day 9", 1)], Sequences(result));
        Assert.Equal(["wet", "wet", "wet", "dry", "dry", "dry"], result.Steps.DistinctBy(row => row.Sequence).Select(row => row.Season));
    }

    [Fact]
    public void ClustersKeepThePeakDayAndTheStillDay()
    {
        // Day 4 has the peak, and day 8 no wind. The others fall into two kinds, each with its middle day.
        var wind = Series.ByStep("wind", Enumerable.Range(0, 240).Select(hour => hour / 24 == 7 ? 0 : 0.5));
        var @case = Days(49, 50, 51, 100, 79, 80, 81, 80, 50, 80).Plus(Base, wind, Unit("wind", 40, 0) with { Availability = Named("wind") });
        var result = Reduced(@case, Reduction.ClusterDays, 4).SolvedAt(24 * 10 * (700 - 9 * 20));
        Assert.Equal([("day 2", 4), ("day 4", 1), ("day 6", 4), ("day 8", 1)], Sequences(result));
    }

    [Fact]
    public void ClusteredWeeksAreWeightedUpToAllDays()
    {
        // The 29th day belongs to no week, and its hours are shared out.
        var @case = Days([.. Enumerable.Range(0, 29).Select(day => day / 7 == 2 ? 80.0 : 40)]).Plus(Base);
        var result = Reduced(@case, Reduction.ClusterWeeks, 2).SolvedAt(29 * 24 * 500);
        Assert.Equal(["week 1", "week 3"], Sequences(result).Select(each => each.Name));
        Same([3 * 29 / 28.0, 29 / 28.0], Sequences(result).Select(each => each.Times));
    }

    [Fact]
    public void AYearOfAnotherShapeGetsItsOwnDays()
    {
        static double[] Hours(params double[] mw) => [.. mw.SelectMany(each => Enumerable.Repeat(each, 24))];
        var load = Series.ByYearAndStep("load", [(2030, Hours(10, 20, 30)), (2035, Hours(20, 40, 60)), (2040, Hours(40, 20, 60))]);
        var result = Reduced(Days(0, 0, 0).Plus(Base) with { Years = [2030, 2035, 2040], Series = [load] }, Reduction.ClusterDays, 1).SolvedAt(5 * 720 * 100);
        Assert.Equal(["day 2", "day 2", "day 1"], result.Steps.DistinctBy(row => row.Year).Select(row => row.Sequence));
    }

    [Fact]
    public void AsManyDaysAsThereAreLoseNothing()
    {
        var @case = Load(Noise(1, 6 * 24)).Plus(Base, Peaker);
        var result = Reduced(@case, Reduction.ClusterDays, 50).SolvedAt(@case.Cost());
        Solving.Near(0, result.Years.Single().DurationCurveError);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheBestWeeksAreThoseThatBruteForceFinds(int seed)
    {
        var load = Noise(seed, 9 * 168);
        var curve = load.Order().ToArray();
        double Error(int[] weeks) => weeks.SelectMany(week => load.Skip(168 * week).Take(168)).Order().SelectMany(mw => new[] { mw, mw, mw })
            .Zip(curve, (a, b) => (a - b) * (a - b)).Sum();
        var all = Enumerable.Range(0, 9).ToArray();
        var best = (from a in all from b in all from c in all where a < b && b < c select new[] { a, b, c }).MinBy(Error)!;

        var year = Planner.Prepare(Reduced(Load(load).Plus(Peaker), Reduction.BestWeeks, 3)).Model.Years[0];

        Assert.Equal(best.Select(week => $"week {week + 1}"), year.Steps.Select(step => step.Sequence).Distinct());
        Assert.All(year.Steps, step => Solving.Near(3, step.Weight));
        Solving.Near(Math.Sqrt(Error(best) / load.Length) / (curve[^1] - curve[0]), year.FitError);
    }

    [Fact]
    public void FourOfFiftyTwoWeeksThatFitExactlyAreFound()
    {
        // The year has four levels, a quarter of the time each. Few choices of four weeks have that share of each.
        int[] pure = [6, 19, 30, 47];
        var others = Enumerable.Range(0, 52).Except(pure).ToList();
        double Level(int week, int hour) => 10 * (pure.Contains(week)
            ? Array.IndexOf(pure, week) : (others.IndexOf(week) + (hour < 100 + others.IndexOf(week) / 4 ? 0 : 1)) % 4);
        var load = Enumerable.Range(0, 52 * 168).Select(hour => Level(hour / 168, hour % 168)).ToArray();
        Solving.Near(0, Planner.Prepare(Reduced(Load(load).Plus(Peaker), Reduction.BestWeeks, 4)).Model.Years[0].FitError);
    }

    [Fact]
    public void VerifyingShowsWhatTheMissingDaysCost()
    {
        // The plan sees three days of 100 MW and builds that. The real days of 80 and 120 MW burn less, and shed 20 MW for a day.
        var @case = Days(80, 100, 120).Plus(Candidate("gas", 1000, 10).Emitting(0.5)).Set("options.lost_load_price", 500);
        var result = Reduced(@case, Reduction.ClusterDays, 1).Set("time.verify", true).SolvedAt(172_000);
        Assert.Equal(["cost", "lost_load_mwh", "co2_t"], result.Verification.Select(row => row.Measure));
        Same([172_000, 0, 3600], result.Verification.Select(row => row.Reduced));
        Same([172_000 - 4800 + 240_000, 480, 3360], result.Verification.Select(row => row.FullYear));
        Same([235_200, 480, -240], result.Verification.Select(row => row.Difference));
    }

    [Fact]
    public void APlanThatCannotServeTheFullYearSaysSo()
    {
        var result = Reduced(Days(80, 100, 120).Plus(Candidate("gas", 1000)), Reduction.ClusterDays, 1).Set("time.verify", true).SolvedAt(100_000);
        Assert.Empty(result.Verification);
        Assert.Contains(result.Summary.Warnings, warning => warning.Contains("infeasible") && warning.Contains("20 MW"));
    }

    [Fact]
    public void EveryYearOfAMyopicPlanIsVerified()
    {
        var store = new Storage { Name = "store", Status = AssetStatus.Candidate, AnnuityPerMwYear = 1e6, AnnuityPerMwhYear = 1e6 };
        var @case = Days(0.8, 1, 1.2).Plus(Candidate("gas", 1000, 10), Peaker, store, store with { Name = "unused", DurationH = 4, Active = false },
            Yearly("growth", 100, 200));
        var result = Reduced(@case with { Years = [2030, 2035] }, Reduction.ClusterDays, 1).Set("demands.scale", "growth").Set("planning.foresight", 1)
            .Set("time.verify", true).Solved();
        Same([480 * 90, 960 * 90], result.Verification.Where(row => row.Measure == "cost").Select(row => row.Difference));
    }

    [Fact]
    public void ARuleOnAChosenDayCannotBeVerified()
    {
        var @case = Days(80, 100, 120).Plus(Peaker, new Policy { Name = "fee", Quantity = Quantity.Output, Steps = "day=1", Price = 1 });
        Assert.Contains(Planner.Check(Reduced(@case, Reduction.ClusterDays, 1).Set("time.verify", true)),
            problem => problem is { Severity: Severity.Error, Column: "steps" });
    }

    /// <summary>A day of even load for each number.</summary>
    private static Case Days(params double[] mw) => Load([.. mw.SelectMany(each => Enumerable.Repeat(each, 24))]);

    private static Case Reduced(Case @case, Reduction method, int periods) => @case.Set("time.reduction", method).Set("time.periods", periods);

    private static IEnumerable<(string Name, double Times)> Sequences(Result result) =>
        result.Steps.DistinctBy(row => row.Sequence).Select(row => (row.Sequence, Math.Round(row.WeightH, 9)));

    private static double[] Noise(int seed, int hours)
    {
        var (random, level) = (new Random(seed), 0.0);
        return [.. Enumerable.Range(0, hours).Select(_ => 100 + (level = 0.98 * level + 10 * (random.NextDouble() - 0.5)))];
    }
}
