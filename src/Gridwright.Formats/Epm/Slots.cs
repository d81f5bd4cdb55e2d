using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>One hour of one day of one season, each by its place in the study's labels.</summary>
internal readonly record struct Slot(int Season, int Day, int Hour, double Weight);

/// <summary>The slots of a year in the order in which EPM runs through them.</summary>
internal sealed class Slots
{
    /// <summary>The tag of the steps at whose end dispatch mode fixes the level of storage.</summary>
    public const string LevelTag = "level";

    private readonly Study study;
    private readonly Sheet hours;
    private readonly List<int> sequences = [];

    public Slots(Study study)
    {
        (this.study, IsChronological) = (study, study.Flag("fDispatchMode"));
        hours = new Sheet(study.Folder.Open("pHours", required: true), [Labels.Any, Labels.Any], zeroCounts: true, study.Quirks);
        Seasons = new Labels([.. hours.Entries.Select(entry => entry.Key[0])], Quirks.UnknownTime);
        Days = new Labels([.. hours.Entries.Select(entry => entry.Key[1]).OrderBy(day => Rank(day, 'd', 31))], Quirks.UnknownTime);
        var written = hours.Table?.Header.Skip(2).Where(title => title.Length > 0 && hours.Entries.Any(entry => entry[title] is not null)).ToList() ?? [];
        Hours = new Labels([.. written.OrderBy(hour => Rank(hour, 't', 24))]);
        IsReordered = !Hours.All.SequenceEqual(written);

        // Every season has every day. One that pHours leaves out weighs nothing, but its demand can still be the peak.
        All = IsChronological ? OfCalendar() : [.. from season in Seasons.All from day in Days.All from hour in Hours.All select SlotOf(season, day, hour)];
        FirstOfSeason = [.. Seasons.All.Select((_, q) => Math.Max(0, All.FindIndex(slot => slot.Season == q)))];
        SeasonHours = [.. Seasons.All.Select((_, q) => All.Where(slot => slot.Season == q).Sum(slot => slot.Weight))];
        if (hours.Table is not null && !(SeasonHours.Sum() > 0))
            study.Problems.Error(hours.Origin, "", "No slot has any hours. Give a row for each season and day, and a column for each hour"
                + (IsChronological ? ", labelled as in dispatch_map_ts (m1, d1, t1) since fDispatchMode is on." : "."));
    }

    public Labels Seasons { get; }

    public Labels Days { get; }

    public Labels Hours { get; }

    public List<Slot> All { get; }

    public int[] FirstOfSeason { get; }

    public double[] SeasonHours { get; }

    public Origin Origin => hours.Origin;

    /// <summary>Whether the study is in dispatch mode, where each hour follows the one before it.</summary>
    public bool IsChronological { get; }

    /// <summary>Whether the first slot is the first hour of the calendar, which has no storage balance in dispatch mode.</summary>
    public bool StartsTheYear { get; private set; }

    /// <summary>Whether the last slot is the last hour of the calendar.</summary>
    public bool EndsTheYear { get; private set; }

    /// <summary>Whether the hours run in another order than their columns.</summary>
    public bool IsReordered { get; }

    public bool FixesLevel(Slot slot) => IsChronological && ((slot.Day, slot.Hour) == (0, 0) || (slot.Day, slot.Hour) == (Days.All.Count - 1, Hours.All.Count - 1));

    /// <summary>The value of each slot, from a table whose keys are the given labels, the season, the day, and perhaps a year.</summary>
    public double?[] Read(Sheet sheet, string[] key, string? year = null)
    {
        var (values, entry) = (new double?[All.Count], Entry.None);
        foreach (var (s, slot) in All.Index())
        {
            if (s == 0 || (slot.Season, slot.Day) != (All[s - 1].Season, All[s - 1].Day))
                entry = sheet[[.. key, Seasons.All[slot.Season], Days.All[slot.Day], .. year is null ? [] : new[] { year }]];
            values[s] = entry[Hours.All[slot.Hour]];
        }

        if (values.Any(value => value is not null) && Hours.All.Any(hour => sheet.Table!.Find(hour) < 0))
        {
            foreach (var hour in Hours.All.Where(hour => sheet.Table!.Find(hour) < 0))
                study.Quirks.Note(Quirks.MissingHour, sheet.Table!.HeaderPlace, $"{Path.GetFileName(sheet.Table.File)} {hour}");
            foreach (var title in sheet.Table!.Header.Skip(key.Length + (year is null ? 2 : 3)).Where(title => title.Length > 0 && Hours.Find(title) is null))
                study.Quirks.Note(Quirks.UnknownTime, sheet.Table.HeaderPlace, title);
        }

        return values;
    }

    public List<TimeStep> Steps() => [.. All.Select((slot, s) => new TimeStep
    {
        Origin = hours[Seasons.All[slot.Season], Days.All[slot.Day]].Origin,
        Sequence = IsChronological ? DayOf(All[sequences[s]]) : DayOf(slot),
        Season = Seasons.All[slot.Season],
        Time = $"{DayOf(slot)} {Hours.All[slot.Hour]}",
        WeightH = slot.Weight,
        Tags = FixesLevel(slot) ? new Dictionary<string, string> { [LevelTag] = "fixed" } : [],
    })];

    /// <summary>GAMS orders labels as it first meets them, and it has met d1 to d31 and t1 to t24 in the dispatch calendar before it reads pHours.</summary>
    private static int Rank(string label, char letter, int count) =>
        Enumerable.Range(1, count).FirstOrDefault(number => Labels.Same(label, $"{letter}{number}"), int.MaxValue);

    private static int IndexOf(Labels labels, string label) => labels.All.Index().First(each => Labels.Same(each.Item, label)).Index;

    private string DayOf(Slot slot) => $"{Seasons.All[slot.Season]} {Days.All[slot.Day]}";

    private Slot SlotOf(string season, string day, string hour) =>
        new(IndexOf(Seasons, season), IndexOf(Days, day), IndexOf(Hours, hour), hours[season, day][hour] ?? 0);

    /// <summary>The hours of the calendar that pHours has. Each unbroken run of them is a sequence.</summary>
    private List<Slot> OfCalendar()
    {
        var (slots, previous) = (new List<Slot>(), int.MinValue);
        var calendar = study.Folder.Open("mapTS", required: true);
        foreach (var row in calendar?.Rows ?? [])
        {
            var (season, day, hour) = (calendar!.Text(row, 0), calendar.Text(row, 1), calendar.Text(row, 2));
            if (hours[season, day][hour] is null || Hours.Find(hour) is null)
                continue;
            if (row != previous + 1 && slots.Count > 0)
                study.Quirks.Note(Quirks.BrokenYear, hours.Origin, $"{season} {day}");
            sequences.Add(row == previous + 1 ? sequences[^1] : slots.Count);
            slots.Add(SlotOf(season, day, hour));
            (previous, StartsTheYear, EndsTheYear) = (row, StartsTheYear || row == 0, row == calendar.RowCount - 1);
        }

        if (slots.Count > 0 && Hours.All.Where((_, t) => !slots.Exists(slot => slot.Hour == t)).FirstOrDefault() is { } stray)
            study.Problems.Error(hours.Table!.HeaderPlace, stray, "The dispatch calendar has no such hour. Name the hours t1 to t24.");
        return slots;
    }
}
