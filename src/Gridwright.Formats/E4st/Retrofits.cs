namespace Gridwright.Formats.E4st;

/// <summary>The CoalCCSRetrofit mod: each coal unit that stands may be rebuilt with carbon capture in any model year.</summary>
internal static class Retrofits
{
    public const string Gentype = "coal_ccus_retrofit";

    // E4ST's regressions on plant size P and heat rate r: k0 + k1 · P + k2 · P² + k3 · r.
    private static readonly double[] HeatPenalty = [0.89774, -0.002513148, 1.2907e-6, 0.05];
    private static readonly double[] CapacityPenalty = [0.492333, -0.00112, 5.33333e-7, 0.024333333333];
    private static readonly double[] Capex = [274.419695389, -0.758817521813, 3.89855948707e-4, 29.3762508445];
    private static readonly double[] Fom = [5.31979077793, -0.0128262503687, 6.76170956938e-6, 0.331000009515];
    private static readonly double[] Vom = [1.37638492707, -0.00587795195647, 3.03728918731e-6, 0.407750636721];

    private static readonly (string Pollutant, double Reduction)[] Scrubbed = [("nox", 0.25), ("so2", 0.985), ("pm25", 0.33)];
    private static readonly string[] Cleared = ["pcap0", "pcap_min", "transmission_capex"];

    public static void Add(Study study, Sheet units)
    {
        foreach (var mod in study.Config.Mods("CoalCCSRetrofit"))
        {
            foreach (var unit in units.Entries.Where(_ => !units.Columns.Contains("capt_co2_percent")).ToList())
                unit.Set("capt_co2_percent", 0);
            foreach (var unit in units.Entries.Where(unit => unit.Text("build_status") == "built" && unit.Text("gentype") == "coal").ToList())
            {
                foreach (var year in study.Years)
                    Rebuild(mod, unit, unit.CopyTo(units, study.NewName($"{unit.Name} retrofit {year}")), year);
            }
        }
    }

    private static void Rebuild(Mod mod, Entry original, Entry copy, int year)
    {
        var size = original.Optional("pcap_plant_avg") is { } stated and not double.NegativeInfinity ? stated : original.Number("pcap_max");
        double Fitted(double[] k) => k[0] + k[1] * size + k[2] * size * size + k[3] * original.Number("heat_rate");
        void Scale(string column, double factor) => copy.Set(column, factor * original.Number(column));
        var (moreHeat, yield, life) = (1 + Fitted(HeatPenalty), 1 - Fitted(CapacityPenalty), mod["econ_life"].Number(12, min: 0));
        if (!(yield > 0))
            original.Error("pcap_plant_avg", "At this plant size and heat rate a retrofit would leave no capacity. Give the size of one plant as pcap_plant_avg.");

        copy.Original = (original, yield);
        copy.Set("gentype", Gentype);
        copy.Set("build_status", "unretrofitted");
        copy.Set("year_retrofit", year);
        copy.Set("year_shutdown", Math.Max(Service.ShutdownOf(original), year + life));
        copy.Set("econ_life", life);
        copy.Set("capex", mod["crf"].Number(0.115642438) * Fitted(Capex));
        copy.Set("fom", original.Number("fom") + Fitted(Fom));
        copy.Set("vom", original.Number("vom") + Fitted(Vom));
        copy.Set("capt_co2_percent", mod["capt_co2_percent"].Number(0.9, 0, 1));
        Scale("pcap_max", yield);
        Scale("heat_rate", moreHeat);
        Scale("emis_co2", moreHeat);
        foreach (var column in Cleared.Where(original.Has))
            copy.Set(column, 0);
        foreach (var (pollutant, reduction) in Scrubbed.Where(each => original.Has($"emis_{each.Pollutant}")))
            Scale($"emis_{pollutant}", moreHeat * (1 - mod[$"reduce_{pollutant}_percent"].Number(reduction)));
    }
}
