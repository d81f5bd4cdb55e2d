using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>The units of the supply curves, with what stands, what may be built or retired, and at what cost.</summary>
internal sealed class Supply
{
    private readonly Study study;
    private readonly Sheet capital, initial;

    public Supply(Study study, InputFiles files)
    {
        var config = study.Config;
        var groups = Technologies.Read(study.Find("electricity/tech_subsets.csv"), files);
        var curve = study.Input("SupplyCurve", "region,tech,step,year");
        var weather = study.Input("CapFactorVRE", "region,tech,step,hour");
        var builds = config.Expansion ? study.File("electricity/sw_builds.csv", "tech,step,builds") : null;
        var retires = config.Expansion ? study.File("electricity/sw_retires.csv", "tech,step,retires") : null;
        (this.study, capital) = (study, study.InputIf(config.Expansion, "CapCost", "region,tech,step,year"));
        initial = study.InputIf(config.Learning != LearningMethod.Off, "CapCostInitial", "region,tech,step");
        FixedCosts = study.InputIf(config.Expansion, "FOMCost", "region,tech,step");
        Loads.RequireYears(study, curve);
        foreach (var entry in new[] { builds, retires }.SelectMany(sheet => sheet?.Entries.Values.Where(entry => entry.Values[0] is not (0 or 1)) ?? []))
            study.Problems.Error(entry.Origin, "", "Write 1 to allow this, or 0 to forbid it.");

        foreach (var ((region, tech, step), entry) in curve.Entries.OrderBy(pair => pair.Key))
        {
            var costs = builds?.Number(tech, step) == 1 ? capital[region, tech, step] : null;
            Units.Add(new Unit(region, tech, step, groups.GetValueOrDefault(tech), entry.Origin)
            {
                Standing = study.Numbers(entry, bySeason: false, Study.MwPerGw),
                BuildYears = costs is null ? [] : Array.FindAll(config.Years, year => !double.IsNaN(costs.Values[config.Calendar.IndexOf(year)])),
                Retires = retires?.Number(tech, step) == 1,
                Weather = weather[region, tech, step],
            });
        }

        foreach (var unit in Units.Where(unit => groups.Count > 0 && unit.Groups == Groups.None && unit.CanHaveCapacity).DistinctBy(unit => unit.Tech))
            study.Problems.Error(unit.Origin, "tech", $"Technology {unit.Tech} is neither in T_gen nor in T_stor. Add it to one of them in tech_subsets.csv.");
        foreach (var unit in Units.Where(unit => unit.Is(Groups.Stores) && unit.Weather is not null))
            study.Problems.Error(unit.Weather!.Origin, "tech", "Capacity factors for a storage technology are not supported. Remove these rows.");
    }

    public List<Unit> Units { get; } = [];

    /// <summary>As the file has them; BlueSky charges them for each GW.</summary>
    public Sheet FixedCosts { get; }

    /// <summary>The plant with the unit's name and capacity, and the costs of that.</summary>
    public T Sized<T>(T plant, Unit unit)
        where T : Plant
    {
        var (config, built) = (study.Config, unit.BuildYears.Length > 0);
        var costs = capital[unit.Region, unit.Tech, unit.Step];
        var fixedCost = FixedCosts.Number(unit.Region, unit.Tech, unit.Step);
        return (T)(plant with
        {
            Origin = unit.Origin,
            Name = unit.Name,
            Technology = unit.Technology,
            Status = built ? AssetStatus.Candidate : AssetStatus.Existing,
            CapacityMw = study.ByYear($"{unit.Name} capacity", unit.Origin, unit.Standing),
            CanRetire = unit.Retires,
            MaxBuildMwPerYear = !built || unit.BuildYears.Length == config.Years.Length ? double.PositiveInfinity
                : study.ByModelYear($"{unit.Name} build limit", capital.Origin, year => unit.BuildYears.Contains(year) ? double.PositiveInfinity : 0),
            CapexPerMw = !built ? 0
                : config.Learning != LearningMethod.Off ? initial.Number(unit.Region, unit.Tech, unit.Step)
                : study.ByYear($"{unit.Name} capital cost", capital.Origin, Array.ConvertAll(costs!.Values, Sheet.OrZero)),
            EconomicLife = built ? 0 : null,

            // BlueSky charges fixed costs on the capacity of the summer.
            FixedCostPerMwYear = study.Corrects(Quirks.FixOm) ? fixedCost : study.Time.Seasons.Contains(TimeMap.Summer) ? fixedCost / Study.MwPerGw : 0,
        });
    }
}
