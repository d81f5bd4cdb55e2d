using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Time;

public class CalendarTests
{
    private static readonly Case Flat = new() { Demands = [new Demand { Name = "load", PowerMw = 1 }], Generators = [Unit("gas", 1000, 10)] };

    [Theory]
    [InlineData(2040, LeapDay.Exact, 87_840)]
    [InlineData(2041, LeapDay.Exact, 87_600)]
    [InlineData(2040, LeapDay.Drop, 87_600)]
    public void AYearHasItsOwnHours(int year, LeapDay rule, double cost) => Costs(cost, Flat with { Years = [year], Time = new() { LeapDay = rule } });

    [Theory]
    [InlineData(2040, 365, LeapDay.Repeat, new[] { 58.0, 58, 59 })]
    [InlineData(2041, 366, LeapDay.Repeat, new[] { 58.0, 60, 61 })]
    [InlineData(2040, 366, LeapDay.Drop, new[] { 58.0, 60, 61 })]
    public void TheLeapDayFollowsTheDeclaredRule(int year, int days, LeapDay rule, double[] fromFebruary28)
    {
        var @case = ByHour(days, hour => hour / 24) with { Years = [year], Time = new() { LeapDay = rule } };
        var horizon = Planner.Prepare(@case).Model.Horizon;
        Same(fromFebruary28, Enumerable.Range(58, 3).Select(day => horizon[Named("load")][horizon.Years[0].Steps[24 * day]]));
    }

    [Fact]
    public void ASeriesOfAnotherLengthIsAnErrorWithoutARule() =>
        Assert.Contains("8760 values for the 8784 steps of 2040", Assert.Single(Planner.Check(ByHour(365, _ => 1) with { Years = [2040] })).Message);

    [Fact]
    public void DayTypesAndHourBlocksAverageTheHoursAndKeepTheEnergy()
    {
        // Hour h of day d needs 100 · d + h. Days 0 and 2 are one type; the blocks are hours 0–5 and 6–23.
        var @case = ByHour(3, hour => hour / 24 * 100 + hour % 24) with
        {
            Days = [new() { DayType = "work", Season = "dry" }, new() { DayType = "rest", Season = "wet" }, new() { DayType = "work", Season = "dry" }],
            Time = new() { HourBlocks = [.. Enumerable.Range(0, 24).Select(hour => hour < 6 ? 1 : 2)] },
        };
        var result = @case.SolvedAt(72 * 111.5 * 10);
        Same([102.5, 114.5, 102.5, 114.5], result.PowerOf("gas"));
        Assert.Equal([("work", "dry", 6.0, 12.0), ("work", "dry", 18, 36), ("rest", "wet", 6, 6), ("rest", "wet", 18, 18)],
            result.Steps.Select(step => (step.Sequence, step.Season, step.DurationH, step.WeightH)));
    }

    [Fact]
    public void WithoutDayTypesEachDayIsModelledInItsListedSeason()
    {
        var days = Enumerable.Range(0, 14).Select(day => day < 8 ? "dry" : "wet").Select(season => new CalendarDay { DayType = season, Season = season });
        var result = (ByHour(14, hour => hour) with { Days = [.. days], Time = new() { DayTypes = false, Weeks = [2] } }).Solved();
        Same([.. Enumerable.Range(168, 168).Select(hour => (double)hour)], result.PowerOf("gas"));
        Assert.Equal(24, result.Steps.Count(step => step.Season == "dry"));
    }

    [Fact]
    public void SampledWeeksAreWeightedUpToTheYear() =>
        // Weeks 1 and 4 need 0 and 3 MW, and stand for all 28 days.
        Costs(1.5 * 28 * 24 * 10, ByHour(28, hour => hour / 168) with { Time = new() { Weeks = [4, 1] } });

    [Fact]
    public void MonthsMakeSeasons()
    {
        // January's 744 hours at 2 MW, and the first 24 of February at 5.
        var @case = Flat with { Time = new() { Hours = 768, Seasons = ["cold", .. Enumerable.Repeat("mild", 11)] }, Demands = [new Demand { Name = "load", PowerMw = Named("load") }] };
        Costs((744 * 2 + 24 * 5) * 10, @case.Plus(Series.BySeason("load", ["mild", "cold"], [5, 2])));
    }

    [Fact]
    public void YearsThatShareAFirstStepKeepTheirOwnSeasons()
    {
        var @case = YearlyLoad(0, 0).Plus(Peaker) with
        {
            Steps = [new() { Season = "wet" }, new() { Year = 2030, Season = "wet" }, new() { Year = 2035, Season = "dry" }],
            Series = [Series.BySeason("load", ["wet", "dry"], [1, 7])],
        };
        Same([1, 1, 1, 7], @case.Solved().PowerOf("peaker"));
    }

    private static Case ByHour(int days, Func<int, double> mw) =>
        Flat with { Demands = [new Demand { Name = "load", PowerMw = Named("load") }], Series = [Series.ByStep("load", Enumerable.Range(0, 24 * days).Select(mw))] };
}
