using Gridwright.Cases;
using Gridwright.Formats.Tables;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Gridwright.Formats.E4st;

/// <summary>Reads a YAML file into settings. Its size, its nesting and what its aliases expand to are limited.</summary>
internal sealed class YamlFile(string path, Parser parser, ProblemList problems)
{
    private const int LongestText = 1 << 20, Deepest = 32, MostValues = 200_000;

    private readonly Dictionary<AnchorName, (Setting Value, int Size, int Height)> anchors = [];
    private int values, deepestSeen;

    /// <summary>The file's map of keys; null, with an error, if it has none.</summary>
    public static Setting? Read(string path, InputFiles files)
    {
        if (files.Text(path) is not { } text)
            return null;
        try
        {
            return text.Length > LongestText
                ? throw new YamlException($"It is longer than the limit of {LongestText >> 20} MB.")
                : new YamlFile(path, new Parser(new StringReader(text)), files.Problems).Document();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = error is YamlException yaml ? (int)yaml.Start.Line : 0;
            files.Problems.Error(new Origin(path, line), "", $"The file cannot be read as YAML. {error.Message} A filter such as \">= 2\" needs quotation marks.");
            return null;
        }
    }

    private static YamlException Fault(ParsingEvent at, string message) => new(at.Start, at.End, message);

    private Setting Document()
    {
        parser.Consume<StreamStart>();
        var empty = new Setting(new Origin(path), "", problems) { Map = [] };
        if (!parser.TryConsume<DocumentStart>(out var start))
            return empty;
        var root = Node("", 0);
        parser.Consume<DocumentEnd>();
        return parser.Accept<DocumentStart>(out var second) ? throw Fault(second, "It holds more than one document.")
            : root.IsBlank ? empty
            : root.Map is null ? throw Fault(start, "It must hold lines of the form key: value.")
            : root with { Origin = empty.Origin };
    }

    private Setting Node(string key, int depth)
    {
        var (start, before, outer) = (parser.Consume<ParsingEvent>(), values, deepestSeen);
        var node = new Setting(new Origin(path, (int)start.Start.Line), key, problems);
        if (start is AnchorAlias alias)
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
                throw Fault(start, $"The alias *{alias.Value} has no finished anchor before it.");
            Count(start, anchored.Size, depth + anchored.Height);
            return anchored.Value with { Key = key };
        }

        deepestSeen = depth;
        Count(start, 1, depth);
        if (start is not NodeEvent opening || (!opening.Tag.IsEmpty && !opening.Tag.Value.StartsWith("tag:yaml.org", StringComparison.Ordinal)))
            throw Fault(start, "A value that begins with ! must be in quotation marks.");
        node = opening switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => node,
            Scalar scalar => node with { Scalar = scalar.Value.Trim() },
            SequenceStart => node with { List = Items(key, depth) },
            _ => node with { Map = Pairs(key, depth) },
        };
        if (!opening.Anchor.IsEmpty)
            anchors[opening.Anchor] = (node, values - before, deepestSeen - depth);
        deepestSeen = Math.Max(outer, deepestSeen);
        return node;
    }

    private void Count(ParsingEvent at, int size, int depth)
    {
        (values, deepestSeen) = (values + size, Math.Max(deepestSeen, depth));
        if (values > MostValues || depth > Deepest)
            throw Fault(at, depth > Deepest ? $"It nests more than {Deepest} levels deep." : $"With its aliases written out it has more than {MostValues} values.");
    }

    private List<Setting> Items(string key, int depth)
    {
        var items = new List<Setting>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Node(key, depth + 1));
        return items;
    }

    private OrderedDictionary<string, Setting> Pairs(string key, int depth)
    {
        var (pairs, own) = (new OrderedDictionary<string, Setting>(), new HashSet<string>());
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var name = parser.Consume<Scalar>();
            if (!own.Add(name.Value))
                throw Fault(name, $"The key '{name.Value}' is given twice.");
            var value = Node(key.Length > 0 ? $"{key}.{name.Value}" : name.Value, depth + 1) with { Origin = new Origin(path, (int)name.Start.Line) };
            if (name.Value == "<<")
            {
                foreach (var (shared, content) in value.Items.SelectMany(item => item.Map ?? throw Fault(name, "Only maps can be merged.")))
                    pairs.TryAdd(shared, content);
            }
            else if (!value.IsBlank)
            {
                pairs[name.Value] = value;
            }
        }

        return pairs;
    }
}
