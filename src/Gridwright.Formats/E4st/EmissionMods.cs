using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>The EmissionCap and EmissionPrice mods, with the emissions of imports.</summary>
internal sealed class EmissionMods(Study study, Rules rules, Grid grid, Sheet units, Pollutants pollutants)
{
    public void Add(Mod mod)
    {
        var (isCap, column) = (mod.Type == "EmissionCap", mod["emis_col"].Text());
        var values = mod[isCap ? "targets" : "prices"].Required().ByYear(study.Years);
        var (chosen, hours) = (rules.Choose(mod, "gen_filters", units), rules.Choose(mod, "hour_filters", study.Hours.Sheet));
        if (!pollutants.Has(column) || hours.Count == 0 || Array.TrueForAll(values, value => value is null))
            return;
        var (tonnes, steps) = (pollutants.Tonnes(column), StepsOf(mod, hours));
        var imports = mod[isCap ? "cap_imports" : "price_imports"].Flag() ? Imports(mod, values, tonnes) : [];
        var emitted = new ExtraTerm { Quantity = Quantity.Emissions, Substance = pollutants.NameOf(column) };
        if (isCap)
        {
            var cap = new Policy { Steps = steps, Max = rules.Yearly(mod, "cap", values, tonnes, double.PositiveInfinity) };
            rules.Add(mod.Settings.Origin, mod.Name, cap, [.. rules.Total(mod.Name, emitted, chosen), .. imports]);
            return;
        }

        if (imports.Count > 0 && Array.Exists(values, price => price < 0))
            mod["prices"].Error("A negative price on imports is not supported. Remove price_imports.");
        var window = AgeWindow.Of(mod);
        var paying = rules.Weighted(mod.Name, emitted, chosen, unit => study.EachYear(y => window.Holds(unit, study.Years[y]) ? 1 : 0));
        rules.Add(mod.Settings.Origin, mod.Name, new Policy { Steps = steps, Price = rules.Yearly(mod, "price", values, 1 / tonnes, 0) }, [.. paying, .. imports]);
        if (window.IsLimited)
            Refund(mod, window, values, chosen, hours.Count < study.Hours.Weights.Length);
    }

    private Selector StepsOf(Mod mod, List<Entry> hours)
    {
        if (hours.Count == study.Hours.Weights.Length)
            return default;
        var tag = study.NewTag($"{mod.Name} hours");
        hours.ForEach(hour => hour.Tags[tag] = "1");
        return Selector.Where(CaseIndex.TagPrefix + tag, "1");
    }

    /// <summary>What a new unit gets back because it pays for only part of its life. All years' refunds are booked in the year of building, at their worth then.</summary>
    private void Refund(Mod mod, AgeWindow window, double?[] prices, List<Entry> chosen, bool someHours)
    {
        var v = 1 / (1 + study.Config["wacc"].Number(0.0544, 1e-9, 1));
        double[] PerMw(Entry unit)
        {
            var (service, life) = (Service.Of(unit, study.Years), unit.Number("econ_life"));
            var (a, b) = (window.Min, Math.Min(window.Max, Service.ShutdownOf(unit) - unit.Number("year_on")));
            if (!service.IsNew || a >= life || b - a >= life)
                return study.EachYear(_ => 0);
            var share = 1 - (1 - Math.Pow(v, b)) * (1 - v) / ((1 - Math.Pow(v, life)) * (1 - Math.Pow(v, a + 1)));
            var rates = unit.ByYear(mod["emis_col"].Text(), study.Years.Count);
            var charged = study.EachYear(y => window.Holds(unit, study.Years[y]) ? study.YearFactors[y] * (prices[y] ?? 0) * rates[y] : 0).Sum();
            return study.EachYear(y => y == service.Invested && charged != 0 ? study.Hours.PerYear * share * unit.Number("cf_hist") * charged / study.YearFactors[y] : 0);
        }

        var terms = rules.Weighted($"{mod.Name} refund", new ExtraTerm { Quantity = Quantity.Built }, chosen, PerMw);
        rules.Add(mod.Settings.Origin, $"{mod.Name} refund", new Policy { Price = -1 }, terms);
        if (terms.Count > 0 && someHours)
            mod["hour_filters"].Error("Hour filters together with an age window are not supported for new units, whose refund has no hours. Remove one of the two.");
        else if (terms.Count > 0)
            mod.Settings.Warn("With an age window, new units are refunded part of the price by their cf_hist, whatever they emit, as in E4ST. "
                + "Remove years_after_ref_min and _max to charge in full.");
    }

