using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formulation;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>Draws up the tables of a year from a solved model.</summary>
internal static class Accountant
{
    public static YearResult Account(Reading reading, Year year, List<string> warnings)
    {
        var (hourly, earnings, misgivings) = (new HourlyTables(year.Label, year.Steps.Length), new Earnings(reading, year), new Misgivings(reading, year));
        var (operations, prices) = (new Operations(reading, year, hourly, misgivings), new Prices(reading, year, hourly, earnings, warnings));
        foreach (var operation in reading.Model.Operations.Where(operation => operation.Year == year))
            operations.Read(operation);
        warnings.AddRange(misgivings.Warnings);
        prices.Read();
        var costs = CostsOf(reading, year, earnings);
        var row = new YearRow
        {
            Year = year.Label,
            WeightYears = year.Weight,
            DiscountFactor = year.Discount,
            MeanPricePerMwh = prices.MeanPrice,
            DemandMwh = prices.Demand,
            OperatingCost = earnings.OperatingCost,
            DurationCurveError = year.FitError,
        };
        return new YearResult(row, StepsOf(year), hourly)
        {
            Capacity = [.. reading.Model.Power.Values.Select(stock => CapacityOf(reading, stock, year))],
            Energy = operations.Energy,
            Emissions = operations.Emissions,
            ShadowPrices = prices.ShadowPrices,
            Costs = costs,
            SeasonalLevels = operations.SeasonalLevels,
            Profits = earnings.Profits(),
            Welfare = [earnings.Welfare()],
        };
    }

    public static List<NodeRow> NodesOf(Case @case) => [.. @case.AllNodes.Select(node => new NodeRow
    {
        Node = node.Name,
        Carrier = node.Carrier,
        Region = node.Tags.GetValueOrDefault("region") ?? node.Tags.GetValueOrDefault("country") ?? node.Name,
        X = node.X ?? double.NaN,
        Y = node.Y ?? double.NaN,
    })];

    public static List<AssetRow> AssetsOf(Case @case) => [.. @case.Components.Select(component => new AssetRow
    {
        Asset = component.Name,
        Kind = component.Kind,
        Technology = component.Technology,
        Node = component.Home.Length > 0 ? component.Home : @case.AllNodes[0].Name,
        ToNode = component.FarEnd,
        Fuel = (component as Generator)?.Fuel ?? "",
    })];

    private static IEnumerable<StepRow> StepsOf(Year year) => year.Steps.Select(step => new StepRow
    {
        Year = year.Label,
        Step = step.Number,
        Sequence = step.Sequence,
        Season = step.Season,
        Time = step.Moment.Label,
        DurationH = step.Duration,
        WeightH = step.Weight,
    });

    private static CapacityRow CapacityOf(Reading reading, Stock stock, Year year)
    {
        var (asset, y, model) = (stock.Asset, year.Index, reading.Model);
        double At(in Optimization.Programs.Expression amount) => Math.Max(0, reading.Clean(amount.ValueAt(reading.Values)));
        var (now, planned) = (At(stock.InService[y]), model.Invests && asset.Status == AssetStatus.Planned);
        var before = y > 0 ? At(stock.InService[y - 1]) : !model.Invests ? now : planned ? 0 : stock.Given[0];
        var given = y > 0 && !planned ? Math.Max(0, stock.Given[y] - stock.Given[y - 1]) : 0;
        var built = double.IsInfinity(now) ? 0 : model.Invests ? At(stock.Built[y]) + given : Math.Max(0, now - before);
        return new CapacityRow
        {
            Year = year.Label,
            Asset = asset.Name,
            Kind = asset.Kind,
            Technology = asset.Technology,
            Node = reading.NodeOf(asset),
            CapacityMw = now,
            BuiltMw = built,
            RetiredMw = double.IsInfinity(now) || before + built - now <= 1e-9 * now + reading.Noise ? 0 : before + built - now,
            EnergyMwh = asset is Storage store ? At(model.EnergyOf(store, year)) : double.NaN,
        };
    }

    private static List<CostRow> CostsOf(Reading reading, Year year, Earnings earnings)
    {
        var parts = (from entry in reading.Model.Costs.Entries
                     where entry.Year == year
                     let amount = entry.PerYear(reading.Values)
                     from member in reading.SharesOf(entry.Party)
                     select (Entry: entry, member.Row, Amount: member.Share * amount)).ToList();
        foreach (var (entry, row, amount) in parts)
            earnings.Spend(row, entry, amount);
        return
        [
            .. from part in parts
               group part by (part.Entry.Category, part.Row.Name) into same
               let amount = same.Sum(part => part.Amount)
               where amount != 0
               orderby same.Key.Category
               select new CostRow
               {
                   Year = year.Label,
                   Category = Column.Word(same.Key.Category),
                   Asset = same.Key.Name,
                   Technology = (same.First().Row as Component)?.Technology ?? "",
                   CostPerYear = amount,
                   PresentValue = amount * year.Factor,
               },
        ];
    }
}
