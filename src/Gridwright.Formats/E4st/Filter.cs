using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>A condition on one column: a value, [a, b], ![a, b], a comparison such as &lt;= 0.1, or an inclusive range (lo, hi).</summary>
internal sealed class Filter
{
    private static readonly string[] Comparisons = ["<=", ">=", "!=", "<", ">", "!"], OwnColumns = ["genfuel", "gentype", "load_type", "build_id"];

    private readonly Func<string, double, bool> holds;

    private Filter(string column, string text, Action<string> report)
    {
        (Column, Report) = (column.Trim(), report);
        text = text.Replace("\"", "").Trim();
        if (text is ['[', .., ']'] or ['!', '[', .., ']'])
        {
            holds = Among(text[(text.IndexOf('[') + 1)..^1].Split(','), wanted: text[0] == '[');
        }
        else if (text is ['(', .. var inner, ')'] && inner.Split(',') is [var low, var high])
        {
            var (above, below) = (Compare(">=", low), Compare("<=", high));
            holds = (word, number) => above(word, number) && below(word, number);
        }
        else if (Array.Find(Comparisons, sign => text.StartsWith(sign, StringComparison.Ordinal)) is { } sign)
        {
            var operand = text[sign.Length..].Trim(' ', '(', ')');
            holds = sign[0] == '!' ? Among([operand], wanted: false) : Compare(sign, operand);
        }
        else
        {
            (Equal, holds) = (KeyOf(text), Among([text], wanted: true));
        }

        if (text.Count(letter => letter is '[' or '(') != text.Count(letter => letter is ']' or ')'))
            report($"A bracket in the filter '{text}' is not closed.");
    }

    public string Column { get; }

    /// <summary>Reports a fault at the place where the filter is written.</summary>
    public Action<string> Report { get; }

    /// <summary>The one <see cref="Entry.Key"/> that it accepts, if it is a plain value.</summary>
    public string? Equal { get; }

    /// <summary>The filters of a map in the configuration.</summary>
    public static List<Filter> Of(Setting map) =>
    [
        .. from pair in map.Pairs
           where pair.Value.Items.Count > 0
           let text = pair.Value.List is { } list ? $"[{string.Join(',', list.Select(item => item.Text()))}]" : pair.Value.Text()
           select new Filter(pair.Key, text, pair.Value.Error),
    ];

    /// <summary>The filters of a table's row: its area, its filter1, filter2 and so on, and its fuel and type.</summary>
    public static List<Filter> Of(Entry row)
    {
        var filters = AreaOf(row);
        for (var n = 1; row.Has($"filter{n}"); n++)
            filters.AddRange(InCell(row, $"filter{n}"));
        filters.AddRange(OwnColumns.Where(column => row.Text(column).Length > 0)
            .Select(column => new Filter(column, row.Text(column), message => row.Error(column, message))));
        return filters;
    }

    public static List<Filter> AreaOf(Entry row) =>
        row.Text("area").Length > 0 && row.Text("subarea").Length > 0 ? [new Filter(row.Text("area"), row.Text("subarea"), message => row.Error("area", message))] : [];

    /// <summary>The filter that a cell writes as column=>value; none if it is blank.</summary>
    public static List<Filter> InCell(Entry row, string column)
    {
        if (row.Text(column).Split("=>", 2) is [var name, { Length: > 0 } text])
            return [new Filter(name, text, message => row.Error(column, message))];
        if (row.Text(column).Length > 0)
            row.Error(column, "Write a filter as column=>value.");
        return [];
    }

    public bool Accepts(Entry entry)
    {
        var (text, numbers) = (entry.Text(Column), entry.Numbers(Column));
        var accepted = holds(text, numbers[0]);
        if (numbers.Length > 1 && Array.Exists(numbers, number => holds(text, number) != accepted))
            Report($"{Column} changes by year, so that this filter holds for a unit in some years only. That is not supported; filter by another column.");
        return accepted;
    }

    private static string KeyOf(string text) => Setting.Parse(text) is var number && double.IsNaN(number) ? text.Trim() : Value.Text(number + 0.0);

    private static Func<string, double, bool> Among(string[] values, bool wanted)
    {
        var keys = values.Select(KeyOf).ToHashSet();
        return (text, number) => keys.Contains(double.IsNaN(number) ? text : Value.Text(number + 0.0)) == wanted;
    }

    private Func<string, double, bool> Compare(string sign, string operand)
    {
        var limit = Setting.Parse(operand.Replace(" ", ""));
        if (double.IsNaN(limit))
            Report($"'{operand.Trim()}' is no number or year to compare with.");
        return (_, number) => sign switch { "<" => number < limit, "<=" => number <= limit, ">" => number > limit, _ => number >= limit };
    }
}
