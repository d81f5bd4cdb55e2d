using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>The CapacityConstraint, InterfaceLimit and AnnualCapacityFactorLimit mods.</summary>
internal sealed class LimitMods(Study study, Rules rules, Grid grid, Sheet generators, Sheet stores)
{
    /// <summary>The tightest bounds on each generator's yearly capacity factor.</summary>
    public Dictionary<Entry, (double Min, double Max)> CapacityFactors { get; } = [];

    public void AddCapacityBounds(Mod mod)
    {
        var table = mod["table"].Text("gen");
        if (table is not ("gen" or "storage"))
            mod["table"].Error("This must be gen or storage.");
        var chosen = rules.Choose(mod, "table_filters", table == "storage" ? stores : generators);
        var (least, most, potential) = (mod["min_values"].ByYear(study.Years), mod["max_values"].ByYear(study.Years), chosen.Sum(unit => unit.Number("pcap_max")));
        foreach (var (y, year) in study.Years.Index())
        {
            if (least[y] > most[y])
                mod["min_values"].Error($"The minimum for {year} is above the maximum. Correct one of them.");
            else if (least[y] > potential)
                mod["min_values"].Error(
                    $"The minimum for {year} is above {Value.Text(Math.Round(potential, 9))} MW, the sum of pcap_max of the units that match. "
                    + "Lower it.");
        }

        Value? Bound(string what, double?[] values, double none) => Array.Exists(values, value => value is not null) ? rules.Yearly(mod, what, values, 1, none) : null;
        var policy = new Policy { Min = Bound("min", least, double.NegativeInfinity), Max = Bound("max", most, double.PositiveInfinity) };
        if ((policy.Min ?? policy.Max) is not null)
            rules.Add(mod.Settings.Origin, mod.Name, policy, rules.Total(mod.Name, new ExtraTerm { Quantity = Quantity.Capacity }, chosen));
    }

    public void AddInterfaces(Mod mod)
    {
        foreach (var (index, row) in study.Read(mod["file"].Required(), "f_filter", "t_filter").Entries.Index())
        {
            var (from, to) = (study.Buses.Where(Filter.InCell(row, "f_filter")).ToHashSet(), study.Buses.Where(Filter.InCell(row, "t_filter")).ToHashSet());
            int Leads(Entry start, Entry end) => from.Contains(start) && to.Contains(end) ? 1 : 0;
            var withDc = row.Optional("include_dc") is not (null or 0);
            var crossing = grid.Links.Where(link => withDc || !link.IsDc)
                .Select(link => (link.Tags, Sign: Leads(link.From, link.To) - Leads(link.To, link.From))).Where(link => link.Sign != 0).ToList();
            if (crossing.Count == 0)
            {
                study.Quirk(row.Origin, "No line joins the two sides of an interface directly, so its limits do nothing. Check its filters.");
                continue;
            }

            var name = $"{mod.Name} {index + 1}";
            var tag = study.NewTag(name);
            crossing.ForEach(link => link.Tags[tag] = Value.Text(link.Sign));
            ExtraTerm[] flow = [new() { Quantity = Quantity.Flow, Assets = $"{CaseIndex.TagPrefix}{tag}!=", WeightTag = tag }];
            Value? Bound(string column) => row.Optional(column) is { } bound && double.IsFinite(bound) ? bound : null;
            foreach (var (per, suffix, column) in new[] { (Window.Step, "hourly", "pflow"), (Window.Year, "yearly", "eflow_yearly") })
            {
                if (new Policy { Per = per, Min = Bound($"{column}_min"), Max = Bound($"{column}_max") } is not { Min: null, Max: null } and var policy)
                    rules.Add(row.Origin, $"{name} {suffix}", policy, flow);
            }

            if (row.Optional("price") is { } price and not 0)
                rules.Add(row.Origin, $"{name} price", new Policy { Price = price }, flow);
        }
    }

    public void AddCapacityFactors(Mod mod)
    {
        foreach (var row in study.Read(mod["file"].Required()).Entries.Where(row => row.IsOn))
        {
            var least = row.Optional("annual_cf_min") is > 0 and <= 1 and var min ? min : 0;
            var most = row.Optional("annual_cf_max") is >= 0 and < 1 and var max ? max : double.PositiveInfinity;
            var chosen = generators.Where(Filter.Of(row));
            foreach (var unit in chosen)
                CapacityFactors[unit] = CapacityFactors.TryGetValue(unit, out var before) ? (Math.Max(least, before.Min), Math.Min(most, before.Max)) : (least, most);
            if (chosen.Count == 0 || (least == 0 && most > 1))
                study.Quirk(row.Origin,
                    "A capacity factor limit matches no generator, or has no annual_cf_min or annual_cf_max between 0 and 1, and so has no effect. "
                    + "Check it.");
            else if (study.Years.Count > 1)
                study.Quirk(row.Origin,
                    "Capacity factors refer to each year's own capacity here. "
                    + "E4ST refers them to the first model year's, which idles later vintages, so its result can differ.");
        }
    }
}
