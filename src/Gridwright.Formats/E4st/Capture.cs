using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>
/// The CCUS mod. Each producing region and type of storage is a node that balances over the year; each path is a converter
/// that takes from it; each step of a storing region is a limit on its paths.
/// </summary>
internal sealed class Capture(Study study, Rules rules)
{
    private static readonly string[] StepColumns = ["step_quantity", "price_store", "ccus_type"];

    private readonly Dictionary<Entry, string> nodeOf = [];

    public List<Node> Nodes { get; } = [];

    public List<Converter> Paths { get; } = [];

    /// <summary>The units that store in saline rock, each with its copy that sells to oil fields. They share one capacity.</summary>
    public List<(Entry Saline, Entry Eor)> Pairs { get; } = [];

    /// <summary>Whether emis_co2 has been lowered by what is captured.</summary>
    public bool IsActive { get; private set; }

    public string NodeOf(Entry unit) => nodeOf.GetValueOrDefault(unit, "");

    public void Apply(Sheet units)
    {
        var capturing = units.Entries.Where(unit => unit.Number("capt_co2_percent", 0) != 0).ToList();
        if (study.Config.Mod("CCUS") is not { } mod)
        {
            foreach (var unit in capturing)
                study.Quirk(unit.Origin, "Without a CCUS mod, capt_co2_percent does not lower emis_co2, as in E4ST. Add that mod to capture CO2.");
            return;
        }

        var paths = study.Read(mod["file"].Required(),
            "producing_region", "storing_region", "step_id", "ccus_type", "step_quantity", "price_trans", "price_store").Entries;
        var region = mod["groupby"].Required().Text();
        if (!(IsActive = capturing.Count > 0 && region.Length > 0 && units.Has(region, mod["groupby"].Error)))
            return;
        Split(units, [.. paths.Select(path => path.Word("ccus_type", "saline", "eor")).Distinct()]);

        var offered = paths.Select(path => (path.Key("producing_region"), path.Text("ccus_type"))).ToHashSet();
        var nodes = new Dictionary<(string Region, string Type), string>();
        foreach (var unit in units.Entries.Where(unit => unit.Number("capt_co2") != 0))
        {
            var source = (Region: unit.Key(region), Type: unit.Text("ccus_type"));
            if (!offered.Contains(source))
                study.Quirk(unit.Origin, "A unit whose region has no path for a type of storage gets rid of its CO2 for free, as in E4ST. "
                    + "Add a path for each region and type.");
            else if (nodes.TryAdd(source, nodeOf[unit] = $"co2 {source.Type} {source.Region}".Trim()))
                Nodes.Add(new Node { Origin = mod.Settings.Origin, Name = nodes[source], Carrier = "co2", Balance = Window.Year });
        }

        var tag = study.NewTag("co2_step");
        foreach (var step in paths.GroupBy(path => $"{path.Key("storing_region")} step {path.Key("step_id")}"))
            AddStep(mod, step, tag, nodes);
    }

    private void Split(Sheet units, List<string> types)
    {
        var leakage = study.Config["eor_leakage_rate"].Number(0.5, 0, 1);
        foreach (var unit in units.Entries.ToList())
        {
            var (gross, share) = (unit.Number("emis_co2"), unit.Number("capt_co2_percent"));
            if (share is < 0 or > 1)
                unit.Error("capt_co2_percent", "This is a fraction from 0 to 1: write 0.9 for ninety percent.");
            var captured = gross * share;
            unit.Set("capt_co2", captured);
            unit.Set("ccus_type", "na");
            void Store(Entry copy, string type)
            {
                copy.Set("ccus_type", type);
                copy.Set("emis_co2", gross - captured + (type == "eor" ? leakage * captured : 0));
            }

            if (captured == 0)
                continue;
            Store(unit, types.Count == 1 ? types[0] : "saline");
            if (types.Count < 2)
                continue;
            Pairs.Add((unit, unit.CopyTo(units, study.NewName($"{unit.Name} eor"))));
            Store(Pairs[^1].Eor, "eor");
        }
    }

    private void AddStep(Mod mod, IGrouping<string, Entry> step, string tag, Dictionary<(string, string), string> nodes)
    {
        var (first, before) = (step.First(), Paths.Count);
        foreach (var path in step)
        {
            foreach (var column in StepColumns.Where(column => path.Key(column) != first.Key(column)))
                path.Error(column, $"The rows of one step of a storing region must agree on this, and row {first.Origin.Line} differs.");
            if (!nodes.TryGetValue((path.Key("producing_region"), path.Text("ccus_type")), out var node))
                continue;
            Paths.Add(new Converter
            {
                Origin = path.Origin,
                Name = study.NewName($"co2 from {path.Key("producing_region")} to {step.Key}"),
                Technology = $"co2 {path.Text("ccus_type")}",
                From = node,
                CapacityMw = double.PositiveInfinity,
                VariableCostPerMwh = (path.Number("price_trans") + path.Number("price_store")) / Study.TonnesPerShortTon,
                Tags = new Dictionary<string, string> { [tag] = step.Key },
            });
        }

        var limit = Study.TonnesPerShortTon * Math.Min(first.Number("step_quantity"), mod["co2_step_quantity_limit"].Number(1e9, min: 0));
        if (Paths.Count > before)
            rules.Add(first.Origin, $"co2 storage {step.Key}", new Policy { Max = limit },
                [new() { Quantity = Quantity.Input, Assets = Selector.Where(CaseIndex.TagPrefix + tag, step.Key) }]);
    }
}
