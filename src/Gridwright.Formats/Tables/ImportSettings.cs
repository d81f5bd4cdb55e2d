using Gridwright.Cases.Schema;

namespace Gridwright.Formats.Tables;

internal enum DecimalMark
{
    /// <summary>Told from each file's own numbers.</summary>
    Auto,

    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

internal enum DateOrder
{
    /// <summary>Told from each file's own dates.</summary>
    Auto,

    /// <summary>03/04/2030 is 3 April.</summary>
    DayFirst,

    /// <summary>03/04/2030 is 4 March.</summary>
    MonthFirst,
}

internal enum DcConvention
{
    /// <summary>MATPOWER's own: series reactance, with taps and phase shifts.</summary>
    Matpower,

    /// <summary>That of PowerModels and the pglib tables: series susceptance, without taps and phase shifts.</summary>
    Powermodels,
}

/// <summary>The section [import]: how files are read, where they do not say it themselves.</summary>
internal sealed record ImportSettings
{
    /// <summary>The decimal mark.</summary>
    [Column]
    public DecimalMark Decimal { get; init; }

    /// <summary>The order of day and month in dates.</summary>
    [Column]
    public DateOrder DateOrder { get; init; }

    /// <summary>The code page of files that are not Unicode, such as windows-1251. Blank: windows-1252, with a warning.</summary>
    [Column]
    public string Encoding { get; init; } = "";

    /// <summary>How the branches of a MATPOWER case become a DC network.</summary>
    [Column]
    public DcConvention DcConvention { get; init; }
}
