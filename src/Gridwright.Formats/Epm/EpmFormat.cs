using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Epm;

/// <summary>Reads a study of the World Bank's Electricity Planning Model, with the meaning that its code of March or August 2026 gives it.</summary>
internal sealed class EpmFormat : IForeignFormat
{
    private static readonly string[] Marks = ["pSettings.csv", "zcmap.csv", "pHours.csv", "supply/pGenDataInput.csv"];

    public string Description => "an EPM input folder";

    public int MostConfigs => 1;

    public bool Recognises(string path) => Directory.Exists(path) && (Marks.Any(file => InputFiles.Find(path, file) is not null)
        || (InputFiles.Find(path, "config.csv") is { } config
            && new InputFiles(new ProblemList()).Text(config)?.Contains("paramNames", StringComparison.OrdinalIgnoreCase) == true));

    public IReadOnlyList<string> Scenarios(ForeignSource source) => Folder.Scenarios(source);

    public Case? Read(ForeignSource source)
    {
        var study = new Study(source);
        if (source.Problems.HasErrors)
            return null;
        Refusals.Check(study);
        var parts = Gather(study);
        if (study.Slots.IsReordered && (parts.Storage.Count > 0 || study.Flag("fApplyRampConstraint")))
            study.Quirks.Note(Quirks.HourOrder, study.Slots.Origin, string.Join(' ', study.Slots.Hours.All));
        if (study.Weights.Any(weight => weight != 1))
            study.Quirks.Note(Quirks.YearWeights, study.YearsFile, $"weights {string.Join(", ", study.Weights.Select(Value.Text))}");
        study.Quirks.Report(source.Problems);
        return source.Problems.HasErrors ? null : new Case
        {
            Name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(source.Path))) + (source.Scenario is { } scenario ? $", {scenario}" : ""),
            Years = study.Years,
            Economics = new EconomicSettings
            {
                DiscountRate = study.Setting("DR"),
                CostOfCapital = study.Setting("WACC"),
                YearSpan = YearSpan.Preceding,
                YearWeights = study.Weights,
                DiscountFactors = study.Discounts,
            },
            Options = new OptionSettings { LostLoadPrice = study.Setting("VoLL"), Integers = study.Folder.KeepsIntegers },
            Steps = study.Slots.Steps(),
            Nodes = parts.Nodes,
            Demands = parts.Demands,
            Fuels = parts.Fuels,
            Generators = parts.Generators,
            Storage = parts.Storage,
            Converters = parts.Converters,
            Lines = parts.Lines,
            Markets = parts.Markets,
            Ports = parts.Ports,
            FuelOptions = parts.FuelOptions,
            Policies = parts.Policies,
            Reserves = parts.Reserves,
            ReserveOffers = parts.Offers,
            Terms = parts.Terms,
            ReserveMargins = parts.Margins,
            Series = study.Pool.All,
        };
    }

    private static Parts Gather(Study study)
    {
        var tables = new UnitTables(study);
        var parts = new Parts([.. tables.Names.All, .. study.Zones.All]);
        var (loads, fuels) = (new Loads(study, parts), new FuelTables(study, parts));
        var (plants, trade) = (new Plants(study, parts, tables, fuels, loads), new Trade(study, parts, loads));
        trade.Add();
        if (study.Flag("fEnableInternalExchange"))
            new Contracts(study, parts, new Network(study, parts), trade).Add();
        new Hydrogen(study, parts, plants, fuels).Add();
        new Reserves(study, parts, plants).Add();
        new Limits(study, parts, plants, fuels, loads).Add();
        return parts;
    }
}
