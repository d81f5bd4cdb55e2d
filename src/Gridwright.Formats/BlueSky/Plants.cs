using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>Makes the units into generators and stores.</summary>
internal sealed class Plants
{
    public const double LostLoadPrice = 500;

    private const string Hydrogen = "hydrogen";
    private const double MwhPerKg = 0.01384, HoldingCost = 1e-11;

    private readonly Study study;
    private readonly Supply supply;
    private readonly Sheet prices, water, hydrogen, efficiency, duration, rampRate, upCost, downCost;

    public Plants(Study study, Supply supply, Reserves reserves)
    {
        (this.study, this.supply) = (study, supply);
        bool Has(Groups group) => supply.Units.Exists(unit => unit.Is(group) && (unit.CanHaveCapacity || unit.IsUnlimited));
        prices = study.Input("SupplyPrice", "region,tech,step,year,season");
        water = study.InputIf(Has(Groups.Hydro), "HydroCapFactor", "region,season");
        hydrogen = study.InputIf(Has(Groups.Hydrogen), "H2Price", "region,tech,step,year,season");
        (efficiency, duration) = (study.InputIf(Has(Groups.Stores), "BatteryEfficiency", "tech"), study.InputIf(Has(Groups.Stores), "HourstoBuy", "tech"));
        Sheet Ramping(string name) => study.Input(name, "tech", study.Config.Ramps);
        (rampRate, upCost, downCost) = (Ramping("RampRate"), Ramping("RampUpCost"), Ramping("RampDownCost"));

        foreach (var unit in supply.Units)
        {
            if (unit.Is(Groups.Stores) && unit.CanHaveCapacity)
                Stores.Add(Store(unit));
            else if (unit.IsUnlimited)
                AddUnlimited(unit, reserves.TotalShareOf(unit.Tech));
            else if (unit.Is(Groups.Generates) && unit.CanHaveCapacity)
                Generators.Add(Limited(Ramped(supply.Sized(Priced(unit), unit), unit), unit));
            Dear += unit.Is(Groups.Generates) && unit.CanHaveCapacity && !unit.IsUnlimited && HighestCostOf(unit) > LostLoadPrice ? 1 : 0;
        }
    }

    public List<Generator> Generators { get; } = [];

    public List<Storage> Stores { get; } = [];

    /// <summary>The units without a limit that have an effect: they are cheaper than lost load, or have capacity to be credited.</summary>
    public List<Unit> Unlimited { get; } = [];

    /// <summary>The number of generators that at some time cost more than lost load.</summary>
    public int Dear { get; }

    public IReadOnlyList<Fuel> Fuels => Generators.Exists(generator => generator.Fuel == Hydrogen) ? [new Fuel { Origin = hydrogen.Origin, Name = Hydrogen }] : [];

    private double[] PricesOf(Unit unit, double factor = 1) => study.Numbers(prices[unit.Region, unit.Tech, unit.Step], bySeason: true, factor);

    /// <summary>The hydrogen prices of all steps of the supply curve are charged to the first; null for a unit that pays none.</summary>
    private double[]? FuelPricesOf(Unit unit) => !unit.Is(Groups.Hydrogen) || unit.Step != 1 ? null
        : supply.Units.Where(other => (other.Region, other.Tech) == (unit.Region, unit.Tech))
            .Select(other => study.Numbers(hydrogen[other.Region, other.Tech, other.Step], bySeason: true))
            .Aggregate((sum, next) => [.. sum.Zip(next, (a, b) => a + b)]);

    private double HighestCostOf(Unit unit) =>
        FuelPricesOf(unit) is { } fuel ? PricesOf(unit).Zip(fuel, (own, kg) => own + kg / MwhPerKg).Max() : PricesOf(unit).Max();

    private Generator Priced(Unit unit)
    {
        var price = study.ByYearAndSeason($"{unit.Name} price", prices.Origin, PricesOf(unit));
        var generator = new Generator { Node = Study.NodeOf(unit.Region), VariableCostPerMwh = price };
        return FuelPricesOf(unit) is not { } fuel ? generator
            : generator with { Fuel = Hydrogen, HeatRate = 1 / MwhPerKg, FuelPrice = study.ByYearAndSeason($"{unit.Name} fuel price", hydrogen.Origin, fuel) };
    }

