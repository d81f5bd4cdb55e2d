using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Epm;

/// <summary>Finds each table of a study: in the scenario, else in the configuration, else at EPM's default path.</summary>
internal sealed class Folder
{
    public const string Baseline = "baseline";

    private const string NameColumn = "paramNames", Resources = "resources";

    private static readonly Dictionary<string, string> DefaultPaths = new (string Folder, string Tables)[]
    {
        ("", "pSettings y zcmap pHours"),
        ("load/", "pDemandForecast pDemandProfile pDemandData pEnergyEfficiencyFactor sRelevant"),
        ("supply/", "pGenDataInput pGenDataInputDefault pStorageDataInput pStorageDataInputDefault pAvailability:pAvailabilityCustom pAvailabilityDefault"),
        ("supply/", "pEvolutionAvailability pCapexTrajectories:pCapexTrajectoriesCustom pCapexTrajectoriesDefault pVREProfile pVREgenProfile pFuelPrice pCSPData"),
        ("reserve/", "pPlanningReserveMargin pSpinningReserveReqCountry pSpinningReserveReqSystem"),
        ("constraint/", "pCarbonPrice pEmissionsCountry pEmissionsTotal pMaxFuellimit pMaxGenerationByFuel"),
        ("trade/", "pTransferLimit pLossFactorInternal pNewTransmission pMinImport zext pExtTransferLimit pTradePrice pMaxAnnualExternalTradeShare"),
        ("trade/", "pContractedTradeFlag pContractedTradeEnergy"),
        ("h2/", "pH2DataExcel pAvailabilityH2 pCapexTrajectoryH2 pExternalH2 pFuelDataH2"),
        ("resources/", "pTechFuel pFuelCarbonContent pGenDataInputGeneric pStorageDataInputGeneric pAvailabilityGeneric pCapexTrajectoriesGeneric"),
        ("resources/headers/", "pSettingsHeader pGenDataInputHeader pStorageDataHeader pTransmissionHeader pH2Header"),
        ("resources/dispatch/", "mapTS:dispatch_map_ts pDays:dispatch_month_days"),
    }.SelectMany(group => group.Tables.Split(' ').Select(table => table.Split(':')).Select(names => KeyValuePair.Create(names[0], $"{group.Folder}{names[^1]}.csv")))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly ForeignSource source;
    private readonly Dictionary<string, (string File, Origin Origin, string Column)> listed = new(StringComparer.OrdinalIgnoreCase);

    public Folder(ForeignSource source)
    {
        this.source = source;
        var config = source.Configs.Count == 0 ? InputFiles.Find(source.Path, "config.csv")
            : File.Exists(source.Configs[0]) ? source.Configs[0]
            : InputFiles.Find(source.Path, source.Configs[0]) ?? source.Configs[0];
        if (OpenList(source, config) is { } table)
            List(table, "file");
        if (source.Scenario is { } scenario && OpenList(source, InputFiles.Find(source.Path, "scenarios.csv")) is { } scenarios
            && scenarios.Header.Contains(scenario))
            List(scenarios, scenario);
        if (listed.TryGetValue("pGenDataExcel", out var old))
            source.Problems.Error(old.Origin, NameColumn,
                "pGenDataExcel belongs to EPM's older layout, which is not supported. Move the study to the layout with pGenDataInput.");
        else
            CheckNames();
    }

    /// <summary>Whether whole-number decisions stay whole. EPM's own default is MIP.</summary>
    public bool KeepsIntegers => !listed.TryGetValue("modeltype", out var type) || !type.File.Equals("RMIP", StringComparison.OrdinalIgnoreCase);

    public static IReadOnlyList<string> Scenarios(ForeignSource source) => OpenList(source, InputFiles.Find(source.Path, "scenarios.csv")) is { } table
        ? [.. table.Header.Where((title, column) => title.Length > 0 && column != table.Find(NameColumn)).Prepend(Baseline).Distinct()]
        : [Baseline];

    public bool Lists(string name) => listed.ContainsKey(name);

    /// <summary>The table; null if it is absent, which is an error if it is listed or required.</summary>
    public Table? Open(string name, bool required = false)
    {
        if (listed.TryGetValue(name, out var entry))
        {
            if (InputFiles.Find(source.Path, entry.File) is { } found)
                return source.Files.Table(found);
            source.Problems.Error(entry.Origin, entry.Column, $"There is no file '{entry.File}' for {name}. Paths are relative to the study's folder.");
            return null;
        }

        // The shared tables are beside input/; a study that was moved may carry them with it.
        var relative = DefaultPaths[name];
        string[] homes = relative.StartsWith(Resources, StringComparison.Ordinal) ? ["../..", "..", "."] : ["."];
        var home = homes.Select(up => up == "." ? source.Path : Path.GetFullPath(Path.Combine(source.Path, up)))
            .FirstOrDefault(folder => InputFiles.Find(folder, relative) is not null);
        if (home is not null)
            return source.Files.Table(InputFiles.Find(home, relative)!);
        if (required)
            source.Problems.Error(new Origin(source.Path), "",
                $"There is no {relative}{(homes.Length > 1 ? " beside the input folder" : "")}. Add it, or list {name} in config.csv.");
        return null;
    }

    private static Table? OpenList(ForeignSource source, string? path)
    {
        var table = path is null ? null : source.Files.Table(path, title => title.Equals(NameColumn, StringComparison.OrdinalIgnoreCase));
        if (table is null || table.Find(NameColumn) >= 0)
            return table;
        source.Problems.Error(table.HeaderPlace, NameColumn, "This column is missing. Add it, with the name of a table in each row.");
        return null;
    }

    private void List(Table table, string title)
    {
        var (names, files) = (table.Find(NameColumn), table.Header.ToList().IndexOf(title) is >= 0 and var exact ? exact : table.Find(title));
        if (files < 0)
            source.Problems.Error(table.HeaderPlace, title, "This column is missing. Add it, with the path of a table in each row.");
        foreach (var row in table.Rows.Where(row => !table[row, files].IsEmpty && !table[row, names].IsEmpty))
            listed[table.Text(row, names)] = (table.Text(row, files), table.Place(row), title);
    }

    private void CheckNames()
    {
        foreach (var (name, entry) in listed)
        {
            if (name.Equals("modeltype", StringComparison.OrdinalIgnoreCase))
            {
                if (entry.File.ToUpperInvariant() is not ("MIP" or "RMIP"))
                    source.Problems.Error(entry.Origin, entry.Column, $"'{entry.File}' is no model type. Write MIP or RMIP.");
            }
            else if (!DefaultPaths.ContainsKey(name) && !name.Equals("cplexfile", StringComparison.OrdinalIgnoreCase))
            {
                source.Problems.Warn(entry.Origin, NameColumn,
                    $"EPM reads no table named '{name}', so this row does nothing. {Spelling.Hint(name, DefaultPaths.Keys)}");
            }
        }
    }
}
