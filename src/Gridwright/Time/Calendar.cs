using System.Collections.Immutable;
using System.Globalization;
using Gridwright.Cases;

namespace Gridwright.Time;

/// <summary>One step of a year as the case gives it, before any averaging or sampling. Series by step have one number for each.</summary>
internal readonly record struct Moment(string Sequence, string Season, double Duration, double Weight, DateTime? Clock, TimeStep? Row)
{
    public string Label => Row?.Time ?? Clock?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) ?? "";

    public IReadOnlyDictionary<string, string> Tags => Row?.Tags ?? ImmutableDictionary<string, string>.Empty;
}

/// <summary>Lays out the moments of each year, and fits series to them.</summary>
internal static class Calendar
{
    public const int HoursPerDay = 24, CommonYear = 8760, LeapYear = 8784;

    private const int LeapDayStart = 59 * HoursPerDay;

    private static readonly string[] Months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

    public static Moment[] MomentsOf(Case @case, int year)
    {
        if (@case.Steps.Count > 0)
        {
            return
            [
                .. from step in @case.Steps
                   where (step.Year ?? year) == year
                   select new Moment(step.Sequence, step.Season, step.DurationH, step.WeightH ?? step.DurationH, null, step),
            ];
        }

        var skipsLeapDay = year > 0 && DateTime.IsLeapYear(year) && @case.Time.LeapDay == LeapDay.Drop;
        var hours = @case.Time.Hours
            ?? (year > 0 ? (DateTime.IsLeapYear(year) && !skipsLeapDay ? LeapYear : CommonYear) : (int?)null)
            ?? @case.Series.Where(series => series.Resolution == Resolution.Step).Select(series => series.Values[0].Length).FirstOrDefault(1);

        // A case without dates still has seasons: those of any year of its length.
        var start = new DateTime(year > 0 ? Math.Min(year, 9800) : hours == LeapYear ? 2000 : 2001, 1, 1);
        var seasons = @case.Time.Seasons.Count == Months.Length ? @case.Time.Seasons : Months;
        var moments = new Moment[hours];
        for (var hour = 0; hour < hours; hour++)
        {
            var clock = start.AddHours(skipsLeapDay && hour >= LeapDayStart ? hour + HoursPerDay : hour);
            var listed = @case.Time.DayTypes || @case.Days.Count == 0 ? "" : @case.Days[Math.Min(hour / HoursPerDay, @case.Days.Count - 1)].Season;
            moments[hour] = new Moment("", listed.Length > 0 ? listed : seasons[clock.Month - 1], 1, 1, year > 0 ? clock : null, null);
        }

        return moments;
    }

    public static bool Fits(Case @case, int length, int moments) => length == moments || (@case.Steps.Count == 0 && (length, moments, @case.Time.LeapDay)
        is (CommonYear, LeapYear, LeapDay.Repeat) or (LeapYear, CommonYear, LeapDay.Repeat or LeapDay.Drop));

    /// <summary>The values with 29 February added or removed, where <see cref="Fits"/> allowed another length.</summary>
    public static double[] Fit(ReadOnlySpan<double> values, int moments) => (moments - values.Length) switch
    {
        0 => values.ToArray(),
        HoursPerDay => [.. values[..LeapDayStart], .. values[(LeapDayStart - HoursPerDay)..]],
        _ => [.. values[..LeapDayStart], .. values[(LeapDayStart + HoursPerDay)..]],
    };
}
