using System.Collections;
using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>Turns a cell's text into its column's type, and back.</summary>
internal static class CellParser
{
    /// <summary>The typed content; null, with an error, if the text does not fit.</summary>
    public static object? Parse(Cell cell, Column column, string name, ProblemList problems)
    {
        if (column.Rule.Prefix is not null || column.Type.GenericTypeArguments is not [var itemType])
            return Parse(cell.Text, column.Rule.Prefix is null ? column.Type : column.Type.GenericTypeArguments[1], cell, name, problems);
        var texts = cell.Items is [var only] ? only.Trim('[', ']').Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) : cell.Items;
        var items = Array.CreateInstance(itemType, texts.Count);
        foreach (var (i, text) in texts.Index())
        {
            if (Parse(text.Trim('"'), itemType, cell, name, problems) is not { } item)
                return null;
            items.SetValue(item, i);
        }

        return items;
    }

    public static bool? Flag(string text) => text.ToLowerInvariant() switch
    {
        "true" or "wahr" or "vrai" or "verdadero" or "yes" or "y" or "1" or "1.0" or "on" => true,
        "false" or "falsch" or "faux" or "falso" or "no" or "n" or "0" or "0.0" or "off" => false,
        _ => null,
    };

    public static string[] Spell(object content) => content switch
    {
        string text => [text],
        double number => [Value.Text(number)],
        int whole => [Value.Text(whole)],
        bool flag => [flag ? "true" : "false"],
        Enum choice => [Column.Word(choice)],
        IEnumerable list => [.. list.Cast<object>().SelectMany(Spell)],
        _ => [content.ToString()!],
    };

    /// <summary>What a blank cell means, as it would be written; empty if that is nothing.</summary>
    public static string DefaultText(Column column) =>
        column.Default is null || column.Rule.Required || column.Rule.Prefix is not null ? "" : string.Join(", ", Spell(column.Default));

    private static object? Parse(string text, Type type, Cell cell, string name, ProblemList problems)
    {
        object? Fail(string message)
        {
            problems.Error(cell.Origin, name, $"'{text}' {message}");
            return null;
        }

        if (type == typeof(string) || type == typeof(Selector))
            return type == typeof(string) ? (object)text : new Selector(text);
        if (type == typeof(bool))
            return Flag(text) ?? Fail("is neither true nor false.");
        if (type.IsEnum)
        {
            var choices = Enum.GetValues(type).Cast<Enum>().ToDictionary(Column.Word);
            return choices.GetValueOrDefault(Table.Joined(text)) ?? Fail($"is not one of the choices. {Spelling.Hint(text, choices.Keys)}");
        }

        return cell.Numbers.Read(text, out var number) switch
        {
            NumberOutcome.Ambiguous => Fail(cell.Numbers.Advice),
            NumberOutcome.NoNumber => type == typeof(Value) ? Value.Named(text) : Fail("is not a number. Correct it."),
            _ when type == typeof(int) => double.IsInteger(number) && Math.Abs(number) < int.MaxValue ? (int)number : Fail("is not a whole number. Correct it."),
            _ => type == typeof(Value) ? (Value)number : (object)number,
        };
    }
}
