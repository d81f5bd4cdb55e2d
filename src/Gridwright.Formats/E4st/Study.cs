using Gridwright.Cases;
using Gridwright.Formats.Foreign;

namespace Gridwright.Formats.E4st;

/// <summary>What all parts of the reader share: the configuration, the years and hours, the buses, and the making of names and series.</summary>
internal sealed class Study
{
    public const double TonnesPerShortTon = 0.90718474;

    private readonly ForeignSource source;
    private readonly HashSet<string> tags = [], names = [];
    private readonly OrderedDictionary<string, (Origin First, HashSet<Origin> Rows)> quirks = [];

    public Study(ForeignSource source, Config config)
    {
        (this.source, Config) = (source, config);
        Years = [.. config["years"].Items.Select(year => Setting.Parse(year.Scalar) is >= 1 and <= 9998 and var number && double.IsInteger(number) ? (int)number : 0)];
        if (!(HasYears = Years is [> 0, ..] && Years.Zip(Years.Skip(1)).All(pair => pair.First < pair.Second)))
            config["years"].Error("List the years like y2030, in ascending order, each once.");
        var scalars = config["yearly_objective_scalars"];
        if (!scalars.IsBlank && (scalars.Items.Count != Years.Count || scalars.Items.Any(item => item.Number(1) <= 0)))
            scalars.Error("Give one number above 0 for each year.");
        DiscountRate = config.Mod("PerfectForesight")?["rate"].Number(0.06, 0, 1);
        YearFactors = [.. Years.Select((year, y) =>
            DiscountRate is { } rate ? Math.Pow(1 + rate, Years[0] - year) : scalars.Items.ElementAtOrDefault(y)?.Number(1) ?? 1)];
        Hours = new Hours(Read(config["hours_file"].Required(), "hours"), source.Problems);
        Buses = Read(config["bus_file"].Required());
        tags.UnionWith(Buses.Columns.Concat(Hours.Sheet.Columns).Append("genfuel").Select(column => column.ToLowerInvariant()));
    }

    public Config Config { get; }

    public ProblemList Problems => source.Problems;

    public IReadOnlyList<int> Years { get; }

    public bool HasYears { get; }

    /// <summary>The rate of the PerfectForesight mod, if there is one.</summary>
    public double? DiscountRate { get; }

    /// <summary>What each year's cost counts in the objective.</summary>
    public double[] YearFactors { get; }

    public Hours Hours { get; }

    public Sheet Buses { get; }

    public SeriesPool Pool { get; } = new();

    public Sheet Read(Setting files, params string[] required) => Sheet.Read(files, source.Files, required);

    /// <summary>The bus that a cell gives the row number of; the first, with an error, if there is none.</summary>
    public Entry BusAt(Entry row, string column)
    {
        var number = row.Number(column);
        if (double.IsInteger(number) && number >= 1 && number <= Buses.Entries.Count)
            return Buses.Entries[(int)number - 1];
        row.Error(column, $"There is no bus {row.Text(column)}. Buses are numbered by their rows, from 1 to {Buses.Entries.Count}.");
        return Buses.Entries[0];
    }

    /// <summary>The indexes of the model years that a row's year cell means: all if it is blank.</summary>
    public IEnumerable<int> YearsOf(Entry row) => row.Optional("year") is var year ? Enumerable.Range(0, Years.Count).Where(y => year is null || Years[y] == year) : [];

    public double[] EachYear(Func<int, double> value) => [.. Enumerable.Range(0, Years.Count).Select(value)];

    public Value ByYear(string name, Origin origin, double[] values) => Pool.Add(name, origin, unique => Series.ByYear(unique, Years.Zip(values)));

    /// <summary>A value for each model year and each row of the hours table.</summary>
    public Value ByHour(string name, Origin origin, double[][] values) => Pool.Add(name, origin, unique => values.All(year => year.AsSpan().SequenceEqual(values[0]))
        ? Series.ByStep(unique, Hours.InStepOrder(values[0]))
        : Series.ByYearAndStep(unique, Years.Zip(values.Select(Hours.InStepOrder))));

    /// <summary>A tag that nothing else uses.</summary>
    public string NewTag(string wish) => Unique(tags, string.Concat(wish.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_')), '_');

    /// <summary>A name that nothing else has.</summary>
    public string NewName(string wish) => Unique(names, wish.Trim(), ' ');

    /// <summary>Notes a warning that many rows may earn; it is given once, at the first.</summary>
    public void Quirk(Origin origin, string message)
    {
        quirks.TryAdd(message, (origin, []));
        quirks[message].Rows.Add(origin);
    }

    public void ReportQuirks()
    {
        foreach (var (message, (first, rows)) in quirks)
            Problems.Warn(first, "", rows.Count > 1 ? $"{message} ({rows.Count} rows)" : message);
    }

    private static string Unique(HashSet<string> taken, string wish, char separator)
    {
        var name = wish;
        for (var n = 2; !taken.Add(name); n++)
            name = $"{wish}{separator}{n}";
        return name;
    }
}
