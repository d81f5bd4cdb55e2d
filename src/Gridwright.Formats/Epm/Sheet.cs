using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Epm;

/// <summary>The labels of one kind that a study has. They ignore case, and keep the spelling that they were defined with.</summary>
/// <param name="labels">The labels; null accepts any.</param>
/// <param name="quirk">The warning for a row that is dropped for an unknown label; null where that is routine.</param>
/// <param name="isRoutine">Which unknown labels need no warning all the same.</param>
internal sealed class Labels(IEnumerable<string>? labels, Quirk? quirk = null, Func<string, bool>? isRoutine = null)
{
    private readonly HashSet<string>? known = labels?.ToHashSet(StringComparer.OrdinalIgnoreCase);

    public static Labels Any { get; } = new(null);

    public IReadOnlyList<string> All { get; } = [.. (labels ?? []).Distinct(StringComparer.OrdinalIgnoreCase)];

    public static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    public static string Of(int year) => year.ToString(CultureInfo.InvariantCulture);

    /// <summary>The warning for dropping a row with this unknown label, if it deserves one.</summary>
    public Quirk? QuirkOf(string label) => label.Length == 0 || isRoutine?.Invoke(label) == true ? null : quirk;

    public string? Find(string label) => known is null ? label : known.TryGetValue(label, out var spelt) ? spelt : null;
}

/// <summary>The values under one key. A cell is parsed when it is asked for, so what EPM drops cannot be an error.</summary>
internal sealed class Entry(Table? table, string[] key, bool zeroCounts)
{
    private static readonly HashSet<string> Blanks = new(["nan", "na", "n/a", "#n/a", "null", "none"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The columns whose fault has been reported, so that asking again does not use up the table's share of errors.</summary>
    private HashSet<int>? faulty;

    public static Entry None { get; } = new(null, [], false);

    public string[] Key => key;

    public List<int> Rows { get; } = [];

    public Origin Origin => table is null ? default : table.Place(Rows[0]);

    public IReadOnlyList<string> Titles => table?.Header ?? [];

    /// <summary>The value under a title; null for a blank, and for a 0 in a table where that is the same.</summary>
    public double? this[string title] => table is null ? null : At(table.Find(title));

    public double? this[int year] => this[Labels.Of(year)];

    public double? At(int column) => Written(column) is { } value && (zeroCounts || value != 0) ? value : null;

    public bool IsWrittenZero(int year) => table is not null && Written(table.Find(Labels.Of(year))) == 0;

    public string Text(string title) => table?.Text(Rows[0], table.Find(title)) ?? "";

    private double? Written(int column)
    {
        if (faulty?.Contains(column) == true)
            return null;
        double? found = null;
        foreach (var row in Rows)
        {
            var text = table![row, column];
            if (text.IsEmpty || Blanks.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text))
                continue;
            var value = text.Equals("EPS", StringComparison.OrdinalIgnoreCase) ? 0 : table.Number(row, column);
            var differs = found is not null && value is not null && value != found;
            if (differs || value is null)
                (faulty ??= []).Add(column);
            if (differs)
                table.Error(row, column, $"'{string.Join(", ", key)}' has another value in row {table.Place(Rows[0]).Line}. Remove one of the rows.");
            found ??= value;
        }

        return found;
    }
}

/// <summary>A table by its leading key columns. Rows with an unknown label are dropped, as EPM drops them.</summary>
internal sealed class Sheet
{
    private readonly Dictionary<string, Entry> byKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Entry> entries = [];

    public Sheet(Table? table, IReadOnlyList<Labels> keys, bool zeroCounts, Quirks quirks)
    {
        Table = table;
        foreach (var row in table?.Rows ?? [])
        {
            var key = new string[keys.Count];
            var known = 0;
            while (known < key.Length && table!.Text(row, known) is { Length: > 0 } label && keys[known].Find(label) is { } spelt)
                key[known++] = spelt;
            if (known < key.Length)
            {
                if (keys[known].QuirkOf(table!.Text(row, known)) is { } quirk)
                    quirks.Note(quirk, table.Place(row), table.Text(row, known));
                continue;
            }

            if (!byKey.TryGetValue(Join(key), out var entry))
                entries.Add(byKey[Join(key)] = entry = new Entry(table, key, zeroCounts));
            entry.Rows.Add(row);
        }
    }

    public Table? Table { get; }

    public Origin Origin => new(Table?.File);

    public IReadOnlyList<Entry> Entries => entries;

    /// <summary>The entry of a key; one without values if there is none.</summary>
    public Entry this[params ReadOnlySpan<string> key] => byKey.GetValueOrDefault(Join(key), Entry.None);

    private static string Join(ReadOnlySpan<string> key) => string.Join('\0', key);
}
