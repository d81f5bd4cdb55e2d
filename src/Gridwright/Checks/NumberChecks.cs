using System.Collections;
using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>Every number, and every series that a cell names, fits its column and the case's time.</summary>
internal static class NumberChecks
{
    /// <summary>Beyond this a solver takes a number for infinite.</summary>
    private const double Largest = 1e18;

    public static void Check(Case @case, IReadOnlyList<(int Year, Moment[] Moments)> years, ProblemList problems)
    {
        var series = @case.Series.DistinctBy(each => each.Name).ToDictionary(each => each.Name);
        var (checkedUses, laid) = (new HashSet<(string, Column)>(), new HashSet<string>());
        foreach (var (place, column, name, content) in Places.Cells(@case, column => column.Type != typeof(string) && column.Type != typeof(Selector)))
        {
            if (content is not Value { SeriesName: { } reference })
            {
                foreach (var number in Numbers(content))
                    Judge(problems, place, column, name, number, "");
            }
            else if (!series.TryGetValue(reference, out var found))
            {
                problems.Error(place(), name, $"'{reference}' is neither a number nor the name of a series. {Spelling.Hint(reference, series.Keys)}");
            }
            else if (column.Rule.Yearly && found.Resolution != Resolution.Year)
            {
                problems.Error(place(), name, $"The series '{reference}' changes within the year, and this column can change by year only.");
            }
            else if (checkedUses.Add((reference, column)))
            {
                JudgeSeries(problems, place, column, name, found);
                if (laid.Add(reference))
                    CheckShape(@case, found, years, problems);
            }
        }
    }

    private static IEnumerable<double> Numbers(object content) => content switch
    {
        Value value => [value.Number],
        double number => [number],
        int whole => [whole],
        IEnumerable list and not string => list.Cast<object>().SelectMany(Numbers),
        _ => [],
    };

    private static void JudgeSeries(ProblemList problems, Func<Origin> place, Column column, string name, Series series)
    {
        foreach (var (row, values) in series.Values.Index())
        {
            for (var i = 0; i < values.Length; i++)
            {
                if (column.Allows(values[i]) && (Math.Abs(values[i]) <= Math.Min(column.Rule.Plausible, Largest) || !double.IsFinite(values[i])))
                    continue;
                var within = series.Resolution switch { Resolution.Step => $", step {i + 1}", Resolution.Season => $", {series.Seasons[i]}", _ => "" };
                if (Judge(problems, place, column, name, values[i], $" in the series '{series.Name}'{(series.Years.IsEmpty ? "" : $", {series.Years[row]}")}{within}"))
                    return;
                if (series.Values.All(numbers => numbers.All(column.Allows)))
                    return;
            }
        }
    }

    /// <summary>Returns whether the number is an error.</summary>
    private static bool Judge(ProblemList problems, Func<Origin> place, Column column, string name, double number, string where)
    {
        var unit = column.Rule.Unit;
        var advice = unit.StartsWith("share", StringComparison.Ordinal) ? " A share is a fraction: write 0.3 or 30% for thirty percent." : unit.Length > 0
            ? $" The unit is {unit}." : "";
        var error = double.IsFinite(number) && Math.Abs(number) > Largest ? $"{Value.Text(number)}{where} is too large to compute with. For no limit, write inf."
            : column.Allows(number) ? null
            : double.IsNaN(number) ? $"There is a blank{where}. Fill it in."
            : double.IsInfinity(number) && !column.Rule.Unlimited ? $"{Value.Text(number)}{where} is not allowed here. Give a finite number."
            : $"{Value.Text(number)}{where} is out of range: it must be {column.Range()}.{advice}";
        if (error is not null)
            problems.Error(place(), name, error);
        else if (double.IsFinite(number) && Math.Abs(number) > column.Rule.Plausible)
            problems.Warn(place(), name, $"{Value.Text(number)}{where} looks like another unit.{advice}");
        return error is not null;
    }

    private static void CheckShape(Case @case, Series series, IReadOnlyList<(int Year, Moment[] Moments)> years, ProblemList problems)
    {
        var place = series.Origin.File is null ? new Origin("series") : series.Origin;
        if (@case.Years.Count == 0 && series.Years.Length > 1)
            problems.Error(place, series.Name, "This series changes by year, and the case has no years. Set years.");
        foreach (var (year, moments) in years)
        {
            if (series.Resolution == Resolution.Season)
            {
                var seasons = @case.TypedDays.Any(day => day.Season.Length > 0) ? @case.TypedDays.Select(day => day.Season) : moments.Select(moment => moment.Season);
                if (@case.TypedDays.Any(day => day.Season.Length == 0))
                    seasons = seasons.Where(season => season.Length > 0).Concat(moments.Select(moment => moment.Season));
                foreach (var season in seasons.Distinct().Except(series.Seasons))
                    problems.Error(place, series.Name, $"There is no value for the season '{season}'. Add a row for it.");
            }

            var length = Horizon.Support(series, year).Select(point => series.Values[point.Row].Length)
                .FirstOrDefault(count => !Calendar.Fits(@case, count, moments.Length));
            if (series.Resolution != Resolution.Step || length == 0)
                continue;
            var advice = Math.Abs(length - moments.Length) == Calendar.HoursPerDay && @case.Steps.Count == 0 && length is Calendar.CommonYear or Calendar.LeapYear
                ? "They differ by 29 February: set time.leap_day to \"repeat\" or \"drop\"."
                : "Give one value for each step.";
            problems.Error(place, series.Name, $"There are {length} values for the {moments.Length} steps of {(year > 0 ? year : "the year")}. {advice}");
            return;
        }
    }
}
