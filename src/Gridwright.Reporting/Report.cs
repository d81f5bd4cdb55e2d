using System.Text.Json;
using Gridwright.Cases;
using Gridwright.Formats.Native;
using Gridwright.Formats.Output;
using Gridwright.Reporting.Data;
using Gridwright.Results;

namespace Gridwright.Reporting;

/// <summary>One HTML file that shows a result, or compares several. It works offline and prints well.</summary>
public sealed class Report
{
    /// <summary>The name of the report in a result folder.</summary>
    public const string FileName = "report.html";

    private readonly IReadOnlyList<Run> runs;

    private Report(IReadOnlyList<Run> runs) => this.runs = runs;

    /// <summary>The report of a result, with or without a plan.</summary>
    public static Report Of(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Compare([(result.Summary.Name, result)]);
    }

    /// <summary>Named results side by side, with their differences from the first. One result alone gets its full report.</summary>
    /// <exception cref="ArgumentException">There is no result.</exception>
    public static Report Compare(IEnumerable<(string Name, Result Result)> results)
    {
        var all = results.ToList();
        ArgumentOutOfRangeException.ThrowIfZero(all.Count, nameof(results));
        return new Report(all.ConvertAll(run => new Run(run.Name, SummaryOf(run.Result), Digest.Of(RunTables.Of(run.Result), all.Count))));
    }

    /// <summary>The report of a stored result folder; of several, their comparison.</summary>
    /// <exception cref="ArgumentException">There is no folder.</exception>
    /// <exception cref="CaseException">A folder is not a result, or its files are damaged. The exception lists every such file.</exception>
    public static Report Read(params IEnumerable<string> folders)
    {
        var (paths, problems, runs) = (folders.ToList(), new ProblemList(), new List<Run>());
        ArgumentOutOfRangeException.ThrowIfZero(paths.Count, nameof(folders));
        foreach (var (path, name) in paths.Zip(StoredRun.NamesOf(paths)))
        {
            if (StoredRun.Read(path, problems) is var (summary, tables))
                runs.Add(new Run(name, summary, Digest.Of(tables, paths.Count)));
        }

        return problems.HasErrors ? throw new CaseException(problems.All) : new Report(runs);
    }

    /// <summary>Writes the file, whole or not at all, in place of any that is there.</summary>
    /// <exception cref="OutputException">It cannot be written.</exception>
    public void Save(string path) => WholeFolder.WriteFile(path, WriteTo);

    /// <summary>Writes the page as UTF-8, and leaves the stream open.</summary>
    public void WriteTo(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var attachments = new List<Attachment> { Attachment.Json("runs", WriteRuns) };
        for (var i = 0; i < runs.Count; i++)
        {
            foreach (var part in runs[i].Parts)
                attachments.Add(part with { Name = $"run-{i}-{part.Name}" });
        }

        HtmlPage.Write(stream, runs.Count == 1 ? "run-page" : "comparison-page", attachments);
    }

    /// <summary>Starts on a run's report while its tables are being written. The action adds it to the folder, whose summary it shows.</summary>
    internal static Action<string> Begin(Result result)
    {
        var digest = Task.Run(() => Digest.Of(RunTables.Of(result), runs: 1));
        return folder =>
        {
            using var stream = File.Create(Path.Combine(folder, FileName));
            new Report([new Run(result.Summary.Name, SummaryFile.Read(folder)!.Value, digest.GetAwaiter().GetResult())]).WriteTo(stream);
        };
    }

    private static JsonElement SummaryOf(Result result)
    {
        using var stream = new MemoryStream();
        SummaryFile.Write(result.Summary, new RunFacts(InputHash.Of(result.Case), TimeSpan.Zero), TimeSpan.Zero, stream);
        return JsonElement.Parse(stream.ToArray());
    }

    private void WriteRuns(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var run in runs)
        {
            json.WriteStartObject();
            json.WriteString("name", run.Name);
            json.WritePropertyName("summary");
            run.Summary.WriteTo(json);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private sealed record Run(string Name, JsonElement Summary, IReadOnlyList<Attachment> Parts);
}
