using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>Makes assets of units. This comes last, when the mods have changed and tagged them.</summary>
internal sealed class Plants(Study study, Rules rules, SharedCapacity shared)
{
    private static readonly string[] Divisors = ["duration_discharge", "duration_charge", "storage_efficiency"];

    private readonly double threshold = study.Config["cf_threshold"].Number(0.001);

    public List<Generator> Generators(Sheet units, Pollutants pollutants, Capture capture, IReadOnlyDictionary<Entry, (double Min, double Max)> yearlyFactors) =>
    [
        .. units.Entries.SelectMany(unit => Sized(unit, () =>
        {
            var (heatRate, most, captured) = (unit.Number("heat_rate", 0), unit.Number("cf_max", 1), capture.IsActive ? unit.Number("capt_co2") : 0);
            var available = Array.ConvertAll(unit.Hourly, year => Array.ConvertAll(year, factor => Math.Min(factor, most) is var share && share < threshold ? 0 : share));
            var (least, highest) = yearlyFactors.GetValueOrDefault(unit, (0, double.PositiveInfinity));
            var fuel = unit.Text("genfuel") is { Length: > 0 } named ? unit.Tags["genfuel"] = named : "fuel";
            return new Generator
            {
                Node = unit.Bus!.Name,
                Fuel = heatRate != 0 ? fuel : "",
                HeatRate = heatRate,
                FuelPrice = heatRate != 0 ? unit.Number("fuel_price", 0) : null,
                VariableCostPerMwh = unit.Number("vom"),
                Availability = study.ByHour($"{unit.Name} availability", unit.Origin, available),
                MinOutput = Math.Max(0, unit.Number("cf_min", 0)),
                MinCapacityFactor = least,
                MaxCapacityFactor = highest,
                Emissions = pollutants.RatesOf(unit, captured),
                CaptureShare = captured == 0 ? 0 : captured / (captured + unit.Number("emis_co2")),
                CaptureNode = capture.NodeOf(unit),
            };
        })),
    ];

    /// <param name="units">The storage units.</param>
    /// <param name="loadFactor">What the grid gives for each MW on the side of the load. The flows of a unit there are stated as the grid sees them.</param>
    public List<Storage> Stores(Sheet units, double loadFactor) =>
    [
        .. units.Entries.SelectMany(unit => Sized(unit, () =>
        {
            var (discharging, efficiency) = (unit.Number("duration_discharge"), unit.Number("storage_efficiency"));
            var seen = unit.Word("side", "gen", "load") == "load" ? loadFactor : 1;
            var charging = unit.Number("duration_charge", discharging);
            foreach (var column in Divisors.Where(column => unit.Number(column, 1) <= 0))
                unit.Error(column, "This must be above 0.");
            var intake = discharging / (charging * efficiency);
            Value Limit(string name, double rate, double hours) =>
                study.ByHour($"{unit.Name} {name}", unit.Origin, [Array.ConvertAll(study.Hours.Durations, duration => seen * rate * Math.Min(1, hours / duration))]);
            return new Storage
            {
                Node = unit.Bus!.Name,
                DurationH = seen * discharging,
                Availability = Limit("discharge", 1, discharging),
                MaxCharge = Limit("charge", intake, charging),
                MaxThroughput = seen * Math.Max(1, intake),
                ChargeEfficiency = efficiency,
                VariableCostPerMwh = unit.Number("vom") / seen,
            };
        })),
    ];

    private IEnumerable<T> Sized<T>(Entry unit, Func<T> operation)
        where T : Plant
    {
        var (years, service) = (study.Years, Service.Of(unit, study.Years));
        if (!service.Runs)
            return [];
        Plant plant = operation();
        plant = plant with
        {
            Origin = unit.Origin,
            Name = unit.Name,
            Technology = Fleet.TechnologyOf(unit),
            Tags = unit.Tags,
            CanRetire = true,
            MinCapacityMw = shared.MinimumOf(unit),
            FixedCostPerMwYear = study.Hours.PerYear * (unit.Number("fom") + unit.Number("routine_capex", 0)),
            RetrofitOf = unit.Original?.Unit.Name ?? "",
            RetrofitYield = unit.Original?.Yield ?? 1,
        };
        var status = service.IsForced ? AssetStatus.Planned : service.IsNew || unit.Original is not null ? AssetStatus.Candidate : AssetStatus.Existing;
        if (unit.Number("year_on") > years[service.First] && unit.Original is null)
            study.Quirk(unit.Origin, "A unit dated between two model years runs from the earlier one, free of capex there, as in E4ST. Date it in a model year.");
        if (service.Invested == service.First)
            return [(T)Paying(During(plant, unit, status, service.First, service.End), unit, service)];

        // Capex is due on what is left in the next model year, so the unit is two assets, and the second is no larger than the first.
        var early = During(plant with { Name = study.NewName($"{unit.Name} early") }, unit, status, service.First, service.Invested);
        if (service.Invested >= service.End)
            return [(T)early];
        if (!service.IsForced)
        {
            ExtraTerm Built(string name, double weight) => new() { Quantity = Quantity.Built, Assets = Selector.Where("name", name), Weight = weight };
            rules.Add(unit.Origin, $"{unit.Name} stands early", new Policy { Per = Window.Horizon, Min = 0 }, [Built(early.Name, 1), Built(unit.Name, -1)]);
        }

        return [(T)early, (T)Paying(During(plant, unit, AssetStatus.Candidate, service.Invested, service.End), unit, service)];
    }

    private Plant During(Plant plant, Entry unit, AssetStatus status, int first, int end) => plant with
    {
        Status = status,
        StartYear = first > 0 ? study.Years[first] : null,
        EndYear = end < study.Years.Count ? study.Years[end] : null,
        LastBuildYear = status == AssetStatus.Candidate ? study.Years[first] : null,
        CapacityMw = status == AssetStatus.Candidate ? 0 : unit.Number("pcap_max"),
        MaxCapacityMw = status == AssetStatus.Candidate ? unit.Number("pcap_max") : double.PositiveInfinity,
    };

    private Plant Paying(Plant plant, Entry unit, Service service) => service.IsNew && service.PaidOff - study.Years[service.Invested] is > 0 and var life
        ? plant with { AnnuityPerMwYear = study.Hours.PerYear * (unit.Number("capex") + unit.Number("transmission_capex", 0)), EconomicLife = life }
        : plant;
}
