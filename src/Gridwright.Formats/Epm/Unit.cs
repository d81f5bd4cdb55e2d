using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>One row of a plant table, with the defaults of its zone, technology and fuel filled in.</summary>
internal sealed record Listing(string Name, string Zone, string Technology, string Fuel, Origin Origin)
{
    public Dictionary<string, double> Columns { get; } = new(StringComparer.OrdinalIgnoreCase);

    public double this[string column] => Columns.GetValueOrDefault(column);

    public bool Is(string technology) => Labels.Same(Technology, technology);
}

/// <summary>A plant as EPM's equations see it: the sum of all rows with its name.</summary>
internal sealed class Unit(IReadOnlyList<Listing> rows)
{
    public const string RunOfRiver = "ROR", Reservoir = "ReservoirHydro";

    public IReadOnlyList<Listing> Rows => rows;

    public string Name => rows[0].Name;

    public string Zone => rows[0].Zone;

    public string Technology => rows[0].Technology;

    public Origin Origin => rows[0].Origin;

    public double Capacity => this["Capacity"];

    public bool IsCommitted => rows.Any(row => row["Status"] == 2);

    public bool IsNew { get; init; }

    public bool IsVariable { get; init; }

    public bool IsRenewable { get; init; }

    public bool IsStorage => Is("Storage") || Is("STOPV");

    public double this[string column] => rows.Sum(row => row[column]);

    public bool Is(string technology) => rows[0].Is(technology);
}
