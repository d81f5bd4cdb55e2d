using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formats.Tables;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Gridwright.Formats.Native;

/// <summary>Reads a TOML file as a flat list of values, each with the parts of its key and its line.</summary>
internal static class TomlFile
{
    public const int DeepestNesting = 32, LargestFile = 4 << 20;

    public static List<(string[] Key, Cell Value)>? Read(string path, InputFiles files)
    {
        if (files.Text(path, LargestFile)?.ReplaceLineEndings("\n").Replace('\u00A0', ' ') is not { } text)
            return null;
        try
        {
            var document = SyntaxParser.Parse(text, new TomlSerializerOptions { MaxDepth = DeepestNesting }, path, validate: true);
            foreach (var fault in document.Diagnostics.Where(fault => fault.Kind == DiagnosticMessageKind.Error).Take(5))
                files.Problems.Error(new Origin(path, fault.Span.Start.Line + 1), "", $"This is not valid TOML: {fault.Message}");
            return document.HasErrors ? null :
            [
                .. document.KeyValues.SelectMany(pair => Flatten([], pair, path)),
                .. document.Tables.SelectMany(table =>
                    table.Items.Any() ? table.Items.SelectMany(pair => Flatten(Parts(table.Name!), pair, path)) : [(Parts(table.Name!), At(table, path))]),
            ];
        }
        catch (TomlException error)
        {
            files.Problems.Error(new Origin(path), "", $"This is not valid TOML: {error.Message}");
            return null;
        }
    }

    public static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}"))}\"";

    private static IEnumerable<(string[] Key, Cell Value)> Flatten(string[] prefix, KeyValueSyntax pair, string path)
    {
        string[] key = [.. prefix, .. Parts(pair.Key!)];
        return pair.Value is InlineTableSyntax table
            ? table.Items.SelectMany(item => Flatten(key, item.KeyValue!, path))
            : [(key, At(pair, path) with { Items = [.. Items(pair.Value)], Numbers = NumberReader.Typed })];
    }

    private static Cell At(SyntaxNode node, string path) => new(new Origin(path, node.Span.Start.Line + 1), NumberReader.Invariant);

    private static IEnumerable<string> Items(ValueSyntax? value) => value switch
    {
        ArraySyntax array => array.Items.SelectMany(item => Items(item.Value)),
        StringValueSyntax text => [text.Value ?? ""],
        IntegerValueSyntax whole => [whole.Value.ToString(CultureInfo.InvariantCulture)],
        FloatValueSyntax number => [Value.Text(number.Value)],
        BooleanValueSyntax flag => [flag.Value ? "true" : "false"],
        _ => [value?.ToString().Trim() ?? ""],
    };

    private static string[] Parts(KeySyntax key) =>
        [.. key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(part => part is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)part!).Value!)];
}
