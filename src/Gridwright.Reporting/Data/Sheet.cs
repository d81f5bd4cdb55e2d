using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Gridwright.Reporting.Data;

/// <summary>A table of the page: key columns, then numbers. Page/model.js declares the same columns.</summary>
/// <param name="name">Its name.</param>
/// <param name="columns">Its columns, with spaces between them.</param>
internal sealed class Sheet(string name, string columns)
{
    private readonly List<Row> rows = [];
    private readonly Dictionary<object[], Row> byKey = new(new SameCells());

    /// <summary>Appends a row. A key cell is a string or an int.</summary>
    public void Add(object[] key, params double[] numbers) => rows.Add(new Row(key, numbers));

    /// <summary>Adds numbers to the row with this key, which is made on first use.</summary>
    public void Sum(object[] key, params double[] numbers)
    {
        var total = At(key, numbers.Length);
        for (var i = 0; i < total.Length; i++)
            total[i] += numbers[i];
    }

    /// <summary>The numbers of the row with this key; they start at zero.</summary>
    public double[] At(object[] key, int count)
    {
        if (!byKey.TryGetValue(key, out var row))
            rows.Add(byKey[key] = row = new Row(key, new double[count]));
        return row.Numbers;
    }

    /// <summary>Writes a property that holds the names of the columns, and then the rows. A blank or an infinity is null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartArray(name);
        json.WriteStringValue(columns);
        foreach (var row in rows)
        {
            json.WriteStartArray();
            foreach (var cell in row.Key)
            {
                if (cell is int whole)
                    json.WriteNumberValue(whole);
                else
                    json.WriteStringValue((string)cell);
            }

            foreach (var number in row.Numbers)
                WriteNumber(json, number);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    /// <summary>Ten digits: fewer than the stored tables keep, so that their rounding does not show.</summary>
    private static void WriteNumber(Utf8JsonWriter json, double number)
    {
        Span<byte> text = stackalloc byte[32];
        if (Math.Abs(number) < 1e9 && number == (int)number)
            json.WriteNumberValue((int)number);
        else if (double.IsFinite(number) && number.TryFormat(text, out var length, "G10", CultureInfo.InvariantCulture))
            json.WriteRawValue(text[..length], skipInputValidation: true);
        else
            json.WriteNullValue();
    }

    private sealed record Row(object[] Key, double[] Numbers);

    private sealed class SameCells : IEqualityComparer<object[]>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Equals(object[]? x, object[]? y)
        {
            var same = 0;
            while (same < x!.Length && x[same].Equals(y![same]))
                same++;
            return same == x.Length;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int GetHashCode(object[] cells)
        {
            var hash = 0;
            foreach (var cell in cells)
                hash = unchecked(hash * 486_187_739 + cell.GetHashCode());
            return hash;
        }
    }
}
