namespace Gridwright.Examples;

/// <summary>The hourly year of examples/bluesky, and the day types that stand for it.</summary>
internal sealed class BlueSky : IGenerator
{
    private const int PeakDays = 5;

    public string Name => "bluesky";

    public IEnumerable<(string Path, string Text)> Files()
    {
        var weather = new Weather(seed: 2050);
        var fronts = weather.Noise(40);
        double[][] demand = [weather.Demand(-0.08), weather.Demand(-0.04, hoursWest: 1), weather.Demand(0.12, hoursWest: 1)];
        var wind = weather.Wind(8.1, fronts);
        yield return ("series/hourly.csv", Generators.StepTable(
            ("coast_demand", demand[0], 3),
            ("plains_demand", demand[1], 3),
            ("hills_demand", demand[2], 3),
            ("plains_wind", wind, 2),
            ("hills_wind", weather.Wind(7, fronts), 2),
            ("sea_wind", weather.Wind(9, fronts), 2),
            ("coast_sun", weather.Solar(39, 0.72), 2),
            ("plains_sun", weather.Solar(35, 0.85, hoursWest: 1), 2)));
        yield return ("days.csv", Generators.Csv(["day_type", "season"], DayTypes(demand, wind)));
    }

    /// <summary>Each season has a windy and a calm half. Summer and winter keep their days of highest demand apart, which a mean would hide.</summary>
    private static object[][] DayTypes(double[][] demand, double[] wind)
    {
        static double Daily(double[] hours, int day) => hours.Skip(24 * day).Take(24).Sum();
        var types = new object[365][];
        foreach (var season in Enumerable.Range(0, 365).GroupBy(day => day switch { < 59 or >= 334 => "winter", < 151 => "spring", < 243 => "summer", _ => "autumn" }))
        {
            var peaks = season.OrderByDescending(day => demand.Sum(region => Daily(region, day))).Take(season.Key is "summer" or "winter" ? PeakDays : 0).ToList();
            var calm = season.OrderBy(day => Daily(wind, day)).Take(season.Count() / 2).ToList();
            foreach (var day in season)
                types[day] = [$"{season.Key} {(peaks.Contains(day) ? "peak" : calm.Contains(day) ? "calm" : "windy")}", season.Key];
        }

        return types;
    }
}
