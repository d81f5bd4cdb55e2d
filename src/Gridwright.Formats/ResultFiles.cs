using System.Diagnostics;
using Gridwright.Formats.Native;
using Gridwright.Formats.Output;
using Gridwright.Results;

namespace Gridwright.Formats;

/// <summary>The forms in which result tables are written.</summary>
[Flags]
public enum ResultFormats
{
    /// <summary>One CSV file a table, which every result has.</summary>
    Csv = 1,

    /// <summary>One workbook, results.xlsx.</summary>
    Xlsx = 2,

    /// <summary>One Parquet file a table.</summary>
    Parquet = 4,
}

/// <summary>Writes results.</summary>
public static class ResultFiles
{
    /// <summary>Writes summary.json and the tables, whole or not at all, to a folder that is new, empty, or an earlier result.</summary>
    /// <param name="result">The result.</param>
    /// <param name="folder">Its place.</param>
    /// <param name="formats">What to write beside the CSV tables.</param>
    /// <exception cref="OutputException">The folder holds something else, or cannot be written.</exception>
    public static void Save(Result result, string folder, ResultFormats formats = ResultFormats.Csv)
    {
        ArgumentNullException.ThrowIfNull(result);
        Save(result, folder, new RunFacts(InputHash.Of(result.Case), TimeSpan.Zero), null, formats);
    }

    /// <param name="result">The result.</param>
    /// <param name="folder">Its place.</param>
    /// <param name="run">What the summary says of the run.</param>
    /// <param name="finish">Adds further files to the folder before it appears.</param>
    /// <param name="formats">What to write beside the CSV tables.</param>
    internal static void Save(Result result, string folder, RunFacts run, Action<string>? finish = null, ResultFormats formats = ResultFormats.Csv)
    {
        var clock = Stopwatch.StartNew();
        RequireReplaceable(folder, []);
        WholeFolder.Replace(folder, fresh =>
        {
            Task Write(string name, Action<Stream> write) => Task.Run(() =>
            {
                using var stream = File.Create(Path.Combine(fresh, name));
                write(stream);
            });
            var tables = ResultTable.All.Where(table => table.Name.StartsWith("model_", StringComparison.Ordinal)
                ? result.Listings.Count > 0
                : result.Summary.Objective is not null || table.Name == "rounds").ToList();
            var writing = tables.ConvertAll(table => Write($"{table.Name}.csv", stream => table.WriteCsv(result, stream)));
            if (formats.HasFlag(ResultFormats.Xlsx))
                writing.Add(Write(ResultWorkbook.Name, stream => ResultWorkbook.Write(result, tables, stream)));
            if (formats.HasFlag(ResultFormats.Parquet))
                writing.AddRange(tables.Select(table => Write($"{table.Name}.parquet", stream => ParquetFile.Write(result, table, stream))));
            Task.WhenAll(writing).GetAwaiter().GetResult();
            SummaryFile.Write(result.Summary, run, clock.Elapsed, fresh);
            finish?.Invoke(fresh);

            // Someone may have saved a file there in the meantime.
            RequireReplaceable(folder, []);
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
        var entries = Directory.Exists(folder) ? Array.FindAll(Directory.GetFileSystemEntries(folder), entry => !IsLitter(Path.GetFileName(entry))) : [];
        if (entries.Length > 0 && SummaryFile.Read(folder) is null)
            throw new OutputException($"'{folder}' is not a Gridwright result, and is not replaced. Choose a new or empty folder.");
        if (Array.Find(entries, entry => !IsOurs(entry)) is { } other)
            throw new OutputException($"'{folder}' holds '{Path.GetFileName(other)}', which no run wrote and which would be lost. Move it, or choose another folder.");
    }

    private static bool IsLitter(string name) => name is ".DS_Store" or "Thumbs.db" or WholeFolder.ProbeName;

    private static bool IsOurs(string path) => File.Exists(path) && Path.GetFileName(path) is var name
        && (name is SummaryFile.Name or "report.html" or ResultWorkbook.Name
        || ResultTable.All.Any(table => name == $"{table.Name}.csv" || name == $"{table.Name}.parquet"));
}
