namespace Gridwright.Tests.Support;

/// <summary>
/// Small made-up linear cases that mix the model's features. Each is feasible, since all plants can stand still and load can be
/// lost, and bounded, since all that earns money is limited.
/// </summary>
internal sealed class RandomCases
{
    private static readonly int[] AllYears = [2030, 2035, 2040];
    private static readonly Window[] Cycles = [Window.Sequence, Window.Sequence, Window.Day, Window.Season, Window.Year, Window.Horizon];

    private readonly Random random;
    private readonly List<Series> series = [];
    private readonly int[] years;
    private readonly string[] nodes;
    private readonly TimeStep[] steps;

    private RandomCases(int seed)
    {
        random = new Random(seed);
        years = AllYears[..random.Next(1, 4)];
        nodes = [.. Enumerable.Range(0, random.Next(1, 5)).Select(i => $"n{i}")];
        steps = Steps();
    }

    public static Case Make(int seed) => new RandomCases(seed).Build() with { Name = $"random {seed}" };

    private Case Build()
    {
        var (hydrogen, reserves) = (Chance(0.35), Chance(0.4));
        Node[] hydrogenNodes = hydrogen ? [new Node { Name = "h2", Carrier = "hydrogen", Balance = Pick(Window.Step, Window.Season, Window.Year) }] : [];
        Demand[] hydrogenDemands = hydrogen ? [new Demand { Name = "industry", Node = "h2", PowerMw = Between(2, 10), LostLoadPrice = 400 }] : [];
        var built = new Case
        {
            Years = years,
            Steps = steps,
            Economics = new() { DiscountRate = Pick(0, 0.05, 0.1) },
            Options = new() { LostLoadPrice = Between(1000, 3000), CyclicRamps = Chance(0.3) },
            Nodes = [.. nodes.Select((name, i) => new Node { Name = name, Tags = new Dictionary<string, string> { ["country"] = i % 2 == 0 ? "a" : "b" } }),
                .. hydrogenNodes],
            Demands = [.. nodes.Select(node =>
                new Demand { Name = $"load {node}", Node = node, PowerMw = ByStep(40, 120), Scale = ByYear(1, Between(1, 1.5)) }), .. hydrogenDemands],
            Fuels = [Fuel("gas", ByYear(Between(4, 8), Between(4, 10)), 0.053), Fuel("coal", Between(1.5, 3), 0.095)],
            Generators = [.. nodes.SelectMany(Generators)],
            Storage = [.. nodes.Where(_ => Chance(0.6)).Select(Store)],
            Converters = hydrogen ? Hydrogen() : [],
            Lines = Lines(),
            Markets = Chance(0.35) ? [new Market { Name = "abroad", Node = Pick(nodes), ImportMw = 20, ExportMw = 15, ImportPricePerMwh = ByStep(50, 110), ExportPricePerMwh = 35 }] : [],
            Policies = [.. Policies()],
            Reserves = reserves ? [new Reserve { Name = "spin", Each = Pick("", "tag.country"), RequirementMw = 3, DemandShare = 0.05, LineShare = Pick(0, 0.5), ShortfallPrice = 300 }] : [],
            ReserveOffers = reserves ? [new ReserveOffer { Product = "spin", Assets = "technology!=wind", MaxShare = 0.2, CostPerMwH = Between(1, 5), SustainH = Pick(0, 1) }] : [],
            ReserveMargins = Chance(0.35) ? [Margin()] : [],
        };
        return built with { Series = series };
    }

    private TimeStep[] Steps()
    {
        var (count, length) = Pick((1, 12), (1, 24), (1, 48), (2, 6), (2, 12), (2, 24), (3, 8), (4, 6), (4, 12));
        var (shares, duration) = (Enumerable.Range(0, count).Select(_ => Between(1, 3)).ToArray(), Pick(1, 1, 2, 4));
        return
        [
            .. from s in Enumerable.Range(0, count)
               from t in Enumerable.Range(0, length)
               select new TimeStep
               {
                   Sequence = $"s{s}",
                   Season = s * length + t < count * length / 2 ? "wet" : "dry",
                   DurationH = duration,
                   WeightH = 8760 * shares[s] / shares.Sum() / length,
               },
        ];
    }

    private IEnumerable<Generator> Generators(string node)
    {
        var ramps = Chance(0.4);
        var coal = new Generator
        {
            Name = $"coal {node}",
            Technology = "coal",
            Node = node,
            Fuel = "coal",
            HeatRate = Between(9, 11),
            CapacityMw = Between(20, 70),
            FixedCostPerMwYear = Between(20_000, 150_000),
            CanRetire = Chance(0.5),
            EndYear = Pick<int?>(null, null, 2040),
            RampUp = ramps ? 0.1 : double.PositiveInfinity,
            RampDown = ramps ? 0.15 : double.PositiveInfinity,
            RampUpCostPerMw = Pick(0, 0, 0, 4),
            MaxCapacityFactor = Pick(double.PositiveInfinity, double.PositiveInfinity, 0.7),
            CapacityFactorPer = Pick(Window.Year, Window.Season),
        };
        yield return coal;
        if (Chance(0.4))
            yield return coal with { Name = $"old coal {node}", CapacityMw = Between(5, 20), FixedCostPerMwYear = Between(50_000, 250_000) };
        var candidate = new Generator { Node = node, Status = AssetStatus.Candidate, Lifetime = Pick(10, 25), FixedCostPerMwYear = Between(10_000, 30_000) };
        yield return candidate with
        {
            Name = $"gas {node}",
            Technology = "gas",
            Fuel = "gas",
            HeatRate = Between(6.5, 10),
            VariableCostPerMwh = Between(1, 4),
            CapexPerMw = Between(500_000, 900_000),
            CanRetire = Chance(0.2),
        };
        yield return candidate with
        {
            Name = $"wind {node}",
            Technology = "wind",
            Availability = ByStep(0, 0.9),
            CapexPerMw = ByYear(Between(1_200_000, 1_800_000), Between(800_000, 1_200_000)),
            MaxCapacityMw = Between(80, 400),
            MaxBuildMwPerYear = Pick(double.PositiveInfinity, 25),
        };
    }

