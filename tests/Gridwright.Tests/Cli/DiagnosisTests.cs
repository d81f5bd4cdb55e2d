using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using Gridwright.Tests.Formats;

namespace Gridwright.Tests.Cli;

public sealed class DiagnosisTests : IDisposable
{
    private readonly Scratch files = Files.OneHour();

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_dump_lists_the_model_with_values_and_duals_and_goes_with_the_next_run()
    {
        Run("--dump").Is(0);

        Assert.Contains(Rows("model_sets"), row => row["member"] == "gas");
        Assert.Contains(Rows("model_parameters"), row => (row["row"], row["column"], row["value"]) == ("gas", "variable_cost_per_mwh", "50"));
        Assert.Contains(Rows("model_variables"), row => (row["owner"], row["cost"], row["value"]) == ("gas", "50", "70"));
        Assert.Contains(Rows("model_constraints"), row => (row["owner"], row["dual"]) == ("system", "50"));
        Run().Is(0);
        Assert.Empty(Directory.GetFiles(files["out"], "model_*"));
    }

    [Fact]
    public void An_infeasible_model_is_dumped_without_values()
    {
        Run("--dump", "--set", "generators.gas.capacity_mw=1").Is(3);

        Assert.Contains(Rows("model_variables"), row => (row["owner"], row["upper"], row["value"]) == ("gas", "1", ""));
    }

    [Fact]
    public void Why_a_case_is_infeasible_is_in_the_summary_the_closing_words_and_the_report()
    {
        var outcome = Run("--set", "generators.gas.capacity_mw=1").Is(3, "  Why  ");

        var explanation = Explanation(Outcome.Summary(files["out"]));
        Assert.Contains(explanation, line => line.Contains("69", StringComparison.Ordinal));
        Assert.Contains(explanation, line => line.Contains("gas", StringComparison.Ordinal));
        outcome.Is(3, explanation);
        var packed = Convert.FromBase64String(Regex.Match(File.ReadAllText(files["out/report.html"]), "id=\"runs\">([^<]+)<").Groups[1].Value);
        using var runs = JsonDocument.Parse(new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress));
        Assert.Equal(explanation, Explanation(runs.RootElement[0].GetProperty("summary")));
    }

    [Fact]
    public void A_case_with_a_plan_needs_no_explanation()
    {
        Assert.DoesNotContain("Why", Run().Is(0).Error);

        Assert.Empty(Explanation(Outcome.Summary(files["out"])));
    }

    private static string[] Explanation(JsonElement summary) => [.. summary.GetProperty("explanation").EnumerateArray().Select(line => line.ToString())];

    private List<Dictionary<string, string>> Rows(string table)
    {
        var lines = File.ReadLines(files[$"out/{table}.csv"]).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    private Outcome Run(params string[] options) => Outcome.Of(["run", files["case"], "--out", files["out"], .. options]);
}
