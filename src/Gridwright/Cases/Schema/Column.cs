using System.Reflection;
using System.Text.Json;

namespace Gridwright.Cases.Schema;

/// <summary>One declared input column or setting.</summary>
internal sealed class Column(PropertyInfo property, ColumnAttribute rule, object blankRow)
{
    public string Name { get; } = rule.Prefix ?? SnakeCase(property.Name);

    public PropertyInfo Property => property;

    public ColumnAttribute Rule => rule;

    /// <summary>The type of the property, without its nullability.</summary>
    public Type Type { get; } = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;

    public object? Default { get; } = property.GetValue(blankRow);

    /// <summary>The declared columns of a type, those of its base types first.</summary>
    public static IReadOnlyList<Column> Of(Type type)
    {
        static int Depth(Type? type) => type is null ? 0 : 1 + Depth(type.BaseType);
        var blank = Activator.CreateInstance(type)!;
        return
        [
            .. from property in type.GetProperties()
               let rule = property.GetCustomAttribute<ColumnAttribute>(inherit: false)
               where rule is not null
               orderby rule.Prefix is not null, Depth(property.DeclaringType), property.MetadataToken
               select new Column(property, rule, blank),
        ];
    }

    /// <summary>"CapacityMw" is written "capacity_mw".</summary>
    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    public static string Word(Enum choice) => SnakeCase(choice.ToString());

    public object? Get(object row) => property.GetValue(row);

    /// <summary>For readers only, on a row that nobody else has seen yet.</summary>
    public void Set(object row, object? value) => property.SetValue(row, value);

    /// <summary>The cells of this column in a row: one, or one for each member of a prefixed family.</summary>
    public IEnumerable<(string Name, object Content)> Cells(object row) => Get(row) switch
    {
        null => [],
        IReadOnlyDictionary<string, string> tags => tags.Select(tag => (Name + tag.Key, (object)tag.Value)),
        IReadOnlyDictionary<string, Value> rates => rates.Select(rate => (Name + rate.Key, (object)rate.Value)),
        var content => [(Name, content)],
    };

    public bool Allows(double number) => double.IsNaN(number) ? rule.Gaps
        : (double.IsFinite(number) || rule.Unlimited) && number >= rule.Min && number <= rule.Max && (number > 0 || !rule.Positive);

    /// <summary>The allowed numbers in words; empty when any finite one will do.</summary>
    public string Range()
    {
        var lower = rule.Positive ? "above 0" : double.IsFinite(rule.Min) ? $"at least {Value.Text(rule.Min)}" : "";
        var upper = double.IsFinite(rule.Max) ? $"at most {Value.Text(rule.Max)}" : "";
        return string.Join(" and ", new[] { lower, upper }.Where(part => part.Length > 0));
    }
}
