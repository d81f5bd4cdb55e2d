using Gridwright.Results;
using Parquet;
using Parquet.Schema;

namespace Gridwright.Formats.Output;

/// <summary>A result table in Parquet, with all digits. A blank number is null.</summary>
internal static class ParquetFile
{
    private const int GroupRows = 250_000;

    /// <summary>Not async: a state machine would hold the library's types, and load it whenever this assembly's types are listed.</summary>
    public static void Write(Result result, ResultTable table, Stream stream)
    {
        DataField[] fields =
            [.. table.Columns.Zip(table.Titles, (column, title) => new DataField(title, column.PropertyType == typeof(double) ? typeof(double?) : column.PropertyType))];
        var writer = ParquetWriter.CreateAsync(new ParquetSchema(fields), stream).GetAwaiter().GetResult();
        foreach (var rows in table.Rows(result).Cast<object>().Chunk(GroupRows))
        {
            using var group = writer.CreateRowGroup();
            foreach (var (column, field) in table.Columns.Zip(fields))
            {
                var writing = column.PropertyType == typeof(string) ? group.WriteAsync(field, Array.ConvertAll(rows, row => (string)column.GetValue(row)!))
                    : column.PropertyType == typeof(int) ? group.WriteAsync<int>(field, Array.ConvertAll(rows, row => (int)column.GetValue(row)!))
                    : group.WriteAsync<double>(field, Array.ConvertAll(rows, row => column.GetValue(row) is double number and not double.NaN ? number : (double?)null));
                writing.GetAwaiter().GetResult();
            }
        }

        writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }
}
