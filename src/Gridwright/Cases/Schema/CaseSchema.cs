using System.Reflection;

namespace Gridwright.Cases.Schema;

/// <summary>A table of the case, or a section of its settings: a property of <see cref="Case"/> and the columns of its type.</summary>
internal sealed class Part(PropertyInfo property, Type rowType)
{
    private IReadOnlyList<Column>? columns;

    public string Name { get; } = Column.SnakeCase(property.Name);

    public PropertyInfo Property => property;

    public Type RowType => rowType;

    public IReadOnlyList<Column> Columns => columns ??= Column.Of(rowType);

    public IReadOnlyList<Row> Rows(Case @case) => (IReadOnlyList<Row>)property.GetValue(@case)!;

    public Column? Find(string name) =>
        Columns.FirstOrDefault(column =>
            column.Rule.Prefix is { } prefix ? name.Length > prefix.Length && name.StartsWith(prefix, StringComparison.Ordinal) : column.Name == name);
}

/// <summary>A key of case.toml.</summary>
internal sealed record Setting(Part? Section, Column Column)
{
    public string Key => Section is null ? Column.Name : $"{Section.Name}.{Column.Name}";

    /// <summary>The object that has this setting as a property.</summary>
    public object Holder(Case @case) => Section?.Property.GetValue(@case) ?? @case;
}

/// <summary>The one schema, read off the declarations of <see cref="Case"/>.</summary>
internal static class CaseSchema
{
    public const string SettingsFile = "case.toml";

    public static IReadOnlyList<Part> Tables { get; } =
    [
        .. from property in typeof(Case).GetProperties()
           where property.PropertyType.GenericTypeArguments is [var row] && row.IsSubclassOf(typeof(Row))
           select new Part(property, property.PropertyType.GenericTypeArguments[0]),
    ];

    public static IReadOnlyList<Setting> Settings { get; } =
    [
        .. Column.Of(typeof(Case)).Select(column => new Setting(null, column)),
        .. from property in typeof(Case).GetProperties()
           where property.PropertyType.Name.EndsWith("Settings", StringComparison.Ordinal)
           let section = new Part(property, property.PropertyType)
           from column in section.Columns
           select new Setting(section, column),
    ];

    public static Part TableOf(Row row) => Tables.First(table => table.RowType == row.GetType());

    /// <summary>The file and line of a row, or its table and name if it was made in code.</summary>
    public static Origin PlaceOf(Row row) =>
        row.Origin.File is not null ? row.Origin : new Origin(TableOf(row).Name + (row is NamedRow named ? $" '{named.Name}'" : ""));
}
