using System.Globalization;
using System.Text;

namespace Gridwright.Cases;

/// <summary>One condition of a <see cref="Selector"/>.</summary>
internal sealed record Condition(string Key, string Comparison, IReadOnlySet<string> Values)
{
    public bool IsNumeric => Comparison is not ("=" or "!=");

    /// <summary>The conditions of a selector, or null if it cannot be read.</summary>
    public static IReadOnlyList<Condition>? Parse(Selector selector)
    {
        var (conditions, word, text) = (new List<Condition>(), new StringBuilder(), selector.Text);
        (string Key, string Comparison, HashSet<string> Values)? open = null;
        string TakeWord()
        {
            var taken = word.ToString().Trim();
            word.Clear();
            return taken;
        }

        for (var i = 0; i <= text.Length && !selector.IsEmpty; i++)
        {
            var letter = i < text.Length ? text[i] : '&';
            if (letter == '\\' && i + 1 < text.Length)
            {
                word.Append(text[++i]);
            }
            else if (letter is '=' or '!' or '<' or '>')
            {
                var comparison = letter != '=' && i + 1 < text.Length && text[i + 1] == '=' ? $"{letter}{text[++i]}" : $"{letter}";
                if (open is not null || comparison == "!")
                    return null;
                open = (TakeWord().ToLowerInvariant(), comparison, []);
            }
            else if (letter is '|' or '&')
            {
                if (open is not var (key, comparison, values))
                    return null;
                values.Add(TakeWord());
                if (letter == '|')
                    continue;
                conditions.Add(new Condition(key, comparison, values));
                open = null;
            }
            else
            {
                word.Append(letter);
            }
        }

        return conditions.Exists(each => each.IsNumeric && (each.Values.Count > 1 || double.IsNaN(Number(each.Values.First())))) ? null : conditions;
    }

    public static double Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    public bool HoldsFor(string value) => Comparison switch
    {
        "=" => Values.Contains(value),
        "!=" => !Values.Contains(value),
        "<" => Number(value) < Number(Values.First()),
        "<=" => Number(value) <= Number(Values.First()),
        ">" => Number(value) > Number(Values.First()),
        _ => Number(value) >= Number(Values.First()),
    };
}
