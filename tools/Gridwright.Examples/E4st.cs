namespace Gridwright.Examples;

/// <summary>The grid, the loads and the representative days of examples/e4st.</summary>
internal sealed class E4st : IGenerator
{
    private const int Columns = 6, Rows = 5, StepHours = 3, StepsPerDay = 24 / StepHours;

    private static readonly string[] Regions = ["west", "centre", "east"];

    /// <summary>Each day's place in the weather year, and the days that it stands for.</summary>
    private static readonly (string Name, string Season, int Day, int Count)[] Days =
    [
        ("winter windy", "winter", 16, 45), ("winter calm", "winter", 44, 45), ("spring", "spring", 108, 92),
        ("summer", "summer", 199, 87), ("heat wave", "summer", 206, 5), ("autumn", "autumn", 290, 91),
    ];

    public string Name => "e4st";

    public IEnumerable<(string Path, string Text)> Files()
    {
        var random = new Random(30);
        var buses = Enumerable.Range(0, Columns * Rows)
            .Select(i => new Bus($"b{i + 1:00}", i % Columns, i / Columns, 100 * (i % Columns) + random.Next(-25, 26), 90 * (i / Columns) + random.Next(-22, 23)))
            .ToList();
        IEnumerable<object>[] captured = [["co2 west", "co2", "year", 40, -70, "west"], ["co2 east", "co2", "year", 440, -70, "east"]];
        yield return ("nodes.csv", Generators.Csv(
            ["name", "carrier", "balance", "x", "y", "tag.region"],
                [.. buses.Select(bus => new object[] { bus.Name, "electricity", "step", bus.X, bus.Y, bus.Region }), .. captured]));
        yield return ("lines.csv", Generators.Csv(["name", "technology", "from", "to", "capacity_mw", "reactance", "loss"], Lines(buses, random)));

        // Load thickens towards the east coast. The first tenth of it gives way at prices far below the value of the rest.
        yield return ("demands.csv", Generators.Csv(
            ["name", "node", "power_mw", "peak_mw", "scale", "lost_load_price"],
            buses.Select(bus => new object[] { $"load {bus.Name}", bus.Name, $"{bus.Region}_demand", 10 * (14 + 7 * bus.Column + random.Next(16)), "growth", 180 })));
        yield return ("segments.csv", Generators.Csv(
            ["asset", "from_share", "price_per_mwh"], buses.SelectMany(bus => new object[][] { [$"load {bus.Name}", 0.04, 500], [$"load {bus.Name}", 0.1, 5000] })));
        yield return ("steps.csv", Generators.Csv(
            ["sequence", "season", "time", "duration_h", "weight_h"],
            Days.SelectMany(day => Enumerable.Range(0, StepsPerDay)
                .Select(i => new object[] { day.Name, day.Season, $"{i * StepHours:00}:00", StepHours, StepHours * day.Count }))));
        yield return ("series/steps.csv", Generators.StepTable(Series()));
    }

    /// <summary>A lattice with some diagonals. Across the borders of regions only every other row has a line.</summary>
    private static IEnumerable<object[]> Lines(List<Bus> buses, Random random)
    {
        foreach (var (from, to) in buses.SelectMany(from => buses.Select(to => (from, to))))
        {
            var (right, up, abroad) = (to.Column - from.Column, to.Row - from.Row, from.Region != to.Region);
            if ((right, up) is (0, 1) || ((right, up) is (1, 0) && (!abroad || from.Row % 2 == 0)) || ((right, up) is (1, 1) && !abroad && from.Row % 2 == 1))
            {
                var kilometres = double.Hypot(to.X - from.X, to.Y - from.Y);
                yield return [$"{from.Name}-{to.Name}", "ac line", from.Name, to.Name, 100 * (abroad ? 9 : random.Next(8, 13)), Math.Round(kilometres * 2.2e-4, 4), ""];
            }
        }

        yield return ["plains link", "dc link", "b19", "b17", 800, "", 0.03];
    }

    private static (string Name, double[] Values, int Decimals)[] Series()
    {
        var weather = new Weather(seed: 30);

        // A day keeps its own hourly shape and is scaled to a stated level, so that six days can stand for a plausible year.
        (string, double[], int) Sample(string name, double[] year, double[] means) => (name, [.. Days.SelectMany((day, d) =>
        {
            var steps = year.Skip(24 * day.Day).Take(24).Chunk(StepHours)
                .Select(hours => hours.Average() + (name.EndsWith("wind", StringComparison.Ordinal) ? 0.2 : 0)).ToArray();
            return steps.Select(step => Math.Min(1, step * means[d] / steps.Average()));
        })], 3);

        var fronts = weather.Noise(40);
        return
        [
            Sample("west_demand", weather.Demand(0.05), [0.68, 0.76, 0.58, 0.66, 0.82, 0.6]),
            Sample("centre_demand", weather.Demand(0), [0.64, 0.72, 0.57, 0.69, 0.85, 0.6]),
            Sample("east_demand", weather.Demand(-0.05), [0.62, 0.7, 0.56, 0.71, 0.86, 0.59]),
            Sample("plains_wind", weather.Wind(8.5, fronts), [0.68, 0.17, 0.48, 0.3, 0.12, 0.43]),
            Sample("inland_wind", weather.Wind(7, fronts), [0.55, 0.12, 0.36, 0.22, 0.08, 0.33]),
            Sample("offshore_wind", weather.Wind(9, fronts), [0.74, 0.3, 0.5, 0.33, 0.2, 0.52]),
            Sample("sun", weather.Solar(37, 0.85), [0.11, 0.15, 0.25, 0.29, 0.31, 0.19]),
        ];
    }

    private sealed record Bus(string Name, int Column, int Row, int X, int Y)
    {
        public string Region => Regions[Column / 2];
    }
}
