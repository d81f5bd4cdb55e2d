using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Native;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>What a run configuration asks of the electricity module. The keys of other modules and of plots are ignored.</summary>
internal sealed class RunConfig
{
    private static readonly string[] OtherModules = ["hydrogen", "residential"];

    private readonly Dictionary<string, Cell> cells = [];
    private readonly ProblemList problems;

    private RunConfig(string file, List<(string[] Key, Cell Value)> pairs, ProblemList problems)
    {
        (File, this.problems) = (file, problems);
        foreach (var (key, value) in pairs.Where(pair => pair.Key.Length == 1))
            cells[key[0]] = value;
        Regions = [.. Wholes("regions", 1, 9999).Distinct()];
        Years = Wholes("years", 1900, 2200);
        Aggregates = Choice("sw_agg_years", "0", "1") == "1";
        StartYear = (Aggregates ? Wholes("start_year", 1900, 2200) : Years).FirstOrDefault();
        Temporal = Find("sw_temporal")?.Text ?? "default";
        ByEndUse = Choice("scale_load", "annual", "enduse") == "enduse";
        (Trade, Expansion, Margin, Ramps, Reserves) = (IsOn("sw_trade"), IsOn("sw_expansion"), IsOn("sw_rm"), IsOn("sw_ramp"), IsOn("sw_reserves"));
        Learning = Choice("sw_learning", "0", "1", "2") switch { "1" => LearningMethod.Iterate, "2" => LearningMethod.Optimize, _ => LearningMethod.Off };
        CheckAgreement();
        RefuseOtherModules();
    }

    public string File { get; }

    public int[] Regions { get; }

    public int[] Years { get; }

    /// <summary>Whether a model year stands for the calendar years before it.</summary>
    public bool Aggregates { get; }

    public int StartYear { get; }

    public string Temporal { get; }

    public bool ByEndUse { get; }

    public bool Trade { get; }

    public bool Expansion { get; }

    public bool Margin { get; }

    public bool Ramps { get; }

    public bool Reserves { get; }

    public LearningMethod Learning { get; }

    /// <summary>The calendar years whose data counts.</summary>
    public int[] Calendar => field ??= Aggregates ? [.. Enumerable.Range(StartYear, Years[^1] - StartYear + 1)] : Years;

    /// <summary>The configuration that was named, or else the folder's own; null if it has errors.</summary>
    public static RunConfig? Read(ForeignSource source)
    {
        var path = source.Configs is [var named] ? named : InputFiles.Find(source.Path, "run_config.toml") ?? InputFiles.Find(source.Path, "src/common/run_config.toml");
        if (path is null)
            source.Problems.Error(new Origin(source.Path), "", "There is no run_config.toml here or in src/common. Name the run configuration with --config.");
        var config = path is not null && TomlFile.Read(path, source.Files) is { } pairs ? new RunConfig(path, pairs, source.Problems) : null;
        return source.Problems.HasErrors ? null : config;
    }

    /// <summary>The model year that stands for a calendar year.</summary>
    public int ModelYearOf(int calendarYear) => Array.Find(Years, year => year >= calendarYear);

    public void Error(string key, string message) => problems.Error(Place(key), key, message);

    public void Warn(string key, string message) => problems.Warn(Place(key), key, message);

    public Origin Place(string key) => cells.GetValueOrDefault(key)?.Origin ?? new Origin(File);

    private void CheckAgreement()
    {
        if (Years.Zip(Years.Skip(1)).Any(pair => pair.First >= pair.Second))
            Error("years", "List the years in ascending order, each once.");
        if (Years.Length > 0 && StartYear > Years[0])
            Error("start_year", $"The start year must not be after the first of the years, {Years[0]}.");
        if (Temporal.AsSpan().ContainsAny('/', '\\'))
            Error("sw_temporal", "Give \"default\" or the suffix of a pair of files in temporal_mapping, not a path.");
        if (Margin && !Expansion)
            Error("sw_rm", "A reserve margin needs sw_expansion = 1. Turn that on, or this off.");
        if (Learning != LearningMethod.Off && !Expansion)
            Error("sw_learning", "Learning needs sw_expansion = 1. Turn that on, or this off.");
    }

    /// <summary>The modes that are named after one module run it alone, whatever the modules' own switches say.</summary>
    private void RefuseOtherModules()
    {
        const string modeKey = "default_mode";
        var mode = cells.ContainsKey(modeKey) ? Choice(modeKey, "standalone", "gs-combo", "unified-combo", "elec", "h2", "residential") : "standalone";
        bool Runs(string module, bool unstated) => cells.ContainsKey(module) ? Choice(module, "true", "false") == "true" : unstated;
        if (mode is "h2" or "residential")
            Error(modeKey,
                $"This mode runs the {(mode == "h2" ? "hydrogen" : mode)} module, which is not supported. Set it to \"elec\" to solve the electricity module.");
        if (mode is "h2" or "residential" or "elec")
            return;
        foreach (var module in OtherModules.Where(module => Runs(module, unstated: false)))
            Error(module, $"The {module} module is not supported. To solve the electricity module alone, set {module} = false, or default_mode = \"elec\".");
        if (!Runs("electricity", unstated: true))
            Error("electricity", "The electricity module is the only one that is supported. Set this to true.");
    }

    private Cell? Find(string key)
    {
        if (!cells.TryGetValue(key, out var cell))
            Error(key, "This key is missing. Add it above any [section].");
        return cell;
    }

    private bool IsOn(string key) => Choice(key, "0", "1") == "1";

    private string? Choice(string key, params string[] choices)
    {
        var text = Find(key)?.Text;
        if (text is not null && !choices.Contains(text))
            Error(key, $"'{text}' is not one of the choices. Write one of {string.Join(", ", choices)}.");
        return text;
    }

    private int[] Wholes(string key, int least, int most)
    {
        if (Find(key) is not { } cell)
            return [];
        int[] numbers = [.. cell.Items.Select(item => int.TryParse(item, CultureInfo.InvariantCulture, out var number) ? number : -1)];
        if (numbers.Length > 0 && numbers.All(number => number >= least && number <= most))
            return numbers;
        Error(key, $"'{cell.Text}' does not fit. Give whole numbers from {least} to {most}.");
        return [];
    }
}
