using Gridwright.Cases;
using Gridwright.Formats.Foreign;

namespace Gridwright.Formats.Epm;

/// <summary>What every part of a study needs: its settings, years, places, kinds of plant and slots, and its tables by them.</summary>
internal sealed class Study
{
    private readonly Dictionary<string, Entry> settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly Sheet places;

    public Study(ForeignSource source)
    {
        (Problems, Folder) = (source.Problems, new Folder(source));
        var accepted = Header("pSettingsHeader");
        var table = Folder.Open("pSettings", required: true);
        foreach (var row in table?.Rows.Where(row => !table[row, 1].IsEmpty) ?? [])
        {
            var name = table!.Text(row, 1);
            if (accepted.Find(name) is null)
                Quirks.Note(Quirks.UnknownSetting, table.Place(row), name);
            else
                (settings[name] = settings.GetValueOrDefault(name) ?? new Entry(table, [name], zeroCounts: false)).Rows.Add(row);
        }

        SettingsFile = new Origin(table?.File);
        if (table is { Header.Count: < 3 })
            Problems.Warn(SettingsFile, "", "No setting is read from this file. Put their names in the second column and their values in the third.");
        HasContracts = accepted.All.Contains("fApplyContractedTrade") || settings.ContainsKey("fApplyContractedTrade") || Folder.Lists("pContractedTradeFlag");
        table = Folder.Open("y", required: true);
        (Years, YearsFile) = ([.. table?.Rows.Select(row => table.Whole(row, 0)).OfType<int>() ?? []], new Origin(table?.File));
        if (table is not null && (Years.Length == 0 || Years.Zip(Years.Skip(1)).Any(pair => pair.First >= pair.Second)))
            Problems.Error(YearsFile, "", "List the model years below a title, in ascending order, each once.");
        YearLabels = new Labels([.. Years.Select(Labels.Of)], Quirks.OddYear, isRoutine: label => label.All(char.IsAsciiDigit));

        places = new Sheet(Folder.Open("zcmap", required: true), [Labels.Any, Labels.Any], false, Quirks);
        Zones = new Labels([.. places.Entries.Select(entry => entry.Key[0])], Quirks.UnknownZone);
        Countries = new Labels([.. places.Entries.Select(entry => entry.Key[1])], Quirks.UnknownCountry);
        if (places is { Table: not null, Entries.Count: 0 })
            Problems.Error(places.Origin, "", "There is no zone. Add a row with a zone and its country.");
        foreach (var second in places.Entries.GroupBy(entry => Zones.Find(entry.Key[0])).SelectMany(zone => zone.Skip(1)))
            Problems.Error(second.Origin, "", $"The zone '{second.Key[0]}' is in two countries, which is not supported. Remove one row.");

        Kinds = new Sheet(Folder.Open("pTechFuel", required: true), [Labels.Any, Labels.Any], false, Quirks);
        Technologies = new Labels([.. Kinds.Entries.Select(entry => entry.Key[0])], Quirks.UnknownKind);
        Fuels = new Labels([.. Kinds.Entries.Select(entry => entry.Key[1])], Quirks.UnknownKind);
        Slots = new Slots(this);
    }

    public ProblemList Problems { get; }

    public Folder Folder { get; }

    public Quirks Quirks { get; } = new();

    public SeriesPool Pool { get; } = new();

    public Origin SettingsFile { get; }

    public Origin YearsFile { get; }

    /// <summary>Whether the study is for the later EPM, which has trade contracts and does not copy transfer limits back in time.</summary>
    public bool HasContracts { get; }

    public int[] Years { get; }

    public Labels YearLabels { get; }

    public Labels Zones { get; }

    public Labels Countries { get; }

    /// <summary>The table pTechFuel.</summary>
    public Sheet Kinds { get; }

    public Labels Technologies { get; }

    public Labels Fuels { get; }

    public Slots Slots { get; }

    public bool Expands => Flag("fEnableCapacityExpansion");

