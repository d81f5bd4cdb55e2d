using Gridwright.Examples;
using Gridwright.Formats;

namespace Gridwright.Tests;

public class ExampleTests
{
    public static TheoryData<string> Names => [.. Directory.GetDirectories(Repository.Path("examples")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_example_and_its_scenarios_have_no_errors_or_warnings(string name)
    {
        var folder = Repository.Path($"examples/{name}");

        foreach (var scenario in CaseLoader.Read(folder, new ReadOptions()).Scenarios.Append(null))
            Assert.Empty(CaseFiles.Check(folder, new ReadOptions { Scenario = scenario }));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_example_says_that_it_is_made_up(string name) =>
        Assert.Contains("made up", File.ReadAllText(Repository.Path($"examples/{name}/README.md")).Replace('-', ' '), StringComparison.OrdinalIgnoreCase);

    [Fact]
    public void Learning_in_the_bluesky_example_settles()
    {
        var summary = Planner.Solve(CaseFiles.Load(Repository.Path("examples/bluesky"))).Summary;

        Assert.Equal((SolveStatus.Optimal, Guarantee.FixedPoint, true), (summary.Status, summary.Guarantee, summary.Audit.Passed));
    }

    [Fact]
    public void Generated_files_are_what_their_seeds_give()
    {
        var files = Generators.All.SelectMany(generator => generator.Files().Select(file => (Path: $"examples/{generator.Name}/{file.Path}", file.Text))).ToList();

        Assert.NotEmpty(files);
        Assert.Empty(files.Where(file => File.ReadAllText(Repository.Path(file.Path)) != file.Text).Select(file => file.Path));
    }
}
