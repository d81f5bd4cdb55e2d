using System.Text;

namespace Gridwright.Cases;

/// <summary>
/// Chooses assets, nodes or steps: conditions joined by <c>&amp;</c>, each a key, a comparison, and values joined by
/// <c>|</c>, as in <c>technology=wind|solar &amp; tag.country!=KE</c>. An empty selector chooses everything.
/// </summary>
public readonly record struct Selector
{
    private readonly string? text;

    /// <summary>A selector as it is written in a cell.</summary>
    public Selector(string text) => this.text = string.IsNullOrWhiteSpace(text) ? null : text;

    /// <summary>The selector as it is written in a cell.</summary>
    public string Text => text ?? "";

    /// <summary>Whether it chooses everything.</summary>
    public bool IsEmpty => text is null;

    /// <summary>A selector as it is written in a cell.</summary>
    public static implicit operator Selector(string text) => new(text);

    /// <summary>Chooses whatever has one of the values under the key. Any character may occur in a value.</summary>
    public static Selector Where(string key, params IEnumerable<string> values) => new($"{Escape(key)}={string.Join('|', values.Select(Escape))}");

    /// <summary>Chooses what both selectors choose.</summary>
    public Selector And(Selector other) => IsEmpty ? other : other.IsEmpty ? this : new Selector($"{text} & {other.text}");

    /// <summary>The selector as it is written in a cell.</summary>
    public override string ToString() => Text;

    private static string Escape(string value)
    {
        var escaped = new StringBuilder();
        foreach (var letter in value)
            escaped.Append(letter is '\\' or '&' or '|' or '=' or '!' or '<' or '>' ? "\\" : "").Append(letter);
        return escaped.ToString();
    }
}
