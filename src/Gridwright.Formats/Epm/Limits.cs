using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>The policies: carbon price and caps, fuel and generation limits, the renewable share and the capital limit.</summary>
internal sealed class Limits(Study study, Parts parts, Plants plants, FuelTables fuels, Loads loads)
{
    /// <summary>A cap below this many tonnes for each MWh of demand is under a thousandth of what a gas plant emits.</summary>
    private const double LeastLikelyCap = 4e-4;

    public static Selector Renewables { get; } = Selector.Where($"tag.{Plants.RenewableTag}", "yes");

    public void Add()
    {
        if (fuels.Used.Keys.Any(key => fuels.Carbon(key.Fuel) != 0))
            AddCarbon();
        if (study.Flag("fApplyFuelConstraint"))
            AddFuelLimits();
        if (study.Flag("fApplyGenerationPhaseout"))
            AddGenerationLimits();
        if (study.Flag("sMinRenewableSharePct") && study.Setting("sRenewableTargetYear") <= study.Years[^1])
            AddRenewableShare();
        if (study.Flag("fApplyCapitalConstraint"))
            AddCapitalLimit();
        if (!study.Flag("sMinRenewableSharePct") && !study.Flag("fEnableH2Production"))
            return;
        foreach (var unit in plants.Units.Where(unit => unit.IsRenewable && unit.Rows.Any(row => study.Kinds[row.Technology, row.Fuel]["RETechnology"] is null)))
            study.Quirks.Note(Quirks.NotRenewable, unit.Origin, unit.Name);
    }

    private void AddCarbon()
    {
        if (study.Flag("fEnableCarbonPrice") && study.Column("pCarbonPrice") is var (price, file))
        {
            parts.Policies.Add(new Policy
            {
                Origin = file,
                Name = parts.Name("carbon price"),
                Quantity = Quantity.Emissions,
                Price = study.ByYear("co2 price", file, price),
            });
        }

        if (study.Flag("fApplySystemCo2Constraint") && study.Column("pEmissionsTotal") is var (total, origin))
            Cap("the system", default, total, origin, study.Countries.All);
        var caps = study.Flag("fApplyCountryCo2Constraint") ? study.Sheet("pEmissionsCountry", study.Countries) : null;
        foreach (var country in fuels.Used.Keys.Where(key => caps is not null && fuels.Carbon(key.Fuel) != 0).Select(key => key.Country).Distinct())
            Cap(country, Parts.InCountry(country), study.Written(caps![country]), caps[country] == Entry.None ? caps.Origin : caps[country].Origin, [country]);
    }

