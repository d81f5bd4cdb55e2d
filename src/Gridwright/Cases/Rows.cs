using System.Collections.Immutable;
using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>A row of one of the case's tables.</summary>
public abstract record Row
{
    private protected Row()
    {
    }

    internal Origin Origin { get; set; }
}

/// <summary>A row that others can refer to.</summary>
public abstract record NamedRow : Row
{
    private protected NamedRow()
    {
    }

    /// <summary>The name, unique among its kind. Assets, demands and markets are one kind; so are policies, reserves and margins.</summary>
    [Column(Required = true)]
    public string Name { get; init; } = "";

    /// <summary>Whether the row takes part. A scenario can switch it, and with it all that depends on it.</summary>
    [Column]
    public bool Active { get; init; } = true;
}

/// <summary>Anything that puts energy into nodes or takes it out.</summary>
public abstract record Component : NamedRow
{
    private protected Component()
    {
    }

    /// <summary>The technology, by which results are grouped and blank cells are filled.</summary>
    [Column]
    public string Technology { get; init; } = "";

    /// <summary>The user's own labels, for selectors.</summary>
    [Column(Prefix = "tag.")]
    public IReadOnlyDictionary<string, string> Tags { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>The node that it sits at; the first end of a line. Blank in a case without nodes.</summary>
    internal abstract string Home { get; }

    /// <summary>The other node that it joins, if any.</summary>
    internal virtual string FarEnd => "";

    internal string Kind => Column.SnakeCase(GetType().Name);
}

/// <summary>A stretch of time over which something is added up.</summary>
public enum Window
{
    /// <summary>Each model year.</summary>
    Year,

    /// <summary>Each step.</summary>
    Step,

    /// <summary>Each 24 hours of a sequence.</summary>
    Day,

    /// <summary>Each sequence of steps.</summary>
    Sequence,

    /// <summary>Each season of each year.</summary>
    Season,

    /// <summary>All years together, each times its weight.</summary>
    Horizon,
}

/// <summary>A place where one carrier is balanced.</summary>
public sealed record Node : NamedRow
{
    internal const string Sole = "system";
    internal const string Electricity = "electricity";

    /// <summary>What is balanced here. For a carrier that is no energy, such as captured CO2, read MWh as its own unit.</summary>
    [Column]
    public string Carrier { get; init; } = Electricity;

    /// <summary>The stretch of time over which supply must meet use.</summary>
    [Column]
    public Window Balance { get; init; } = Window.Step;

    /// <summary>The cost of discarding a surplus. Blank: nothing may be discarded.</summary>
    [Column("money/MWh")]
    public Value? SurplusPrice { get; init; }

    /// <summary>The position from west to east, for maps.</summary>
    [Column]
    public double? X { get; init; }

    /// <summary>The position from south to north, for maps.</summary>
    [Column]
    public double? Y { get; init; }

    /// <summary>The user's own labels, such as a country. Whatever sits at the node has them too.</summary>
    [Column(Prefix = "tag.")]
    public IReadOnlyDictionary<string, string> Tags { get; init; } = ImmutableDictionary<string, string>.Empty;
}

/// <summary>Something that generators burn, in a unit of the user's choice (MMBtu, GJ, MWh).</summary>
public sealed record Fuel : NamedRow
{
    /// <summary>The price.</summary>
    [Column("money/fuel unit")]
    public Value Price { get; init; }

    /// <summary>What burning it emits, one column for each pollutant, such as emission.co2.</summary>
    [Column("t/fuel unit", Prefix = "emission.", Plausible = 10)]
    public IReadOnlyDictionary<string, Value> Emissions { get; init; } = ImmutableDictionary<string, Value>.Empty;
}

/// <summary>One step of a year. Rows are in the order of time.</summary>
public sealed record TimeStep : Row
{
    /// <summary>The model year that has this step. Blank: every year.</summary>
    [Column]
    public int? Year { get; init; }

    /// <summary>The representative day, week or weather year. Only steps of one sequence follow one another in time.</summary>
    [Column]
    public string Sequence { get; init; } = "";

    /// <summary>The season, for series and limits by season.</summary>
    [Column]
    public string Season { get; init; } = "";

    /// <summary>A label for results, such as a time stamp.</summary>
    [Column]
    public string Time { get; init; } = "";

    /// <summary>How long the step lasts, for storage and ramps.</summary>
    [Column("h", Positive = true)]
    public double DurationH { get; init; } = 1;

    /// <summary>The hours of the year that it stands for, in costs, energy and emissions. Blank: its duration.</summary>
    [Column("h", Min = 0)]
    public double? WeightH { get; init; }

    /// <summary>The user's own labels, for selectors.</summary>
    [Column(Prefix = "tag.")]
    public IReadOnlyDictionary<string, string> Tags { get; init; } = ImmutableDictionary<string, string>.Empty;
}

/// <summary>One day of the year. Rows are in the order of time, one for each day.</summary>
public sealed record CalendarDay : Row
{
    /// <summary>Days of one type are averaged, hour by hour, into one sequence.</summary>
    [Column(Required = true)]
    public string DayType { get; init; } = "";

    /// <summary>The season, the same for all days of a type. Blank: that of the type's first day.</summary>
    [Column]
    public string Season { get; init; } = "";
}
