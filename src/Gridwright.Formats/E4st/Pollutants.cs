using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>The generators' columns that hold emission rates, CO2 equivalents among them, and their units.</summary>
internal sealed class Pollutants
{
    private const string Prefix = "emis_";
    private const double PoundsPerShortTon = 2000;

    private readonly Study study;
    private readonly HashSet<string> inPounds, columns = new(StringComparer.OrdinalIgnoreCase);

    public Pollutants(Study study, Sheet units, bool capturing)
    {
        this.study = study;
        var parameters = Parameters();
        foreach (var mod in study.Config.Mods("CO2eCalc").Take(1))
            AddEquivalents(mod, units, parameters, capturing);
        columns.UnionWith(units.Columns.Where(column => column.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)));
        foreach (var named in study.Config.Mods("EmissionCap", "EmissionPrice").Select(mod => mod["emis_col"].Required()))
        {
            if (named.Text() is { Length: > 0 } column && units.Has(column, named.Error))
                columns.Add(column);
        }

        // Units change what is reported, never the optimum, so a run does not need these files.
        inPounds = [.. from file in study.Config["summary_table_file"].Items
                       where file.FindFile() is not null
                       from row in study.Read(file).Entries
                       where row.Text("table_name") is "gen" or "build_gen" && row.Text("unit").StartsWith("Pounds", StringComparison.Ordinal)
                       select row.Text("column_name")];
    }

    public bool Has(string column) => columns.Contains(column);

    public string NameOf(string column) =>
        (column.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && !columns.Contains(column[Prefix.Length..]) ? column[Prefix.Length..] : column)
            .ToLowerInvariant();

    /// <summary>The tonnes in one unit of a column.</summary>
    public double Tonnes(string column) => Study.TonnesPerShortTon / (inPounds.Contains(column) && NameOf(column) != "co2" ? PoundsPerShortTon : 1);

    /// <summary>A unit's rates in tonnes, its CO2 before capture.</summary>
    public Dictionary<string, Value> RatesOf(Entry unit, double captured) => columns.ToDictionary(NameOf, column =>
    {
        var rates = unit.ByYear(column, study.Years.Count);
        return study.ByYear($"{unit.Name} {NameOf(column)}", unit.Origin,
            Array.ConvertAll(rates, rate => Tonnes(column) * (rate + (NameOf(column) == "co2" ? captured : 0))));
    });

    /// <summary>The numbers of the whole run that CO2 equivalents depend on, by year, after the AdjustYearly mods.</summary>
    private Dictionary<string, double[]> Parameters()
    {
        (string Key, double? Default)[] known =
            [("ch4_gwp", null), ("bio_pctco2e", 0.273783186), ("ng_upstream_ch4_leakage", 0.000434), ("coal_upstream_ch4_leakage", 0.000175)];
        var parameters = known.Where(each => each.Default is not null || !study.Config[each.Key].IsBlank)
            .ToDictionary(each => each.Key, each => study.EachYear(_ => study.Config[each.Key].Number(each.Default ?? 0)));
        foreach (var row in study.Config.Mods("AdjustYearly").SelectMany(mod => study.Read(mod["file"].Required(), "variable_name", "operation").Entries)
            .Where(row => row.IsOn))
        {
            var (table, name) = (row.Text("table_name"), row.Text("variable_name"));
            if (table.Length > 0 || name == "voll" || row.Text("year_col").Length > 0)
            {
                row.Error("variable_name",
                    $"AdjustYearly of {(table.Length > 0 ? $"{table}.{name}" : name)} is not supported. "
                    + "Set the row's status to 0, convert the case, and give that cell a series by year.");
                continue;
            }

            var (operation, before) = (row.Word("operation", "set", "add", "scale"), parameters.GetValueOrDefault(name) ?? new double[study.Years.Count]);
            parameters[name] = study.EachYear(y =>
                row.Number($"y{study.Years[y]}") is var number && operation == "set" ? number : operation == "add" ? before[y] + number : before[y] * number);
        }

        return parameters;
    }

    private void AddEquivalents(Mod mod, Sheet units, Dictionary<string, double[]> parameters, bool capturing)
    {
        if (!parameters.TryGetValue("ch4_gwp", out var warming))
        {
            mod.Settings.Error("CO2eCalc needs ch4_gwp. Set it at the top of the configuration, or by year with an AdjustYearly mod.");
            warming = new double[study.Years.Count];
        }

        foreach (var unit in units.Entries)
        {
            var (fuel, co2) = (unit.Text("genfuel"), unit.Number("emis_co2"));
            if (!capturing && fuel == "coal" && unit.Text("gentype") == Retrofits.Gentype)
                co2 *= 1 - unit.Number("capt_co2_percent");
            var methane = study.EachYear(y => fuel is "ng" or "coal" ? parameters[$"{fuel}_upstream_ch4_leakage"][y] * unit.Number("heat_rate", 0) : 0);
            var powerShare = unit.Number("chp", 0) == 1 ? unit.Number("chp_co2_multi") : 1;
            unit.Set("emis_upstream_ch4", methane);
            unit.Set("emis_co2e", study.EachYear(y => powerShare * ((fuel == "biomass" ? parameters["bio_pctco2e"][y] : 1) * co2 + methane[y] * warming[y])));
        }
    }
}
