using System.Security.Cryptography;
using System.Text;
using Gridwright.Cases;
using Gridwright.Formats;
using Gridwright.Formats.Native;

namespace Gridwright.Cli.Studies;

/// <summary>A run, with what its result will depend on and the shape of its case. Both are empty if the case cannot be read.</summary>
internal sealed record Errand(StudyRun Run, string Stamp, string Shape);

/// <summary>Reads the case of every run before anything is solved or written.</summary>
internal static class Survey
{
    /// <summary>The runs, and the files that they read.</summary>
    /// <exception cref="CaseException">No run is free of errors, so the fault is the study's.</exception>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static (Errand[] Errands, HashSet<string> Inputs) Of(Study study, int threads, CancellationToken stop)
    {
        var errors = new List<Problem>();
        foreach (var run in study.Runs)
        {
            stop.ThrowIfCancellationRequested();
            var own = study.Errors(study.Read(run.Scenario, run.Values).Check()).ToList();
            if (own.Count == 0)
                return Look(study, threads, stop);
            errors.AddRange(own);
        }

        throw new CaseException([.. errors.Distinct()]);
    }

    private static (Errand[] Errands, HashSet<string> Inputs) Look(Study study, int threads, CancellationToken stop)
    {
        var (errands, inputs) = (new Errand[study.Runs.Count], new HashSet<string>());
        Parallel.For(0, errands.Length, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = stop }, i =>
        {
            var (run, loaded) = (study.Runs[i], study.Read(study.Runs[i].Scenario, study.Runs[i].Values));
            errands[i] = loaded.Case is null || loaded.Files.Problems.HasErrors ? new Errand(run, "", "")
                : new Errand(run, study.StampOf(InputHash.Of(loaded.Case)), ShapeOf(loaded));
            lock (inputs)
                inputs.UnionWith(loaded.Files.Opened);
        });
        return (errands, inputs);
    }

    /// <summary>The same for cases that differ only in their numbers and their title.</summary>
    private static string ShapeOf(LoadedCase loaded)
    {
        var draft = Draft.Of(loaded.Require());
        var words = draft.Tables.Values.SelectMany(rows => rows).SelectMany(row => row.Cells).Concat(draft.Settings.Where(setting => setting.Key != "name"))
            .Where(cell => !cell.Value.Items.All(item => item == "inf" || Factor.NumberOf(item) is not null)).Select(cell => $"{cell.Key}={cell.Value.Text}");
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', words))))[..16];
    }
}
