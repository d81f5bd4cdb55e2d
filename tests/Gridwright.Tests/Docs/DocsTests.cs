using System.Text.RegularExpressions;
using Gridwright.Formats;
using Gridwright.Tests.Cli;

namespace Gridwright.Tests.Docs;

public partial class DocsTests
{
    private const string Marker =
        "<!-- The rest is generated from the doc comments in src. To rewrite it: GRIDWRIGHT_UPDATE_DOCS=1 dotnet test --filter DocsTests -->\n";

    [Fact]
    public void The_case_reference_is_current() => AssertCurrent("docs/case-reference.md", ReferencePages.Case());

    [Fact]
    public void The_result_tables_are_current() => AssertCurrent("docs/results.md", ReferencePages.Results());

    [Fact]
    public void The_library_sample_runs_and_is_the_one_on_its_page()
    {
        using var files = new Scratch();
        using var output = new StringWriter();

        LibrarySample.Run(Repository.Path("examples/starter"), files["results"], output);

        Assert.StartsWith("Optimal: ", output.ToString());
        Assert.Contains("north wind: ", output.ToString());
        Assert.True(File.Exists(files["results/capacity.csv"]));
        var code = File.ReadLines(Repository.Path("tests/Gridwright.Tests/Docs/LibrarySample.cs"))
            .Where(line => line.StartsWith("        ", StringComparison.Ordinal)).Select(line => line[8..]).ToList();
        Assert.InRange(code.Count, 1, 10);
        Assert.Contains($"\n{string.Join('\n', code)}\n```", Page("docs/library.md"));
    }

    [Fact]
    public void The_first_case_of_getting_started_costs_what_the_page_says()
    {
        using var files = new Scratch();
        var page = Page("docs/getting-started.md");
        foreach (Match file in ShownFile().Matches(page))
            files.With($"case/{file.Groups[1].Value}", file.Groups[2].Value);

        Assert.Contains($"costs {CaseFiles.Load(files["case"]).Cost():N0} ", page);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    [InlineData("convert")]
    [InlineData("export")]
    [InlineData("new")]
    public void The_commands_page_has_every_option(string command)
    {
        var options = OptionName().Matches(Outcome.Of(command, "--help").Out).Select(match => match.Value).ToList();

        Assert.NotEmpty(options);
        Assert.All(options.Append($"gridwright {command}"), text => Assert.Contains(text, Page("docs/commands.md")));
    }

    private static string Page(string path) => File.ReadAllText(Repository.Path(path)).ReplaceLineEndings("\n");

    private static void AssertCurrent(string path, string generated)
    {
        var current = Page(path).Split(Marker)[0] + Marker + generated;
        if (Environment.GetEnvironmentVariable("GRIDWRIGHT_UPDATE_DOCS") == "1")
            File.WriteAllText(Repository.Path(path), current);
        Assert.True(Page(path) == current, $"{path} is stale. Run: GRIDWRIGHT_UPDATE_DOCS=1 dotnet test --filter DocsTests");
    }

    [GeneratedRegex(@"^`([a-z_/]+\.(?:csv|toml))`\n```[a-z]*\n(.*?)```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ShownFile();

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex OptionName();
}
