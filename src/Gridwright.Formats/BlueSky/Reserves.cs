using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>The three operating reserves and the reserve margin, each region on its own.</summary>
internal sealed class Reserves(Study study)
{
    /// <summary>Marks the generators that have hourly capacity factors.</summary>
    public const string WeatherTag = "weather";

    private const string Regulation = "regulation";

    /// <summary>BlueSky's 0.01 for each GWh.</summary>
    private const double TokenCost = 1e-5;

    private static readonly (string Name, double OfDemand, double OfWindOutput, double OfSolarCapacity)[] Products =
        [("spinning", 0.03, 0, 0), (Regulation, 0.01, 0.005, 0.003), ("flex", 0, 0.1, 0.04)];

    private readonly Sheet shares = study.Input("ResTechUpperBound", "restype,tech", study.Config.Reserves);
    private readonly Sheet costs = study.Input("RegReservesCost", "tech", study.Config.Reserves);
    private readonly Sheet margins = study.Input("ReserveMargin", "region", study.Config.Margin);

    /// <summary>The most that a technology can hold of all products together, as a share of its capacity.</summary>
    public double TotalShareOf(int tech) => Products.Sum(product => shares.Number(study.Reader.Word(product.Name), tech));

    public Case AddTo(Case @case, IEnumerable<Unit> all)
    {
        var units = all.Where(unit => unit.CanHaveCapacity).ToList();
        var (reserves, offers, terms) = (new List<Reserve>(), new List<ReserveOffer>(), new List<ExtraTerm>());
        var known = Array.ConvertAll(Products, product => study.Reader.Word(product.Name));
        foreach (var (_, entry) in shares.Entries.Where(pair => !known.Contains(pair.Key.A)).DistinctBy(pair => pair.Key.A))
            study.Problems.Error(entry.Origin, "restype", "This is no kind of reserve. Write spinning, regulation or flex.");

        foreach (var (name, ofDemand, ofWind, ofSolar) in Products)
        {
            List<ExtraTerm> own = [.. Term(name, Quantity.Generation, ofWind, Groups.Wind, units), .. Term(name, Quantity.CapacityHours, ofSolar, Groups.Solar, units)];
            var offered = units.GroupBy(unit => unit.Tech).SelectMany(tech => Offer(name, [.. tech])).ToList();
            if ((ofDemand == 0 && own.Count == 0) || (offered.Count == 0 && !study.Config.Reserves))
                continue;
            reserves.Add(new Reserve { Origin = study.Config.Place("sw_reserves"), Name = name, Nodes = Study.Domestic, Each = "node", DemandShare = ofDemand });
            terms.AddRange(own);
            offers.AddRange(offered);
        }

        var regions = study.Config.Margin || margins.Entries.Count > 0 ? study.Config.Regions : [];
        return @case with { Reserves = reserves, ReserveOffers = offers, Terms = terms, ReserveMargins = Array.ConvertAll(regions, Margin) };
    }

    private IEnumerable<ExtraTerm> Term(string product, Quantity quantity, double weight, Groups group, List<Unit> units)
    {
        var techs = units.Where(unit => unit.Is(group) && unit.Weather is not null).Select(unit => unit.Technology).Distinct().ToList();
        var assets = Selector.Where("technology", techs).And(Selector.Where(CaseIndex.TagPrefix + WeatherTag, "yes"));
        return weight == 0 || techs.Count == 0 ? []
            : [new ExtraTerm { Origin = study.Config.Place("sw_reserves"), Of = product, Quantity = quantity, Assets = assets, Weight = weight }];
    }

    private IEnumerable<ReserveOffer> Offer(string product, Unit[] units)
    {
        var first = units[0];
        if (shares[study.Reader.Word(product), first.Tech] is not { Values: [not 0 and var share] } entry)
            yield break;

        // Where output and reserve share the capacity anyway, a share of 1 needs no row. Other units are named, to leave out their unlimited twins.
        var bounded = first.Is(Groups.Dispatchable | Groups.Stores);
        yield return new ReserveOffer
        {
            Origin = entry.Origin,
            Product = product,
            Assets = bounded ? Selector.Where("technology", first.Technology) : Selector.Where("name", units.Select(unit => unit.Name)),
            MaxShare = bounded && share >= 1 ? double.PositiveInfinity : share,
            CostPerMwH = product == Regulation ? costs.Number(first.Tech) : TokenCost,
        };
    }

    /// <summary>A store counts no more GW than it holds GWh, so it must sustain its power for one hour.</summary>
    private ReserveMargin Margin(int region) => new()
    {
        Origin = margins[region]?.Origin ?? margins.Origin,
        Name = $"{Study.NodeOf(region)} margin",
        Nodes = Selector.Where("name", Study.NodeOf(region)),
        Margin = margins.Number(region),
        EveryStep = true,
        SustainH = 1,
    };
}
