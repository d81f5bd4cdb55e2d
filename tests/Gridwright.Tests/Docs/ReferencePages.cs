using System.Reflection;
using System.Text;
using System.Xml.Linq;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Native;
using Gridwright.Formats.Output;
using Gridwright.Formats.Tables;
using Gridwright.Formulation.Ledgers;

namespace Gridwright.Tests.Docs;

/// <summary>Writes the reference parts of the docs from the schema and its doc comments.</summary>
internal static class ReferencePages
{
    private static readonly Meanings OfFormats = new(XDocument.Load(Path.Combine(AppContext.BaseDirectory, "Gridwright.Formats.xml"), LoadOptions.PreserveWhitespace));

    public static string Case()
    {
        var page = new StringBuilder("\n## Settings\n");
        foreach (var section in CaseSchema.Settings.GroupBy(setting => setting.Section))
            Columns(page, section.Key is null ? "Top level" : $"[{section.Key.Name}]", section.Key is null ? ""
                : Meaning(section.Key.Property), section.Select(setting => setting.Column));
        Columns(page, "[import]", "How files are read, where they do not say it themselves.", Draft.ImportColumns);

        // Columns that several tables share are listed once, under the type that declares them.
        var shared = CaseSchema.Tables.SelectMany(table => table.Columns.Where(column => IsShared(table, column)))
            .DistinctBy(column => (column.Property.DeclaringType, column.Name))
            .GroupBy(column => column.Property.DeclaringType!).ToList();
        page.Append("\n## Tables\n");
        foreach (var table in CaseSchema.Tables)
        {
            var groups = shared.Where(group => table.RowType.IsSubclassOf(group.Key)).Select(group => Link(GroupTitle(group.Key))).ToList();
            var also = groups.Count > 0 ? $" It also has the {string.Join(", ", groups)}." : "";
            Columns(page, table.Name, Meaning(table.Property) + also, table.Columns.Where(column => !IsShared(table, column)));
        }

        page.Append("\n## Shared columns\n");
        foreach (var group in shared)
        {
            var tables = CaseSchema.Tables.Where(table => table.RowType.IsSubclassOf(group.Key)).Select(table => Link(table.Name));
            Columns(page, GroupTitle(group.Key), $"In {string.Join(", ", tables)}.", group);
        }

        page.Append("\n## Choices\n");
        var all = CaseSchema.Settings.Select(setting => setting.Column).Concat(Draft.ImportColumns).Concat(CaseSchema.Tables.SelectMany(table => table.Columns));
        foreach (var type in all.Select(column => column.Type).Where(type => type.IsEnum).Distinct())
            Choices(page, Words(type), type);
        return page.ToString();
    }

    public static string Results()
    {
        var page = new StringBuilder("\n## Tables\n");
        foreach (var table in ResultTable.All)
        {
            var rows = table.Columns.Zip(table.Titles, (column, title) => new[] { $"`{title}`", Meaning(column) });
            Table(page, $"{table.Name}.csv", Meaning(table.Property.PropertyType.GenericTypeArguments[0]), ["Column", "Meaning"], rows);
        }

        page.Append("\n## Costs\n");
        Choices(page, "Categories", typeof(CostCategory));
        return page.ToString();
    }

    private static bool IsShared(Part table, Column column) => column.Property.DeclaringType != table.RowType;

    private static string Words(Type type) => Column.SnakeCase(type.Name).Replace('_', ' ');

    private static string GroupTitle(Type type) => $"{Words(type)} columns";

    private static string Link(string title) => $"[{title}](#{title.Replace(' ', '-')})";

    private static string Meaning(MemberInfo member)
    {
        var meaning = (member.Module.Assembly == typeof(ImportSettings).Assembly ? OfFormats : Meanings.Core).Of(member);
        Assert.True(meaning.Length > 0, $"{member.DeclaringType?.Name}.{member.Name} needs a doc comment, which is its meaning in the docs.");
        return meaning.Replace("|", "\\|", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal);
    }

    private static void Columns(StringBuilder page, string title, string lead, IEnumerable<Column> columns) =>
        Table(page, title, lead, ["Name", "Holds", "Unit", "Default", "Meaning"], columns.Select(column => new[]
        {
            $"`{column.Name}{(column.Rule.Prefix is null ? "" : "<name>")}`",
            string.Join(", ", new[] { Kind(column), column.Range(), column.Rule.Unlimited ? "may be inf" : "" }.Where(part => part.Length > 0)),
            column.Rule.Unit,
            column.Rule.Required ? "required" : CellParser.DefaultText(column),
            Meaning(column.Property),
        }));

    private static string Kind(Column column)
    {
        var type = column.Type.GenericTypeArguments.LastOrDefault(column.Type);
        var kind = type.IsEnum ? Link(Words(type))
            : type == typeof(Value) ? (column.Rule.Yearly ? "number or series by year" : "number or series")
            : type == typeof(Selector) ? $"selector of {Words(column.Rule.Names!)}s"
            : type == typeof(string) ? (column.Rule.Names is { } named ? $"{Words(named)} name" : "text")
            : type == typeof(bool) ? "true or false"
            : type == typeof(int) ? "whole number"
            : "number";
        return column.Type.IsGenericType && column.Rule.Prefix is null ? $"list: {kind}" : kind;
    }

    private static void Choices(StringBuilder page, string title, Type type) =>
        Table(page, title, "", ["Word", "Meaning"], Enum.GetValues(type).Cast<Enum>()
            .Select(choice => new[] { $"`{Column.Word(choice)}`", Meaning(type.GetField($"{choice}")!) }));

    private static void Table(StringBuilder page, string title, string lead, string[] header, IEnumerable<string[]> rows)
    {
        page.Append("\n### ").Append(title).Append("\n\n").Append(lead.Length > 0 ? $"{lead}\n\n" : "");
        foreach (var row in rows.Prepend(Array.ConvertAll(header, _ => "---")).Prepend(header))
            page.Append("| ").AppendJoin(" | ", row).Append(" |\n");
    }
}
