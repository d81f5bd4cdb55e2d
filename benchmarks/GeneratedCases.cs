using Gridwright.Cases;
using Gridwright.Cli.Terminal;
using Gridwright.Examples;
using Gridwright.Formats;

namespace Gridwright.Benchmarks;

/// <summary>Made-up cases of any length, in a temporary folder.</summary>
internal sealed class GeneratedCases : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("gridwright-").FullName;

    public IEnumerable<string> Defaults() => [Starter(672), Starter(8760), Grid(168)];

    /// <summary>The starter example over any number of hours, weighted to one year.</summary>
    public string Starter(int hours) => Save($"starter-{hours}h", Over(hours) with { Series = [.. Examples.Starter.Series(hours).Select(each => Series.ByStep(each.Name, each.Values))] });

    /// <summary>The starter's technologies on a meshed grid of 48 nodes, with DC power flow.</summary>
    public string Grid(int hours)
    {
        const int width = 8, count = 48;
        var (starter, random, weather) = (Over(hours), new Random(48), new Weather(seed: 48, hours));
        var (nodes, fronts) = (Enumerable.Range(0, count).ToList(), weather.Noise(40));
        IEnumerable<Generator> Every(int step, string like) => nodes.Where(n => n % step == like.Length % step)
            .Select(n => starter.Generators.First(each => each.Name == like) with { Name = $"{like} {n}", Node = $"n{n}" });
        return Save($"grid-{hours}h", starter with
        {
            Nodes = nodes.ConvertAll(n => new Node { Name = $"n{n}" }),
            Demands = nodes.ConvertAll(n => new Demand { Name = $"demand {n}", Node = $"n{n}", PowerMw = Value.Named("demand"), PeakMw = random.Next(80, 260) }),
            Generators = [.. Every(9, "south old gas"), .. Every(7, "north wind"), .. Every(5, "south solar"), .. Every(11, "south peaker")],
            Storage = [.. nodes.Where(n => n % 12 == 5).Select(n => starter.Storage[0] with { Name = $"battery {n}", Node = $"n{n}", DurationH = 4 })],
            Lines =
            [
                .. from n in nodes
                   from next in new[] { n % width < width - 1 ? n + 1 : count, n + width }
                   where next < count
                   select new Line { Name = $"{n}-{next}", From = $"n{n}", To = $"n{next}", CapacityMw = random.Next(350, 700), Reactance = 0.05 + 0.1 * random.NextDouble() },
            ],
            Series = [Series.ByStep("demand", weather.Demand(0.1)), Series.ByStep("north_wind", weather.Wind(8, fronts)), Series.ByStep("south_sun", weather.Solar(38, 0.8))],
            Policies = [starter.Policies[0] with { Max = 8e6 }],
        });
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private Case Over(int hours)
    {
        var example = Path.Combine(folder, "example");
        if (!Directory.Exists(example))
            Cli.App.Run(["new", "starter", example], new Session(TextWriter.Null, TextWriter.Null, IsTerminal: false, default));
        return CaseFiles.Load(example) with { Steps = [.. Enumerable.Repeat(new TimeStep { WeightH = 8760.0 / hours }, hours)] };
    }

    private string Save(string name, Case @case)
    {
        CaseFiles.Save(@case, Path.Combine(folder, name));
        return Path.Combine(folder, name);
    }
}
