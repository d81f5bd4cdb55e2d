using Gridwright.Cli.Studies;
using Gridwright.Formats;
using Gridwright.Tests.Formats;

namespace Gridwright.Tests.Studies;

public class DesignTests
{
    [Theory]
    [InlineData("a=1, 2,1", "1|2")]
    [InlineData("a=,x=y", "|x=y")]
    [InlineData(@"a=[3,16],[4,17],b\,c", "[3,16]|[4,17]|b,c")]
    [InlineData("a=../one,../two", "../one|../two")]
    [InlineData("a=0..0.3", "0|0.1|0.2|0.3")]
    [InlineData("a=-3%..6%", "-0.03|0|0.03|0.06")]
    public void Values_are_a_list_or_a_range(string text, string values) => Assert.Equal(values, string.Join('|', Parse(text).Levels(4)));

    [Fact]
    public void A_sample_uses_each_part_of_each_range_once_and_depends_only_on_its_seed()
    {
        Factor[] factors = [Parse("a=0..50"), Parse("b=1000..1100"), Parse("c=x,y")];

        var points = Design.Sample(factors, 50, 7).ToList();

        int[] a = [.. points.Select(point => (int)Number(point[0]))], b = [.. points.Select(point => (int)((Number(point[1]) - 1000) / 2))];
        Assert.Equal(Enumerable.Range(0, 50), a.Order());
        Assert.Equal(Enumerable.Range(0, 50), b.Order());
        Assert.NotEqual(a, b);
        Assert.Equal(25, points.Count(point => point[2] == "x"));
        Assert.Equal(points, Design.Sample(factors, 50, 7));
        Assert.NotEqual(points[0], Design.Sample(factors, 50, 8).First());

        // The first number of SplitMix64 from the seed 0 is 0xE220A8397B1DCDAF, or 0.8833108 of 2^64.
        Assert.Equal(["0.883311"], Design.Sample([Parse("a=0..1")], 1, 0).Single());
    }

    [Fact]
    public void Names_of_runs_differ_on_any_file_system()
    {
        var runs = Design.Runs([null, "base", "High", "high", "../..", "nul", "nul.1", "高", "低"], [], [[]]);

        Assert.Equal(9, runs.Count);
        Assert.All(runs, run => Assert.Matches("^(?!nul($|\\.))[a-z0-9][a-z0-9_.-]*$", run.Name));
    }

    [Fact]
    public void In_a_grid_each_run_follows_a_neighbour()
    {
        var chain = Assert.Single(Chains.Of(Errands(Design.Grid([Parse("a=3,1,2,0"), Parse("b=9..11"), Parse("c=0,1")], 3)), 100));

        Assert.Equal(24, chain.Distinct().Count());
        Assert.All(Steps(chain), step => Assert.Equal(1, step));
    }

    [Fact]
    public void A_sample_is_put_in_a_short_order_and_cut_evenly()
    {
        var errands = Errands(Design.Sample([Parse("a=0..1"), Parse("b=0..1")], 400, 1));

        Assert.True(Steps(Chains.Of(errands, 400)[0]).Sum() < Steps(errands).Sum() / 5);
        Assert.Equal([134, 133, 133], Chains.Of(errands, 150).Select(chain => chain.Length));
    }

    [Fact]
    public void Only_runs_that_differ_in_numbers_alone_share_a_chain()
    {
        using var files = Files.OneHour();
        string[] keys = [Bench.Price, "generators.solar.active"];
        var runs = Design.Runs([null], keys, Design.Grid([Parse("a=0,5,9"), Parse("b=true,false")], 0));

        var chains = Chains.Of(Survey.Of(new Study { Product = "", Case = files["case"], Keys = keys, Runs = runs }, 1, default).Errands, 100);

        Assert.Equal(["0 true, 5 true, 9 true", "0 false, 5 false, 9 false"],
            chains.Select(chain => string.Join(", ", chain.Select(errand => string.Join(' ', errand.Run.Values)))));
    }

    [Fact]
    public void Variants_are_read_once_and_do_not_touch_each_other()
    {
        using var files = Files.OneHour("[scenarios.dark]\ngenerators.solar.availability = 0").With("case/notes.csv", "x");
        ReadOptions[] variants = [Files.Set($"{Bench.Price}=1") with { Scenario = "dark" }, Files.Set("name=other"), new() { Scenario = "dark" }, new()];
        var (cache, expected) = (new CaseCache(), Array.ConvertAll(variants, options => CaseFiles.Load(files["case"], options).Hash()));
        CaseLoader.Read(files["case"], variants[0], cache);
        File.Delete(files["case/demands.csv"]);

        var read = Array.ConvertAll(variants, options => CaseLoader.Read(files["case"], options, cache));

        Assert.Equal(expected, read.Select(loaded => loaded.Require().Hash()));
        Assert.All(read, loaded => Assert.Equal((4, 1), (loaded.Files.Opened.Count, loaded.Require().Notes.Count)));
    }

    [Fact]
    public async Task A_run_waits_for_memory_and_takes_the_threads_that_others_cannot_use()
    {
        var machine = new Machine(threads: 8, memory: 100, workers: 8);
        Assert.Equal((4, 4), (machine.Enter(40), machine.Enter(40)));

        var large = Task.Run(() => machine.Enter(500));
        machine.Leave(40, 4);
        Assert.NotSame(large, await Task.WhenAny(large, Task.Delay(100)));
        machine.Leave(40, 4);

        Assert.Equal(8, await large);
    }

    private static Factor Parse(string text) => Factor.Parse(text, new ProblemList())!;

    private static double Number(string value) => Factor.NumberOf(value)!.Value;

    private static Errand[] Errands(IEnumerable<string[]> points) => [.. Design.Runs([null], ["a", "b", "c"], points).Select(run => new Errand(run, "", ""))];

    private static IEnumerable<double> Steps(Errand[] chain) =>
        chain.Zip(chain.Skip(1), (from, to) => from.Run.Values.Zip(to.Run.Values, (a, b) => Math.Abs(Number(a) - Number(b))).Sum());
}
