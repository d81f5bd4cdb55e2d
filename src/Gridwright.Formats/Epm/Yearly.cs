using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Reads a row with a column for each year into one number for each model year.</summary>
internal static class Yearly
{
    /// <summary>The values as they are written; a missing one is 0.</summary>
    public static double[] Written(this Study study, Entry entry)
    {
        var values = Array.ConvertAll(study.Years, year => entry[year] ?? 0);
        if (values.Any(value => value != 0) && study.Years.Any(year => !entry.Titles.Contains(Labels.Of(year))))
            study.Quirks.Note(Quirks.NotFilled, entry.Origin, Name(entry));
        return values;
    }

    /// <summary>The values with their gaps filled. A limit may stay 0 before its first value.</summary>
    public static double[] Filled(this Study study, Entry entry, bool isLimit = false)
    {
        var points = Array.ConvertAll(study.Years, year => entry[year]);
        var values = Fill(study.Years, points, backwards: !(isLimit && study.HasContracts));
        var gaps = Enumerable.Range(0, points.Length).Where(y => points[y] is null).ToList();
        if (gaps.Exists(y => values[y] != 0 && entry.IsWrittenZero(study.Years[y])))
            study.Quirks.Note(Quirks.ZeroIsGap, entry.Origin, Name(entry));
        else if (gaps.Exists(y => !entry.IsWrittenZero(study.Years[y]))
            && entry.Titles.Any(title => int.TryParse(title, out var year) && !study.Years.Contains(year) && entry[title] is not null))
            study.Quirks.Note(Quirks.OtherYearsIgnored, entry.Origin, Name(entry));
        if (points.Length - gaps.Count == 1 && gaps.Count > 0)
            study.Quirks.Note(Quirks.SinglePoint, entry.Origin, Name(entry));
        return values;
    }

    /// <summary>Straight lines between the points, flat beyond them. A single point fills nothing.</summary>
    public static double[] Fill(int[] years, double?[] points, bool backwards = true)
    {
        var known = Enumerable.Range(0, years.Length).Where(y => points[y] is not null).ToList();
        return [.. years.Select((year, y) =>
        {
            if (points[y] is not null || known.Count < 2)
                return points[y] ?? 0;
            var next = known.FindIndex(point => point > y);
            if (next <= 0)
                return next < 0 ? points[known[^1]]!.Value : backwards ? points[known[0]]!.Value : 0;
            var (a, b) = (known[next - 1], known[next]);
            return points[a]!.Value + (points[b]!.Value - points[a]!.Value) * (year - years[a]) / (years[b] - years[a]);
        })];
    }

    /// <summary>A table with a row for each year and the value in its second column.</summary>
    public static (double[] Values, Origin Origin) Column(this Study study, string name)
    {
        var sheet = study.Sheet(name, study.YearLabels);
        if (sheet.Entries.Any(entry => entry.At(1) is not null) && sheet.Entries.Count < study.Years.Length)
            study.Quirks.Note(Quirks.NotFilled, sheet.Origin, name);
        return (Array.ConvertAll(study.Years, year => sheet[Labels.Of(year)].At(1) ?? 0), sheet.Origin);
    }

    private static string Name(Entry entry) => $"{Path.GetFileNameWithoutExtension(entry.Origin.File)} {string.Join(' ', entry.Key)}";
}
