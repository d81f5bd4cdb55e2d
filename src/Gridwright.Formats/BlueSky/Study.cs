using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>A BlueSky folder as one configuration sees it: opens its files by name, and makes their numbers into values.</summary>
internal sealed class Study(ForeignSource source, string input, RunConfig config, TimeMap time)
{
    public const double MwPerGw = 1000;

    private readonly List<Origin> gaps = [];

    public RunConfig Config => config;

    public TimeMap Time => time;

    public ProblemList Problems => source.Problems;

    public SeriesPool Pool { get; } = new();

    public SheetReader Reader { get; } = new(source.Files, config, time.Seasons);

    /// <summary>The nodes of the modelled regions, as against foreign ones.</summary>
    public static Selector Domestic { get; } = Selector.Where("tag.area", "domestic");

    public static string NodeOf(int region) => $"r{region}";

    public static Node Node(string name, string area, Origin origin) =>
        new() { Origin = origin, Name = name, Tags = new Dictionary<string, string> { ["area"] = area } };

    /// <summary>Whether the user chose the scenario that corrects this quirk.</summary>
    public bool Corrects(string scenario) => source.Scenario == scenario || source.Scenario == Quirks.FixAll;

    /// <summary>The path of a file under input/; null if it is missing, which is an error if the run needs it.</summary>
    public string? Find(string relative, bool needed = true)
    {
        var path = InputFiles.Find(input, relative);
        if (path is null && needed)
            Problems.Error(new Origin(Path.Combine(input, relative)), "", "This file is missing, and the configuration needs it. Add it.");
        return path;
    }

    /// <summary>A long file under input/; empty if it is missing.</summary>
    public Sheet File(string relative, string columns, bool needed = true) =>
        Find(relative, needed) is { } path ? Reader.Read(path, columns.Split(',')) : new Sheet(Path.Combine(input, relative));

    /// <summary>A file of cem_inputs, whose column of values has the file's name.</summary>
    public Sheet Input(string name, string keys, bool needed = true) => File($"electricity/cem_inputs/{name}.csv", $"{keys},{name}", needed);

    /// <summary>A file of cem_inputs that is not opened unless it is used.</summary>
    public Sheet InputIf(bool used, string name, string keys) => used ? Input(name, keys) : new Sheet(name);

    /// <summary>The numbers of an entry by year, or by year and season, with 0 for what is missing.</summary>
    public double[] Numbers(Entry? entry, bool bySeason, double factor = 1)
    {
        var (years, width) = (config.Calendar, bySeason ? time.Seasons.Length : 1);
        if (entry is null)
            return new double[years.Length * width];
        for (var i = width; i < entry.Values.Length; i++)
        {
            if (double.IsNaN(entry.Values[i]) != double.IsNaN(entry.Values[i - width]) && !config.Years.Contains(years[i / width - 1]))
                NoteGap(entry);
        }

        return Array.ConvertAll(entry.Values, value => factor * Sheet.OrZero(value));
    }

    public Value ByYear(string name, Origin origin, double[] values) => Pool.Add(name, origin, unique => Series.ByYear(unique, config.Calendar.Zip(values)));

    public Value BySeason(string name, Origin origin, double[] values) =>
        Pool.Add(name, origin, unique => Series.BySeason(unique, time.Seasons.Select(TimeMap.SeasonName), values));

    public Value ByYearAndSeason(string name, Origin origin, double[] values) => Pool.Add(name, origin, unique =>
        Series.ByYearAndSeason(unique, time.Seasons.Select(TimeMap.SeasonName), config.Calendar.Zip(values.Chunk(time.Seasons.Length))));

    /// <summary>A number for each model year. It is given for all years of the span, so that averaging over them leaves it as it is.</summary>
    public Value ByModelYear(string name, Origin origin, Func<int, double> value) =>
        ByYear(name, origin, Array.ConvertAll(config.Calendar, year => value(config.ModelYearOf(year))));

    /// <summary>Notes an entry that has rows for only some of the years or hours that are averaged.</summary>
    public void NoteGap(Entry entry) => gaps.Add(entry.Origin);

    public void WarnOfGaps()
    {
        foreach (var file in gaps.Distinct().GroupBy(origin => origin.File))
        {
            Problems.Warn(file.First(), "", $"{file.Count()} series, of which the first starts here, lack some of the years or hours that are averaged. "
                + "These count as 0, where BlueSky averages only the rows that it finds. Add the rows.");
        }
    }
}
