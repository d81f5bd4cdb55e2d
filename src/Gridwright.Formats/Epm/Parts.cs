using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>The rows of the case as they are gathered.</summary>
internal sealed class Parts(IEnumerable<string> taken)
{
    private readonly HashSet<string> names = new(taken, StringComparer.OrdinalIgnoreCase);

    public List<Node> Nodes { get; } = [];

    public List<Demand> Demands { get; } = [];

    public List<Fuel> Fuels { get; } = [];

    public List<Generator> Generators { get; } = [];

    public List<Storage> Storage { get; } = [];

    public List<Converter> Converters { get; } = [];

    public List<Line> Lines { get; } = [];

    public List<Market> Markets { get; } = [];

    public List<Port> Ports { get; } = [];

    public List<FuelOption> FuelOptions { get; } = [];

    public List<Policy> Policies { get; } = [];

    public List<Reserve> Reserves { get; } = [];

    public List<ReserveOffer> Offers { get; } = [];

    public List<ExtraTerm> Terms { get; } = [];

    public List<ReserveMargin> Margins { get; } = [];

    public static Selector InCountry(string country) => Selector.Where("tag.country", country);

    public static Selector Named(params IEnumerable<string> names) => Selector.Where("name", names);

    /// <summary>A name for something that EPM has no name for, unlike those of the study's plants and zones.</summary>
    public string Name(string wanted)
    {
        var name = wanted;
        for (var n = 2; !names.Add(name); n++)
            name = $"{wanted} {n}";
        return name;
    }
}
