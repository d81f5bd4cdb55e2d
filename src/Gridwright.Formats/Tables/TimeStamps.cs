using System.Globalization;
using System.Text.RegularExpressions;

namespace Gridwright.Formats.Tables;

/// <summary>Reads a column of time stamps in any usual spelling. One with a zone is turned into universal time.</summary>
internal static partial class TimeStamps
{
    private static readonly string[] Compact =
        ["yyyyMMdd", "yyyyMMddHH", "yyyyMMddHHmm", "yyyyMMddHHmmss", "yyyyMMdd HH:mm", "yyyyMMdd:HHmm", "yyyyMMdd'T'HHmm", "yyyyMMdd'T'HHmmss"];

    /// <summary>The stamps of all rows; null, with an error, if they cannot be read or could mean two things.</summary>
    public static DateTime[]? Read(Table table, int column, DateOrder order)
    {
        DateTime?[] All(bool dayFirst) => [.. table.Rows.Select(row => Parse(table.Text(row, column), dayFirst, table.Numbers))];
        var readings = new List<DateTime?[]> { All(dayFirst: order != DateOrder.MonthFirst) };
        if (order == DateOrder.Auto && table.Rows.Any(row => DayAndMonth().IsMatch(table[row, column])))
            readings.Add(All(dayFirst: false));
        var best = readings.MinBy(stamps => stamps.Count(stamp => stamp is null))!;
        foreach (var row in table.Rows.Where(row => best[row] is null))
            table.Error(row, column, $"'{table.Text(row, column)}' is no date and time. Write it as 2030-01-31 23:00.");
        if (best.Contains(null))
            return null;

        // Of two readings, only one usually runs on without jumps.
        var whole = readings.FindAll(stamps => !stamps.Contains(null));
        var shortest = whole.Min(stamps => stamps.Max() - stamps.Min());
        if (whole.FindAll(stamps => stamps.Max() - stamps.Min() == shortest) is [var one, var other] && !one.SequenceEqual(other))
        {
            var row = table.Rows.First(row => one[row] != other[row]);
            table.Error(row, column, $"'{table.Text(row, column)}' could have the day or the month first. Set import.date_order to \"day_first\" or \"month_first\".");
            return null;
        }

        return [.. whole.MinBy(stamps => stamps.Max() - stamps.Min())!.Select(stamp => stamp!.Value)];
    }

    private static DateTime? Parse(string text, bool dayFirst, NumberReader numbers)
    {
        if (text.Length >= 8 && char.IsAsciiDigit(text[4]) && DateTime.TryParseExact(text, Compact, CultureInfo.InvariantCulture, DateTimeStyles.None, out var packed))
            return packed.Year < 9999 ? packed : null;

        // A spreadsheet's own count of days.
        if (numbers.Read(text, out var serial) == NumberOutcome.Number)
            return serial is > 10_000 and < 200_000 ? DateTime.FromOADate(0).AddMinutes(Math.Round(serial * 1440)) : null;
        if (DayAndMonth().Match(text) is { Success: true, Groups: var parts })
        {
            var (a, b, year) = (parts[1].Value, parts[3].Value, parts[4].Value.Length == 2 ? $"20{parts[4].Value}" : parts[4].Value);
            text = dayFirst || parts[2].Value == "." ? $"{year}-{b}-{a}{parts[5].Value}" : $"{year}-{a}-{b}{parts[5].Value}";
        }

        var endOfDay = text.Contains(" 24:00", StringComparison.Ordinal) || text.Contains("T24:00", StringComparison.Ordinal);
        text = (endOfDay ? text.Replace("24:00", "00:00", StringComparison.Ordinal) : text).Replace(" UTC", "Z", StringComparison.Ordinal);
        return DateTime.TryParse(text, CultureInfo.InvariantCulture,
            DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AllowWhiteSpaces, out var stamp) && stamp.Year < 9999
            ? stamp.AddDays(endOfDay ? 1 : 0)
            : null;
    }

    [GeneratedRegex(@"^([0-9]{1,2})([./-])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})((?:[ T,].*)?)$")]
    private static partial Regex DayAndMonth();
}
