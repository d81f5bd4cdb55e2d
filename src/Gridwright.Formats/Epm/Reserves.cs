using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Spinning reserve and the planning margin, by country or for the system.</summary>
internal sealed class Reserves(Study study, Parts parts, Plants plants)
{
    private const string Product = "spinning";

    /// <summary>A shortfall that costs nothing makes the requirement void.</summary>
    public static bool AreHeld(Study study) =>
        (study.Flag("fApplyCountrySpinReserveConstraint") || study.Flag("fApplySystemSpinReserveConstraint")) && study.Flag("SpinReserveVoLL");

    public void Add()
    {
        if (AreHeld(study))
            AddSpinning();
        if (!study.Flag("fApplyPlanningReserveConstraint") || !study.Flag("ReserveVoLL"))
            return;
        var margin = new ReserveMargin { ShortfallPrice = study.Setting("ReserveVoLL") };
        foreach (var entry in study.Sheet("pPlanningReserveMargin", study.Countries).Entries.Where(entry => entry.At(1) is not null))
        {
            if (entry.Titles.Skip(2).Any(title => study.YearLabels.Find(title) is not null && entry[title] is { } later && later != entry.At(1)))
                study.Quirks.Note(Quirks.OneMargin, entry.Origin, entry.Key[0]);
            parts.Margins.Add(margin with
            {
                Origin = entry.Origin,
                Name = parts.Name($"planning reserve {entry.Key[0]}"),
                Nodes = Parts.InCountry(entry.Key[0]),
                Margin = entry.At(1)!.Value,
                CountLines = study.Flag("fCountIntercoForReserves"),
            });
        }

        if (study.Flag("sReserveMarginPct"))
        {
            parts.Margins.Add(margin with
            {
                Origin = study.PlaceOf("sReserveMarginPct"),
                Name = parts.Name("planning reserve"),
                Margin = study.Setting("sReserveMarginPct"),
            });
        }
    }

    private void AddSpinning()
    {
        var holders = new List<Unit>();
        if (study.Flag("fApplySystemSpinReserveConstraint"))
        {
            var (required, origin) = study.Column("pSpinningReserveReqSystem");
            holders.AddRange(Require("spinning reserve", default, plants.Units, required, origin));
        }
        else
        {
            var sheet = study.Sheet("pSpinningReserveReqCountry", study.Countries);
            var units = plants.Units.ToLookup(unit => study.CountryOf(unit.Zone));
            foreach (var country in study.Countries.All)
                holders.AddRange(Require($"spinning reserve {country}", Parts.InCountry(country), [.. units[country]], study.Written(sheet[country]), sheet.Origin));
        }

        // Reserve that costs as much as a shortfall is never worth holding.
        var offers = holders.Where(unit => unit["ResLimShare"] != 0 && unit["ReserveCost"] < study.Setting("SpinReserveVoLL")).GroupBy(OfferOf).ToList();
        parts.Offers.AddRange(offers.Select(alike => alike.Key with { Origin = alike.First().Origin, Assets = Parts.Named(alike.Select(unit => unit.Name)) }));
        if (offers.Count == 0 && parts.Reserves.Count > 0)
            parts.Offers.Add(new ReserveOffer { Product = Product, MaxShare = 0 });
    }

    /// <summary>Returns the plants that can meet the requirement; none if there never is one.</summary>
    private List<Unit> Require(string name, Selector nodes, List<Unit> units, double[] required, Origin origin)
    {
        var error = study.Setting("sVREForecastErrorPct");
        var uncertain = units.Where(unit => error != 0 && unit.IsVariable && !unit.Is(Unit.RunOfRiver)).Select(unit => unit.Technology).Distinct().ToList();
        if (uncertain.Count == 0 && required.All(power => power <= 0) && units.All(unit => unit["ReserveCost"] >= 0))
            return [];
        name = parts.Name(name);
        parts.Reserves.Add(new Reserve
        {
            Origin = origin,
            Name = name,
            Product = Product,
            Nodes = nodes,
            RequirementMw = study.ByYear($"{name} requirement", origin, required),
            ShortfallPrice = study.Setting("SpinReserveVoLL"),
        });
        if (uncertain.Count > 0)
        {
            parts.Terms.Add(new ExtraTerm
            {
                Origin = study.PlaceOf("sVREForecastErrorPct"),
                Of = name,
                Quantity = Quantity.Generation,
                Assets = Selector.Where("technology", uncertain),
                Weight = error,
            });
        }

        return units;
    }

    private ReserveOffer OfferOf(Unit unit)
    {
        var share = unit["ResLimShare"];
        var offer = new ReserveOffer { Product = Product, CostPerMwH = unit["ReserveCost"], SustainH = unit.IsStorage && study.Flag("fEnableStorage") ? 1 : 0 };
        if (!unit.IsVariable)
            return offer with { MaxShare = share >= 1 + unit["OverLoadFactor"] ? double.PositiveInfinity : share };

        // Wind and solar hold reserve out of their nameplate, on top of all that they can produce.
        var shares = Array.ConvertAll(plants.Yields.Profile(unit), value => Math.Min(share * value, 1 + unit["OverLoadFactor"]));
        return offer with { MaxShare = study.BySlot($"{unit.Name} reserve share", unit.Origin, study.EachYear(_ => shares)), Backing = ReserveBacking.Capacity };
    }
}
