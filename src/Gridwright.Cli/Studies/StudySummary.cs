using System.Globalization;
using Gridwright.Cases.Schema;
using Gridwright.Cli.Terminal;
using Gridwright.Reporting;

namespace Gridwright.Cli.Studies;

/// <summary>Says how a study's runs have ended, in words and as an exit code.</summary>
internal static class StudySummary
{
    private const int MostListed = 20;

    public static string Count(int many, string thing) => $"{many} {thing}{(many == 1 ? "" : "s")}";

    public static string Line(Study study, StudyRun run, RunRecord record)
    {
        var settings = study.Keys.Zip(run.Values, (key, value) => $"{key}={value}").Prepend(run.Scenario == run.Name ? null : run.Scenario).OfType<string>().ToList();
        var cost = record.Objective is { } objective ? string.Create(CultureInfo.InvariantCulture, $", {objective:N0} {record.Currency}").TrimEnd() : "";
        var time = record.Seconds is { } seconds ? string.Create(CultureInfo.InvariantCulture, $", {seconds:0.0} s") : "";
        return $"{run.Name}{(settings.Count > 0 ? $" ({string.Join(", ", settings)})" : "")}: {Column.Word(record.Status)}{cost}{time}. {record.Message}"
            .ReplaceLineEndings(" ").TrimEnd();
    }

    public static void Write(Session session, Study study, StudyFolder folder, IReadOnlyList<(StudyRun Run, RunRecord Record)> runs)
    {
        var counts = runs.CountBy(each => each.Record.Status).OrderBy(count => count.Key).Select(count => $"{count.Value} {Column.Word(count.Key)}");
        session.Say();
        session.Say($"{Count(runs.Count, "run")}: {string.Join(", ", counts)}");
        var odd = runs.Where(each => each.Record.Status is not (RunStatus.Optimal or RunStatus.Pending)).OrderBy(each => each.Record.Status != RunStatus.Failed).ToList();
        foreach (var (run, record) in odd.Take(MostListed))
            session.Say($"  {Line(study, run, record)}");
        if (odd.Count > MostListed)
            session.Say($"  and {odd.Count - MostListed} more");
        if (runs.Count(each => each.Record.Warnings.Count > 0) is > 0 and var warned)
            session.Say($"  {"Warnings",-12}in {Count(warned, "run")}, such as: {runs.SelectMany(each => each.Record.Warnings).First()}");
        if (!File.Exists(folder[Report.FileName]))
            return;
        session.Say($"  {"Results",-12}{folder.Name}");
        if (!runs.All(each => each.Record.IsFinished()))
            session.Say("The same sweep command solves only the runs that are not finished.");
    }

    public static ExitCode ExitCodeOf(IReadOnlyList<(StudyRun Run, RunRecord Record)> runs) =>
        runs.Any(each => each.Record.Status == RunStatus.Failed) ? ExitCode.Failed
        : !runs.All(each => each.Record.IsFinished()) ? ExitCode.Stopped
        : runs.All(each => each.Record.Status == RunStatus.Optimal) ? ExitCode.Done : ExitCode.NoSolution;
}