    /// <summary>One term for each source region: what the lines from it send into the policy's region, times its emission factor.</summary>
    private List<ExtraTerm> Imports(Mod mod, double?[] values, double tonnes)
    {
        var inside = rules.Choose(mod, "bus_filters", study.Buses).ToHashSet();
        var entering = grid.Links.Where(link => inside.Contains(link.From) != inside.Contains(link.To)).ToList();
        var sourceOf = new Dictionary<Entry, (string Name, double[][] Factors)>();
        foreach (var (name, buses, factors) in Sources(mod, values))
        {
            buses.ForEach(bus => sourceOf[bus] = (name, factors));
            var region = buses.ToHashSet();
            if (grid.Links.Any(link => inside.Contains(link.From) && inside.Contains(link.To) && region.Contains(link.From) != region.Contains(link.To)))
                mod["import_ef_file"].Warn(
                    $"The source region '{name}' cuts through the policy's own. Lines within that are no imports here, though E4ST counts them. "
                    + "Use regions outside it.");
        }

        var sources = entering.Select(link => (link.Tags, Source: sourceOf.GetValueOrDefault(inside.Contains(link.From) ? link.To : link.From)))
            .Where(link => link.Source.Factors?.Any(year => year.Any(factor => factor != 0)) == true).GroupBy(link => link.Source, link => link.Tags).ToList();
        if (entering.Count == 0)
            mod["bus_filters"].Warn("No line enters the region of these filters, so no imports count. Name the region's buses here.");
        if (sources.Count == 0)
            return [];
        var (tag, nodes) = (study.NewTag($"{mod.Name} source"), grid.Mark($"{mod.Name} region", inside, lineSide: true));
        return sources.ConvertAll(source =>
        {
            foreach (var tags in source)
                tags[tag] = source.Key.Name;
            if (source.Key.Factors.Any(year => year.Any(factor => factor < 0)))
                mod.Settings.Error("A negative emission factor on imports is not supported. Give one from 0.");
            var factors = Array.ConvertAll(source.Key.Factors, year => Array.ConvertAll(year, factor => tonnes * factor));
            var weight = study.ByHour($"{mod.Name} imports from {source.Key.Name}", mod.Settings.Origin, factors);
            return new ExtraTerm { Quantity = Quantity.Imports, Nodes = nodes, Assets = Selector.Where(CaseIndex.TagPrefix + tag, source.Key.Name), Weight = weight };
        });
    }

    private IEnumerable<(string Name, List<Entry> Buses, double[][] Factors)> Sources(Mod mod, double?[] values)
    {
        var (flat, file) = (mod["import_ef"], mod["import_ef_file"]);
        if (!flat.IsBlank && !file.IsBlank)
            flat.Error("Give import_ef or import_ef_file, not both.");
        if (flat.IsBlank && file.IsBlank && mod["emis_col"].Text() != "emis_co2")
            flat.Error("Only emis_co2 has a default factor for imports. Give import_ef or import_ef_file.");
        if (file.IsBlank)
            yield return ("anywhere", [.. study.Buses.Entries], [study.Hours.Filled(flat.Number(0.428))]);
        foreach (var region in study.Read(file, "area", "subarea", "h1").Entries.GroupBy(row => row.Text("subarea")))
        {
            var rows = study.Years.Select((_, y) => region.FirstOrDefault(row => study.YearsOf(row).Contains(y))).ToList();
            if (rows.Where((row, y) => row is null && values[y] is not null).Any())
                study.Quirk(region.First().Origin, $"A source region lacks a year of {mod.Name}, so its imports count in no year, as in E4ST. "
                    + "Add a row for each year of the policy.");
            else
                yield return (region.Key.Length > 0 ? region.Key : "anywhere", study.Buses.Where(Filter.Of(region.First())),
                    [.. rows.Select(row => row is null ? study.Hours.Filled(0) : study.Hours.Of(row))]);
        }
    }
}
