namespace Gridwright.Formats.E4st;

/// <summary>Reads the generators or the storage units: the rows of their table, and what their templates place at the buses.</summary>
internal static class Fleet
{
    /// <summary>The optional columns that change the optimum, beside emission rates.</summary>
    private static readonly string[] Effective =
        ["cf_min", "cf_max", "fuel_price", "heat_rate", "routine_capex", "transmission_capex", "pcap_min", "capt_co2_percent", "duration_charge", "chp", "build_id"];

    private static readonly string[] Common = ["bus_idx", "build_status", "build_type", "pcap_max", "vom", "fom", "capex", "econ_life", "year_on"];

    public static Sheet Generators(Study study)
    {
        var units = Existing(study, study.Config["gen_file"].Required(), [.. Common, "pcap0", "genfuel", "gentype"]);
        foreach (var unit in units.Entries.Where(unit => unit.Text("build_status") == "built"))
            unit.Set("pcap_max", unit.Number("pcap0"));
        Build(study, units, study.Config["build_gen_file"]);
        SetAvailability(study, units);
        return units;
    }

    public static Sheet Stores(Study study)
    {
        if (study.Config.Mod("Storage") is not { } mod)
            return new Sheet();
        var units = Existing(study, mod["file"].Required(),
            [.. Common, "duration_discharge", "storage_efficiency", "side", "hour_groupby", "hour_duration", "hour_order"]);
        Build(study, units, mod["build_file"]);
        study.Hours.Follow(units.Entries);
        return units;
    }

    public static string TechnologyOf(Entry unit) => unit.Has("gentype") ? unit.Text("gentype") : "storage";

    private static Sheet Existing(Study study, Setting files, string[] required)
    {
        var units = study.Read(files, required);
        units.Buses = study.Buses;
        foreach (var (index, unit) in units.Entries.Index())
        {
            (unit.Name, unit.Bus) = (study.NewName($"{TechnologyOf(unit)} {index + 1}"), study.BusAt(unit, "bus_idx"));
            if (unit.Word("build_status", "built", "new", "unbuilt") == "new")
                unit.Set("build_status", "built");
            if (!unit.IsOn)
                study.Quirk(unit.Origin, "A unit with status 0 is in service all the same, as in E4ST. Remove its row to switch it off.");
        }

        return units;
    }

    private static void Build(Study study, Sheet units, Setting files)
    {
        var (templates, last) = (study.Read(files, "build_status", "build_type", "pcap_max"), study.Years[^1]);
        var lost = templates.Columns
            .Where(column => !units.Columns.Contains(column) && (Effective.Contains(column) || column.StartsWith("emis_", StringComparison.Ordinal))).ToList();
        if (lost.Count > 0)
            study.Quirk(templates.Origin,
                $"New units lose {string.Join(", ", lost)}, as in E4ST, since {Path.GetFileName(units.Origin.File)} has no such column. Add it there.");
        foreach (var template in templates.Entries.Where(template => template.IsOn && units.IsWhole))
        {
            template.Word("build_status", "built", "unbuilt");
            var type = template.Word("build_type", "endog", "exog", "real");
            double[] dates = type == "endog"
                ? [.. study.Years.Where(year => !(year < template.Optional("year_on_min")) && !(year > template.Optional("year_on_max")))]
                : [template.Number("year_on")];
            if (dates is [] || dates[0] > last || (type == "exog" && dates[0] <= study.Config["year_gen_data"].Required().Number()))
                continue;
            if (dates[0] + template.Optional("age_shutdown") <= last)
                study.Quirk(template.Origin, "age_shutdown is not applied, as in E4ST, so new units outlive it. Convert the case and set their end_year to retire them.");
            var buses = study.Buses.Where(Filter.AreaOf(template));
            if (buses.Count == 0)
                study.Quirk(template.Origin, "A build template matches no bus, so nothing can be built from it. Check its area and subarea.");
            foreach (var (bus, date) in buses.SelectMany(bus => dates.Select(date => (bus, date))))
                Place(study, template.CopyTo(units, ""), bus, date);
        }
    }

    private static void Place(Study study, Entry unit, Entry bus, double date)
    {
        (unit.Name, unit.Bus) = (study.NewName($"{TechnologyOf(unit)} at {bus.Name} from {Cases.Value.Text(date)}"), bus);
        unit.Set("bus_idx", bus.Name);
        unit.Set("year_on", date);
        unit.Set("year_shutdown", "y9999");
        unit.Set("year_off", "y9999");
    }

    /// <summary>Later rows win. Units that the same rows match share their arrays.</summary>
    private static void SetAvailability(Study study, Sheet units)
    {
        var always = study.Hours.Filled(1);
        foreach (var unit in units.Entries)
            unit.Hourly = [.. study.Years.Select(_ => always)];
        foreach (var row in study.Read(study.Config["af_file"], "h1").Entries.Where(row => row.IsOn))
        {
            var (factors, chosen) = (study.Hours.Of(row), units.Where(Filter.Of(row)));
            foreach (var y in study.YearsOf(row))
                chosen.ForEach(unit => unit.Hourly[y] = factors);
        }
    }
}
