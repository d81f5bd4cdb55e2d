using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.PyPsa;

/// <summary>The files of a PyPSA folder: its version, its snapshots and periods, and its tables with their series.</summary>
internal sealed class Network
{
    private readonly ForeignSource source;
    private readonly Dictionary<string, Table?> tables = [];
    private readonly Dictionary<string, ILookup<string, string>> names = [];
    private readonly Dictionary<(string, string), (Table, Dictionary<string, int>)?> series = [];

    public Network(ForeignSource source)
    {
        this.source = source;
        Version = Open("network") is { RowCount: > 0 } about
            && Version.TryParse(string.Join('.', about.Text(0, about.Find("pypsa_version")).Split('.').Take(2)), out var stated) ? stated : null;
        var snapshots = Open("snapshots") is { RowCount: > 0 } listed ? listed : null;
        IsMultiPeriod = snapshots?.Find("period") >= 0;
        double[] Weights(string column) => snapshots is null ? [1]
            : [.. snapshots.Rows.Select(row => snapshots.Number(row, snapshots.Find(column)) ?? snapshots.Number(row, snapshots.Find("weightings")) ?? 1)];
        (Objective, Durations, Emitting) = (Weights("objective"), Weights("stores"), Weights("generators"));

        // Up and down times count snapshots. Without storage nothing needs the stores weights, so equal steps can stand in.
        if (Durations.Distinct().Count() > 1 && Items("storage_units").Count + Items("stores").Count == 0
            && Items("generators").Concat(Items("links")).Any(item => item.Flag("committable")))
            Durations = Array.ConvertAll(Durations, _ => 1.0);

        var label = snapshots is null ? -1 : Math.Max(0, Math.Max(snapshots.Find("snapshot"), snapshots.Find("timestep")));
        Steps = [.. Enumerable.Range(0, Count).Select(row => new TimeStep
        {
            Origin = snapshots?.Place(row) ?? default,
            Year = IsMultiPeriod ? snapshots!.Whole(row, snapshots.Find("period")) ?? 0 : null,
            Time = snapshots?.Text(row, label) ?? "",
            DurationH = Durations[row],
            WeightH = Objective[row],
        })];
        Periods = [.. Steps.Select(step => step.Year).OfType<int>().Distinct()];
    }

    public ProblemList Problems => source.Problems;

    public SeriesPool Pool { get; } = new();

    /// <summary>The major and minor version of the PyPSA that wrote the files, if they say.</summary>
    public Version? Version { get; }

    public bool IsMultiPeriod { get; }

    public IReadOnlyList<int> Periods { get; }

    public IReadOnlyList<TimeStep> Steps { get; }

    public int Count => Objective.Length;

    /// <summary>Each snapshot's weight in costs.</summary>
    public double[] Objective { get; }

    /// <summary>Each snapshot's weight in storage.</summary>
    public double[] Durations { get; }

    /// <summary>Each snapshot's weight in emissions.</summary>
    public double[] Emitting { get; }

    public IEnumerable<string> FileNames => Directory.EnumerateFiles(source.Path).Select(Path.GetFileName).OfType<string>().Order(StringComparer.Ordinal);

    /// <summary>A file by its name without the ending; null if there is none.</summary>
    public Table? Open(string name)
    {
        if (!tables.TryGetValue(name, out var table))
        {
            Func<string, bool>? isTitle = name.Contains('-') ? null
                : title => title.ToLowerInvariant() is "name" or "snapshot" or "period" or "bus" or "bus0" or "v_nom";
            tables[name] = table = InputFiles.Find(source.Path, $"{name}.csv") is { } path ? source.Files.Table(path, isTitle)?.CheckShape() : null;
            if (table is not null && new FileInfo(table.File).Length == 0)
                table.CheckNotEmpty();
        }

        return table;
    }

    /// <summary>One of a period's weights in investment_periods.csv.</summary>
    public double PeriodWeight(int period, string column) => Open("investment_periods") is { } table
        ? table.Rows.Where(row => table.Number(row, Math.Max(0, table.Find("period"))) == period)
            .Select(row => table.Number(row, table.Find(column))).FirstOrDefault() ?? 1
        : 1;

    /// <summary>A name as its table spells it, where only the letter case differs.</summary>
    public string Known(string kind, string name) => Names(kind)[name].Count() == 1 ? Names(kind)[name].First() : name;

    /// <summary>The file with an attribute's series, and each component's column in it; null if there is none.</summary>
    public (Table Table, Dictionary<string, int> Columns)? SeriesOf(string kind, string attribute)
    {
        if (series.TryGetValue((kind, attribute), out var known))
            return known;
        if (Open($"{kind}-{attribute}") is not { } table)
            return series[(kind, attribute)] = null;
        var columns = new Dictionary<string, int>();
        foreach (var (column, title) in table.Header.Index().Skip(1))
        {
            // A misspelt title would otherwise leave a wind farm always available.
            if (!Names(kind)[title].Contains(Known(kind, title)))
                Problems.Error(table.HeaderPlace, title, $"{kind}.csv has no '{title}'. {Spelling.Hint(title, Names(kind).SelectMany(same => same))}");
            else if (!columns.TryAdd(Known(kind, title), column))
                Problems.Error(table.HeaderPlace, title, "Two columns have this title. Rename or remove one.");
        }

        return series[(kind, attribute)] = (table, columns);
    }

    /// <summary>The active components of a table.</summary>
    public List<Item> Items(string name) => Open(name) is { } table
        ? [.. table.Rows.Select(row => new Item(this, name, table, row)).Where(item => item.Flag("active", true))] : [];

    /// <summary>One number, or one for each snapshot, as a value.</summary>
    public Value ValueOf(string name, Origin origin, double[] numbers) => numbers is [var only] && !double.IsNaN(only) ? only : Pool.Add(name, origin, unique =>
    {
        double At(int row) => numbers[numbers.Length > 1 ? row : 0];
        var rows = Enumerable.Range(0, Count);
        return IsMultiPeriod
            ? Series.ByYearAndStep(unique, rows.GroupBy(row => Steps[row].Year!.Value).Select(period => (period.Key, period.Select(At).ToArray())))
            : Series.ByStep(unique, numbers.Length > 1 ? numbers : rows.Select(At));
    });

    /// <summary>Two lists of one number or of one for each snapshot, combined.</summary>
    public static double[] Zip(double[] a, double[] b, Func<double, double, double> combine) =>
        [.. Enumerable.Range(0, Math.Max(a.Length, b.Length)).Select(i => combine(a[a.Length > 1 ? i : 0], b[b.Length > 1 ? i : 0]))];

    private ILookup<string, string> Names(string kind) => names.TryGetValue(kind, out var known) ? known : names[kind] =
        (Open(kind) is { } table ? table.Rows.Select(row => new Item(this, kind, table, row).Name) : []).Distinct()
            .ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
}
