using System.IO.Compression;
using System.Text.Json;
using Gridwright.Cli;
using Gridwright.Cli.Terminal;
using Gridwright.Formats;
using Gridwright.Reporting.Data;

namespace Gridwright.Reporting.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public CommandTests() => ResultFiles.Save(Samples.Capped, scratch["a"]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("12500", 0)]
    [InlineData("-1", 3)]
    public void Every_run_writes_a_report_and_may_be_repeated(string cap, int exit)
    {
        using var files = Samples.Files();
        for (var time = 0; time < 2; time++)
            Assert.Equal(exit, Run("run", files.Path, "--set", $"policies.cap.max={cap}", "--out", scratch["out"]).Exit);

        var page = File.ReadAllText(scratch["out/report.html"]);
        Assert.Contains("id=\"run-0-tables\"", page, StringComparison.Ordinal);
        Assert.Equal(exit == 0, page.Contains("id=\"run-0-system-2035\"", StringComparison.Ordinal));
        Assert.DoesNotContain("Two towns", page, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stored_result_gives_the_same_figures_as_the_one_in_memory()
    {
        static List<JsonElement> Cells(RunTables tables)
        {
            using var stream = new ZLibStream(new MemoryStream(Digest.Of(tables, runs: 1)[0].Packed), CompressionMode.Decompress);
            var sheets = JsonDocument.Parse(stream).RootElement;

            // Groups are numbered, and series placed, in the order in which the tables are read.
            string Key(JsonElement row, string[] columns) => string.Join('|', columns.Index().Select(column => column.Item is "group" or "far"
                ? sheets.GetProperty("groups")[row[column.Index].GetInt32() + 1].ToString()
                : column.Item == "year" || row[column.Index].ValueKind == JsonValueKind.String ? row[column.Index].ToString() : ""));
            return
            [
                .. from sheet in sheets.EnumerateObject()
                   where sheet.Name != "groups"
                   let columns = sheet.Value[0].GetString()!.Split(' ')
                   from row in sheet.Value.EnumerateArray().Skip(1).OrderBy(row => Key(row, columns), StringComparer.Ordinal)
                   from column in columns.Index()
                   where column.Item is not ("group" or "far" or "offset")
                   select row[column.Index],
            ];
        }

        var (live, stored) = (Cells(RunTables.Of(Samples.Capped)), Cells(StoredRun.Read(scratch["a"], new ProblemList())!.Value.Tables));

        Assert.Equal(live.Count, stored.Count);
        Assert.Contains(stored, cell => cell.ToString() == Samples.Formula);
        foreach (var (expected, actual) in live.Zip(stored))
        {
            if (expected.ValueKind == JsonValueKind.Number)
                Assert.Equal(expected.GetDouble(), actual.GetDouble(), 1e-8 * Math.Max(1, Math.Abs(expected.GetDouble())));
            else
                Assert.Equal(expected.ToString(), actual.ToString());
        }
    }

    [Fact]
    public void Several_folders_are_compared_and_further_tables_are_no_obstacle()
    {
        ResultFiles.Save(Samples.Infeasible, scratch["b"]);
        scratch.With("a/novel.csv", "what,ever\n");

        Assert.Equal(0, Run("report", scratch["a"], scratch["b"], "--out", scratch["both.html"]).Exit);
        Assert.Contains("import \"#comparison-page\"", File.ReadAllText(scratch["both.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Runs_are_named_by_as_much_of_their_paths_as_tells_them_apart() =>
        Assert.Equal(["low/results", "high/results", "other"], StoredRun.NamesOf(["x/low/results", "x/high/results/", "x/other"]));

    [Theory]
    [InlineData("prices.csv", "2030,2,east,", "2030,2,east,x", "prices.csv, row 3, column price_per_mwh: 'x")]
    [InlineData("prices.csv", "2030,2,east,", "2030,999,east,", "prices.csv, row 3, column step: '999' is not a step")]
    [InlineData("flows.csv", "2030,2,", "1999,2,", "flows.csv, row 3, column year: '1999' is not a year")]
    [InlineData("flows.csv", "2030,2,", "2030,", "flows.csv, row 3: The row does not have as many cells")]
    [InlineData("capacity.csv", "built_mw", "built", "capacity.csv, row 1, column built_mw: The column is missing")]
    [InlineData("capacity.csv", "atom", "at?m", "column asset: 'at?m' is not in assets.csv")]
    [InlineData("dispatch.csv", ",east,", ",East,", "column node: 'East' is not in")]
    [InlineData("years.csv", "2035,", "2036,", "must list the same years")]
    [InlineData("summary.json", "\"format\": 1", "\"format\": 2", "not a summary of format 1")]
    public void A_damaged_file_is_named_with_its_row_and_column(string file, string whole, string damaged, string message)
    {
        scratch.With($"a/{file}", File.ReadAllText(scratch[$"a/{file}"]).Replace(whole, damaged, StringComparison.Ordinal));

        var (exit, said) = Run("report", scratch["a"], "--out", scratch["a.html"]);

        Assert.Equal(2, exit);
        Assert.Contains(message, said, StringComparison.Ordinal);
        Assert.False(File.Exists(scratch["a.html"]));
    }

    [Fact]
    public void All_faults_are_told_at_once()
    {
        File.Delete(scratch["a/costs.csv"]);
        scratch.With("a/energy.csv", "").With("case/case.toml", "");

        var (exit, said) = Run("report", scratch["a"], scratch["nowhere"], scratch["case"], "--out", scratch["a.html"]);

        Assert.Equal(2, exit);
        string[] parts = ["costs.csv: The file is missing", "energy.csv", "There is no such folder", "has no summary.json", "4 errors"];
        Assert.All(parts, part => Assert.Contains(part, said, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("a/prices.csv")]
    public void The_report_never_replaces_a_folder_or_a_table(string target)
    {
        Assert.Equal(2, Run("report", scratch["a"], "--out", scratch[target]).Exit);
        Assert.StartsWith("year,", File.ReadAllText(scratch["a/prices.csv"]), StringComparison.Ordinal);
    }

    private static (int Exit, string Said) Run(params string[] args)
    {
        using var said = new StringWriter();
        return ((int)App.Run(args, new Session(said, said, IsTerminal: false, CancellationToken.None)), said.ToString());
    }
}
