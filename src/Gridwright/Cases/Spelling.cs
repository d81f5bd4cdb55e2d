namespace Gridwright.Cases;

/// <summary>Finds the name that the user probably meant.</summary>
internal static class Spelling
{
    private const int Listed = 12, LongestCompared = 80;

    /// <summary>A sentence that offers the nearest known name, or lists them if they are few.</summary>
    public static string Hint(string name, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        var nearest = name.Length > LongestCompared ? null : names.Where(other => Math.Abs(other.Length - name.Length) <= name.Length)
            .MinBy(other => Distance(name, other));
        if (nearest is null || Distance(name, nearest) > Math.Max(1, name.Length / 3))
            nearest = name.Length < 3 ? null : names.Find(other => other.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return nearest is not null ? $"Did you mean '{nearest}'?"
            : names.Count == 0 ? "The case has none; add it, or clear the cell."
            : $"Use one of: {string.Join(", ", names.Take(Listed))}{(names.Count > Listed ? ", ..." : ".")}";
    }

    /// <summary>Edit distance, ignoring case, with a swap of neighbours as one edit.</summary>
    private static int Distance(string a, string b)
    {
        (a, b) = (a.ToUpperInvariant(), b.ToUpperInvariant());
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0 ? i + j : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }

        return d[a.Length, b.Length];
    }
}
