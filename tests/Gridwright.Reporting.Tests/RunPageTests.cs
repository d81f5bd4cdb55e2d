using System.Globalization;
using System.Text.Json.Nodes;
using Gridwright.Formats;

namespace Gridwright.Reporting.Tests;

public class RunPageTests(Browser browser) : IClassFixture<Browser>
{
    private static Result Result => Samples.Capped;

    [BrowserFact]
    public async Task Every_chart_is_drawn_with_units_and_names_stay_text()
    {
        await using var tab = await browser.Open(Report.Of(Result));

        Assert.Equal(10, await tab.Page.Locator("section:not([hidden])").CountAsync());
        Assert.InRange(await tab.Page.Locator(".plot").CountAsync(), 18, 40);
        Assert.Equal(0, await tab.Page.Locator(".plot:not(:has(.trace path))").CountAsync());
        Assert.Equal(0, await tab.Page.Locator(".plot:not(:has(.xtitle, .ytitle, .colorbar)), figure:not(:has(.download))").CountAsync());
        Assert.DoesNotMatch(@"NaN|undefined|Infinity|\[object", await tab.TextOf("header, main"));
        Assert.Contains("Optimal, and the audit passed.", await tab.TextOf(".verdict"), StringComparison.Ordinal);

        Assert.Equal(Samples.Title, await tab.TextOf("h1"));
        Assert.Equal(0, await tab.Page.Locator("body b, body u, body img, h1 i, td i, option i, .ytick tspan, .textpoint tspan").CountAsync());
        Assert.Contains(Samples.Tag, await tab.Figure("Plants' profits and losses, 2035").Locator(".ytick").AllTextContentsAsync());
        Assert.Contains(Samples.West, await tab.Figure("Flows and congestion, 2035").Locator(".textpoint").AllTextContentsAsync());
        Assert.Contains("<u>gas</u>", await tab.Page.Locator("td").AllTextContentsAsync());
        await tab.Figure("Dispatch, 8 Jan – 14 Jan, 2035").Locator(".plot").HoverAsync();
        Assert.Contains("<u>gas</u>", await tab.Page.Locator(".hoverlayer .legend").TextContentAsync(), StringComparison.Ordinal);

        var plants = await tab.Download("Plants' profits and losses, 2035");
        Assert.Contains("'=peaker (USD)", plants[0].Split(','));
        Assert.Contains(plants, line => line.StartsWith($"'{Samples.Formula},", StringComparison.Ordinal));
        Assert.Contains(plants, line => line.StartsWith($"{Samples.Tag},", StringComparison.Ordinal));
    }

    [BrowserFact]
    public async Task Downloads_agree_with_the_result_tables()
    {
        await using var tab = await browser.Open(Report.Of(Result));

        Near(Result.Summary.Objective!.Value, (await tab.Numbers("Total cost by category")).Values.Sum());
        Near(Result.Capacity.Single(row => row is { Year: 2030, Asset: "panels" }).CapacityMw, (await tab.Numbers("Capacity by year"))[("2030", "solar (MW)")]);
        Near(Result.Years.Last().MeanPricePerMwh, (await tab.Numbers("Mean price by year"))[("whole system", "USD/MWh")]);

        var energy = await tab.Numbers("Generation by year");
        Near(Result.Energy.Single(row => row is { Year: 2035, Asset: Samples.Tag }).OutputMwh, energy[("2035", "<u>gas</u> (MWh)")]);
        Near(Result.Energy.Where(row => row.Year == 2035).Sum(row => row.LostLoadMwh), energy[("2035", "demand not served (MWh)")]);
        Near(energy[("2035", "demand (MWh)")], energy.Where(cell => cell.Key is ("2035", not "demand (MWh)")).Sum(cell => cell.Value));

        var emissions = await tab.Numbers("CO₂ emissions by year");
        Near(12500, emissions[("2035", "cap: cap (t)")]);
        Near(12500, emissions[("2035", "<u>gas</u> (t)")] + emissions[("2035", "'=peaker (t)")]);
        Near(Result.ShadowPrices.Last().ShadowPrice, (await tab.Numbers("Shadow prices, 2035"))[("cap", "Shadow price")]);
        Near(Result.Welfare.Last().ProducerProfit, (await tab.Numbers("Who gains and who pays, whole system, 2035"))[("Plant owners", "Gain in 336 h (USD)")]);
        Near(100, (await tab.Numbers("Distribution of prices, 2035")).Values.Sum());

        // The line may use half of its 200 MW.
        var full = Result.Flows.Count(row => row.Year == 2035 && row.FlowMw > 99.9999);
        Assert.InRange(full, 1, Samples.Steps - 1);
        Near(full, (await tab.Numbers("Flows and congestion, 2035"))[("link", "At its limit (h)")]);
    }

