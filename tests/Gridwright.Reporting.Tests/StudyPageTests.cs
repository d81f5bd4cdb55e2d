using Gridwright.Cli.Studies;

namespace Gridwright.Reporting.Tests;

public class StudyPageTests(Browser browser) : IClassFixture<Browser>
{
    [BrowserFact]
    public async Task Ranges_and_sensitivities_are_those_of_the_optimal_runs()
    {
        string[] keys = ["price", "<b>size</b>"];
        var runs = Design.Runs([null], keys, Design.Grid([new Factor("", ["10", "20", "30"], null), new Factor("", ["1", "2"], null)], 0));
        var records = runs.ConvertAll(run => (run, Solved(run)));
        records.Add((new StudyRun("broken", null, ["40", "1"]), new RunRecord(RunStatus.Failed, "No <i>luck</i>.")));

        await using var tab = await browser.Open(path => Write(path, keys, records));

        var ranges = await tab.Numbers("The range of each technology's capacity, 2040");
        Assert.Equal((10, 25, 60), (ranges[("wind", "Least (MW)")], ranges[("wind", "Median (MW)")], ranges[("wind", "Most (MW)")]));
        Assert.Equal((0, 500), (ranges[("coal", "Least (MW)")], ranges[("coal", "Most (MW)")]));
        Assert.Equal(["price,10,1150,30,3150", "<b>size</b>,1,2100,2,2200"], (await tab.Download("What moves it: Total cost")).Skip(1));
        Assert.Equal(100, (await tab.Numbers("Total cost against CO₂ emissions, 2040"))[(runs[0].Name, "CO₂ emissions, 2040 (t)")]);
        Assert.Contains("6 optimal, 1 failed", await tab.TextOf(".verdict.bad"), StringComparison.Ordinal);
        Assert.Contains("No <i>luck</i>.", await tab.TextOf("td"), StringComparison.Ordinal);

        await tab.Choose("measure", "Capacity of wind, 2040");

        Assert.Equal(45, (await tab.Numbers("What moves it: Capacity of wind, 2040"))[("price", "Highest mean (MW)")]);
    }

    [BrowserFact]
    public async Task Thousands_of_runs_make_a_small_page()
    {
        string[] keys = ["price", "size"];
        var runs = Design.Runs([null], keys, Design.Sample([new Factor("", [], (10, 20)), new Factor("", [], (1, 2))], 5000, 1));
        var size = 0L;

        await using var tab = await browser.Open(path => size = Write(path, keys, runs.ConvertAll(run => (run, Solved(run)))));

        Assert.InRange(size, 1, 3_000_000);
        Assert.Equal(5001, (await tab.Download("Optimal runs, the cheapest first")).Length);

        // The lowest fifth of the prices has the mean 11, and the sizes in it about 1.5.
        Assert.Equal(1250, (await tab.Numbers("What moves it: Total cost"))[("price", "Lowest mean (USD)")], 5.0);
    }

    [BrowserFact]
    public async Task A_study_without_any_plan_lists_its_runs()
    {
        await using var tab = await browser.Open(path => Write(path, [], [(new StudyRun("base", null, []), new RunRecord(RunStatus.Infeasible))]));

        Assert.Equal("Runs without an optimal plan", await tab.TextOf("h3"));
    }

    private static RunRecord Solved(StudyRun run)
    {
        var (price, size) = (Factor.NumberOf(run.Values[0])!.Value, Factor.NumberOf(run.Values[1])!.Value);
        return new RunRecord(RunStatus.Optimal)
        {
            Currency = "USD",
            Objective = 100 * (price + size),
            Years = [2030, 2040],
            Capacity = [new("wind", 2030, 1), new("wind", 2040, price * size), .. price < 15 ? [new Amount("coal", 2040, 500)] : Array.Empty<Amount>()],
            Emissions = [new("co2", 2040, 1000 / price)],
        };
    }

    private static long Write(string path, string[] keys, List<(StudyRun, RunRecord)> runs)
    {
        StudyReport.Write(new Study { Product = "", Case = "case", Keys = keys, Runs = [] }, new StudyFolder(Path.GetDirectoryName(path)!), runs);
        return new FileInfo(path).Length;
    }
}
