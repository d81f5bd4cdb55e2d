using System.Runtime.CompilerServices;
using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>Sorts the rows of one long file into a <see cref="BlueSky.Sheet"/>.</summary>
internal sealed class Gatherer
{
    private readonly int region, year, season, hour, length;
    private readonly int[] parts, regions, years, seasons;
    private (int A, int B, int C) lastKey;
    private Entry? last;

    public Gatherer(string file, string[] titles, RunConfig config, int[] seasons)
    {
        var keys = titles[..^1];
        (Sheet, regions, years, this.seasons) = (new Sheet(file), config.Regions, config.Calendar, seasons);
        (region, year, season, hour) = (keys.IndexOf("region"), keys.IndexOf("year"), keys.IndexOf("season"), keys.IndexOf("hour"));
        parts = [.. Enumerable.Range(0, keys.Length).Except([year, season, hour])];
        length = hour >= 0 ? SheetReader.Hours : (year >= 0 ? years.Length : 1) * (season >= 0 ? seasons.Length : 1);
    }

    public Sheet Sheet { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Wants(int[] key) =>
        (region < 0 || regions.Contains(key[region])) && (year < 0 || years.Contains(key[year])) && (season < 0 || seasons.Contains(key[season]));

    /// <summary>Takes a wanted row. Returns what is wrong with it, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string? Add(int[] key, double value, int line)
    {
        var at = hour >= 0 ? key[hour] - 1
            : (year >= 0 ? years.IndexOf(key[year]) : 0) * (season >= 0 ? seasons.Length : 1) + (season >= 0 ? seasons.IndexOf(key[season]) : 0);
        if (at < 0 || at >= length)
            return $"The hour {key[hour]} is not in the year. Hours run from 1 to {SheetReader.Hours}.";

        // Rows of one key mostly follow one another.
        var id = (parts.Length > 0 ? key[parts[0]] : 0, parts.Length > 1 ? key[parts[1]] : 0, parts.Length > 2 ? key[parts[2]] : 0);
        if ((last is null || id != lastKey) && !Sheet.Entries.TryGetValue(lastKey = id, out last))
        {
            Sheet.Entries[id] = last = new Entry(new Origin(Sheet.Origin.File, line), new double[length]);
            Array.Fill(last.Values, double.NaN);
        }

        if (!double.IsNaN(last.Values[at]))
            return "An earlier row has the same key. Remove one of the two.";
        last.Values[at] = value;
        return null;
    }
}