    /// <summary>BlueSky limits and prices the change in a block's energy, which is its length times the change in power.</summary>
    private Generator Ramped(Generator generator, Unit unit)
    {
        if (!unit.Is(Groups.Ramped) || (rampRate.Entries.Count == 0 && !study.Config.Ramps))
            return generator;
        var hours = 24.0 / study.Time.BlockCount;
        var rate = rampRate.Number(unit.Tech) / hours;
        var (up, down) = (hours * upCost.Number(unit.Tech), hours * downCost.Number(unit.Tech));
        return generator with { RampUp = rate, RampDown = rate, RampUpCostPerMw = up, RampDownCostPerMw = down };
    }

    private Generator Limited(Generator generator, Unit unit)
    {
        var hydro = unit.Is(Groups.Hydro);
        var factors = hydro ? water[unit.Region]?.Values.Select(Sheet.OrZero).ToArray() ?? new double[study.Time.Seasons.Length] : [];
        if (unit.Weather is { } weather)
        {
            if (weather.Values.Contains(double.NaN))
                study.NoteGap(weather);
            if (hydro || (unit.Is(Groups.Dispatchable) && weather.Values.Max() > 1))
                study.Problems.Error(weather.Origin, "tech",
                    "Capacity factors for hydro, or above 1 for a technology in T_disp, are not supported. Remove these rows.");
            var hourly = weather.Values.Contains(double.NaN) ? Array.ConvertAll(weather.Values, Sheet.OrZero) : weather.Values;
            return generator with
            {
                Availability = study.Pool.Add($"{unit.Name} availability", weather.Origin, name => Series.ByStep(name, hourly)),
                Tags = new Dictionary<string, string> { [Reserves.WeatherTag] = "yes" },
            };
        }

        if (!hydro)
            return generator;
        var name = $"{Study.NodeOf(unit.Region)} hydro factor";
        var factor = study.BySeason(name, water.Origin, factors);
        generator = generator with { CapacityCredit = factor };
        return unit.Step == 1 ? generator with { MaxCapacityFactor = factor, CapacityFactorPer = Window.Season }
            : unit.Step == 2 && (study.Config.Reserves || study.Corrects(Quirks.FixHydro))
                ? generator with { Availability = study.BySeason(name, water.Origin, Array.ConvertAll(factors, share => Math.Min(1, share))) }
            : generator;
    }

    /// <summary>
    /// Output and capacity have nothing to do with each other here, so they are two generators. Output that is never
    /// cheaper than lost load is left out, and the capacity is available only so far as its reserves need.
    /// </summary>
    private void AddUnlimited(Unit unit, double reserveShare)
    {
        var runs = PricesOf(unit).Min() < LostLoadPrice;
        if (!runs && !unit.CanHaveCapacity)
            return;
        var priced = Priced(unit);
        var output = priced with { CapacityMw = double.PositiveInfinity, CapacityCredit = 0 };
        if (runs)
            Generators.Add(output with { Origin = unit.Origin, Name = $"{unit.Name} unlimited", Technology = unit.Technology });
        if (unit.CanHaveCapacity)
            Generators.Add(supply.Sized(priced, unit) with { Availability = reserveShare, CapacityCredit = 1 });
        Unlimited.Add(unit);
    }

    private Storage Store(Unit unit)
    {
        var half = study.ByYearAndSeason($"{unit.Name} price", prices.Origin, PricesOf(unit, 0.5));
        var store = new Storage
        {
            Node = Study.NodeOf(unit.Region),
            DurationH = duration.Number(unit.Tech),
            ChargeEfficiency = efficiency.Number(unit.Tech),
            VariableCostPerMwh = half,
            ChargeCostPerMwh = half,
            HoldingCostPerMwhH = HoldingCost,
        };
        return supply.Sized(store, unit);
    }
}
