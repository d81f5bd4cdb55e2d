using System.Collections;
using System.Reflection;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Tables;
using Gridwright.Results;

namespace Gridwright.Formats.Output;

/// <summary>A table of a <see cref="Result"/>. Its name and columns in files are those of the properties, in snake case.</summary>
internal sealed class ResultTable(PropertyInfo property)
{
    public static IReadOnlyList<ResultTable> All { get; } =
        [.. typeof(Result).GetProperties().Where(property => property.PropertyType.IsGenericType).Select(property => new ResultTable(property))];

    public string Name { get; } = Column.SnakeCase(property.Name);

    public PropertyInfo Property => property;

    /// <summary>The columns; each is an int, a double or a string.</summary>
    public IReadOnlyList<PropertyInfo> Columns { get; } = property.PropertyType.GenericTypeArguments[0].GetProperties();

    public IReadOnlyList<string> Titles => [.. Columns.Select(column => Column.SnakeCase(column.Name))];

    public IEnumerable Rows(Result result) => (IEnumerable)property.GetValue(result)!;

    public void WriteCsv(Result result, Stream stream)
    {
        var csv = new CsvWriter(stream);
        foreach (var title in Titles)
            csv.Text(title);
        csv.EndRow();
        typeof(ResultTable).GetMethod(nameof(WriteRows), BindingFlags.NonPublic | BindingFlags.Instance)!.MakeGenericMethod(property.PropertyType.GenericTypeArguments)
            .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [Rows(result), csv], null);
        csv.Flush();
    }

    private void WriteRows<T>(IEnumerable<T> rows, CsvWriter csv)
    {
        Action<T> Writer(PropertyInfo column)
        {
            if (column.PropertyType == typeof(string) && column.GetMethod!.CreateDelegate<Func<T, string>>() is var text)
                return row => csv.Text(text(row));
            if (column.PropertyType == typeof(int) && column.GetMethod!.CreateDelegate<Func<T, int>>() is var whole)
                return row => csv.Whole(whole(row));
            var number = column.GetMethod!.CreateDelegate<Func<T, double>>();
            return row => csv.Rounded(number(row));
        }

        var writers = Columns.Select(Writer).ToArray();
        foreach (var row in rows)
        {
            foreach (var write in writers)
                write(row);
            csv.EndRow();
        }
    }
}