    private Storage Store(string node)
    {
        var store = new Storage
        {
            Name = $"store {node}",
            Technology = "battery",
            Node = node,
            ChargeEfficiency = Between(0.85, 0.98),
            DischargeEfficiency = Between(0.85, 0.98),
            StandingLoss = Pick(0, 0.005),
            Cycle = Pick(Cycles),
            InitialLevel = Pick<double?>(null, null, null, 0),
        };
        var candidate = store with { Status = AssetStatus.Candidate, Lifetime = 15, CapexPerMw = Between(80_000, 250_000), CapexPerMwh = Between(20_000, 90_000) };
        return Pick(
            candidate with { DurationH = Pick(2, 4) },
            candidate with { MinDurationH = 1 },
            store with { CapacityMw = Between(5, 25), DurationH = 4 },
            store with { Technology = "hydro", CapacityMw = 30, EnergyMwh = 200, MaxCharge = 0, InflowMw = ByStep(0, 20) });
    }

    private Converter[] Hydrogen()
    {
        var (node, candidate) = (Pick(nodes), new Converter { Status = AssetStatus.Candidate, Lifetime = 20 });
        return
        [
            candidate with { Name = "electrolyser", From = node, To = "h2", Efficiency = 0.7, CapexPerMw = Between(300_000, 800_000) },
            candidate with { Name = "turbine", From = "h2", To = node, Efficiency = 0.5, RatedOn = Rating.Output, CapexPerMw = Between(300_000, 600_000) },
        ];
    }

    private Line[] Lines()
    {
        var physical = Chance(0.5);
        var ends = nodes.Zip(nodes.Skip(1)).Concat(nodes.Length > 2 ? [(nodes[^1], nodes[0])] : []);
        return [.. ends.Select(pair => new Line
        {
            Name = $"{pair.Item1}-{pair.Item2}",
            From = pair.Item1,
            To = pair.Item2,
            CapacityMw = Between(10, 50),
            Status = Pick(AssetStatus.Existing, AssetStatus.Candidate),
            AnnuityPerMwYear = Between(10_000, 60_000),
            Reactance = physical ? Between(0.05, 0.3) : null,
            Loss = physical ? 0 : Pick(0, 0.03),
            VariableCostPerMwh = physical ? 0 : Pick(0, 1),
        })];
    }

    private IEnumerable<Policy> Policies()
    {
        var (tonnes, per) = (Between(80_000, 300_000) * nodes.Length, Pick(Window.Year, Window.Year, Window.Season, Window.Horizon));
        var cap = tonnes * per switch { Window.Season => 0.5, Window.Horizon => years.Length > 1 ? 5 * years.Length : 1, _ => 1 };
        if (Chance(0.6))
            yield return new Policy { Name = "cap", Quantity = Quantity.Emissions, Per = per, Max = cap, ViolationPrice = Chance(0.5) ? Between(20, 150) : (Value?)null };
        if (Chance(0.3))
            yield return new Policy { Name = "tax", Quantity = Quantity.Emissions, Price = ByYear(Between(5, 20), Between(20, 60)) };
        if (Chance(0.3))
            yield return new Policy { Name = "credit", Quantity = Quantity.Generation, Assets = "technology=wind", Price = -Between(2, 15) };
        if (Chance(0.3))
            yield return new Policy { Name = "standard", Quantity = Quantity.Generation, Assets = "technology=wind", MinShare = Between(0.2, 0.6), BaseQuantity = Quantity.Demand, ViolationPrice = 60 };
    }

    private ReserveMargin Margin() =>
        new() { Name = "margin", Each = Pick("", "tag.country"), Margin = Between(0.05, 0.25), EveryStep = Chance(0.3), CountLines = Chance(0.5), ShortfallPrice = 200_000 };

    private static Fuel Fuel(string name, Value price, double carbon) =>
        new() { Name = name, Price = price, Emissions = new Dictionary<string, Value> { ["co2"] = carbon } };

    private Value ByStep(double least, double most) => Keep(Series.ByStep($"series {series.Count}", steps.Select(_ => Between(least, most))));

    private Value ByYear(double first, double last) => Keep(Series.ByYear($"series {series.Count}", (AllYears[0], first), (AllYears[^1], last)));

    private Value Keep(Series made)
    {
        series.Add(made);
        return Value.Named(made.Name);
    }

    private double Between(double least, double most) => least + (most - least) * random.NextDouble();

    private bool Chance(double probability) => random.NextDouble() < probability;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