    private void Cap(string place, Selector nodes, double[] tonnes, Origin origin, IEnumerable<string> countries)
    {
        if (!study.Flag("CO2backstop"))
            return;
        var demand = countries.Select(loads.Energy).Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);
        if (tonnes.Contains(0))
            study.Quirks.Note(Quirks.ZeroCap, origin, place);
        if (tonnes.Where((cap, y) => cap > 0 && cap < LeastLikelyCap * demand[y]).Any())
            study.Quirks.Note(Quirks.CapInMegatonnes, origin, place);
        var name = parts.Name($"co2 cap of {place}");
        parts.Policies.Add(new Policy
        {
            Origin = origin,
            Name = name,
            Quantity = Quantity.Emissions,
            Nodes = nodes,
            Max = study.ByYear($"{name} tonnes", origin, tonnes),
            ViolationPrice = study.Setting("CO2backstop"),
        });
    }

    private void AddFuelLimits()
    {
        foreach (var entry in study.Sheet("pMaxFuellimit", study.Countries, study.Fuels).Entries)
        {
            var (country, fuel) = (entry.Key[0], entry.Key[1]);
            var limits = Array.ConvertAll(study.Years, year => entry[year] > 0 ? 1e6 * entry[year]!.Value : double.PositiveInfinity);
            if (limits.All(double.IsInfinity))
                continue;
            if (plants.Units.Find(unit => unit.IsStorage && study.Flag("fEnableStorage") && unit["HeatRate"] != 0
                && (study.CountryOf(unit.Zone), unit.Rows[0].Fuel) == (country, fuel)) is { } store)
                study.Problems.Error(entry.Origin, "", $"Not supported: the storage unit '{store.Name}' burns this limited fuel. Clear its HeatRate.");
            if (!fuels.Used.TryGetValue((country, fuel), out var burnt))
                continue;
            if (limits.Any(double.IsInfinity))
                study.Quirks.Note(Quirks.NoFuelLimit, entry.Origin, burnt.Name);
            var name = parts.Name($"{burnt.Name} limit");
            parts.Policies.Add(new Policy
            {
                Origin = entry.Origin,
                Name = name,
                Quantity = Quantity.FuelUse,
                Substance = burnt.Name,
                Max = study.ByYear($"{name} mmbtu", entry.Origin, limits),
            });
        }
    }

    private void AddGenerationLimits()
    {
        foreach (var entry in study.Sheet("pMaxGenerationByFuel", study.Zones, study.Technologies, study.Fuels).Entries)
        {
            var limits = Array.ConvertAll(study.Filled(entry), gwh => gwh != 0 ? 1000 * gwh : double.PositiveInfinity);
            var rows = plants.Units.SelectMany(unit => unit.Rows.Select(row => (Unit: unit, Row: row)))
                .Where(each => entry.Key.SequenceEqual([each.Row.Zone, each.Row.Technology, each.Row.Fuel])).ToList();
            if (rows.Count == 0 || limits.All(double.IsInfinity))
                continue;
            var name = parts.Name($"generation limit {string.Join(' ', entry.Key)}");
            parts.Policies.Add(new Policy { Origin = entry.Origin, Name = name, Max = study.ByYear($"{name} mwh", entry.Origin, limits) });
            var term = new ExtraTerm { Origin = entry.Origin, Of = name, Quantity = Quantity.Output };
            if (rows.Where(each => each.Unit.Rows.Count == 1).Select(each => each.Unit.Name).ToList() is { Count: > 0 } plain)
                parts.Terms.Add(term with { Assets = Parts.Named(plain) });

            // What a plant with several fuels makes from one of them shows in how much of it is burnt.
            foreach (var (unit, row) in rows.Where(each => each.Unit.Rows.Count > 1))
            {
                parts.Terms.Add(term with
                {
                    Quantity = Quantity.FuelUse,
                    Assets = Parts.Named(unit.Name),
                    Substance = fuels.NameOf(row),
                    Weight = 1 / row["HeatRate"],
                });
            }
        }
    }

    private void AddRenewableShare()
    {
        var (origin, year) = (study.PlaceOf("sMinRenewableSharePct"), study.Setting("sRenewableTargetYear"));
        if (!plants.Units.Exists(unit => unit.IsRenewable))
        {
            study.Problems.Error(origin, "", "No renewable plant exists or can be built, so this share cannot be met. Add one, or set the share to 0.");
            return;
        }

        parts.Policies.Add(new Policy
        {
            Origin = origin,
            Name = parts.Name("renewable share"),
            Quantity = Quantity.Output,
            Assets = Renewables,
            Each = "tag.country",
            FirstYear = year > study.Years[0] ? (int)Math.Ceiling(year) : null,
            MinShare = study.Setting("sMinRenewableSharePct"),
            BaseQuantity = Quantity.Demand,
        });
    }

    /// <summary>The row joins all years, so it is left out where even building everything at once stays below it.</summary>
    private void AddCapitalLimit()
    {
        var (origin, limit) = (study.PlaceOf("sMaxCapitalInvestment"), 1e9 * study.Setting("sMaxCapitalInvestment"));
        study.Quirks.Note(Quirks.CapitalUnits, origin, "sMaxCapitalInvestment");
        var yearly = plants.Units.Where(unit => unit.IsNew && unit["Capex"] > 0).Sum(unit => study.Recovery(unit["Life"]) * unit["Capex"] * unit.Capacity);
        if (yearly * study.Weights.Zip(study.Discounts, (weight, discount) => weight * discount).Sum() <= Math.Max(0, limit))
            return;
        parts.Policies.Add(new Policy
        {
            Origin = origin,
            Name = parts.Name("capital limit"),
            Quantity = Quantity.Capacity,
            WeightTag = Plants.CapitalTag,
            Per = Window.Horizon,
            Discounted = true,
            Max = limit,
        });
    }
}
