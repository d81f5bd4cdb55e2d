namespace Gridwright.Formats.Epm;

/// <summary>A table's defaults: the zone's row, or the generic row where the zone has no value at all. Gaps in a zone's row stay gaps.</summary>
internal sealed class Defaults
{
    private readonly Sheet zones, generic;
    private readonly IReadOnlyList<string> columns;

    public Defaults(Study study, string table, IReadOnlyList<string> columns)
    {
        // Defaults for kinds of plant that the study does not have are routine.
        Labels[] kinds = [new(study.Technologies.All), new(study.Fuels.All)];
        zones = study.SheetWithZeros($"{table}Default", [new Labels(study.Zones.All), .. kinds]);
        generic = study.SheetWithZeros($"{table}Generic", kinds);
        this.columns = columns;
    }

    public bool HasZones => zones.Entries.Any(HasValues);

    public Entry Of(Listing row) => zones[row.Zone, row.Technology, row.Fuel] is var own && HasValues(own) ? own : generic[row.Technology, row.Fuel];

    private bool HasValues(Entry entry) => columns.Any(column => entry[column] is not null);
}
