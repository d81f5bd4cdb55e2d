using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>A carrier in a region; with a blank region, in the whole system. There is one object for each, so it is cheap as a key.</summary>
internal sealed class Place(string carrier, string region, Place? system)
{
    private readonly List<Group> groups = [];

    public string Carrier => carrier;

    public string Region => region;

    public Place System => system ?? this;

    /// <summary>The group of what belongs to the place itself and to no asset.</summary>
    public Group Own => field ??= GroupOf("", "", "");

    public Group GroupOf(string kind, string technology, string fuel)
    {
        foreach (var group in groups)
        {
            if (group.Kind == kind && group.Technology == technology && group.Fuel == fuel)
                return group;
        }

        groups.Add(new Group(kind, technology, fuel, this));
        return groups[^1];
    }
}

/// <summary>Assets that the charts do not tell apart. There is one object for each.</summary>
internal sealed class Group(string kind, string technology, string fuel, Place place)
{
    public string Kind => kind;

    public string Technology => technology;

    public string Fuel => fuel;

    public Place Place => place;

    /// <summary>The same assets in the whole system.</summary>
    public Group InSystem => place.System.GroupOf(kind, technology, fuel);

    /// <summary>Its row in the sheet of groups, once it has one.</summary>
    public int? Number { get; set; }
}

/// <summary>Sorts assets into groups by technology and region, and numbers the groups. This is what keeps large reports small.</summary>
internal sealed class Groups
{
    /// <summary>Up to this many plants without a technology or a fuel are shown under their own names.</summary>
    private const int MostNamed = 12;

    private readonly Place nowhere = new("", "", null);
    private readonly Dictionary<string, Place> places = [];
    private readonly Dictionary<string, AssetRow> assets = [];
    private readonly int unlabelled;
    private int numbered;

    public Groups(RunTables tables)
    {
        var known = new Dictionary<(string, string), Place>();
        Place Find(string carrier, string region) => known.TryGetValue((carrier, region), out var place)
            ? place
            : known[(carrier, region)] = new Place(carrier, region, region.Length > 0 ? Find(carrier, "") : null);
        foreach (var node in tables.Nodes)
            places[node.Node] = Find(node.Carrier, node.Region.Length > 0 ? node.Region : node.Node);
        foreach (var asset in tables.Assets)
        {
            assets[asset.Asset] = asset;
            unlabelled += IsUnlabelled(asset) ? 1 : 0;
        }
    }

    public Sheet Sheet { get; } = new("groups", "kind technology fuel carrier region");

    public AssetRow? Asset(string name) => assets.TryGetValue(name, out var asset) ? asset : null;

    public Place PlaceOf(string node) => places.TryGetValue(node, out var place) ? place : nowhere;

    /// <summary>An asset's group at one of its nodes, by default its own. A name that is no asset, such as a policy's, has no kind.</summary>
    public Group Of(string name, string? node = null)
    {
        if (Asset(name) is not { } asset)
            return PlaceOf(node ?? name).Own;
        var technology = asset.Kind == "demand" ? "" : IsUnlabelled(asset) && unlabelled <= MostNamed ? name : asset.Technology;
        return PlaceOf(node ?? asset.Node).GroupOf(asset.Kind, technology, asset.Fuel);
    }

    public int NumberOf(string asset) => Number(Of(asset));

    /// <summary>The number of a converter's group at its output; of any other asset, its own.</summary>
    public int FarNumberOf(string asset) => Number(Of(asset, Asset(asset) is { Kind: "converter", ToNode.Length: > 0 } row ? row.ToNode : null));

    public int Number(Group group)
    {
        if (group.Number is null)
            Sheet.Add([group.Kind, group.Technology, group.Fuel, group.Place.Carrier, group.Place.Region]);
        return group.Number ??= numbered++;
    }

    private static bool IsUnlabelled(AssetRow asset) => asset is { Technology: "", Fuel: "", Kind: "generator" or "storage" or "converter" };
}
