namespace Gridwright.Examples;

/// <summary>The hourly year of examples/elemod. Its twelve regions share three zones of weather, by the clock of the east coast.</summary>
internal sealed class Elemod : IGenerator
{
    public string Name => "elemod";

    public IEnumerable<(string Path, string Text)> Files()
    {
        var weather = new Weather(seed: 2050);
        List<(string, double[], int)> columns = [("load_north", weather.Demand(0.07, 3), 2)];
        foreach (var (zone, summer, hoursWest, latitude, clearness, speed) in
            new[] { ("east", 0.07, 0, 37, 0.7, 7.6), ("centre", 0.12, 1, 35, 0.8, 8.8), ("west", 0.08, 3, 35, 0.92, 8.0) })
        {
            // A zone's two wind classes have the same weather, and differ in their speed.
            var (fronts, gusts) = (weather.Noise(40), columns.Count);
            columns.Add(($"load_{zone}", weather.Demand(-summer, hoursWest), 2));
            columns.Add(($"sun_{zone}", weather.Solar(latitude, clearness, hoursWest), 2));
            columns.Add(($"wind_{zone}_1", new Weather(gusts).Wind(speed, fronts), 2));
            columns.Add(($"wind_{zone}_2", new Weather(gusts).Wind(speed - 1.1, fronts), 2));
        }

        yield return ("series/hourly.csv", Generators.StepTable(columns));
    }
}
