namespace Gridwright.Examples;

/// <summary>The hourly year of examples/epm, and the day types that stand for it.</summary>
internal sealed class Epm : IGenerator
{
    private const int Days = 365, PeakDays = 8;

    public string Name => "epm";

    public IEnumerable<(string Path, string Text)> Files()
    {
        var weather = new Weather(seed: 2040);
        var load = weather.Demand(0.04);
        yield return ("series/hourly.csv",
            Generators.StepTable(("load", load, 2), ("sun", weather.Solar(15, 0.85), 2), ("wind", weather.Wind(7.6, weather.Noise(40)), 2)));

        // May to October are wet, as case.toml says. Each season's highest days are a type of their own.
        static string SeasonOf(int day) => new DateTime(2030, 1, 1).AddDays(day).Month is >= 5 and <= 10 ? "wet" : "dry";
        var peaks = Enumerable.Range(0, Days).GroupBy(SeasonOf)
            .SelectMany(season => season.OrderByDescending(day => load.Skip(24 * day).Take(24).Max()).Take(PeakDays)).ToHashSet();
        yield return ("days.csv", Generators.Csv(["day_type"], Enumerable.Range(0, Days)
            .Select(day => new object[] { $"{SeasonOf(day)}_{(peaks.Contains(day) ? "peak" : "usual")}" })));
    }
}
