namespace Gridwright.Formats.Epm;

/// <summary>What each plant can give: its availability by year and season, and its profile by slot.</summary>
internal sealed class Yields
{
    private readonly Study study;
    private readonly IReadOnlyList<string> seasons;
    private readonly Sheet evolution, ofPlants, ofZones;
    private readonly Defaults defaults;
    private readonly Dictionary<Unit, double?[]> custom = [], flat = [];
    private readonly Dictionary<(string, string), double?[]> zoneProfiles = [];

    public Yields(Study study, UnitTables units)
    {
        var slots = study.Slots;
        (this.study, seasons) = (study, slots.Seasons.All);
        evolution = study.SheetWithZeros("pEvolutionAvailability", units.Names);
        ofPlants = study.SheetWithZeros("pVREgenProfile", units.Names, slots.Seasons, slots.Days);
        ofZones = study.SheetWithZeros("pVREProfile", study.Zones, study.Technologies, slots.Seasons, slots.Days);
        defaults = new Defaults(study, "pAvailability", seasons);
        var sheet = study.SheetWithZeros("pAvailability", units.Names);
        foreach (var title in sheet.Entries.Take(1).SelectMany(entry => entry.Titles.Skip(1)).Where(title => title.Length > 0 && slots.Seasons.Find(title) is null))
            study.Quirks.Note(Quirks.UnknownTime, sheet.Table!.HeaderPlace, title);
        foreach (var unit in units.All.Where(unit => seasons.Any(season => sheet[unit.Name][season] is not null)))
            custom[unit] = [.. seasons.Select(season => sheet[unit.Name][season])];

        var profiled = ofPlants.Entries.Where(entry => slots.Hours.All.Any(hour => entry[hour] is not null)).Select(entry => entry.Key[0]).ToHashSet();
        var rivers = units.All.FindAll(unit => unit.Is(Unit.RunOfRiver) && !profiled.Contains(unit.Name));
        if (study.Flag("EPM_FILL_HYDRO_AVAILABILITY"))
        {
            Borrow(units.All.Where(unit => unit.Is(Unit.Reservoir)), (Unit.Reservoir, true));
            Borrow(rivers, (Unit.RunOfRiver, true), (Unit.Reservoir, true), (Unit.RunOfRiver, false), (Unit.Reservoir, false));
        }

        foreach (var river in rivers.Where(river => study.Flag("EPM_FILL_ROR_FROM_AVAILABILITY") && custom.ContainsKey(river)))
            (flat[river], custom[river]) = (custom[river], Array.ConvertAll(custom[river], share => share is null ? share : 1));
    }

    public bool HasFlatProfile(Unit unit) => flat.ContainsKey(unit);

    /// <summary>(custom, else default) · (1 + evolution), by year and season.</summary>
    public double[][] Availability(Unit unit)
    {
        var (own, fallback, change) = (custom.GetValueOrDefault(unit), defaults.Of(unit.Rows[0]), Array.ConvertAll(study.Years, year => evolution[unit.Name][year]));
        if (own is null && fallback == Entry.None)
            study.Problems.Error(unit.Origin, "",
                $"'{unit.Name}' has no availability. Add {unit.Technology}, {unit.Rows[0].Fuel} to pAvailabilityDefault or pAvailabilityGeneric.");
        var factors = change.OfType<double>().ToList() is [var only] ? study.EachYear(_ => only) : Yearly.Fill(study.Years, change);
        var isGeneric = fallback.Key.Length == 2;
        return study.EachSeason((y, q) => (own?[q] ?? (isGeneric ? fallback.At(2) : fallback[seasons[q]]) ?? 0) * (1 + factors[y]));
    }

    /// <summary>The plant's value in each slot, else its zone's. Once EPM has made any flat profile, it has lost the plants' written zeros.</summary>
    public double[] Profile(Unit unit)
    {
        var own = flat.TryGetValue(unit, out var shares) ? [.. study.Slots.All.Select(slot => shares[slot.Season])] : study.Slots.Read(ofPlants, [unit.Name]);
        return [.. own.Zip(ZoneProfile(unit), (mine, zones) => mine is null || (mine == 0 && flat.Count > 0) ? zones ?? 0 : mine.Value)];
    }

    public double?[] ZoneProfile(Unit unit) => zoneProfiles.TryGetValue((unit.Zone, unit.Technology), out var known) ? known
        : zoneProfiles[(unit.Zone, unit.Technology)] = study.Slots.Read(ofZones, [unit.Zone, unit.Technology]);

    /// <summary>Gives each plant without an availability the seasonal mean of the first group that has any.</summary>
    private void Borrow(IEnumerable<Unit> units, params (string Technology, bool SameZone)[] groups)
    {
        var donors = custom.ToList();
        foreach (var unit in units.Where(unit => !custom.ContainsKey(unit)))
        {
            var found = groups.Select(group => donors.FindAll(donor => donor.Key.Is(group.Technology) && (!group.SameZone || donor.Key.Zone == unit.Zone)));
            if (found.FirstOrDefault(group => group.Count > 0) is { } chosen)
                custom[unit] = [.. seasons.Select((_, q) => chosen.Average(donor => donor.Value[q]))];
        }
    }
}
