using Gridwright.Cases;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.PyPsa;

/// <summary>Reads a folder of PyPSA's CSV export, with the meaning that PyPSA 1.3 gives it.</summary>
internal sealed class PyPsaFormat : IForeignFormat
{
    public string Description => "a PyPSA CSV folder";

    public bool Recognises(string path) => Directory.Exists(path) && InputFiles.Find(path, "buses.csv") is not null;

    public Case? Read(ForeignSource source)
    {
        var network = new Network(source);
        Refusals.Check(network);
        var (assets, limits, busList) = (new Assets(network), new EmissionLimits(network), network.Items("buses"));
        var buses = busList.DistinctBy(bus => bus.Name).ToDictionary(bus => bus.Name);
        var (plants, stores, branches) = (new Plants(network, assets, limits), new Stores(network, assets, limits), new Branches(network, assets, buses));
        string StatedCarrier(string bus) => buses.GetValueOrDefault(bus)?.BusCarrier ?? "AC";
        string Carrier(string bus) => StatedCarrier(bus) is not ("AC" or "DC") and var other ? other : Node.Electricity;

        var generators = network.Items("generators").ConvertAll(plants.Generator);
        List<Storage> storage =
        [
            .. network.Items("storage_units").Select(stores.Unit),
            .. network.Items("stores").Select(item => stores.Store(item, StatedCarrier(item.Bus("bus")))),
        ];
        List<Line> lines = [.. network.Items("lines").Select(branches.Line), .. network.Items("transformers").Select(branches.Transformer)];
        var links = network.Items("links").ConvertAll(item => plants.Link(item, Carrier));
        var economics = Economics(network);
        return new Case
        {
            Name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(source.Path))),
            Currency = "",
            Years = network.Periods,
            Economics = economics,
            Steps = network.Steps,
            Nodes = busList.ConvertAll(bus => NodeOf(bus, Carrier(bus.Name))),
            Generators = generators,
            Storage = storage,
            Converters = [.. links.Select(link => link.Asset).OfType<Converter>()],
            Ports = [.. links.SelectMany(link => link.Ports)],
            Lines = [.. lines, .. links.Select(link => link.Asset).OfType<Line>()],
            Demands = network.Items("loads").ConvertAll(item => new Demand
            {
                Origin = item.Origin,
                Name = assets.NameOf(item),
                Technology = item.Text("carrier"),
                Node = item.Bus("bus"),
                PowerMw = item.Value("p_set"),
            }),
            Policies = [.. limits.Policies(economics.YearWeights)],
            Series = network.Pool.All,
        };
    }

    private static Node NodeOf(Item bus, string carrier) => new()
    {
        Origin = bus.Origin,
        Name = bus.Name,
        Carrier = carrier,
        X = bus.Text("x").Length > 0 ? bus.Number("x") : null,
        Y = bus.Text("y").Length > 0 ? bus.Number("y") : null,
        Tags = bus.Text("country") is { Length: > 0 } country ? new Dictionary<string, string> { ["country"] = country } : [],
    };

    /// <summary>A period's objective weight is its number of years times its discount factor.</summary>
    private static EconomicSettings Economics(Network network) => new()
    {
        YearWeights = [.. network.Periods.Select(period => network.PeriodWeight(period, "years"))],
        DiscountFactors = [.. network.Periods.Select(period => network.PeriodWeight(period, "objective") / network.PeriodWeight(period, "years"))],
    };
}
