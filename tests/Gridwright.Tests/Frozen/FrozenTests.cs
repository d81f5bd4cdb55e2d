using System.Text.Json;
using Gridwright.Tests.Cli;

namespace Gridwright.Tests.Frozen;

/// <summary>Files that a release wrote must keep opening, and scripts that read them must keep working. The files are never edited.</summary>
public sealed class FrozenTests : IDisposable
{
    private static readonly string Stored = Repository.Path("tests/Gridwright.Tests/Frozen/format-1/result");

    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("case")]
    [InlineData("case.xlsx")]
    public void A_case_of_format_1_gives_its_stored_answer(string name)
    {
        var (before, now) = (Outcome.Summary(Stored), Run(name));

        Solving.Near(before.GetProperty("objective").GetDouble(), now.GetProperty("objective").GetDouble());
        Assert.Equal(0, now.GetProperty("warnings").GetArrayLength());
    }

    [Fact]
    public void Its_scenario_still_drives_gas_out()
    {
        Assert.Contains(".costs.fuel", Keys(Outcome.Summary(Stored), ""));
        Assert.Equal([".investment"], Keys(Run("case", "--scenario", "dear-gas").GetProperty("costs"), ""));
    }

    [Fact]
    public void A_new_result_has_every_key_table_and_column_of_format_1()
    {
        static HashSet<string> Columns(string path) => [.. File.ReadLines(path).First().Split(',')];

        Assert.Superset(Keys(Outcome.Summary(Stored), "").ToHashSet(), Keys(Run("case"), "").ToHashSet());
        Assert.All(Directory.GetFiles(Stored, "*.csv"), table => Assert.Superset(Columns(table), Columns(files[$"out/{Path.GetFileName(table)}"])));
    }

    [Fact]
    public void A_result_of_format_1_can_be_compared_with_a_new_one()
    {
        Run("case");

        Outcome.Of("report", Stored, files["out"], "--out", files["both.html"]).Is(0);

        Assert.True(new FileInfo(files["both.html"]).Length > 0);
    }

    private static IEnumerable<string> Keys(JsonElement value, string path) =>
        value.ValueKind == JsonValueKind.Object ? value.EnumerateObject().SelectMany(entry => Keys(entry.Value, $"{path}.{entry.Name}")) : [path];

    private JsonElement Run(string name, params string[] options)
    {
        Outcome.Of(["run", Path.Combine(Stored, "..", name), "--out", files["out"], .. options]).Is(0);
        return Outcome.Summary(files["out"]);
    }
}
