namespace Gridwright.Reporting.Tests;

public class ComparisonPageTests(Browser browser) : IClassFixture<Browser>
{
    [BrowserFact]
    public async Task Differences_are_from_the_base_which_can_be_changed()
    {
        static double Solar(Result result) => result.Capacity.Single(row => row is { Year: 2035, Asset: "panels" }).CapacityMw;
        var (solar, cost) = (Solar(Samples.Free) - Solar(Samples.Capped), Samples.Free.Summary.Objective!.Value - Samples.Capped.Summary.Objective!.Value);
        await using var tab = await browser.Open(Report.Compare([("capped", Samples.Capped), ("<b>free</b>", Samples.Free)]));

        Assert.True(solar < -1 && cost < -1);
        Assert.Equal(cost, (await tab.Numbers("The runs"))[("<b>free</b>", "Difference (USD)")], 0.01);
        Assert.Equal(cost, (await tab.Numbers("Total cost: <b>free</b> less capped")).Values.Sum(), 0.01);
        Assert.Equal(solar, Assert.Single(await tab.Numbers("Capacity, 2035: <b>free</b> less capped")).Value, 1e-4);
        Assert.Contains("<b>free</b>", await tab.Figure("Capacity, 2035").Locator(".ytick").AllTextContentsAsync());

        await tab.Choose("base", "<b>free</b>");

        Assert.Equal(-solar, (await tab.Numbers("Capacity, 2035: capped less <b>free</b>"))[("solar", "MW")], 1e-4);
    }

    [BrowserFact]
    public async Task What_cannot_be_compared_is_left_out_and_not_taken_as_zero()
    {
        var euros = Samples.Solve(("currency", "EUR"));
        var report = Report.Compare([("none", Samples.Infeasible), ("dollars", Samples.Capped), ("euros", euros), ("free", Samples.Free)]);
        await using var tab = await browser.Open(report);

        var runs = await tab.Numbers("The runs");
        Assert.DoesNotContain(runs.Keys, key => key.Row == "none" || key is ("euros", "Total cost (USD)"));
        Assert.Equal(runs[("dollars", "Capacity (MW)")], runs[("euros", "Capacity (MW)")]);
        Assert.Equal(["euros", "free"], (await tab.Numbers("Capacity, 2035: difference from dollars")).Keys.Select(key => key.Row).Distinct());
        Assert.Contains("none: Infeasible.", await tab.TextOf(".verdict"), StringComparison.Ordinal);
        Assert.Contains("The currency of euros is not USD", await tab.TextOf("main .lead"), StringComparison.Ordinal);
    }
}