    public double[] Weights => [.. Years.Select((year, y) => y == 0 ? 1.0 : year - Years[y - 1])];

    public double[] Discounts => [.. Weights.Select((weight, y) => y == 0 ? 1 : Math.Pow(1 + Setting("DR"), -(Years[y - 1] - Years[0] + weight / 2)))];

    public double Setting(string name) => settings.GetValueOrDefault(name)?.At(2) ?? 0;

    public bool Flag(string name) => Setting(name) != 0;

    public Origin PlaceOf(string setting) => settings.GetValueOrDefault(setting)?.Origin ?? SettingsFile;

    public Entry ZoneRow(string zone) => places.Entries.First(entry => Labels.Same(entry.Key[0], zone));

    public string CountryOf(string zone) => Countries.Find(ZoneRow(zone).Key[1])!;

    public IEnumerable<string> ZonesOf(string country) => Zones.All.Where(zone => CountryOf(zone) == country);

    /// <summary>The yearly payment on one unit of money; nothing for a life of 0.</summary>
    public double Recovery(double life) => life == 0 ? 0 : Setting("WACC") is not 0 and var rate ? rate / (1 - Math.Pow(1 + rate, -life)) : 1 / life;

    /// <summary>The names that one of the header tables accepts; any, if the study has no such table.</summary>
    public Labels Header(string name) => Folder.Open(name) is { } table ? new Labels([.. table.Rows.Select(row => table.Text(row, 0))]) : Labels.Any;

    /// <summary>A table in which 0 is the same as a blank.</summary>
    public Sheet Sheet(string name, params Labels[] keys) => new(Folder.Open(name), keys, zeroCounts: false, Quirks);

    /// <summary>A table in which 0 is a value, and keeps defaults away.</summary>
    public Sheet SheetWithZeros(string name, params Labels[] keys) => new(Folder.Open(name), keys, zeroCounts: true, Quirks);

    public Value ByYear(string name, Origin origin, IEnumerable<double> values) => Pool.Add(name, origin, unique => Series.ByYear(unique, Years.Zip(values)));

    /// <summary>A value from numbers by year and season, in the coarsest form that holds them.</summary>
    public Value BySeason(string name, Origin origin, double[][] values) =>
        values.All(IsFlat) ? ByYear(name, origin, values.Select(year => year[0]))
        : Pool.Add(name, origin, unique => AreAlike(values)
            ? Series.BySeason(unique, Slots.Seasons.All, values[0])
            : Series.ByYearAndSeason(unique, Slots.Seasons.All, Years.Zip(values)));

    /// <summary>A value from numbers by year and slot, in the coarsest form that holds them.</summary>
    public Value BySlot(string name, Origin origin, double[][] values)
    {
        var firsts = Slots.FirstOfSeason;
        return values.All(year => Slots.All.Index().All(slot => year[slot.Index] == year[firsts[slot.Item.Season]]))
            ? BySeason(name, origin, Array.ConvertAll(values, year => Array.ConvertAll(firsts, first => year[first])))
            : Pool.Add(name, origin, unique => AreAlike(values) ? Series.ByStep(unique, values[0]) : Series.ByYearAndStep(unique, Years.Zip(values)));
    }

    public T[] EachYear<T>(Func<int, T> ofIndex) => [.. Enumerable.Range(0, Years.Length).Select(ofIndex)];

    public double[][] EachSeason(Func<int, int, double> ofYearAndSeason) =>
        EachYear(y => Enumerable.Range(0, Slots.Seasons.All.Count).Select(q => ofYearAndSeason(y, q)).ToArray());

    public double[][] EachSlot(Func<int, int, double> ofYearAndSlot) =>
        EachYear(y => Enumerable.Range(0, Slots.All.Count).Select(s => ofYearAndSlot(y, s)).ToArray());

    public static bool IsFlat(double[] values) => !values.AsSpan().ContainsAnyExcept(values[0]);

    public static bool AreAlike(double[][] years) => years.All(year => year.AsSpan().SequenceEqual(years[0]));
}
