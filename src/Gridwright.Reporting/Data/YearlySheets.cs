using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>Adds the yearly tables up by group.</summary>
internal sealed class YearlySheets(RunTables tables, Groups groups)
{
    private readonly Sheet capacity = new("capacity", "year group far capacity built retired energy unlimited");
    private readonly Sheet profits = new("profits", "year group far energy reserve capacity policy operating fixed investment profit");
    private readonly Sheet plants = new("plants", "year name group far capacity built retired output profit");
    private readonly Sheet lines = new("lines", "year name from to capacity built forward back congested rent");

    /// <param name="weights">The hours that each step stands for, by year.</param>
    public List<Sheet> All(IReadOnlyDictionary<int, double[]> weights)
    {
        foreach (var row in tables.Capacity)
            Add(row);
        foreach (var row in tables.Energy)
            Add(row);
        foreach (var row in tables.Profits)
            Add(row);
        return [capacity, profits, plants, lines, Costs(), Emissions(), Limits(weights), Welfare(), Verification(), Rounds()];
    }

    private void Add(CapacityRow row)
    {
        if (row.Kind == "line")
        {
            var line = Line(row.Year, row.Asset);
            (line[0], line[1]) = (row.CapacityMw, row.BuiltMw);
            return;
        }

        var unlimited = double.IsInfinity(row.CapacityMw);
        var (power, stored) = (unlimited ? 0 : row.CapacityMw, double.IsFinite(row.EnergyMwh) ? row.EnergyMwh : 0);
        capacity.Sum([row.Year, groups.NumberOf(row.Asset), groups.FarNumberOf(row.Asset)], power, row.BuiltMw, row.RetiredMw, stored, unlimited ? 1 : 0);
        if (row.CapacityMw > 0 || row.RetiredMw > 0)
        {
            var plant = Plant(row.Year, row.Asset);
            (plant[0], plant[1], plant[2]) = (row.CapacityMw, row.BuiltMw, row.RetiredMw);
        }
    }

    private void Add(EnergyRow row)
    {
        if (row.Kind == "line" && Line(row.Year, row.Asset) is var line)
            (line[2], line[3], line[4]) = (row.OutputMwh, row.InputMwh, row.CongestedH);
        else if (row.OutputMwh != 0)
            Plant(row.Year, row.Asset)[3] = row.OutputMwh;
    }

    private void Add(ProfitRow row)
    {
        if (row is { Profit: 0, EnergyRevenue: 0, OperatingCost: 0, FixedCost: 0, InvestmentCost: 0, PolicyRevenue: 0, CapacityRevenue: 0, ReserveRevenue: 0 })
            return;
        profits.Sum(
            [row.Year, groups.NumberOf(row.Asset), groups.FarNumberOf(row.Asset)],
            row.EnergyRevenue, row.ReserveRevenue, row.CapacityRevenue, row.PolicyRevenue, row.OperatingCost, row.FixedCost, row.InvestmentCost, row.Profit);
        if (row.Kind == "line")
            Line(row.Year, row.Asset)[5] = row.EnergyRevenue;
        else if (row.Profit != 0)
            Plant(row.Year, row.Asset)[4] = row.Profit;
    }

    private double[] Plant(int year, string name) => plants.At([year, name, groups.NumberOf(name), groups.FarNumberOf(name)], 5);

    private double[] Line(int year, string name) => groups.Asset(name) is { } line ? lines.At([year, name, line.Node, line.ToNode], 6) : new double[6];

    private Sheet Costs()
    {
        var sheet = new Sheet("costs", "year category group yearly present");
        foreach (var row in tables.Costs)
            sheet.Sum([row.Year, row.Category, groups.NumberOf(row.Asset)], row.CostPerYear, row.PresentValue);
        return sheet;
    }

    private Sheet Emissions()
    {
        var sheet = new Sheet("emissions", "year pollutant group emitted captured");
        foreach (var row in tables.Emissions)
            sheet.Sum([row.Year, row.Pollutant, groups.NumberOf(row.Asset)], row.EmittedT, row.CapturedT);
        return sheet;
    }

    /// <summary>One row for each bound and year, however many windows it has. Its mean price is "priced" over "weight".</summary>
    private Sheet Limits(IReadOnlyDictionary<int, double[]> weights)
    {
        var sheet = new Sheet("limits", "year name kind quantity part per side windows binding weight priced highest bound value violation");
        foreach (var row in tables.ShadowPrices)
        {
            var total = sheet.At([row.Year, row.Limit, row.Kind, row.Quantity, row.Group, row.Per, row.Side], 8);
            var hours = weights.GetValueOrDefault(row.Year) ?? [];
            var weight = row.Per == "step" && int.TryParse(row.Period, out var step) && step >= 1 && step <= hours.Length ? hours[step - 1] : 1;

            // A step that stands for no hours has no price.
            var price = weight > 0 ? row.ShadowPrice : 0;
            (total[0], total[1], total[2], total[3]) = (total[0] + 1, total[1] + (Math.Abs(price) > 1e-9 ? 1 : 0), total[2] + weight, total[3] + weight * price);
            (total[4], total[5], total[6], total[7]) = (Math.Max(total[4], price), total[5] + row.Bound, total[6] + row.Value, Math.Max(total[7], row.Violation));
        }

        return sheet;
    }

    private Sheet Welfare()
    {
        var sheet = new Sheet("welfare", "year consumers producers lines trade government total");
        foreach (var row in tables.Welfare)
            sheet.Add([row.Year], row.ConsumerSurplus, row.ProducerProfit, row.CongestionRent, row.TradeSurplus, row.GovernmentRevenue, row.TotalWelfare);
        return sheet;
    }

    private Sheet Verification()
    {
        var sheet = new Sheet("verification", "year measure reduced full");
        foreach (var row in tables.Verification)
            sheet.Add([row.Year, row.Measure], row.Reduced, row.FullYear);
        return sheet;
    }

    private Sheet Rounds()
    {
        var sheet = new Sheet("rounds", "round stage bound cost gap seconds");
        foreach (var row in tables.Rounds)
            sheet.Add([row.Round, row.Stage], row.Bound, row.Cost, row.Gap, row.Seconds);
        return sheet;
    }
}
