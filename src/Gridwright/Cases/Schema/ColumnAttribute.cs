namespace Gridwright.Cases.Schema;

/// <summary>
/// Declares a property to be an input column or setting. Its name in files is the property's in snake case, its default
/// is the property's initial value, and its meaning is the property's summary.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ColumnAttribute(string unit = "") : Attribute
{
    public string Unit { get; } = unit;

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>Zero and less are out of range.</summary>
    public bool Positive { get; init; }

    /// <summary>"inf" and "-inf" are allowed, and mean no limit.</summary>
    public bool Unlimited { get; init; }

    /// <summary>A series in this column may change by year only.</summary>
    public bool Yearly { get; init; }

    /// <summary>The column is read at the model year, even where other series are averaged over its span.</summary>
    public bool AtModelYear { get; init; }

    /// <summary>A series in this column may have blanks.</summary>
    public bool Gaps { get; init; }

    /// <summary>The cell must not be blank.</summary>
    public bool Required { get; init; }

    /// <summary>A size above which the number is probably in another unit.</summary>
    public double Plausible { get; init; } = double.PositiveInfinity;

    /// <summary>The kind of row that the cell must name.</summary>
    public Type? Names { get; init; }

    /// <summary>The common start of a family of columns, such as "tag.".</summary>
    public string? Prefix { get; init; }
}
