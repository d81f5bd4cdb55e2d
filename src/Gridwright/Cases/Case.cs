using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A power system and the question asked of it, in MW, MWh, hours, tonnes and one currency. Change it with <c>with</c>.</summary>
public sealed record Case
{
    /// <summary>A title for results and reports.</summary>
    [Column]
    public string Name { get; init; } = "";

    /// <summary>The name of the currency; a label only.</summary>
    [Column]
    public string Currency { get; init; } = "USD";

    /// <summary>The model years, ascending. A case without them has one year, 0.</summary>
    [Column(Min = 1, Max = 9998)]
    public IReadOnlyList<int> Years { get; init; } = [];

    /// <summary>How a year is cut into steps.</summary>
    public TimeSettings Time { get; init; } = new();

    /// <summary>How years and payments are weighed.</summary>
    public EconomicSettings Economics { get; init; } = new();

    /// <summary>What is decided, and with what foresight.</summary>
    public PlanningSettings Planning { get; init; } = new();

    /// <summary>Switches and case-wide prices.</summary>
    public OptionSettings Options { get; init; } = new();

    /// <summary>The steps of a year, where they are not simply its hours.</summary>
    public IReadOnlyList<TimeStep> Steps { get; init; } = [];

    /// <summary>The days of the year, mapped to the day types that are modelled in their place.</summary>
    public IReadOnlyList<CalendarDay> Days { get; init; } = [];

    /// <summary>The places where a carrier is balanced. A case without them has one, called "system".</summary>
    public IReadOnlyList<Node> Nodes { get; init; } = [];

    /// <summary>What is consumed.</summary>
    public IReadOnlyList<Demand> Demands { get; init; } = [];

    /// <summary>What generators burn.</summary>
    public IReadOnlyList<Fuel> Fuels { get; init; } = [];

    /// <summary>Plants that feed one node.</summary>
    public IReadOnlyList<Generator> Generators { get; init; } = [];

    /// <summary>Batteries, reservoirs, tanks and other stores.</summary>
    public IReadOnlyList<Storage> Storage { get; init; } = [];

    /// <summary>Plants that take from one node and give to others: electrolysers, turbines, air capture, controllable links.</summary>
    public IReadOnlyList<Converter> Converters { get; init; } = [];

    /// <summary>Lines, transformers and pipes.</summary>
    public IReadOnlyList<Line> Lines { get; init; } = [];

    /// <summary>Outside markets that buy and sell at given prices.</summary>
    public IReadOnlyList<Market> Markets { get; init; } = [];

    /// <summary>Further inputs and outputs of generators and converters.</summary>
    public IReadOnlyList<Port> Ports { get; init; } = [];

    /// <summary>Further fuels that a generator may burn.</summary>
    public IReadOnlyList<FuelOption> FuelOptions { get; init; } = [];

    /// <summary>The rising steps of a supply curve, a heat-rate curve, or the value of lost load.</summary>
    public IReadOnlyList<Segment> Segments { get; init; } = [];

    /// <summary>Caps, targets, taxes, credits and the user's own constraints.</summary>
    public IReadOnlyList<Policy> Policies { get; init; } = [];

    /// <summary>Operating reserve that must be held in every step.</summary>
    public IReadOnlyList<Reserve> Reserves { get; init; } = [];

    /// <summary>Who may hold each reserve product, how much, and at what cost.</summary>
    public IReadOnlyList<ReserveOffer> ReserveOffers { get; init; } = [];

    /// <summary>Further terms of policies and of reserve requirements.</summary>
    public IReadOnlyList<ExtraTerm> Terms { get; init; } = [];

    /// <summary>Firm capacity that must stand above demand.</summary>
    public IReadOnlyList<ReserveMargin> ReserveMargins { get; init; } = [];

    /// <summary>Investment costs that fall with experience.</summary>
    public IReadOnlyList<LearningCurve> LearningCurves { get; init; } = [];

    /// <summary>Capacities that replace the assets' own in dispatch mode, as a result's capacity.csv lists them.</summary>
    public IReadOnlyList<FixedCapacity> FixedCapacities { get; init; } = [];

    /// <summary>The series that cells refer to.</summary>
    public IReadOnlyList<Series> Series { get; init; } = [];

    /// <summary>The warnings from reading the case's files.</summary>
    internal IReadOnlyList<Problem> Notes { get; init; } = [];

    /// <summary>The days table, if it aggregates the year.</summary>
    internal IReadOnlyList<CalendarDay> TypedDays => Time.DayTypes ? Days : [];

    internal IEnumerable<Asset> Assets => [.. Generators, .. Storage, .. Converters, .. Lines];

    internal IEnumerable<Component> Components => [.. Assets, .. Demands, .. Markets];

    internal IReadOnlyList<Node> AllNodes => Nodes.Count > 0 ? Nodes : [new Node { Name = Node.Sole }];
}
