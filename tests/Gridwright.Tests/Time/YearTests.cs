using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Time;

public class YearTests
{
    private static readonly Case Uneven = Load(1).Plus(Peaker) with { Years = [2030, 2032, 2035] };

    [Theory]
    [InlineData(YearSpan.Following, new[] { 2.0, 3, 3 })]
    [InlineData(YearSpan.Preceding, new[] { 4.0, 2, 3 })]
    [InlineData(YearSpan.Itself, new[] { 1.0, 1, 1 })]
    public void AModelYearStandsForItsSpan(YearSpan span, double[] weights) =>
        Same(weights, (Uneven with { Economics = new() { YearSpan = span, BaseYear = 2027 } }).SolvedAt(100 * weights.Sum()).Years.Select(year => year.WeightYears));

    [Theory]
    [InlineData(PaymentTime.Start, 0)]
    [InlineData(PaymentTime.Middle, 0.5)]
    [InlineData(PaymentTime.End, 1)]
    public void EachCalendarYearIsDiscounted(PaymentTime payments, double delay) =>
        // 100 in each of the eight years from 2030, seen from 2028.
        Costs(Enumerable.Range(2, 8)
            .Sum(year => 100 / Math.Pow(1.1, year + delay)), Uneven with { Economics = new() { DiscountRate = 0.1, BaseYear = 2028, Payments = payments } });

    [Theory]
    [InlineData(false, new[] { 10.0, 20, 50 })]
    [InlineData(true, new[] { 12.5, 30, 50 })] // The means of 10, 15 and of 20, 30, 40.
    public void SeriesAreInterpolatedAndMayBeAveragedOverTheSpan(bool average, double[] demand)
    {
        var @case = Uneven with { Series = [Series.ByYear("load", (2030, 10), (2032, 20), (2033, 30), (2035, 50))], Economics = new() { AverageYears = average } };
        Same(demand, @case.Solved().PowerOf("peaker"));
    }

    [Fact]
    public void InvestmentCostsAreNeverAveraged()
    {
        var @case = YearlyLoad(1, 1).Plus(Candidate("new", 0) with { AnnuityPerMwYear = Named("path") }, Yearly("path", 10, 20));
        Costs(10 * 10, @case with { Economics = new() { AverageYears = true } });
    }

    [Fact]
    public void AStepWithoutWeightSizesThePlantAndHasNoPrice()
    {
        var result = Load(50, 80).Weighted(10, 0)
            .Plus(Candidate("new", 7, 2), new Reserve { Name = "spin", RequirementMw = 5 }, new ReserveOffer { Product = "spin" }).SolvedAt(85 * 7 + 1000);
        Assert.True(double.IsNaN(result.PricesAt().Last()) && double.IsNaN(result.ShadowOf("spin").Last()));
    }
}
