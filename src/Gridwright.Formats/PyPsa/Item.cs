using Gridwright.Cases;
using Gridwright.Formats.Native;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.PyPsa;

/// <summary>One component of a PyPSA table, with the series that replace its cells.</summary>
internal sealed class Item(Network network, string kind, Table table, int row)
{
    /// <summary>The name of its table.</summary>
    public string Kind => kind;

    public string Name { get; } = table.Text(row, Math.Max(0, table.Find("name")));

    public Origin Origin => table.Place(row);

    public IEnumerable<string> Attributes => table.Header.Select(Table.Joined);

    public string Text(string attribute, string otherwise = "") => table.Text(row, table.Find(attribute)) is { Length: > 0 } text ? text : otherwise;

    /// <summary>The bus that a cell names, as buses.csv spells it.</summary>
    public string Bus(string attribute) => network.Known("buses", Text(attribute));

    /// <summary>A bus's carrier.</summary>
    public string BusCarrier => Text("carrier", "AC") is var carrier && carrier.ToUpperInvariant() is ("AC" or "DC") and var current ? current : carrier;

    public double Number(string attribute, double otherwise = 0) => table.Number(row, table.Find(attribute)) is { } number and not double.NaN ? number : otherwise;

    public bool Flag(string attribute, bool otherwise = false)
    {
        var text = Text(attribute);
        if (text.Length > 0 && CellParser.Flag(text) is null)
            Error(attribute, $"'{text}' is neither True nor False.");
        return CellParser.Flag(text) ?? otherwise;
    }

    /// <summary>One number, or one for each snapshot. With NaN as the default, a blank stays unset.</summary>
    public double[] Numbers(string attribute, double otherwise = 0)
    {
        if (network.SeriesOf(kind, attribute) is not var (series, columns) || !columns.TryGetValue(Name, out var column))
            return [Number(attribute, otherwise)];
        if (series.RowCount != network.Count)
        {
            network.Problems.Error(new Origin(series.File), "", $"There are {series.RowCount} rows for {network.Count} snapshots. Give one row for each.");
            return [otherwise];
        }

        var numbers = new double[network.Count];
        for (var t = 0; t < numbers.Length; t++)
        {
            numbers[t] = series.Number(t, column) ?? double.NaN;
            if (double.IsNaN(numbers[t]) && !double.IsNaN(otherwise)
                && (series[t, column].IsEmpty || series[t, column].Equals("nan", StringComparison.OrdinalIgnoreCase)))
                series.Error(t, column, "This cell must be filled.");
        }

        return double.IsNaN(otherwise) ? numbers : Array.ConvertAll(numbers, number => double.IsNaN(number) ? otherwise : number);
    }

    public Value Value(string attribute, double otherwise = 0) => Value(attribute, Numbers(attribute, otherwise));

    public Value Value(string attribute, double[] numbers) => network.ValueOf($"{Name} {attribute}", Origin, numbers);

    /// <summary>A value that may be unset in some snapshots; null if it is in all.</summary>
    public Value? Setting(string attribute) => Numbers(attribute, double.NaN) is var numbers && Array.TrueForAll(numbers, double.IsNaN)
        ? null : Value(attribute, numbers);

    public void Error(string attribute, string message) => network.Problems.Error(Origin, attribute, message);

    public void Warn(string attribute, string message) => network.Problems.Warn(Origin, attribute, message);

    public void Refuse(string attribute, string feature = "") =>
        Error(attribute,
            $"'{Name}' uses {(feature.Length > 0 ? feature : attribute)}, which Gridwright does not read from PyPSA. Remove it, or model it in a converted case.");
}
