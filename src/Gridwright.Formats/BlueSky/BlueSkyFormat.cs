using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>Reads a folder of EIA's BlueSky prototype, with the meaning that its electricity module gives it.</summary>
internal sealed class BlueSkyFormat : IForeignFormat
{
    public string Description => "a BlueSky folder";

    public int MostConfigs => 1;

    public bool Recognises(string path) => Directory.Exists(path) && InputFiles.Find(path, "input/electricity/cem_inputs") is not null;

    public IReadOnlyList<string> Scenarios(ForeignSource source) => Quirks.Scenarios;

    public Case? Read(ForeignSource source)
    {
        var input = InputFiles.Find(source.Path, "input")!;
        if (RunConfig.Read(source) is not { } config || TimeMap.Read(input, config, source.Files) is not { } time)
            return null;
        var study = new Study(source, input, config, time);
        var (demands, supply, reserves, trade) = (Loads.Read(study), new Supply(study, source.Files), new Reserves(study), new Trade(study));
        var plants = new Plants(study, supply, reserves);
        var regions = config.Regions.Select(region => Study.Node(Study.NodeOf(region), "domestic", config.Place("regions")));
        var @case = reserves.AddTo(Settings(config, time), supply.Units) with
        {
            // Supply need only cover the load, so a surplus is free.
            Nodes = [.. regions.Select(node => node with { SurplusPrice = 0 }), .. trade.Nodes],
            Demands = demands,
            Fuels = plants.Fuels,
            Generators = plants.Generators,
            Storage = plants.Stores,
            Lines = trade.Lines,
            Markets = trade.Markets,
            LearningCurves = Learning.Curves(study, supply.Units),
            Series = study.Pool.All,
        };
        if (source.Problems.HasErrors)
            return null;
        study.WarnOfGaps();
        Quirks.Warn(study, supply, plants, trade);
        return @case;
    }

    private static Case Settings(RunConfig config, TimeMap time) => new()
    {
        Name = $"BlueSky {Path.GetFileNameWithoutExtension(config.File)}",
        Years = config.Years,
        Days = time.Days,
        Time = new TimeSettings { LeapDay = LeapDay.Drop, HourBlocks = time.Blocks },
        Economics = config.Aggregates
            ? new EconomicSettings { YearSpan = YearSpan.Preceding, BaseYear = config.StartYear, AverageYears = true }
            : new EconomicSettings { YearSpan = YearSpan.Itself },
        Planning = new PlanningSettings
        {
            Mode = config.Expansion ? PlanningMode.Expansion : PlanningMode.Dispatch,
            Retirement = RetirementRule.Additional,
            Learning = config.Learning,
            LearningToleranceMw = Learning.ToleranceMw,
            LearningPasses = Learning.Passes,
        },
        Options = new OptionSettings
        {
            LostLoadPrice = Plants.LostLoadPrice,
            Trade = config.Trade,
            Ramps = config.Ramps && time.BlockCount > 1,
            CyclicRamps = true,
            Reserves = config.Reserves,
            ReserveMargins = config.Margin,
        },
    };
}
