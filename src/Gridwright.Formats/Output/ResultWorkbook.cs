using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;
using Gridwright.Formats.Workbooks;
using Gridwright.Results;

namespace Gridwright.Formats.Output;

/// <summary>A result as one workbook: its summary, then its tables with their meanings on the headers.</summary>
internal static class ResultWorkbook
{
    public const string Name = "results.xlsx";

    public static void Write(Result result, IEnumerable<ResultTable> tables, Stream stream, int mostRows = WorkbookWriter.MostRows)
    {
        using var workbook = new WorkbookWriter(stream, mostRows);
        workbook.Add(new OutputSheet("summary", ["item", "value"], Headline(result.Summary)) { WidthOf = _ => 28 });
        foreach (var table in tables)
        {
            var rows = table.Rows(result).Cast<object>().Select(row => table.Columns.Select(column => column.GetValue(row) switch
            {
                int whole => (double)whole,
                double.NaN => null,
                var cell => cell,
            }));
            workbook.Add(new OutputSheet(table.Name, table.Titles, rows) { Notes = [.. table.Columns.Select(Meanings.Core.Of)] });
        }

        workbook.Finish();
    }

    private static IEnumerable<object?[]> Headline(Summary summary) =>
    [
        ["name", summary.Name],
        ["status", Column.Word(summary.Status)],
        ["guarantee", SummaryFile.Word(summary.Guarantee)],
        ["audit", summary.Audit.Passed ? "passed" : "not passed"],
        ["currency", summary.Currency],
        ["objective", summary.Objective],
        ["bound", summary.Bound],
        ["gap", summary.Gap],
        .. summary.Costs.Select(cost => new object?[] { $"costs.{cost.Key}", cost.Value }),
        .. summary.Audit.Failures.Select(failure => new object?[] { "audit failure", failure }),
        .. summary.Warnings.Select(warning => new object?[] { "warning", warning }),
    ];
}
