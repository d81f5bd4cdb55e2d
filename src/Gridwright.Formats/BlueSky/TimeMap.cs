using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>The pair of files that map days to day types and seasons, and clock hours to blocks.</summary>
internal sealed record TimeMap(IReadOnlyList<CalendarDay> Days, int[] Seasons, int[] Blocks)
{
    public const int Summer = 2;

    public int BlockCount => Blocks.Max();

    public static string SeasonName(int season) =>
        season switch { 1 => "winter", Summer => "summer", 3 => "spring", 4 => "autumn", _ => string.Create(CultureInfo.InvariantCulture, $"season {season}") };

    public static TimeMap? Read(string input, RunConfig config, InputFiles files)
    {
        var days = Rows(input, config, files, "cw_s_day", 365, "Map_day", "Map_s");
        var hours = Rows(input, config, files, "cw_hr", 24, "Map_hour");
        if (days is null || hours is null)
            return null;
        var map = new TimeMap(
            days.ConvertAll(day => new CalendarDay { Origin = day.Origin, DayType = $"day type {day.Cells[0]}", Season = SeasonName(day.Cells[1]) }),
            [.. days.Select(day => day.Cells[1]).Distinct().Order()],
            [.. hours.Select(hour => hour.Cells[0])]);
        var lengths = map.Blocks.CountBy(block => block).Select(block => block.Value).ToList();
        if (map.Blocks.Min() != 1 || map.BlockCount != lengths.Count)
            files.Problems.Error(hours[0].Origin with { Line = 0 }, "Map_hour", "Number the blocks 1, 2, 3 ... without gaps.");
        else if (config.Ramps && lengths.Distinct().Count() > 1)
            config.Error("sw_ramp", "Ramping over hour blocks of unequal length is not supported: BlueSky limits the change in energy between them, "
                + "so that even a steady output ramps. Make the blocks equally long, or set sw_ramp = 0.");
        return map;
    }

    private static List<(Origin Origin, int[] Cells)>? Rows(string input, RunConfig config, InputFiles files, string name, int count, params string[] titles)
    {
        var relative = config.Temporal == "default" ? $"integrator/{name}.csv" : $"integrator/temporal_mapping/{name}_{config.Temporal}.csv";
        if (InputFiles.Find(input, relative) is not { } path)
        {
            config.Error("sw_temporal", $"'{config.Temporal}' needs the file input/{relative}. Add it, or choose another mapping.");
            return null;
        }

        if (files.Table(path, title => titles.Contains(title, StringComparer.OrdinalIgnoreCase))?.CheckShape() is not { } table
            || SheetReader.Columns(table, titles, files.Problems) is not { } columns)
            return null;
        if (table.RowCount == count)
            return [.. table.Rows.Select(row => (table.Place(row), Array.ConvertAll(columns, column => SheetReader.Whole(table, row, column) ?? 1)))];
        files.Problems.Error(new Origin(path), "", $"There are {table.RowCount} rows. Give {count}, in the order of time.");
        return null;
    }
}
