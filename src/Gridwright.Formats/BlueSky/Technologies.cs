using Gridwright.Formats.Tables;

namespace Gridwright.Formats.BlueSky;

/// <summary>The groups of tech_subsets.csv that have an effect.</summary>
[Flags]
internal enum Groups
{
    None = 0,
    Generates = 1,
    Dispatchable = 2,
    Ramped = 4,
    Hydro = 8,
    Hydrogen = 16,
    Wind = 32,
    Solar = 64,
    Stores = 128,
}

/// <summary>Names the technologies, and reads the groups that say how each behaves.</summary>
internal static class Technologies
{
    private static readonly string[] Names =
    [
        "coal", "oil steam", "gas turbine", "combined cycle", "hydrogen turbine", "nuclear", "biomass", "geothermal", "waste", "hydro",
        "pumped storage", "battery", "offshore wind", "onshore wind", "solar",
    ];

    private static readonly string[] Titles = ["tech", "T_gen", "T_disp", "T_conv", "T_hydro", "T_h2", "T_wind", "T_solar", "T_stor"];

    public static string NameOf(int tech) => tech >= 1 && tech <= Names.Length ? Names[tech - 1] : $"tech {tech}";

    public static Dictionary<int, Groups> Read(string? path, InputFiles files)
    {
        var techs = new Dictionary<int, Groups>();
        if (path is null || files.Table(path, title => Titles.Contains(title, StringComparer.OrdinalIgnoreCase))?.CheckShape() is not { } table
            || SheetReader.Columns(table, Titles, files.Problems) is not { } columns)
            return techs;
        foreach (var row in table.Rows)
        {
            var groups = (Groups)columns.Skip(1).Select((column, bit) => table[row, column].IsEmpty ? 0 : 1 << bit).Sum();
            if (SheetReader.Whole(table, row, columns[0]) is { } tech && !techs.TryAdd(tech, groups))
                table.Error(row, columns[0], "This technology has a row already. Remove one of the two.");
            if (Unsupported(groups) is { } what)
                table.Error(row, -1, $"A technology in {what} is not supported. Change its groups.");
        }

        return techs;
    }

    private static string? Unsupported(Groups groups) =>
        groups is Groups.Stores or Groups.None ? null
        : groups.HasFlag(Groups.Stores) ? "T_stor and another group"
        : !groups.HasFlag(Groups.Generates) ? "a group of generators but not in T_gen"
        : (groups & (Groups.Ramped | Groups.Hydro)) != 0 && !groups.HasFlag(Groups.Dispatchable) ? "T_conv or T_hydro but not in T_disp"
        : null;
}
