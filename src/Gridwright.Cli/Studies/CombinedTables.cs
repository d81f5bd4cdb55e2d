using System.Text;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Output;
using Gridwright.Formats.Tables;
using Gridwright.Reporting;

namespace Gridwright.Cli.Studies;

/// <summary>Writes runs.csv, which lists every run, and the yearly tables of the optimal runs one below another.</summary>
internal static class CombinedTables
{
    private const string Runs = "runs.csv";

    private static readonly string[] Yearly = ["years", "capacity", "energy", "costs", "emissions", "shadow_prices"];

    public static void Write(Study study, StudyFolder folder, IReadOnlyList<(StudyRun Run, RunRecord Record)> runs)
    {
        WholeFolder.WriteFile(folder[Runs], stream => WriteRuns(study, runs, new CsvWriter(stream)));
        foreach (var table in ResultTable.All.Where(table => Yearly.Contains(table.Name)))
        {
            WholeFolder.WriteFile(folder[$"{table.Name}.csv"], stream =>
            {
                var header = Encoding.UTF8.GetBytes($"{string.Join(',', table.Titles)}\n");
                stream.Write([.. "run,"u8, .. header]);
                foreach (var (run, _) in runs.Where(each => each.Record.Status == RunStatus.Optimal))
                    Append(stream, run, Path.Combine(folder.ResultOf(run), $"{table.Name}.csv"), header);
            });
        }
    }

    /// <summary>Removes all that sums up the runs, the report too.</summary>
    public static void Remove(StudyFolder folder)
    {
        foreach (var file in Yearly.Select(table => $"{table}.csv").Append(Runs).Append(Report.FileName))
            folder.Remove(file);
    }

    private static void WriteRuns(Study study, IEnumerable<(StudyRun Run, RunRecord Record)> runs, CsvWriter csv)
    {
        foreach (var title in (string[])["run", "scenario", .. study.Keys, "status", "objective", "currency", "gap", "seconds", "warnings", "message"])
            csv.Text(title);
        csv.EndRow();
        foreach (var (run, record) in runs)
        {
            csv.Text(run.Name);
            csv.Text(run.Scenario ?? "");
            foreach (var value in run.Values)
            {
                if (Factor.NumberOf(value) is { } number)
                    csv.Exact(number);
                else
                    csv.Text(value);
            }

            csv.Text(Column.Word(record.Status));
            csv.Rounded(record.Objective ?? double.NaN);
            csv.Text(record.Currency);
            csv.Rounded(record.Gap ?? double.NaN);
            csv.Rounded(record.Seconds ?? double.NaN);
            csv.Whole(record.Warnings.Count);
            csv.Text(record.Message);
            csv.EndRow();
        }

        csv.Flush();
    }

    /// <summary>Copies the rows of a run's table, each after the run's name. A line break inside quotation marks ends no row.</summary>
    private static void Append(Stream stream, StudyRun run, string file, byte[] header)
    {
        var (bytes, name) = (File.Exists(file) ? File.ReadAllBytes(file) : [], Encoding.UTF8.GetBytes($"{run.Name},"));
        if (!bytes.AsSpan().StartsWith(header) || bytes[^1] != '\n')
            throw new OutputException($"'{file}' is missing, or is not as its run wrote it. Remove the run's folder, and sweep again.", new InvalidDataException());
        var isQuoted = false;
        for (int start = header.Length, end = start; end < bytes.Length; end++)
        {
            isQuoted ^= bytes[end] == '"';
            if (bytes[end] != '\n' || isQuoted)
                continue;
            stream.Write(name);
            stream.Write(bytes, start, end + 1 - start);
            start = end + 1;
        }
    }
}
