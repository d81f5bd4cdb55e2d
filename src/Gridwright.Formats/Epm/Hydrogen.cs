using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>
/// Green hydrogen as EPM's description means it. In each country, electrolysers feed a node that balances by season with the outside
/// demand; what is kept for power goes on to a node that balances by year with what plants burn.
/// </summary>
internal sealed class Hydrogen(Study study, Parts parts, Plants plants, FuelTables fuels)
{
    private const double MmbtuPerMwh = 3.412142;
    private const string Carrier = "hydrogen", Electrolyser = "Electrolyser";

    private static readonly string[] Columns =
        ["Status", "StYr", "RetrYr", "Life", "Capacity", "UnitSize", "BuildLimitperYear", "DescreteCap", "HeatRate", "Capex", "VOM", "RampUpRate", "RampDnRate"];

    private readonly Dictionary<string, string> made = [], kept = [];

    public void Add()
    {
        var burners = plants.Units.FindAll(unit => fuels.IsHydrogen(unit.Rows[0].Fuel) && unit["HeatRate"] != 0);
        if (!study.Flag("fEnableH2Production"))
        {
            if (burners.Count > 0)
            {
                parts.Policies.Add(new Policy
                {
                    Origin = burners[0].Origin,
                    Name = parts.Name("no hydrogen"),
                    Quantity = Quantity.Output,
                    Assets = Parts.Named(burners.Select(unit => unit.Name)),
                    Max = 0,
                });
            }

            return;
        }

        study.Quirks.Note(Quirks.Hydrogen, study.PlaceOf("fEnableH2Production"), "fEnableH2Production");
        AddElectrolysers();
        AddDemand();
        foreach (var unit in burners)
        {
            parts.Ports.Add(new Port
            {
                Origin = unit.Origin,
                Asset = unit.Name,
                Node = KeptIn(study.CountryOf(unit.Zone)),
                Efficiency = -unit["HeatRate"] / MmbtuPerMwh,
            });
        }
    }

    private void AddElectrolysers()
    {
        var (sizing, availability) = (new Sizing(study), study.Sheet("pAvailabilityH2", Labels.Any));
        var trajectories = study.Flag("fEnableCapexTrajectoryH2") ? study.Sheet("pCapexTrajectoryH2", Labels.Any) : null;
        foreach (var (entry, unit) in study.Sheet("pH2DataExcel", Labels.Any).Entries.Select(entry => (entry, UnitOf(entry))))
        {
            if (unit is null || !sizing.Appears(unit))
                continue;
            var (name, factors) = (entry.Key[0], Array.ConvertAll(study.Years, year => trajectories?[entry.Key[0]][year] ?? 0));
            if (factors.Contains(0) && !factors.All(factor => factor == 0))
                study.Quirks.Note(Quirks.FreeCapex, entry.Origin, name);
            var shares = study.EachSeason((_, q) => availability[name][study.Slots.Seasons.All[q]] ?? 0);
            if (shares[0].All(share => share == 0))
                study.Problems.Warn(entry.Origin, "", $"'{name}' has no availability in the seasons of pHours, and cannot run. Add it to pAvailabilityH2.");
            var converter = sizing.Size(unit, new Converter(), factors.All(factor => factor == 0) ? study.EachYear(_ => 1.0) : factors, costsToKeep: false);
            parts.Converters.Add(Plants.Ramped(study, unit, converter) with
            {
                From = unit.Zone,
                To = MadeIn(study.CountryOf(unit.Zone)),
                Efficiency = unit["HeatRate"] / MmbtuPerMwh,
                VariableCostPerMwh = unit["VOM"] * unit["HeatRate"],
                MaxCapacityFactor = study.BySeason($"{name} energy limit", availability.Origin, shares),
                CapacityFactorPer = Window.Season,
            });
        }

        foreach (var zone in parts.Converters.GroupBy(converter => converter.From))
        {
            var fed = plants.Units.Exists(unit => unit.IsRenewable && unit.Zone == zone.Key);
            var policy = new Policy
            {
                Origin = zone.First().Origin,
                Name = parts.Name($"green hydrogen {zone.Key}"),
                Quantity = Quantity.Input,
                Assets = Parts.Named(zone.Select(converter => converter.Name)),
                Nodes = Parts.Named(zone.Key),
                Per = Window.Step,
            };
            parts.Policies.Add(fed ? policy with { MaxShare = 1, BaseQuantity = Quantity.Output, BaseAssets = Limits.Renewables } : policy with { Max = 0 });
        }
    }

    private Unit? UnitOf(Entry entry)
    {
        var stated = entry.Text("Zone");
        var isLabel = stated.Length > 0 && double.IsNaN(Condition.Number(stated));
        if ((study.Zones.Find(stated) ?? (!isLabel && study.Zones.All is [var only] ? only : null)) is not { } zone)
        {
            if (isLabel)
                study.Quirks.Note(Quirks.UnknownZone, entry.Origin, stated);
            else
                study.Problems.Error(entry.Origin, "Zone", $"Write the name of the zone of '{entry.Key[0]}'. EPM's code would put it in every zone.");
            return null;
        }

        // Only a candidate is new: a committed electrolyser follows the rules of an existing one.
        var row = new Listing(parts.Name(entry.Key[0]), zone, Electrolyser, "", entry.Origin);
        foreach (var column in Columns)
            row.Columns[column] = entry[column] ?? 0;
        return new Unit([row]) { IsNew = row["Status"] == 3 };
    }

    private void AddDemand()
    {
        var (slots, outside) = (study.Slots, study.Sheet("pExternalH2", study.Zones, study.Slots.Seasons));
        foreach (var zone in study.Zones.All)
        {
            var wanted = slots.Seasons.All.Select(season => study.Written(outside[zone, season])).ToList();
            if (wanted.All(season => season.All(amount => amount == 0)))
                continue;
            parts.Demands.Add(new Demand
            {
                Origin = outside.Origin,
                Name = parts.Name($"{zone} hydrogen demand"),
                Node = MadeIn(study.CountryOf(zone)),
                PowerMw = study.BySeason($"{zone} hydrogen load", outside.Origin,
                    study.EachSeason((y, q) => wanted[q][y] == 0 ? 0 : wanted[q][y] / MmbtuPerMwh / slots.SeasonHours[q])),
                LostLoadPrice = study.Setting("H2UnservedCost") * MmbtuPerMwh,
            });
        }
    }

    private string MadeIn(string country) => made.GetValueOrDefault(country) ?? (made[country] = AddNode($"{country} hydrogen", Window.Season));

    private string KeptIn(string country)
    {
        if (kept.TryGetValue(country, out var known))
            return known;
        var node = kept[country] = AddNode($"{country} hydrogen for power", Window.Year);
        parts.Lines.Add(new Line
        {
            Name = parts.Name($"{country} hydrogen kept"),
            From = MadeIn(country),
            To = node,
            CapacityMw = double.PositiveInfinity,
            ReverseAvailability = 0,
        });
        return node;
    }

    private string AddNode(string name, Window balance)
    {
        parts.Nodes.Add(new Node { Origin = study.PlaceOf("fEnableH2Production"), Name = parts.Name(name), Carrier = Carrier, Balance = balance });
        return parts.Nodes[^1].Name;
    }
}
