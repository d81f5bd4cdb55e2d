using Gridwright.Cases;

namespace Gridwright.Formats.Matpower;

/// <summary>The bus matrix. An isolated bus is left out, with all that is attached to it.</summary>
internal sealed class Buses
{
    private const int Id = 1, Type = 2, Pd = 3, Gs = 5, Area = 7, Va = 9, Zone = 11;
    private const int Reference = 3, Isolated = 4;

    private readonly Dictionary<double, MatrixRow> byNumber = [];
    private readonly List<MatrixRow> connected;
    private readonly Faults faults;

    public Buses(Matrix matrix, Faults faults)
    {
        this.faults = faults;
        foreach (var row in matrix.Rows)
        {
            if (row[Id] is < 1 or > 1e15 || !double.IsInteger(row[Id]))
                faults.Add(row.Origin, $"{Id}", "A bus number must be a whole number from 1.");
            else if (!byNumber.TryAdd(row[Id], row))
                faults.Add(row.Origin, $"{Id}", $"Bus {NameOf(row)} is also in row {byNumber[row[Id]].Origin.Line}. Renumber one of them.");
            if (row[Type] is not (1 or 2 or Reference or Isolated))
                faults.Add(row.Origin, $"{Type}", "A bus type is 1, 2, 3 (reference) or 4 (isolated).");
        }

        connected = [.. matrix.Rows.Where(row => row[Type] != Isolated)];
        if (connected.Count == 0)
            faults.Add(matrix.Origin, "", "The case has no bus that is not isolated. Add one.");
    }

    public IEnumerable<(string Node, double AngleDeg, Origin Origin)> References =>
        connected.Where(row => row[Type] == Reference).Select(row => (NameOf(row), row[Va], row.Origin));

    public static bool Check(Matrix matrix, Faults faults) => matrix.Check(faults, Va, [Id, Type, Pd, Gs, Va], []);

    /// <summary>The node that a cell names; null if it is isolated, and null with an error if there is no such bus.</summary>
    public string? NodeAt(MatrixRow row, int column)
    {
        if (byNumber.TryGetValue(row[column], out var bus))
            return bus[Type] == Isolated ? null : NameOf(bus);
        faults.Add(row.Origin, $"{column}", $"There is no bus {Value.Text(row[column])}. Add it, or correct the number.");
        return null;
    }

    public List<Node> Nodes()
    {
        var tags = connected.Select(row => (Area: row[Area], Zone: row[Zone])).Distinct()
            .ToDictionary(place => place, place => new Dictionary<string, string> { ["area"] = Value.Text(place.Area), ["zone"] = Value.Text(place.Zone) });
        return connected.ConvertAll(row => new Node { Origin = row.Origin, Name = NameOf(row), Tags = tags[(row[Area], row[Zone])] });
    }

    public List<Demand> Demands() => [.. DemandsOf("load", Pd), .. DemandsOf("shunt", Gs)];

    private static string NameOf(MatrixRow bus) => Value.Text(bus[Id]);

    private IEnumerable<Demand> DemandsOf(string kind, int column) => connected.Where(row => row[column] != 0)
        .Select(row => new Demand { Origin = row.Origin, Name = $"{kind} {NameOf(row)}", Technology = kind, Node = NameOf(row), PowerMw = row[column] });
}
