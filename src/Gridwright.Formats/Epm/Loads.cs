using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>The zones and their demand.</summary>
internal sealed class Loads
{
    private readonly Study study;
    private readonly Dictionary<string, (double[][] Power, double[] Factor)> zones = [];

    public Loads(Study study, Parts parts)
    {
        this.study = study;
        var (slots, projects) = (study.Slots, study.Setting("fUseSimplifiedDemand") == 1);
        var shapes = projects
            ? study.Sheet("pDemandProfile", study.Zones, slots.Seasons, slots.Days)
            : study.Sheet("pDemandData", study.Zones, slots.Seasons, slots.Days, study.YearLabels);
        var forecasts = projects ? study.Sheet("pDemandForecast", study.Zones, Labels.Any) : null;
        var factors = study.Flag("fEnableEnergyEfficiency") ? study.Sheet("pEnergyEfficiencyFactor", study.Zones) : null;
        foreach (var zone in study.Zones.All)
        {
            parts.Nodes.Add(new Node
            {
                Origin = study.ZoneRow(zone).Origin,
                Name = zone,
                SurplusPrice = study.Setting("CostSurplus"),
                Tags = new Dictionary<string, string> { ["country"] = study.CountryOf(zone) },
            });
            var factor = Array.ConvertAll(study.Years, year => factors?[zone][year] ?? 1);
            var (demand, power) = forecasts is null ? Given(zone, shapes) : Projected(zone, shapes, forecasts);
            zones[zone] = (power, factor);
            if (power.Any(year => year.Any(value => value != 0)))
            {
                parts.Demands.Add(demand with
                {
                    Name = parts.Name($"{zone} demand"),
                    Node = zone,
                    Scale = study.ByYear($"{zone} efficiency", factors?.Origin ?? default, factor),
                });
            }
        }

        if (parts.Demands.Count == 0)
        {
            study.Problems.Warn(study.PlaceOf("fUseSimplifiedDemand"), "",
                $"No zone has any demand in the model years. This setting takes it from {(projects ? "pDemandForecast and pDemandProfile" : "pDemandData")}.");
        }
    }

    /// <summary>The yearly energy of a country.</summary>
    public double[] Energy(string country) =>
        study.EachYear(y => study.ZonesOf(country)
            .Sum(zone => zones[zone].Factor[y] * zones[zone].Power[y].Zip(study.Slots.All, (power, slot) => power * slot.Weight).Sum()));

    /// <summary>By year, the slots in which the system's demand, before the efficiency factor, is near its peak.</summary>
    public int[][] NearPeak() => Array.ConvertAll(study.EachSlot((y, s) => zones.Values.Sum(zone => zone.Power[y][s])), total =>
    {
        var (peak, threshold) = (total.Max(), study.Setting("sPeakLoadProximityThreshold"));
        return Enumerable.Range(0, total.Length).Where(s => Math.Abs(total[s] / peak - 1) < threshold).ToArray();
    });

    private (Demand, double[][]) Given(string zone, Sheet data)
    {
        var power = Array.ConvertAll(study.Years, year => Array.ConvertAll(study.Slots.Read(data, [zone], Labels.Of(year)), value => value ?? 0));
        if (power.Select(year => year.Any(value => value != 0)).Distinct().Count() > 1)
            study.Quirks.Note(Quirks.NotFilled, data.Origin, $"pDemandData {zone}");
        return (new Demand { Origin = data.Origin, PowerMw = study.BySlot($"{zone} load", data.Origin, power) }, power);
    }

    private (Demand, double[][]) Projected(string zone, Sheet profiles, Sheet forecasts)
    {
        var (peak, energy) = (study.Filled(forecasts[zone, "Peak"]), Array.ConvertAll(study.Filled(forecasts[zone, "Energy"]), gwh => 1000 * gwh));
        if (peak.Concat(energy).All(value => value == 0))
            return (new Demand(), study.EachSlot((_, _) => 0));
        var (shape, slots) = (Array.ConvertAll(study.Slots.Read(profiles, [zone]), value => value ?? 0), study.Slots.All);
        var (top, area) = (shape.Max(), shape.Zip(slots, (share, slot) => share * slot.Weight).Sum());
        var room = shape.Zip(slots, (share, slot) => (top - share) * slot.Weight).Sum();
        var demand = new Demand
        {
            Origin = forecasts.Entries.First(entry => entry.Key[0] == zone).Origin,
            PowerMw = study.BySlot($"{zone} load shape", profiles.Origin, study.EachYear(_ => shape)),
            PeakMw = study.ByYear($"{zone} peak", forecasts.Origin, peak),

            // A flat shape leaves no room to fit the energy, so one that fits already must not be tried against rounding.
            EnergyMwh = room == 0 && peak.Zip(energy).All(year => Math.Abs(year.First * area - year.Second) <= 1e-9 * year.Second)
                ? null
                : (Value?)study.ByYear($"{zone} energy", forecasts.Origin, energy),
        };
        if (top == 0)
            study.Problems.Error(demand.Origin, "", $"'{zone}' has a forecast but no profile. Add its rows to pDemandProfile.");
        return (demand, study.EachSlot((y, s) => peak[y] * shape[s] + (room > 0 ? (energy[y] - peak[y] * area) * (top - shape[s]) / room : 0)));
    }
}
