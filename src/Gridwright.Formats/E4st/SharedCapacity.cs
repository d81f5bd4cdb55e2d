using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>Units that share their bounds on capacity: the vintages of a site, a unit and its retrofits, and the two copies of a unit that captures CO2.</summary>
internal sealed class SharedCapacity(Study study, Rules rules)
{
    private static readonly string[] SiteColumns = ["bus_idx", "build_id", "genfuel", "gentype", "pcap_max"];

    private readonly HashSet<Entry> sharing = [];

    /// <summary>A unit's own least capacity. Where it shares its bounds, only the sum has one.</summary>
    public double MinimumOf(Entry unit) => sharing.Contains(unit) ? 0 : unit.Number("pcap_min", 0);

    public void AddSites(string name, Sheet units)
    {
        var sites = units.Entries.Where(unit => unit.Text("build_type") == "endog" && unit.Text("build_id").Length > 0)
            .GroupBy(unit => string.Join('\n', SiteColumns.Select(unit.Key))).Where(site => site.Count() > 1);
        Bound(name, sites.Select(site => (site.ToList(), site.First().Number("pcap_min", 0), site.First().Number("pcap_max"))));
    }

    /// <summary>
    /// Gridwright's own retrofits end with the original's service. E4ST's can be built before or after it, so an original that does
    /// not stand in all years gets a policy in their place.
    /// </summary>
    public void AddRetrofits(Sheet units)
    {
        var families = units.Entries.Where(unit => unit.Original is not null).GroupBy(unit => unit.Original!.Value.Unit).ToList();
        Bound("retrofit minimum", families.Select(family => (family.Prepend(family.Key).ToList(), family.Key.Number("pcap_min", 0), double.PositiveInfinity)));
        var partial = families.Where(family => Service.Of(family.Key, study.Years) is var service && (service.First > 0 || service.End < study.Years.Count)).ToList();
        var use = study.NewTag("retrofit_use");
        foreach (var unit in partial.SelectMany(family => family.Prepend(family.Key)))
            (unit.Tags[use], unit.Original) = (Value.Text(1 / (unit.Original?.Yield ?? 1)), null);
        foreach (var unit in partial.Select(family => family.Key).Where(unit => Service.Of(unit, study.Years).End < study.Years.Count))
            study.Quirk(unit.Origin, "A coal unit can be retrofitted after its year_shutdown, as in E4ST. "
                + "Convert the case and remove those candidates to rule it out.");
        Bound("retrofit site", partial.Select(family => (family.Prepend(family.Key).ToList(), 0.0, family.Key.Number("pcap_max"))), use);
    }

    /// <summary>The oil-field copy of a unit that stands is a retrofit of it that costs nothing and is open in its first year only.</summary>
    public void AddCapturePairs(IEnumerable<(Entry Saline, Entry Eor)> pairs)
    {
        var groups = new List<(List<Entry>, double, double)>();
        foreach (var (saline, eor) in pairs)
        {
            var (service, most) = (Service.Of(saline, study.Years), saline.Number("pcap_max"));
            if (service is { IsForced: true, Runs: true } && most > 0)
                study.Quirk(saline.Origin, "With both types of CO2 storage, E4ST forces a planned unit that captures into service twice, which is infeasible. "
                    + "Make it endog, or offer one type.");
            if (saline.Text("gentype") == Retrofits.Gentype && saline.Text("build_status") == "unretrofitted")
                most = double.PositiveInfinity;
            else if (!service.IsNew && !sharing.Contains(saline))
                (eor.Original, most) = ((saline, 1), double.PositiveInfinity);
            groups.Add(([saline, eor], saline.Number("pcap_min", 0), most));
        }

        Bound("capture site", groups);
    }

    /// <summary>One policy for all groups that have the same bounds, which holds for each of them apart.</summary>
    private void Bound(string name, IEnumerable<(List<Entry> Units, double Min, double Max)> groups, string weightTag = "")
    {
        var (groupTag, limitTag, count) = (study.NewTag(name), study.NewTag($"{name} limit"), 0);
        foreach (var alike in groups.GroupBy(group => (group.Min, group.Max), group => group.Units))
        {
            var ((min, max), running) = (alike.Key, new List<Entry>());
            foreach (var units in alike)
            {
                sharing.UnionWith(units);
                var services = units.ConvertAll(unit => Service.Of(unit, study.Years));
                if (min > 0 && Enumerable.Range(0, study.Years.Count).Any(y => !services.Exists(service => service.Stands(y))))
                    study.Quirk(units[0].Origin,
                        "Units that share their bounds must meet pcap_min even in years when none of them can stand, which is infeasible, as in E4ST. "
                        + "Set it to 0.");
                foreach (var unit in units.Where((_, i) => services[i].Runs && (min > 0 || double.IsFinite(max))))
                {
                    (unit.Tags[groupTag], unit.Tags[limitTag]) = (units[0].Name, $"{count + 1}");
                    running.Add(unit);
                }
            }

            if (running.Count == 0)
                continue;
            var policy = new Policy { Each = CaseIndex.TagPrefix + groupTag, Min = min > 0 ? min : null, Max = double.IsFinite(max) ? max : null };
            var term = new ExtraTerm { Quantity = Quantity.Capacity, Assets = Selector.Where(CaseIndex.TagPrefix + limitTag, $"{++count}"), WeightTag = weightTag };
            rules.Add(running[0].Origin, $"{name} limit {count}", policy, [term]);
        }
    }
}
