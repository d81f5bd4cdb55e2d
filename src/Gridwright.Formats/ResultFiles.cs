using System.Diagnostics;
using Gridwright.Formats.Output;
using Gridwright.Results;

namespace Gridwright.Formats;

/// <summary>Writes results.</summary>
public static class ResultFiles
{
    /// <summary>Writes summary.json and the tables, whole or not at all, to a folder that is new, empty, or an earlier result.</summary>
    /// <exception cref="OutputException">The folder holds something else, or cannot be written.</exception>
    public static void Save(Result result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        Save(result, folder, new RunFacts(InputHash.Of(result.Case), TimeSpan.Zero));
    }

    /// <param name="result">The result.</param>
    /// <param name="folder">Its place.</param>
    /// <param name="run">What the summary says of the run.</param>
    /// <param name="finish">Adds further files to the folder before it appears.</param>
    internal static void Save(Result result, string folder, RunFacts run, Action<string>? finish = null)
    {
        var clock = Stopwatch.StartNew();
        RequireReplaceable(folder, []);
        WholeFolder.Replace(folder, fresh =>
        {
            var tables = ResultTable.All.Where(table => result.Summary.Objective is not null || table.Name == "rounds");
            Task.WhenAll(tables.Select(table => Task.Run(() =>
            {
                using var stream = File.Create(Path.Combine(fresh, $"{table.Name}.csv"));
                table.WriteCsv(result, stream);
            }))).GetAwaiter().GetResult();
            SummaryFile.Write(result.Summary, run, clock.Elapsed, fresh);
            finish?.Invoke(fresh);
        });
    }

    /// <summary>Fails unless the folder may be replaced: it holds no input, and nothing but what a run wrote.</summary>
    internal static void RequireReplaceable(string folder, IEnumerable<string> inputs)
    {
        var inside = WholeFolder.Resolve(folder) + Path.DirectorySeparatorChar;
        if (File.Exists(folder))
            throw new OutputException($"'{folder}' is a file. Choose a folder for the results.");
        if (inputs.FirstOrDefault(input => WholeFolder.Resolve(input).StartsWith(inside, StringComparison.Ordinal)) is { } input)
            throw new OutputException($"'{folder}' holds '{Path.GetFileName(input)}', an input of this run. Choose another folder for the results.");
        var entries = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [];
        if (entries.Length > 0 && SummaryFile.Read(folder) is null)
            throw new OutputException($"'{folder}' is not a Gridwright result, and is not replaced. Choose a new or empty folder.");
        if (Array.Find(entries, entry => !IsOurs(entry)) is { } other)
            throw new OutputException($"'{folder}' holds '{Path.GetFileName(other)}', which no run wrote and which would be lost. Move it, or choose another folder.");
    }

    private static bool IsOurs(string path) => File.Exists(path) && Path.GetFileName(path) is var name
        && (name is SummaryFile.Name or "report.html" or ".DS_Store" or "Thumbs.db" || ResultTable.All.Any(table => name == $"{table.Name}.csv"));
}
