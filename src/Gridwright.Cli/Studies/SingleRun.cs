using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Formats;
using Gridwright.Formats.Native;
using Gridwright.Formats.Output;
using Gridwright.Optimization;
using Gridwright.Planning;
using Gridwright.Reporting;
using Gridwright.Results;

namespace Gridwright.Cli.Studies;

/// <summary>The way from a case that has been read to its result folder, alone or as part of a study.</summary>
internal sealed class SingleRun
{
    private readonly LoadedCase loaded;
    private readonly string folder;
    private readonly Stopwatch clock;
    private readonly TimeSpan readTime;
    private readonly Task<string> hash;
    private ResumeFolder? stages;

    /// <summary>Fails now if the case has errors, or the folder could not be written later. The clock started before the case was read.</summary>
    public SingleRun(LoadedCase loaded, string folder, Stopwatch clock)
    {
        var @case = loaded.Require();
        (this.loaded, this.folder, this.clock, readTime) = (loaded, folder, clock, clock.Elapsed);
        ResultFiles.RequireReplaceable(folder, loaded.Files.Opened);
        WholeFolder.Probe(folder);
        DiskRoom.Require(@case, folder);
        hash = Task.Run(() => InputHash.Of(@case));
    }

    public string Hash => hash.Result;

    /// <summary>The number of years that were taken from an interrupted run.</summary>
    public int Resumed => stages?.Resumed ?? 0;

    public Result Solve(SolveOptions options, WarmStart? start, CancellationToken stop)
    {
        try
        {
            stages = new ResumeFolder(folder, () => $"{Hash}-{Value.Text(options.Gap)}");
            using var job = new Job(options with { TimeLimit = options.TimeLimit - clock.Elapsed }, stop, start) { Store = stages };
            return Planner.Solve(loaded.Require(), job);
        }
        catch (CaseException failure)
        {
            // The files know better where a setting or a cell was written.
            var traced = loaded.Check();
            throw new CaseException(traced.Any(problem => problem.Severity == Severity.Error) ? traced : failure.Problems);
        }
    }

    public void Save(Result result, ResultFormats formats)
    {
        ResultFiles.Save(result, folder, new RunFacts(Hash, readTime, () => clock.Elapsed), Report.Begin(result), formats);
        if (result.Summary.Status != SolveStatus.Stopped)
            stages?.Clear();
    }
}
