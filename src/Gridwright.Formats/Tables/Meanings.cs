using System.Reflection;
using System.Xml.Linq;

namespace Gridwright.Formats.Tables;

/// <summary>The meanings of columns, settings and choices: the summaries in an assembly's XML documentation.</summary>
internal sealed class Meanings(XDocument documentation)
{
    private static readonly Lazy<Meanings> Embedded = new(() =>
    {
        using var stream = typeof(Meanings).Assembly.GetManifestResourceStream("meanings.xml")!;
        return new Meanings(XDocument.Load(stream, LoadOptions.PreserveWhitespace));
    });

    private readonly ILookup<string, XElement?> summaries = documentation.Descendants("member")
        .ToLookup(member => member.Attribute("name")!.Value[2..], member => member.Element("summary"));

    /// <summary>Those of cases and results.</summary>
    public static Meanings Core => Embedded.Value;

    /// <summary>A member's summary as one line of plain text; empty if it has none.</summary>
    public string Of(MemberInfo member)
    {
        var summary = summaries[member is Type type ? type.FullName! : $"{member.DeclaringType!.FullName}.{member.Name}"].FirstOrDefault();
        var text = string.Concat((summary?.Nodes() ?? []).Select(node => node switch
        {
            XElement element when element.Attribute("cref") is { } reference => Cases.Schema.Column.SnakeCase(reference.Value.Split('(')[0].Split('.')[^1]),
            XElement element => element.Value,
            _ => (node as XText)?.Value,
        }));
        return string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }
}
