using Gridwright.Cases;
using Gridwright.Formats.Foreign;

namespace Gridwright.Formats.E4st;

/// <summary>One entry under mods.</summary>
internal sealed record Mod(string Name, string Type, Setting Settings)
{
    public Setting this[string key] => Settings[key];
}

/// <summary>Lays configuration files over one another, and refuses by name what is not supported.</summary>
internal sealed class Config
{
    private const int MostFiles = 100;

    private static readonly string[] Window = ["years_after_ref_min", "years_after_ref_max", "ref_year_col"];
    private static readonly string[] Emitters = ["emis_col", "gen_filters", "hour_filters", "bus_filters", "import_ef", "import_ef_file"];

    /// <summary>The supported types of mod and their keys.</summary>
    private static readonly Dictionary<string, string[]> Types = new()
    {
        ["DCLine"] = ["file"],
        ["AdjustYearly"] = ["file"],
        ["CO2eCalc"] = [],
        ["PerfectForesight"] = ["rate"],
        ["EmissionCap"] = ["targets", "cap_imports", .. Emitters],
        ["EmissionPrice"] = ["prices", "price_imports", .. Emitters, .. Window],
        ["PTC"] = ["values", "gen_filters", .. Window],
        ["ITC"] = ["values", "gen_filters"],
        ["ITCStorage"] = ["values", "storage_filters"],
        ["RPS"] = ["crediting", "gen_filters", "load_targets"],
        ["CES"] = ["crediting", "gen_filters", "load_targets"],
        ["Storage"] = ["file", "build_file"],
        ["CapacityConstraint"] = ["table", "table_filters", "min_values", "max_values"],
        ["InterfaceLimit"] = ["file"],
        ["AnnualCapacityFactorLimit"] = ["file"],
        ["CCUS"] = ["file", "groupby", "co2_scalar", "co2_step_quantity_limit"],
        ["CoalCCSRetrofit"] = ["crf", "capt_co2_percent", "econ_life", "reduce_nox_percent", "reduce_so2_percent", "reduce_pm25_percent"],
    };

    private static readonly string[] Reports = ["ResultsTemplate", "YearlyTable", "WelfareTable"], Single = ["DCLine", "Storage", "CCUS", "PerfectForesight"];

    /// <summary>The keys that are read, then those that do not change the optimum.</summary>
    private static readonly string[] Keys =
    [
        "bus_file", "branch_file", "gen_file", "hours_file", "nominal_load_file", "af_file", "load_shape_file", "load_match_file", "load_add_file", "build_gen_file",
        "years", "year_gen_data", "voll", "line_loss_rate", "line_loss_type", "wacc", "cf_threshold", "yearly_objective_scalars", "eor_leakage_rate", "validate_ref_bus",
        "ch4_gwp", "bio_pctco2e", "ng_upstream_ch4_leakage", "coal_upstream_ch4_leakage", "summary_table_file", "iter", "data_file", "model_presolve_file",
        "optimizer", "objective_scalar", "pgen_scalar", "base_out_path", "out_path", "logging", "log_model_summary", "gentype_genfuel_file", "results_formulas_file",
        "distribution_cost", "pcap_retirement_threshold", "voltage_angle_bound", "model_string_names", "config_file",
    ];

    private readonly ForeignSource source;
    private readonly OrderedDictionary<string, Setting> keys = [], mods = [];
    private readonly List<Mod> supported = [];
    private int files;

    public Config(ForeignSource source)
    {
        this.source = source;
        Root = new Setting(new Origin(source.Path), "", source.Problems) { Map = keys };
        foreach (var path in source.Configs.Prepend(source.Path))
            Load(path, []);
        if (!(IsRead = !source.Problems.HasErrors))
            return;
        CheckKeys();
        foreach (var (name, settings) in mods)
            Accept(name, settings);
    }

    /// <summary>Whether all files could be read as YAML.</summary>
    public bool IsRead { get; }

    public Setting Root { get; }

    public Setting this[string key] => Root[key];

    public IEnumerable<Mod> Mods(params string[] types) => supported.Where(mod => types.Contains(mod.Type));

    /// <summary>The one mod of a type that can occur once.</summary>
    public Mod? Mod(string type) => Mods(type).FirstOrDefault();

    private void Load(string path, string[] namedBy)
    {
        if (YamlFile.Read(path, source.Files) is not { } file)
            return;
        string[] chain = [.. namedBy, Path.GetFullPath(path)];
        foreach (var other in file["other_config_files"].Items)
        {
            if (other.RequireFile() is not { } found)
                continue;
            if (chain.Contains(Path.GetFullPath(found)))
                other.Error($"'{other.Scalar}' leads back to this file. Remove one of the entries.");
            else if (++files > MostFiles)
                other.Error($"More than {MostFiles} configuration files are named. Merge some.");
            else
                Load(found, chain);
        }

        foreach (var (key, value) in file.Pairs.Where(pair => pair.Key is not ("mods" or "other_config_files")))
            keys[key] = value;
        foreach (var (name, mod) in file["mods"].Pairs)
            mods[name] = mod;
    }

    private void CheckKeys()
    {
        foreach (var (key, value) in keys.Where(pair => !Keys.Contains(pair.Key)))
        {
            if (!key.StartsWith("save_", StringComparison.Ordinal) && !key.StartsWith("error_if_", StringComparison.Ordinal))
                value.Warn($"This key is not known and has no effect. {Spelling.Hint(key, Keys)}");
        }

        if (this["iter"] is { IsBlank: false } iter && iter["type"].Text() is not "RunOnce" and var type)
            iter.Error($"Iterating ({type}) is not supported. Remove iter to solve all years at once.");
        foreach (var saved in new[] { this["data_file"], this["model_presolve_file"] }.Where(setting => !setting.IsBlank))
            saved.Error("Saved Julia objects cannot be read. Remove this key, so that the tables are used.");
    }

    private void Accept(string name, Setting settings)
    {
        var type = settings["type"].Required().Text();
        if (type.Length == 0 || Reports.Contains(type))
            return;
        if (!Types.TryGetValue(type, out var allowed))
            settings.Error($"The mod type {type} is not supported. Remove the mod. Supported are {string.Join(", ", Types.Keys)}.");
        else if (Single.Contains(type) && Mod(type) is { } first)
            settings.Error($"There can be one mod of type {type}, and '{first.Name}' is one already. "
                + "Merge them, or give them one name so that the later replaces the earlier.");
        else
            supported.Add(new Mod(name, type, settings.Allowing([.. allowed, "type", "name"])));
    }
}
