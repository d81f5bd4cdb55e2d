using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Time;

/// <summary>Days S have 10 MWh of free surplus in one hour, and days D lack 10 MWh in one. Backup costs 100.</summary>
public class SeasonalStorageTests
{
    private static readonly Storage Store = new() { Name = "store", CapacityMw = 10, EnergyMwh = 15, Cycle = Window.Year };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ALinkedStoreCarriesWhatItHoldsAndNoMore(bool clustered)
    {
        var result = Year("SSDD", Store, clustered).SolvedAt(500);
        Assert.Equal(48, result.Steps.Count());
        Assert.Empty(result.Summary.Warnings);
        Same([0, 7.5, 15, 7.5], result.SeasonalLevels.Select(row => row.LevelMwh));

        // Each real hour's level, from nothing but the day's start and the flows of its sequence.
        var flows = result.Steps.Zip(result.Storage).ToLookup(pair => pair.First.Sequence, pair => pair.Second.ChargeMw - pair.Second.DischargeMw);
        foreach (var day in result.SeasonalLevels)
            Assert.All(Enumerable.Range(1, 24), hours => Assert.InRange(day.LevelMwh + flows[day.Sequence].Take(hours).Sum(), -1e-6, 15 + 1e-6));
    }

    [Theory]
    [InlineData(Window.Sequence)]
    [InlineData(Window.Day)]
    public void AStoreThatCyclesEachDayCarriesNothing(Window cycle) => Costs(2000, Year("SSDD", Store with { Cycle = cycle }));

    [Fact]
    public void TheOrderOfTheDaysMatters() => Costs(0, Year("SDSD", Store));

    [Fact]
    public void ItsEnergyIsSizedForTheWholeSeason()
    {
        var result = Year("SSSDDD", Store with { Status = AssetStatus.Candidate, EnergyMwh = 0, AnnuityPerMwYear = 1, AnnuityPerMwhYear = 20 }).SolvedAt(600);
        Same([30], result.Capacity.Where(row => row.Asset == "store").Select(row => row.EnergyMwh));
    }

    [Fact]
    public void TheMinimumLevelHoldsInEveryRealDay() => Costs(800, Year("SSDD", Store with { MinLevel = 0.2 }));

    [Fact]
    public void AnInitialLevelLeavesTheEndFree() => Costs(800, Year("DDSS", Store with { InitialLevelMwh = 12 }));

    [Fact]
    public void StandingLossRunsThroughDaysThatDoNothing()
    {
        // What is stored at noon of the first day has lost 1% in each of 72 hours when it is needed.
        var @case = Year("SNND", Store with { StandingLoss = 0.01 });
        Costs(1000 * (1 - Math.Pow(0.99, 72)), @case);
        Costs(1000 * (1 - Math.Pow(0.99, 72)), @case.Set("time.day_types", false));
    }

    [Fact]
    public void DecompositionFindsTheSamePlan() =>
        Solving.Near(500, Year("SSDD", Store).Solved(Solving.Exactly with { Method = SolveMethod.Decompose, Gap = 1e-7 }).Summary.Objective!.Value, 1e-5);

    private static Case Year(string days, Storage store, bool clustered = false)
    {
        double[] AtNoon(char kind, double value) => [.. days.SelectMany(day => Enumerable.Range(0, 24).Select(hour => day == kind && hour == 12 ? value : 0))];
        var @case = Load(AtNoon('D', 10)).Plus(Peaker, store, Unit("sun", 10, 0) with { Availability = Named("sun") }, Series.ByStep("sun", AtNoon('S', 1)));
        return clustered
            ? @case.Set("time.reduction", Reduction.ClusterDays).Set("time.periods", 2)
            : @case.Plus([.. days.Select(day => new CalendarDay { DayType = $"{day}" })]);
    }
}
