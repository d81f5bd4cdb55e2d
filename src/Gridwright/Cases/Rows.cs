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
