using System.Globalization;
using Gridwright.Optimization;
using Gridwright.Results;

namespace Gridwright.Cli.Terminal;

/// <summary>What a planner wants to know first: the verdict, the cost, what was built, emissions, the mean price, and warnings.</summary>
internal static class ClosingSummary
{
    private const int MostLines = 12;

    public static void Write(Session session, Result result, string folder, TimeSpan elapsed)
    {
        var summary = result.Summary;
        session.Say();
        session.Say($"{(summary.Name.Length > 0 ? $"{summary.Name}: " : "")}{Verdict(summary)} ({summary.Method.ToString().ToLowerInvariant()}, {Number(elapsed.TotalSeconds)} s)");
        if (summary.Objective is { } objective)
        {
            var costs = summary.Costs.OrderByDescending(cost => cost.Value).Select(cost => (cost.Key.Replace("_om", " O&M").Replace('_', ' '), Number(cost.Value)));
            Section(session, "Total cost", [$"{Number(objective)} {summary.Currency}", .. Columns(costs)]);
            Section(session, "Built", Changes(result, row => row.BuiltMw).DefaultIfEmpty("nothing"));
            Section(session, "Retired", Changes(result, row => row.RetiredMw));
            Section(session, "Emissions", result.Emissions.GroupBy(row => row.Pollutant)
                .Select(rows => $"{rows.Key}: {ByYear(result, year => rows.Where(row => row.Year == year).Sum(row => row.EmittedT), "t")}"));
            var prices = result.Years.ToDictionary(row => row.Year, row => row.MeanPricePerMwh);
            Section(session, "Mean price", prices.Values.Any(double.IsNaN) ? [] : [ByYear(result, year => prices[year], $"{summary.Currency} per MWh".Trim())]);
            Section(session, "Reduction", result.Years.Any(row => !double.IsNaN(row.DurationCurveError))
                ? [$"the net load duration curve is met within {Number(100 * result.Years.Max(row => row.DurationCurveError))}% of its range"]
                : []);
            Section(session, "Full year", result.Verification.GroupBy(row => row.Measure).Select(rows =>
                $"{rows.Key}: {Number(rows.Sum(row => row.FullYear))} against {Number(rows.Sum(row => row.Reduced))} on the reduced year{(rows.Count() > 1 ? "s together" : "")}"));
            Section(session, "Audit", summary.Audit.Passed ? ["passed"] : ["FAILED: do not rely on this result", .. summary.Audit.Failures]);
        }

        Section(session, "Why", summary.Explanation);
        Section(session, "Warnings", summary.Warnings);
        Section(session, "Results", [folder]);
    }

    private static string Verdict(Summary summary) => summary switch
    {
        { Status: SolveStatus.Infeasible } => "infeasible: no plan meets all constraints",
        { Status: SolveStatus.Unbounded } => "unbounded: the cost can fall without end, so something that earns money lacks a limit",
        { Objective: null } => "stopped before any plan was found",
        { Status: SolveStatus.Optimal, Audit.Passed: false } => "solved, but the plan FAILED its audit",
        _ => (summary.Status == SolveStatus.Optimal ? "optimal" : "stopped early; this is the best plan so far")
            + (summary.Gap is { } gap ? string.Create(CultureInfo.InvariantCulture, $", gap {gap:0.0e0;;0}") : ""),
    };

    private static List<string> Changes(Result result, Func<CapacityRow, double> amount) => Columns(result.Capacity
        .GroupBy(row => row.Kind == "line" ? "lines" : row.Technology.Length > 0 ? row.Technology : row.Asset)
        .Select(rows => (Name: rows.Key, Total: rows.Sum(amount)))
        .Where(change => change.Total >= 0.05).OrderByDescending(change => change.Total).Select(change => (change.Name, $"{Number(change.Total)} MW")));

    private static string ByYear(Result result, Func<int, double> value, string unit)
    {
        var years = result.Years.Select(row => row.Year).ToList();
        return string.Join(", ", new[] { years[0], years[^1] }.Distinct().Select(year => $"{Number(value(year))} {unit}{(years.Count > 1 ? $" in {year}" : "")}"));
    }

    private static List<string> Columns(IEnumerable<(string Name, string Amount)> entries)
    {
        var rows = entries.ToList();
        return rows.ConvertAll(row =>
            $"{row.Name.PadRight(rows.Take(MostLines).Max(other => other.Name.Length))}  {row.Amount.PadLeft(rows.Max(other => other.Amount.Length))}");
    }

    private static void Section(Session session, string title, IEnumerable<string> content)
    {
        var lines = content.ToList();
        foreach (var (i, line) in lines.Take(MostLines).Concat(lines.Count > MostLines ? [$"and {lines.Count - MostLines} more in the results"] : []).Index())
            session.Say($"  {(i == 0 ? title : ""),-12}{line}".TrimEnd());
    }

    private static string Number(double value) => value.ToString(Math.Abs(value) >= 100 ? "N0" : "0.##", CultureInfo.InvariantCulture);
}
