using Gridwright.Cases;

namespace Gridwright.Formats.Matpower;

/// <summary>Translates the gen and gencost matrices. A unit that can only consume, a dispatchable load, becomes a converter without an output.</summary>
internal sealed class Units(Buses buses, Faults faults)
{
    private const int Bus = 1, Status = 8, PMax = 9, PMin = 10;

    public List<Plant> Plants { get; } = [];

    public List<Segment> Segments { get; } = [];

    public static bool Check(Matrix matrix, Faults faults) => matrix.Check(faults, PMin, [Bus, Status], [PMax, PMin]);

    public void Read(Matrix gen, Matrix gencost, double demandMw)
    {
        if (gencost.Rows.Count != gen.Rows.Count && gencost.Rows.Count != 2 * gen.Rows.Count)
        {
            faults.Add(gencost.Origin, "", $"There are {gencost.Rows.Count} cost rows for {gen.Rows.Count} generators. "
                + "Give one for each, or two with reactive costs.");
            return;
        }

        var running = gen.Rows.Select(row => (Row: row, Node: buses.NodeAt(row, Bus))).Where(unit => unit.Node is not null && unit.Row[Status] > 0).ToList();

        // Shares need a finite capacity. Where a limit is Inf, twice what all else could take or give is one that never binds.
        double Reach(MatrixRow unit, int column, int sign) =>
            1 + 2 * (Math.Abs(demandMw) + running.Where(other => other.Row != unit).Sum(other => Math.Max(0, sign * other.Row[column])));
        foreach (var (row, node) in running)
        {
            if (CostCurve.Of(gencost.Rows[row.Number - 1], faults) is not { } cost)
                continue;
            var (least, most) = (row[PMin], row[PMax]);
            if (least > most || least == double.PositiveInfinity || most == double.NegativeInfinity)
            {
                faults.Add(row.Origin, $"{PMin}", "No output lies between Pmin and Pmax. Correct one of them, or take the generator out of service.");
                continue;
            }

            var plain = least == 0 && cost.Lines.Count == 1;
            most = double.IsFinite(most) || plain ? most : Math.Max(least, Reach(row, PMin, -1));
            least = double.IsFinite(least) ? least : Math.Min(most, -Reach(row, PMax, 1));
            if (!plain && !double.IsFinite(most - least))
                faults.Add(row.Origin, $"{PMax}", "One unit can give without limit and another can take without limit. Give this one finite limits.");
            else if (most <= 0 && least < 0)
                Add(row, new Converter { From = node!, Technology = "dispatchable load" }, 0 - most, -least, cost.Mirrored());
            else
                Add(row, new Generator { Node = node!, Technology = "generator" }, least, most, cost);
        }
    }

    private void Add(MatrixRow row, Plant plant, double least, double most, CostCurve cost)
    {
        var (name, capacity, pieces) = ($"gen {row.Number}", Math.Max(most, -least), cost.Between(least, most));
        Segments.AddRange(pieces.Skip(1)
            .Select(piece => new Segment { Origin = row.Origin, Asset = name, FromShare = piece.From / capacity, PricePerMwh = piece.Slope }));
        Plants.Add(plant with
        {
            Origin = row.Origin,
            Name = name,
            CapacityMw = capacity,
            Availability = most < capacity ? most / capacity : 1,
            MinOutput = least == 0 ? 0 : least / capacity,
            QuadraticCost = cost.Quadratic,
            VariableCostPerMwh = pieces[0].Slope,
            NoLoadCostPerH = pieces[0].Constant,
        });
    }
}
