using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>The title of a column, which may state its unit: "heat_rate [fuel units/MWh]".</summary>
internal static class Titles
{
    public static string WithUnit(string name, Column column) => column.Rule.Unit.Length > 0 ? $"{name} [{column.Rule.Unit}]" : name;

    /// <summary>The name of the column that a title means, and the unit that it states, if any.</summary>
    public static (string Name, string? Unit) Split(string table, string title)
    {
        var cut = title.EndsWith(']') && !title.StartsWith(Cases.CaseIndex.TagPrefix, StringComparison.OrdinalIgnoreCase) ? title.LastIndexOf('[') : -1;
        var name = (cut > 0 ? title[..cut].TrimEnd() : title).ToLowerInvariant();
        var joined = Table.Joined(name);
        return (Draft.ColumnOf(table, name) is null && Draft.ColumnOf(table, joined) is not null ? joined : name, cut > 0 ? title[(cut + 1)..^1].Trim() : null);
    }

    /// <summary>Numbers are never converted, so a title that states another unit is an error.</summary>
    public static bool HasUnit(string table, string name, string? unit) =>
        unit is null || Draft.PartsOf(table).Any(part => unit.Equals(part.Find(name)?.Rule.Unit, StringComparison.OrdinalIgnoreCase));
}
