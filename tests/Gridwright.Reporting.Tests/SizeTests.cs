using Gridwright.Reporting.Data;

namespace Gridwright.Reporting.Tests;

public class SizeTests
{
    [Theory]
    [InlineData(73, 320, 1, 8784)]
    [InlineData(14, 1000, 25, 600)]
    public void A_large_result_fits_whole(int nodes, int plants, int years, int steps)
    {
        var parts = Digest.Of(LargeRun.Of(nodes, plants, years, steps), runs: 1);

        Assert.Equal(1 + 3 * years, parts.Count);
        Assert.InRange(SizeOf(parts), 5_000_000, 15_000_000);
    }

    [Fact]
    public void All_the_room_that_data_may_take_stays_under_the_limit() =>
        Assert.InRange(SizeOf([new Attachment("full", new byte[Digest.MostBytes])]), 14_000_000, 15_000_000);

    [Fact]
    public void Without_room_the_regional_dispatch_of_early_years_goes_first()
    {
        var all = Digest.Of(LargeRun.Of(10, 40, 3, 500), runs: 1);
        var room = all.Sum(part => part.Packed.Length) - 1;

        var kept = Digest.Of(LargeRun.Of(10, 40, 3, 500), runs: 1, room);

        Assert.Equal(["regions-2030"], all.Select(part => part.Name).Except(kept.Select(part => part.Name)));
    }

    private static long SizeOf(IEnumerable<Attachment> parts)
    {
        using var page = new MemoryStream();
        HtmlPage.Write(page, "run-page", parts);
        return page.Length;
    }
}