    [BrowserFact]
    public async Task Filters_choose_the_year_region_week_and_carrier()
    {
        await using var tab = await browser.Open(Report.Of(Result));

        await tab.Choose("year", "2030");
        await tab.Choose("region", "east");
        await tab.Choose("period", "1 Jan – 7 Jan");

        Assert.DoesNotContain("solar", (await tab.Download("Capacity by year, east"))[0], StringComparison.Ordinal);
        var (power, prices) = (await tab.Numbers("Dispatch, 1 Jan – 7 Jan, east, 2030"), await tab.Numbers("Price, 1 Jan – 7 Jan, east, 2030"));
        static string Key(int step) => step.ToString(CultureInfo.InvariantCulture);
        foreach (var row in Result.Dispatch.Where(row => row is { Year: 2030, Step: <= 168, Asset: Samples.Tag }))
        {
            Assert.Equal(row.PowerMw, power[(Key(row.Step), "<u>gas</u> (MW)")], 0.0501);
            var given = power.Where(cell => cell.Key.Row == Key(row.Step) && cell.Key.Column is not ("demand (MW)" or "Duration (h)")).Sum(cell => cell.Value);
            Assert.Equal(power[(Key(row.Step), "demand (MW)")], given, 0.25);
        }

        foreach (var row in Result.Prices.Where(row => row is { Year: 2030, Step: <= 168, Node: "east" }))
            Assert.Equal(row.PricePerMwh, prices[(Key(row.Step), "price (USD/MWh)")], 0.00501);

        await tab.Choose("carrier", "hydrogen");
        Near(5 * Samples.Steps, (await tab.Numbers("Generation by year, hydrogen"))[("2030", "electrolyser (MWh)")]);
    }

    [BrowserFact]
    public async Task What_had_no_room_is_said_to_be_left_out()
    {
        await using var tab = await browser.Open(path =>
        {
            Report.Of(Result).Save(path);
            File.WriteAllLines(path, [.. File.ReadAllLines(path).Where(line => !line.Contains("id=\"run-0-regions-", StringComparison.Ordinal))]);
        });

        await tab.Choose("region", "east");

        Assert.Contains("are left out", await tab.TextOf("#dispatch"), StringComparison.Ordinal);
        Assert.NotEmpty(await tab.Numbers("Generation by year, east"));
    }

    [BrowserFact]
    public async Task On_paper_no_chart_is_wider_than_its_column()
    {
        await using var tab = await browser.Open(Report.Of(Result));
        var screen = await tab.Page.Locator(".main-svg").First.BoundingBoxAsync();

        await tab.Page.EmulateMediaAsync(new() { Media = Microsoft.Playwright.Media.Print });

        // Paper is narrower than the window, and is laid out without a resize event.
        var widths = await tab.Page.EvaluateAsync<double[]>("""
            () => {
              document.body.style.width = "700px";
              return [...document.querySelectorAll(".main-svg")].map((svg) => svg.getBoundingClientRect().width);
            }
            """);
        Assert.InRange(widths[0], 300, 0.75 * screen!.Width);
        Assert.All(widths, width => Assert.InRange(width, 300, 700));
        Assert.False(await tab.Page.Locator(".bar").IsVisibleAsync());
    }

    [BrowserFact]
    public async Task A_run_without_a_plan_shows_its_explanation_and_no_figures_of_a_plan()
    {
        using var scratch = new Scratch();
        ResultFiles.Save(Samples.Infeasible, scratch["r"]);
        await using var tab = await browser.Open(Edited(scratch, summary => summary["explanation"] = new JsonArray("The <b>cap</b> is too low.")));

        Assert.StartsWith("Infeasible.", await tab.TextOf(".verdict.bad"), StringComparison.Ordinal);
        Assert.Equal("The <b>cap</b> is too low.", await tab.TextOf(".verdict.bad li"));
        Assert.Equal(0, await tab.Page.Locator(".tile").CountAsync());
    }

    [BrowserFact]
    public async Task A_failed_audit_is_the_headline_and_convergence_and_verification_are_shown()
    {
        using var scratch = new Scratch();
        ResultFiles.Save(Result, scratch["r"]);
        var cost = Math.Round(Result.Summary.Objective!.Value);
        scratch.With("r/rounds.csv", $"round,stage,bound,cost,gap,seconds\n1,cuts,{cost / 2},,,0.1\n2,cuts,{cost - 9},{cost},0.01,0.2\n");
        scratch.With("r/verification.csv", "year,measure,reduced,full_year\n2035,lost_load_mwh,2,50\n");
        await using var tab = await browser.Open(Edited(scratch, summary => summary["audit"]!["passed"] = false));

        Assert.Contains("the audit failed", await tab.TextOf(".verdict.bad"), StringComparison.Ordinal);
        Assert.Equal(cost - 9, (await tab.Numbers("Convergence"))[("2", "Lower bound (USD)")]);
        Assert.Equal(48, (await tab.Numbers("The plan over the full year"))[("Demand not served (MWh)", "Difference")]);
    }

    private static Report Edited(Scratch scratch, Action<JsonNode> edit)
    {
        var summary = JsonNode.Parse(File.ReadAllText(scratch["r/summary.json"]))!;
        edit(summary);
        return Report.Read(scratch.With("r/summary.json", summary.ToJsonString())["r"]);
    }

    private static void Near(double expected, double actual)
    {
        Assert.NotEqual(0, expected);
        Assert.Equal(expected, actual, 1e-6 * Math.Abs(expected));
    }
}
