using Gridwright.Cases;
using Gridwright.Formats.Foreign;

namespace Gridwright.Formats.E4st;

/// <summary>Reads an E4ST configuration and its overlays, with the meaning that E4ST.jl 0.1.3 gives them.</summary>
internal sealed class E4stFormat : IForeignFormat
{
    public string Description => "an E4ST .yml file";

    public int MostConfigs => int.MaxValue;

    public bool Recognises(string path) => File.Exists(path) && Path.GetExtension(path).ToLowerInvariant() is ".yml" or ".yaml";

    public Case? Read(ForeignSource source)
    {
        var config = new Config(source);
        if (!config.IsRead)
            return null;
        var study = new Study(source, config);
        var empty = new[] { study.Buses, study.Hours.Sheet }.Where(sheet => sheet.Entries.Count == 0).ToList();
        foreach (var sheet in empty.Where(_ => !source.Problems.HasErrors))
            source.Problems.Error(sheet.Origin, "", "This table has no rows. Add at least one.");
        if (empty.Count > 0 || !study.HasYears)
            return null;

        var @case = Translate(study) with { Name = string.Join(" + ", source.Configs.Prepend(source.Path).Select(Path.GetFileNameWithoutExtension)) };
        if (source.Problems.HasErrors)
            return null;
        study.ReportQuirks();
        return @case;
    }

    private static Case Translate(Study study)
    {
        var (grid, rules) = (new Grid(study), new Rules(study));
        var (units, stores, capture, shared) = (Fleet.Generators(study), Fleet.Stores(study), new Capture(study, rules), new SharedCapacity(study, rules));

        // The order is E4ST's: each step's filters see what the steps before it have changed.
        Retrofits.Add(study, units);
        capture.Apply(units);
        var pollutants = new Pollutants(study, units, capture.IsActive);
        var emissions = new EmissionMods(study, rules, grid, units, pollutants);
        var (credits, limits) = (new CreditMods(study, rules, grid, units, stores), new LimitMods(study, rules, grid, units, stores));
        (string[] Types, Action<Mod> Add)[] policies =
        [
            (["EmissionCap", "EmissionPrice"], emissions.Add),
            (["PTC"], credits.AddProductionCredit),
            (["ITC", "ITCStorage"], credits.AddInvestmentCredit),
            (["RPS", "CES"], credits.AddStandard),
            (["CapacityConstraint"], limits.AddCapacityBounds),
            (["InterfaceLimit"], limits.AddInterfaces),
            (["AnnualCapacityFactorLimit"], limits.AddCapacityFactors),
        ];
        foreach (var (types, add) in policies)
            study.Config.Mods(types).ToList().ForEach(add);
        shared.AddRetrofits(units);
        shared.AddCapturePairs(capture.Pairs);
        shared.AddSites("site", units);
        shared.AddSites("storage site", stores);

        var plants = new Plants(study, rules, shared);
        var generators = plants.Generators(units, pollutants, capture, limits.CapacityFactors);
        return new Case
        {
            Years = study.Years,
            Economics = new EconomicSettings { YearSpan = YearSpan.Itself, DiscountFactors = study.YearFactors },
            Steps = study.Hours.Steps(),
            Nodes = [.. grid.Nodes(), .. capture.Nodes],
            Lines = grid.Lines(),
            Demands = new Loads(study).Demands(grid.LoadFactor),
            Fuels = [.. generators.Where(unit => unit.Fuel.Length > 0).DistinctBy(unit => unit.Fuel).Select(unit => new Fuel { Origin = unit.Origin, Name = unit.Fuel })],
            Generators = generators,
            Storage = plants.Stores(stores, grid.LoadFactor),
            Converters = capture.Paths,
            Policies = rules.Policies,
            Terms = rules.Terms,
            Series = study.Pool.All,
        };
    }
}
