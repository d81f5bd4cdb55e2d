using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>What PyPSA's components have in common: names, capacity, and the years in which they exist.</summary>
internal sealed class Assets(Network network)
{
    private readonly Dictionary<string, string> kindOfName = [];

    /// <summary>PyPSA's names are unique only within a table, so a later table's clashing name gets that table's name added.</summary>
    public string NameOf(Item item)
    {
        var name = item.Name;
        while (!kindOfName.TryAdd(name, item.Kind) && kindOfName[name] != item.Kind)
            name = $"{name} ({item.Kind.TrimEnd('s').Replace('_', ' ')})";
        return name;
    }

    /// <summary>An extendable capacity is one candidate from zero, built when the asset first exists: PyPSA charges all of it.</summary>
    public T Sized<T>(T asset, Item item, string nominal)
        where T : Asset
    {
        var extendable = item.Flag($"{nominal}_extendable");
        var (stated, cost) = (extendable ? 0 : item.Number(nominal), extendable ? item.Number("capital_cost") : 0);
        var (least, most) = extendable ? (item.Number($"{nominal}_min"), item.Number($"{nominal}_max", double.PositiveInfinity)) : (0, double.PositiveInfinity);
        if (least < 0)
            item.Refuse($"{nominal}_min", "a capacity below zero");
        var (start, end) = (item.Number("build_year"), Math.Ceiling(item.Number("build_year") + item.Number("lifetime", double.PositiveInfinity)));
        var dated = (Asset)asset with
        {
            Origin = item.Origin,
            Name = NameOf(item),
            Technology = asset.Technology.Length > 0 ? asset.Technology : item.Text("carrier"),
            Status = extendable ? AssetStatus.Candidate : AssetStatus.Existing,
            StartYear = network.IsMultiPeriod && start > network.Periods[0] ? (int)Math.Min(Math.Ceiling(start), 9999) : null,
            EndYear = network.IsMultiPeriod && end <= network.Periods[^1] ? (int)Math.Max(end, 0) : null,
            LastBuildYear = network.IsMultiPeriod && extendable ? network.Periods.FirstOrDefault(period => period >= start, network.Periods[^1]) : null,
        };
        return (T)(nominal == "e_nom"
            ? (Storage)dated with { CapacityMw = double.PositiveInfinity, EnergyMwh = stated, MinEnergyMwh = Math.Max(0, least), MaxEnergyMwh = most, AnnuityPerMwhYear = cost }
            : dated with { CapacityMw = stated, MinCapacityMw = Math.Max(0, least), MaxCapacityMw = most, AnnuityPerMwYear = cost });
    }
}
