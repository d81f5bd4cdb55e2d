using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>A carrier in a region; with a blank region, in the whole system.</summary>
internal sealed record Place(string Carrier, string Region)
{
    public Place System => this with { Region = "" };
}

/// <summary>Assets that the charts do not tell apart.</summary>
internal sealed record Group(string Kind, string Technology, string Fuel, Place Place);

/// <summary>Sorts assets into groups by technology and region, and numbers the groups. This is what keeps large reports small.</summary>
internal sealed class Groups
{
    /// <summary>Up to this many plants without a technology or a fuel are shown under their own names.</summary>
    private const int MostNamed = 12;

    private static readonly Place Nowhere = new("", "");

    private readonly Dictionary<string, Place> places = [];
    private readonly Dictionary<string, AssetRow> assets = [];
    private readonly Dictionary<Group, int> numbers = [];
    private readonly int unlabelled;

    public Groups(RunTables tables)
    {
        foreach (var node in tables.Nodes)
            places[node.Node] = new Place(node.Carrier, node.Region.Length > 0 ? node.Region : node.Node);
        foreach (var asset in tables.Assets)
        {
            assets[asset.Asset] = asset;
            unlabelled += IsUnlabelled(asset) ? 1 : 0;
        }
    }

    public Sheet Sheet { get; } = new("groups", "kind technology fuel carrier region");

    public AssetRow? Asset(string name) => assets.GetValueOrDefault(name);

    public Place PlaceOf(string node) => places.GetValueOrDefault(node, Nowhere);

    /// <summary>An asset's group at one of its nodes, by default its own. A name that is no asset, such as a policy's, has no kind.</summary>
    public Group Of(string name, string? node = null)
    {
        if (Asset(name) is not { } asset)
            return new Group("", "", "", PlaceOf(node ?? name));
        var technology = asset.Kind == "demand" ? "" : IsUnlabelled(asset) && unlabelled <= MostNamed ? name : asset.Technology;
        return new Group(asset.Kind, technology, asset.Fuel, PlaceOf(node ?? asset.Node));
    }

    public int NumberOf(string asset) => Number(Of(asset));

    /// <summary>The number of a converter's group at its output, or of a line's at its second end; of any other asset, its own.</summary>
    public int FarNumberOf(string asset) => Number(Of(asset, Asset(asset) is { ToNode.Length: > 0 } row ? row.ToNode : null));

    public int Number(Group group)
    {
        if (numbers.TryGetValue(group, out var number))
            return number;
        Sheet.Add([group.Kind, group.Technology, group.Fuel, group.Place.Carrier, group.Place.Region]);
        return numbers[group] = numbers.Count;
    }

    private static bool IsUnlabelled(AssetRow asset) => asset is { Technology: "", Fuel: "", Kind: "generator" or "storage" or "converter" };
}
