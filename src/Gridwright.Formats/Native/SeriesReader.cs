using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>Reads a table of series: one a column, beside the key columns year, season, step and time that it has.</summary>
internal static class SeriesReader
{
    public static bool IsKey(string title) => title.ToLowerInvariant() is "year" or "season" or "step" or "time";

    /// <param name="table">The table.</param>
    /// <param name="byCalendar">Whether steps are the hours of the calendar, so that time stamps must run on hour by hour.</param>
    /// <param name="knownSeasons">The case's own spellings of its seasons.</param>
    /// <param name="files">Takes the problems, and has the settings for dates.</param>
    public static IEnumerable<Series> Read(Table table, bool byCalendar, IEnumerable<string> knownSeasons, InputFiles files)
    {
        var (year, season, step, time) = (table.Find("year"), table.Find("season"), table.Find("step"), table.Find("time"));
        foreach (var key in new[] { year, season, step }.Where(key => key >= 0))
        {
            foreach (var row in table.Rows.Where(row => table[row, key].IsEmpty))
                table.Error(row, key, "This cell must be filled.");
        }

        var resolution = step >= 0 || time >= 0 || (season < 0 && year < 0) ? Resolution.Step : season >= 0 ? Resolution.Season : Resolution.Year;
        var stamps = time >= 0 && byCalendar ? TimeStamps.Read(table, time, files.Settings.DateOrder) : null;
        var spellings = (resolution == Resolution.Season ? knownSeasons : []).Distinct().ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        string SeasonOf(int row) => table.Text(row, season) is var name && spellings[name].Contains(name) ? name : spellings[name].FirstOrDefault(name);
        var seasons = resolution == Resolution.Season ? table.Rows.Select(SeasonOf).Distinct().ToList() : [];
        if (resolution == Resolution.Season && (long)seasons.Count * table.Rows.DistinctBy(row => table.Text(row, year)).Count() > NativeReader.MostRows)
        {
            files.Problems.Error(table.HeaderPlace, "season", $"The years times the seasons are more than the limit of {NativeReader.MostRows:N0}. Use a column step.");
            yield break;
        }

        var years = table.Rows.GroupBy(row => table.Whole(row, year) ?? 0).Select(rows => (Year: rows.Key, Rows: resolution switch
        {
            Resolution.Step => InOrder(table, [.. rows], step, time, stamps, files.Problems),
            Resolution.Season => BySeason(table, rows.ToLookup(SeasonOf), seasons, season),
            _ => [Only(table, rows, year)],
        })).ToList();

        foreach (var (column, name) in table.Header.Index().Where(entry => !IsKey(entry.Item)))
        {
            var given = years.Where(each => each.Rows.Any(row => row >= 0 && !table[row, column].IsEmpty))
                .Select(each => (each.Year, Values: Array.ConvertAll(each.Rows, row => row < 0 ? double.NaN : table.Number(row, column) ?? double.NaN))).ToList();
            if (given.Count == 0 && name.Length == 0)
                continue;
            if (given.Count == 0 || name.Length == 0)
            {
                files.Problems.Error(table.HeaderPlace, name.Length > 0 ? name : $"{column + 1}", "A series needs a title and values. Fill or remove this column.");
                continue;
            }

            var series = (resolution, year >= 0) switch
            {
                (Resolution.Year, _) => Series.ByYear(name, given.Select(each => (each.Year, each.Values[0]))),
                (Resolution.Season, true) => Series.ByYearAndSeason(name, seasons, given),
                (Resolution.Season, false) => Series.BySeason(name, seasons, given[0].Values),
                (_, true) => Series.ByYearAndStep(name, given),
                _ => Series.ByStep(name, given[0].Values),
            };
            series.Origin = new Origin(table.File);
            yield return series;
        }
    }

    private static int[] BySeason(Table table, ILookup<string, int> rows, List<string> seasons, int key) => [.. seasons.Select(name => Only(table, rows[name], key))];

    /// <summary>The one row with a key; −1 if there is none.</summary>
    private static int Only(Table table, IEnumerable<int> rows, int key)
    {
        foreach (var row in rows.Skip(1))
            table.Error(row, key, $"'{table.Text(row, key)}' has a row already. Remove one, or add a column step to make this a series by step.");
        return rows.FirstOrDefault(-1);
    }

    private static int[] InOrder(Table table, int[] rows, int step, int time, DateTime[]? stamps, ProblemList problems)
    {
        if (step >= 0)
        {
            rows = [.. rows.OrderBy(row => table.Whole(row, step))];
            if (rows.Where((row, i) => table.Whole(row, step) != i + 1).FirstOrDefault(-1) is >= 0 and var wrong)
                table.Error(wrong, step, $"Steps are numbered 1, 2, 3 ... without gaps or repeats; here {Array.IndexOf(rows, wrong) + 1} is due.");
        }
        else if (stamps is not null)
        {
            rows = [.. rows.OrderBy(row => stamps[row])];
        }

        if (stamps is not null)
            CheckClock(table, rows, time, stamps, problems);
        return rows;
    }

    private static void CheckClock(Table table, int[] rows, int time, DateTime[] stamps, ProblemList problems)
    {
        static string Spelt(DateTime stamp) => stamp.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        const string advice = "If the clocks changed then, write the whole year in standard time.";
        foreach (var (before, row) in rows.Zip(rows.Skip(1)))
        {
            var (due, stamp) = (stamps[before].AddHours(1), stamps[row]);
            if (stamp == stamps[before])
                table.Error(row, time, $"The hour {Spelt(stamp)} is repeated. {advice}");
            else if (stamp < due)
                table.Error(row, time, "Time stamps must be an hour apart. For other steps, add a steps table.");
            else if (stamp > due && !(due is { Month: 2, Day: 29 } && stamp == due.AddDays(1)))
                table.Error(row, time, $"The hour {Spelt(due)} is missing. {advice}");
        }

        if (rows.Length >= 8760 && stamps[rows[0]].AddHours(14).DayOfYear > 2)
            problems.Warn(table.Place(rows[0]), "time", $"The series starts at {Spelt(stamps[rows[0]])}, and is laid over a year that starts on 1 January.");
    }
}
