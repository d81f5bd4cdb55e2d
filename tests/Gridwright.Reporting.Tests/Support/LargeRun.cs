using Gridwright.Reporting.Data;

namespace Gridwright.Reporting.Tests.Support;

/// <summary>Made-up tables of any size. Their series are pure noise, which packs worse than any real result.</summary>
internal static class LargeRun
{
    public static RunTables Of(int nodes, int plants, int years, int steps)
    {
        var random = new Random(1);
        double[] Noise()
        {
            var values = new double[steps];
            for (var t = 0; t < steps; t++)
                values[t] = 999 * random.NextDouble();
            return values;
        }

        var labels = Enumerable.Range(2030, years).ToList();
        var assets = Enumerable.Range(0, plants)
            .Select(i => new AssetRow { Asset = $"plant {i}", Kind = "generator", Technology = $"kind {i / nodes % 12}", Node = $"node {i % nodes}" })
            .Concat(Enumerable.Range(0, nodes).Select(i => new AssetRow { Asset = $"demand {i}", Kind = "demand", Node = $"node {i}" })).ToList();
        var yearly = (from year in labels from asset in assets.Take(plants) select (Year: year, asset.Asset)).ToList();
        HourlyTables Hourly(int year)
        {
            var tables = new HourlyTables(year, steps);
            tables.Injections.AddRange(assets.Select(asset => new Track(asset.Asset, asset.Node, asset.Kind == "demand" ? -1 : 1, Noise())));
            tables.NodePrices.AddRange(Enumerable.Range(0, nodes).Select(i => new Track("", $"node {i}", 1, Noise())));
            return tables;
        }

        return new RunTables
        {
            Years = labels.Select(year => new YearRow { Year = year, WeightYears = 1, DiscountFactor = 1 }),
            Steps = from year in labels from step in Enumerable.Range(1, steps) select new StepRow { Year = year, Step = step, DurationH = 1, WeightH = 1 },
            Nodes = Enumerable.Range(0, nodes).Select(i => new NodeRow { Node = $"node {i}", Carrier = "electricity", Region = $"node {i}" }),
            Assets = assets,
            Capacity = yearly.Select(row => new CapacityRow { Year = row.Year, Asset = row.Asset, CapacityMw = 1000 * random.NextDouble() }),
            Energy = yearly.Select(row => new EnergyRow { Year = row.Year, Asset = row.Asset, OutputMwh = 1e6 * random.NextDouble() }),
            Costs = yearly.Select(row => new CostRow { Year = row.Year, Asset = row.Asset, Category = "fuel", CostPerYear = 1e8 * random.NextDouble() }),
            Profits = yearly.Select(row => new ProfitRow { Year = row.Year, Asset = row.Asset, Profit = 1e7 * random.NextDouble() }),
            Hourly = Hourly,
        };
    }
}
