namespace Gridwright.Examples;

/// <summary>The hourly year of examples/imres.</summary>
internal sealed class Imres : IGenerator
{
    public string Name => "imres";

    public IEnumerable<(string Path, string Text)> Files()
    {
        var weather = new Weather(seed: 2013);
        yield return ("series/hourly.csv", Generators.StepTable(
            ("demand", weather.Demand(0.1), 3),
            ("wind", weather.Wind(7.6, weather.Noise(40)), 3),
            ("sun", weather.Solar(40, 0.75), 3),
            ("inflow", [.. weather.River(120).Select(flow => 60 * flow)], 0)));
    }
}
