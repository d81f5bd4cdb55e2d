using System.Text.Json;
using Gridwright.Formats.Output;
using Gridwright.Reporting;
using Gridwright.Reporting.Data;

namespace Gridwright.Cli.Studies;

/// <summary>Writes the page that compares a study's runs. It holds a few figures of each, as Page/study.js reads them, so that thousands fit.</summary>
internal static class StudyReport
{
    private const int MostWarnings = 20;

    public static void Write(Study study, StudyFolder folder, IReadOnlyList<(StudyRun Run, RunRecord Record)> runs)
    {
        var content = new
        {
            Title = runs.Select(each => each.Record.Title).Where(title => title.Length > 0).Distinct().ToList() is [var only]
                ? only : Path.GetFileName(WholeFolder.Resolve(study.Case)),
            SummaryFile.Version,
            study.Keys,
            Warnings = runs.SelectMany(each => each.Record.Warnings.Distinct()).CountBy(text => text).OrderByDescending(count => count.Value)
                .Take(MostWarnings).Select(count => new { Text = count.Key, Runs = count.Value }),
            Runs = runs.Select(each => new
            {
                each.Run.Name,
                each.Run.Scenario,
                Values = each.Run.Values.Select(value => Factor.NumberOf(value) ?? (object)value),
                each.Record.Status,
                each.Record.Message,
                each.Record.Currency,
                each.Record.Objective,
                Warnings = each.Record.Warnings.Count,
                each.Record.Years,
                each.Record.Capacity,
                each.Record.Emissions,
            }),
        };
        WholeFolder.WriteFile(folder[Report.FileName], stream =>
            HtmlPage.Write(stream, "study-page", [Attachment.Json("study", json => JsonSerializer.Serialize(json, content, StudyFolder.Json))]));
    }
}
