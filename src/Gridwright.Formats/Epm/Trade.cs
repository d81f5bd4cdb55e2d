using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Trade with external zones at given prices, within each country's yearly and hourly shares of its demand.</summary>
internal sealed class Trade(Study study, Parts parts, Loads loads)
{
    private readonly HashSet<string> deficits = [];

    public void Add()
    {
        if (!study.Flag("fEnableExternalExchange"))
            return;
        var slots = study.Slots;
        var outside = new Labels([.. study.Sheet("zext", Labels.Any).Entries.Select(entry => entry.Key[0])], Quirks.UnknownMarket);
        var limits = study.Sheet("pExtTransferLimit", study.Zones, outside, slots.Seasons, new Labels(["Import", "Export"], Quirks.UnknownMarket));
        if (limits.Entries.Count == 0)
            return;
        var prices = study.Sheet("pTradePrice", outside, slots.Seasons, slots.Days, study.YearLabels);
        var shares = study.Sheet("pMaxAnnualExternalTradeShare", study.YearLabels);
        foreach (var country in limits.Entries.GroupBy(entry => study.CountryOf(entry.Key[0])))
        {
            var links = country.DistinctBy(entry => (entry.Key[0], entry.Key[1])).Select(entry => Link(entry, limits, prices)).OfType<Border>().ToList();
            var share = Array.ConvertAll(study.Years, year => shares[Labels.Of(year)][country.Key] ?? 0);
            Limit(country.Key, links.ConvertAll(link => (link.Name, link.In)), Quantity.Output, "Import", share, shares.Origin);
            Limit(country.Key, links.ConvertAll(link => (link.Name, link.Out)), Quantity.Input, "Export", share, shares.Origin);
        }
    }

    /// <summary>EPM's unserved energy may exceed a zone's demand. That matters where the zone must export, or gains by it.</summary>
    public void AllowDeficit(string zone)
    {
        if (deficits.Add(zone))
        {
            parts.Markets.Add(new Market
            {
                Origin = study.PlaceOf("VoLL"),
                Name = parts.Name($"{zone} unserved exports"),
                Node = zone,
                ImportMw = double.PositiveInfinity,

                // A little dearer, so that the zone's own lost load is reported as that.
                ImportPricePerMwh = study.Setting("VoLL") * (1 + 1e-9),
            });
        }
    }

    private Border? Link(Entry entry, Sheet limits, Sheet prices)
    {
        var (zone, other, slots) = (entry.Key[0], entry.Key[1], study.Slots);
        var written = Array.ConvertAll(study.Years, year => slots.Read(prices, [other], Labels.Of(year)));
        var filled = slots.All.Select((_, s) => Yearly.Fill(study.Years, Array.ConvertAll(written, year => year[s]))).ToList();
        var price = study.EachSlot((y, s) => filled[s][y]);
        double[][] Open(string direction)
        {
            var seasons = slots.Seasons.All.Select(season => study.Filled(limits[zone, other, season, direction], isLimit: true)).ToList();
            if (seasons.Exists(season => season.Where((limit, y) => limit != 0 && price[y].All(value => value == 0)).Any()))
                study.Quirks.Note(Quirks.NoTradePrice, entry.Origin, other);
            return study.EachSlot((y, s) => price[y][s] == 0 ? 0 : seasons[slots.All[s].Season][y]);
        }

        var (inward, outward) = (Open("Import"), Open("Export"));
        if (inward.Concat(outward).All(year => year.All(limit => limit == 0)))
            return null;
        var name = parts.Name($"{zone} - {other}");
        parts.Markets.Add(new Market
        {
            Origin = entry.Origin,
            Name = name,
            Node = zone,
            ImportMw = study.BySlot($"{name} import limit", limits.Origin, inward),
            ExportMw = study.BySlot($"{name} export limit", limits.Origin, outward),
            ImportPricePerMwh = study.BySlot($"{other} price", prices.Origin, price),
        });

        // A deficit may be anywhere that can reach the border.
        foreach (var any in study.Zones.All.Where(_ => parts.Markets[^1].ExportMw != 0 && price.Any(year => year.Max() > study.Setting("VoLL"))).ToList())
            AllowDeficit(any);
        return new Border(name, inward, outward);
    }

    private void Limit(string country, List<(string Name, double[][] Limit)> links, Quantity quantity, string direction, double[] share, Origin origin)
    {
        var most = study.EachYear(y => links.Sum(link => link.Limit[y].Zip(study.Slots.All, (limit, slot) => limit == 0 ? 0 : limit * slot.Weight).Sum()));
        if (most.All(energy => energy == 0))
            return;
        var (setting, demand) = ($"sMaxHourly{direction}ExternalShare", loads.Energy(country));
        var policy = new Policy
        {
            Quantity = quantity,
            Assets = Parts.Named(links.Select(link => link.Name)),
            Nodes = Parts.InCountry(country),
            BaseQuantity = Quantity.Demand,
        };
        var what = $"{direction.ToLowerInvariant()} share {country}";
        if (share.Where((_, y) => most[y] > 0).Contains(0))
            study.Quirks.Note(Quirks.NoTradeShare, origin.File is null ? study.SettingsFile : origin, $"pMaxAnnualExternalTradeShare {country}");
        if (most.Where((energy, y) => energy > share[y] * demand[y]).Any())
        {
            parts.Policies.Add(policy with
            {
                Origin = origin,
                Name = parts.Name($"yearly {what}"),
                MaxShare = study.ByYear($"{country} trade share", origin, share),
            });
        }

        if (study.Setting(setting) == 0)
            study.Quirks.Note(Quirks.NoTradeShare, study.PlaceOf(setting), setting);
        if (study.Setting(setting) < 1)
        {
            parts.Policies.Add(policy with
            {
                Origin = study.PlaceOf(setting),
                Name = parts.Name($"hourly {what}"),
                Per = Window.Step,
                MaxShare = study.Setting(setting),
            });
        }
    }

    /// <summary>A market's limits by year and slot.</summary>
    private sealed record Border(string Name, double[][] In, double[][] Out);
}
