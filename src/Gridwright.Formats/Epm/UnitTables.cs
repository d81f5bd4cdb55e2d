namespace Gridwright.Formats.Epm;

/// <summary>Reads the plant and storage tables, and fills their empty cells as EPM's input treatment does.</summary>
internal sealed class UnitTables
{
    private static readonly string[] PlantColumns =
    [
        "Status", "StYr", "RetrYr", "Life", "Capacity", "UnitSize", "BuildLimitperYear", "DescreteCap", "HeatRate", "Capex", "FOMperMW", "VOM", "ReserveCost",
        "RampUpRate", "RampDnRate", "OverLoadFactor", "ResLimShare", "MinGenShareAllHours",
        "MinGenCommitment", "minUT", "minDT", "HoursOn", "HoursOff", "StUpCost", "InitialOn",
    ];

    private static readonly string[] StorageColumns = ["CapacityMWh", "StorageDuration", "Efficiency", "CapexMWh", "FixedOMMWh", "VOMMWh"];

    private static readonly string[] IdleColumns = ["fuel2", "HeatRate2", "Linked plant", "MinLimitShare", "MaxTotalBuild", "MinUtilization", "CapacityCredit"];

    private readonly Study study;
    private readonly string[] plantColumns, storageColumns, sharedColumns;

    public UnitTables(Study study)
    {
        this.study = study;
        var (plantHeader, storageHeader) = (study.Header("pGenDataInputHeader"), study.Header("pStorageDataHeader"));
        plantColumns = Array.FindAll(PlantColumns, column => plantHeader.Find(column) is not null);
        sharedColumns = Array.FindAll(plantColumns, column => storageHeader.Find(column) is not null);
        storageColumns = Array.FindAll(StorageColumns, column => storageHeader.Find(column) is not null);

        Labels[] keys = [Labels.Any, study.Zones, study.Technologies, study.Fuels];
        var plants = new Sheet(study.Folder.Open("pGenDataInput", required: true), keys, zeroCounts: true, study.Quirks);
        var stores = study.SheetWithZeros("pStorageDataInput", keys);
        Names = new Labels([.. new[] { plants.Table, stores.Table }.SelectMany(table => table?.Rows.Select(row => table.Text(row, 0)) ?? [])], Quirks.UnknownPlant);
        var rows = plants.Entries.Concat(stores.Entries.Where(entry => plants[entry.Key] == Entry.None))
            .Select(entry => Read(entry, plants[entry.Key], stores[entry.Key])).ToList();
        if (study.Flag("EPM_FILL_HYDRO_CAPEX"))
            FillHydroCapex(rows);
        All = [.. rows.GroupBy(row => row.Name, StringComparer.OrdinalIgnoreCase).Select(UnitOf)];
        Valid = All.FindAll(unit => unit.Rows.Any(row => row["Status"] is 1 or 2 or 3));
        FillDefaults(Valid.SelectMany(unit => unit.Rows), stores);
        if (Valid.Count == 0 && plants.Table is not null)
            study.Problems.Warn(plants.Origin, "", "No plant of the modelled zones has the Status 1, 2 or 3, so nothing can generate. Add the plants, or correct their zone and Status.");
    }

    /// <summary>The plants of all zones, modelled or not.</summary>
    public Labels Names { get; }

    /// <summary>The plants of the modelled zones, whatever their status.</summary>
    public List<Unit> All { get; }

    /// <summary>Those that exist, are committed or are candidates.</summary>
    public List<Unit> Valid { get; }

    private static void Fill(Listing row, Entry entry, string[] columns)
    {
        foreach (var column in columns.Where(column => !row.Columns.ContainsKey(column)))
        {
            if (entry[column] is { } value)
                row.Columns[column] = value;
        }
    }

    private static void FillHydroCapex(List<Listing> rows)
    {
        foreach (var alike in rows.Where(row => (row.Is(Unit.RunOfRiver) || row.Is(Unit.Reservoir)) && row["Status"] is 2 or 3)
            .GroupBy(row => (row.Zone, row.Technology)))
        {
            var given = alike.Where(row => row.Columns.ContainsKey("Capex")).Select(row => row["Capex"]).ToList();
            foreach (var row in alike.Where(_ => given.Count > 0))
                row.Columns.TryAdd("Capex", given.Average());
        }
    }

    private Listing Read(Entry entry, Entry plant, Entry store)
    {
        var row = new Listing(Names.Find(entry.Key[0])!, entry.Key[1], entry.Key[2], entry.Key[3], entry.Origin);
        string[] ofStore = store == Entry.None ? [] : [.. sharedColumns, .. storageColumns], ofPlant = plant == Entry.None ? [] : plantColumns;
        Fill(row, store, ofStore);
        Fill(row, plant, ofPlant);

        // A title that is known but for its blanks and underscores, such as "Retr Yr", is meant to count.
        static string Bare(string title) => title.Replace(" ", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        var idle = entry.Titles.Where(title => !ofStore.Concat(ofPlant).Contains(title, StringComparer.OrdinalIgnoreCase)
            && IdleColumns.Concat(PlantColumns).Concat(StorageColumns).Any(known => Labels.Same(Bare(known), Bare(title))));
        foreach (var title in idle.Where(title => entry.Text(title).Trim('0', '.').Length > 0 && row["Status"] is 1 or 2 or 3))
            study.Quirks.Note(Quirks.IdleColumn, entry.Origin, title);
        return row;
    }

    private Unit UnitOf(IEnumerable<Listing> rows)
    {
        bool Flagged(string column) => study.Kinds.Entries.Any(kind => rows.First().Is(kind.Key[0]) && kind[column] is not null);
        return new Unit([.. rows])
        {
            IsNew = rows.Any(row => row["Status"] is 2 or 3),
            IsVariable = Flagged("HourlyVariation"),
            IsRenewable = Flagged("RETechnology"),
        };
    }

    private void FillDefaults(IEnumerable<Listing> rows, Sheet stores)
    {
        var (plant, storage) = (new Defaults(study, "pGenDataInput", plantColumns), new Defaults(study, "pStorageDataInput", [.. sharedColumns, .. storageColumns]));
        foreach (var row in rows)
        {
            var store = stores[row.Name, row.Zone, row.Technology, row.Fuel];
            var ofStorage = store != Entry.None && storage.HasZones ? storage.Of(row) : Entry.None;
            Fill(row, plant.Of(row), plantColumns);
            Fill(row, ofStorage, storageColumns);
            if (row["CapacityMWh"] <= 0 && row["StorageDuration"] > 0)
                row.Columns["CapacityMWh"] = row["Capacity"] * row["StorageDuration"];
            if (row["Status"] == 1)
                row.Columns.TryAdd("StYr", study.Years[0] - 1);
            if (!ofStorage.Key.Contains(row.Zone))
                continue;
            if (sharedColumns.Any(column => store[column] is null && ofStorage[column] is { } meant && meant != row[column]))
                study.Quirks.Note(Quirks.StorageDefaults, ofStorage.Origin, row.Name);
        }
    }
}
