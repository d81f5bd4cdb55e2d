namespace Gridwright.Examples;

/// <summary>The hourly year of examples/starter.</summary>
internal sealed class Starter : IGenerator
{
    public string Name => "starter";

    /// <summary>The starter's series over any number of hours.</summary>
    public static (string Name, double[] Values, int Decimals)[] Series(int hours)
    {
        var weather = new Weather(seed: 2035, hours);
        var fronts = weather.Noise(40);
        return
        [
            ("north_demand", weather.Demand(0.14), 3),
            ("centre_demand", weather.Demand(0.06), 3),
            ("south_demand", weather.Demand(-0.1), 3),
            ("north_wind", weather.Wind(8.2, fronts), 3),
            ("centre_wind", weather.Wind(7, fronts), 3),
            ("centre_sun", weather.Solar(42, 0.7), 3),
            ("south_sun", weather.Solar(35, 0.85), 3),
            ("north_river", weather.River(135).Select(flow => Math.Min(1, 0.45 * flow)).ToArray(), 3),
        ];
    }

    public IEnumerable<(string Path, string Text)> Files() => [("series/hourly.csv", Generators.StepTable(Series(8760)))];
}
