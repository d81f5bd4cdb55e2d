using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>The tax credits PTC, ITC and ITCStorage, and the standards RPS and CES.</summary>
internal sealed class CreditMods(Study study, Rules rules, Grid grid, Sheet generators, Sheet stores)
{
    private static readonly string[] Renewables = ["solar", "dist_solar", "wind", "oswind", "geothermal", "hcc_new", "hcc_ret"];

    public void AddProductionCredit(Mod mod)
    {
        var (values, window) = (mod["values"].Required().ByYear(study.Years), AgeWindow.Of(mod));
        double[] Earned(Entry unit)
        {
            var earns = study.Years.Where((year, y) => values[y] > 0 && window.Holds(unit, year)).Any();
            var factor = earns && window.Max - window.Min <= study.Years.Count ? Spread(unit, window) : 1;
            if (factor != 1)
                mod.Settings.Warn(
                    "An age window no longer than the number of model years rescales the credit, as in E4ST, which takes each model year for one year. "
                    + "Widen it to pay the credit as stated.");
            return study.EachYear(y => window.Holds(unit, study.Years[y]) ? factor : 0);
        }

        var terms = rules.Weighted(mod.Name, new ExtraTerm { Quantity = Quantity.Generation }, rules.Choose(mod, "gen_filters", generators), Earned);
        rules.Add(mod.Settings.Origin, mod.Name, new Policy { Price = rules.Yearly(mod, "credit", values, -1, 0) }, terms);
    }

    /// <summary>A share of the annuity, less the part of it that is for transmission.</summary>
    public void AddInvestmentCredit(Mod mod)
    {
        var (values, forStorage) = (mod["values"].Required().ByYear(study.Years), mod.Type == "ITCStorage");
        var chosen = forStorage ? rules.Choose(mod, "storage_filters", stores) : rules.Choose(mod, "gen_filters", generators);
        double[] Eligible(Entry unit)
        {
            var (service, capex) = (Service.Of(unit, study.Years), unit.Number("capex"));
            if (values.Where((value, y) => y > service.Invested && study.Years[y] < service.PaidOff && (value ?? 0) != (values[service.Invested] ?? 0)).Any())
                mod.Settings.Warn("Each year's capex is credited at that year's value and not at that of the year of building, as in E4ST. "
                    + "For a credit by vintage, use one mod for each year_on, with one value in all years.");
            return study.EachYear(_ => capex == 0 ? 0 : capex / (capex + unit.Number("transmission_capex", 0)));
        }

        var terms = rules.Weighted(mod.Name, new ExtraTerm { Quantity = Quantity.Annuity }, chosen.Where(unit => unit.Text("build_status") == "unbuilt"), Eligible);
        if (forStorage && terms.Count > 0)
            mod.Settings.Warn(
                $"The credit is paid for one hour of the year only, as in E4ST. Multiply its values by {Value.Text(Math.Round(study.Hours.PerYear, 6))} to pay it in full.");
        rules.Add(mod.Settings.Origin, mod.Name, new Policy { Price = rules.Yearly(mod, "credit", values, forStorage ? -1 / study.Hours.PerYear : -1, 0) }, terms);
    }

    /// <summary>Credits ≥ Σ target · (served load with its losses + what storage loses).</summary>
    public void AddStandard(Mod mod)
    {
        var (load, applies) = (new List<ExtraTerm>(), new double?[study.Years.Count]);
        foreach (var (name, entry) in mod["load_targets"].Required().Pairs)
        {
            var part = new Mod($"{mod.Name} {name}", mod.Type, entry.Allowing("filters", "targets"));
            var (targets, buses) = (part["targets"].Required().ByYear(study.Years), rules.Choose(part, "filters", study.Buses));
            if (buses.Count == 0)
                continue;
            applies = [.. applies.Zip(targets, (before, target) => target is null or 0 ? before : 0)];
            var term = new ExtraTerm
            {
                Quantity = Quantity.Served,
                InBase = true,
                Nodes = grid.Mark(part.Name, buses),
                Weight = rules.Yearly(part, "target", targets, 1, 0),
            };
            load.Add(term);
            if (stores.Entries.Count > 0)
                load.Add(term with { Quantity = Quantity.NetCharge });
            if (grid.FlowLoss > 0)
                load.Add(term with { Quantity = Quantity.Exports, Weight = rules.Yearly(part, "target on losses", targets, grid.FlowLoss, 0) });
        }

        var credits = rules.Weighted(mod.Name, new ExtraTerm { Quantity = Quantity.Generation }, rules.Choose(mod, "gen_filters", generators), Crediting(mod));
        if (Array.Exists(applies, year => year is not null))
            rules.Add(mod.Settings.Origin, mod.Name, new Policy { MinShare = 1, Min = rules.Yearly(mod, "years", applies, 1, double.NegativeInfinity) },
                [.. credits, .. load]);
    }

    /// <summary>The modelled share of the economic life over the modelled share of the window.</summary>
    private double Spread(Entry unit, AgeWindow window)
    {
        double Worth(double years) => study.DiscountRate is > 0 and var rate ? 1 - Math.Pow(1 - rate, years) : years;
        var (life, paying) = (unit.Number("econ_life"), new AgeWindow(0, unit.Number("econ_life"), window.Column));
        if (life <= 0)
            unit.Error("econ_life", "A production credit with a short age window needs an economic life above 0.");
        return Worth(study.Years.Count(year => paying.Holds(unit, year))) / Worth(life)
            * Worth(window.Max - window.Min) / Worth(study.Years.Count(year => window.Holds(unit, year)));
    }

    private Func<Entry, double[]> Crediting(Mod mod)
    {
        var crediting = mod["crediting"];
        switch (crediting.IsBlank && mod.Type == "RPS" ? "StandardRPSCrediting" : crediting["type"].Required().Text())
        {
            case "StandardRPSCrediting":
                crediting.Allowing("type");
                return unit => study.EachYear(_ => Renewables.Contains(unit.Text("gentype")) ? 1 : 0);
            case "CreditByGentype":
                var credits = crediting.Allowing("type", "credits")["credits"].Required().Pairs.ToDictionary(pair => pair.Key, pair => pair.Value.Number());
                return unit => study.EachYear(_ => credits.GetValueOrDefault(unit.Text("gentype")));
            case "CreditByBenchmark":
                crediting.Allowing("type", "benchmark", "gen_col", "gen_filters");
                var (benchmark, column) = (crediting["benchmark"].Required().Number(1, min: 1e-12), crediting["gen_col"].Text("emis_co2e"));
                var known = generators.Has(column,
                    message => crediting["gen_col"].Error(column == "emis_co2e" ? "The column emis_co2e needs a CO2eCalc mod. Add one." : message));
                HashSet<Entry> eligible = known ? [.. generators.Where(Filter.Of(crediting["gen_filters"]))] : [];
                return unit => eligible.Contains(unit)
                    ? Array.ConvertAll(unit.ByYear(column, study.Years.Count), rate => Math.Clamp(1 - rate / benchmark, 0, 1))
                    : study.EachYear(_ => 0);
            case { Length: > 0 } other:
                crediting["type"].Error($"The crediting {other} is not supported. Use StandardRPSCrediting, CreditByGentype or CreditByBenchmark.");
                break;
        }

        return _ => study.EachYear(_ => 0);
    }
}
