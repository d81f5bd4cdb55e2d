using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation;

/// <summary>Reserve that a plant holds under an offer. Its direction and amount are those of the plant's rated flow.</summary>
internal sealed record Holding(ReserveOffer Offer, ReserveDirection Direction, VariableRange Amount, bool ByCharging)
{
    /// <summary>The node at which the reserve acts.</summary>
    public required Node Site { get; init; }

    /// <summary>The reserve in MW at that node.</summary>
    public required Rate Delivered { get; init; }
}

/// <summary>The commitment of a plant, in MW. A start or stop stands at the first step of its period.</summary>
internal sealed record Schedule(double UnitSize, Rate Online, Rate Started, Rate Stopped);

/// <summary>
/// How a component runs in one year; or several interchangeable assets, which run as one and share the results in
/// proportion to their capacity. Families add their columns here for later families to use.
/// </summary>
internal class Operation(Component component, Year year, IReadOnlyList<Stock> members) : IParty
{
    /// <summary>The component; of merged assets the first, which speaks for all.</summary>
    public Component Component => component;

    public Year Year => year;

    public IReadOnlyList<Stock> Members => members;

    /// <summary>The capacity of all members: a number, or one column.</summary>
    public Expression Capacity { get; init; }

    /// <summary>What it gives, as policies count it.</summary>
    public Rate? Output { get; set; }

    /// <summary>What it takes, as policies count it.</summary>
    public Rate? Input { get; set; }

    public List<(string Pollutant, Rate Tonnes)> Emissions { get; } = [];

    public List<Holding> Holdings { get; } = [];

    public Label Label(string family) => new(family, component.Name, year.Label);

    public Posting Posting(Rate rate) => new(this, year, rate);

    public IEnumerable<(NamedRow Row, double Share)> Shares(double[] values)
    {
        if (members.Count <= 1)
            return [(component, 1)];
        var sizes = members.Select(member => Math.Max(0, member.InService[year.Index].ValueAt(values))).ToArray();
        var total = sizes.Sum();
        return members.Select((member, i) => ((NamedRow)member.Asset, total > 0 ? sizes[i] / total : 1.0 / sizes.Length));
    }
}

/// <summary>The operation of a generator, converter or store.</summary>
internal class PlantOperation(Plant plant, Year year, IReadOnlyList<Stock> members) : Operation(plant, year, members)
{
    public Plant Plant => plant;

    /// <summary>A generator's output, a converter's rated flow, or a store's discharge.</summary>
    public VariableRange Power { get; set; }

    public required Profile Availability { get; init; }

    /// <summary>What is online, if the plant is committed.</summary>
    public Schedule? Schedule { get; set; }

    /// <summary>The capacity that output limits refer to: all of it, or what is committed.</summary>
    public Rate Online { get => field ??= _ => Capacity; set; }

    /// <summary>The share of what is online that can run.</summary>
    public Profile Running { get => field ?? Availability; set; }

    /// <summary>The output above the start of each segment.</summary>
    public List<(Segment Segment, VariableRange Above)> Segments { get; } = [];

    public List<(string Fuel, Rate Amount)> Burnt { get; } = [];

    public Rate? Captured { get; set; }

    /// <summary>What could be produced and is not.</summary>
    public Expression Unused(Step step) => Availability[step] * Capacity - Power[step];

    /// <summary>The reserve held in a step under the offers that pass a test.</summary>
    public Expression Held(Step step, Func<Holding, bool> counts)
    {
        Expression held = 0;
        foreach (var holding in Holdings)
        {
            if (counts(holding))
                held += holding.Amount[step];
        }

        return held;
    }
}

/// <summary>The operation of a store.</summary>
internal sealed class StoreOperation(Storage store, Year year, IReadOnlyList<Stock> members) : PlantOperation(store, year, members)
{
    public Storage Store => store;

    public Expression Energy { get; init; }

    public VariableRange Charge { get; set; }

    /// <summary>The level at the end of each step.</summary>
    public Rate Level { get; set; } = null!;

    public VariableRange? Spill { get; set; }

    /// <summary>The level at the start of each real day or week, if it is carried through those.</summary>
    public IReadOnlyList<Expression> Seasonal { get; set; } = [];
}

/// <summary>The operation of a line.</summary>
internal sealed class LineOperation(Line line, Year year, IReadOnlyList<Stock> members) : Operation(line, year, members)
{
    public Line Line => line;

    /// <summary>What is sent forward, less what is sent back.</summary>
    public Rate Flow { get; set; } = null!;

    /// <summary>What is sent forward; null until something needs it apart from <see cref="Flow"/>.</summary>
    public Rate? Forward { get; set; }

    /// <summary>Whether only the net flow, and not yet what is sent back, is held to the limit in that direction.</summary>
    public bool LacksReverseLimit { get; set; }

    public Rate Lost { get; set; } = _ => 0;
}

/// <summary>The operation of a demand.</summary>
internal sealed class DemandOperation(Demand demand, Year year, Profile asked) : Operation(demand, year, [])
{
    public Demand Demand => demand;

    public Profile Asked => asked;

    /// <summary>The demand that is not served.</summary>
    public Rate Lost { get; set; } = _ => 0;

    /// <summary>What an elastic demand consumes less than stated.</summary>
    public Rate Cut { get; set; } = _ => 0;

    /// <summary>What is withheld for later, less what is returned.</summary>
    public Rate Shifted { get; set; } = _ => 0;

    /// <summary>What it takes from its node.</summary>
    public Rate Served { get; set; } = null!;

    /// <summary>What the whole demand would be worth to its consumers in each hour; null if it must be served.</summary>
    public Func<Step, double>? Worth { get; set; }
}
