using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Matpower;

/// <summary>Translates the branch matrix in either DC convention.</summary>
internal sealed class Branches(Buses buses, DcConvention convention, Faults faults)
{
    private const int From = 1, To = 2, R = 3, X = 4, RateA = 6, Tap = 9, Shift = 10, Status = 11, AngMin = 12, AngMax = 13;

    private readonly HashSet<(double From, double To)> directions = [];
    private readonly List<MatrixRow> turned = [], loops = [];

    public static bool Check(Matrix matrix, Faults faults) => matrix.Check(faults, Status, [From, To, R, X, Tap, Shift, Status], [RateA, AngMin, AngMax]);

    public List<Line> Lines(Matrix matrix)
    {
        List<Line> lines = [.. matrix.Rows.SelectMany(LinesOf)];
        if (loops.Count > 0)
            faults.Warn(loops[0].Origin, "", $"Branches that join a bus to itself carry nothing and are left out ({loops.Count} in all). Check their bus numbers.");
        if (turned.Count > 0)
        {
            faults.Warn(turned[0].Origin, $"{Tap}", "A transformer that runs against an earlier parallel branch has its impedance multiplied by the square of its tap, "
                + $"as in PowerModels ({turned.Count} in all). PowerModels may turn the other one instead. List parallel branches in one direction.");
        }

        return [.. lines, .. Ties(lines)];
    }

    private Line[] LinesOf(MatrixRow row)
    {
        var (from, to, against) = (buses.NodeAt(row, From), buses.NodeAt(row, To), directions.Contains((row[To], row[From])));
        if (!against)
            directions.Add((row[From], row[To]));
        if (from is null || to is null || row[Status] <= 0)
            return [];
        if (from == to)
        {
            loops.Add(row);
            return [];
        }

        if (row[RateA] < 0 || row[Tap] < 0)
            faults.Add(row.Origin, $"{(row[RateA] < 0 ? RateA : Tap)}", "A rating or a tap ratio cannot be negative. Write 0 for none.");
        var line = new Line
        {
            Origin = row.Origin,
            Name = $"branch {row.Number}",
            Technology = row[Tap] != 0 || row[Shift] != 0 ? "transformer" : "line",
            From = from,
            To = to,
            CapacityMw = row[RateA] == 0 ? double.PositiveInfinity : row[RateA],
        };
        var lines = convention == DcConvention.Matpower ? [AsMatpower(row, line)] : AsPowerModels(row, line, against);
        if (lines[0].MinAngleDeg > lines[0].MaxAngleDeg)
            faults.Add(row.Origin, $"{AngMin}", "The least angle difference is above the most. Correct one of them.");
        return lines;
    }

    private Line AsMatpower(MatrixRow row, Line line)
    {
        if (row[X] == 0)
            faults.Add(row.Origin, $"{X}", "A reactance of 0 leaves the flow undefined. Give a small one, or merge the two buses.");
        var free = (row[AngMin] == 0 && row[AngMax] == 0) || (row[AngMin] <= -360 && row[AngMax] >= 360);
        return line with
        {
            Reactance = row[X],
            TapRatio = row[Tap] == 0 ? 1 : row[Tap],
            PhaseShiftDeg = row[Shift],
            MinAngleDeg = free || row[AngMin] < -360 ? double.NegativeInfinity : row[AngMin],
            MaxAngleDeg = free || row[AngMax] > 360 ? double.PositiveInfinity : row[AngMax],
        };
    }

    private Line[] AsPowerModels(MatrixRow row, Line line, bool against)
    {
        var unstated = row[AngMin] == 0 && row[AngMax] == 0;
        line = line with { MinAngleDeg = unstated || row[AngMin] <= -90 ? -60 : row[AngMin], MaxAngleDeg = unstated || row[AngMax] >= 90 ? 60 : row[AngMax] };
        if (row[X] == 0)
        {
            // The angle limits still hold. Two lines of opposite reactance state them, and their flows cancel.
            faults.Warn(row.Origin, $"{X}", "With a reactance of 0 this branch carries nothing, as in PowerModels. Give a small one if it should.");
            line = line with { Technology = "angle limit", CapacityMw = double.PositiveInfinity };
            return [line with { Reactance = 1 }, line with { Name = $"{line.Name} return", Reactance = -1 }];
        }

        var scale = against && row[Tap] != 0 ? row[Tap] * row[Tap] : 1;
        if (scale != 1)
            turned.Add(row);
        return [line with { Reactance = scale * (row[R] * row[R] + row[X] * row[X]) / row[X] }];
    }

    /// <summary>
    /// An island's first reference bus only says where angles count from. Each further one keeps its angle against the first,
    /// which is what a line that can carry nothing says, with the difference as its phase shift.
    /// </summary>
    private List<Line> Ties(List<Line> lines)
    {
        var neighbours = lines.SelectMany(line => new[] { (line.From, line.To), (From: line.To, To: line.From) }).ToLookup(end => end.From, end => end.To);
        var firstOf = new Dictionary<string, (string Node, double AngleDeg)>();
        var ties = new List<Line>();
        foreach (var (node, angle, origin) in buses.References)
        {
            if (!firstOf.TryAdd(node, (node, angle)))
            {
                var first = firstOf[node];
                var tie = new Line { Origin = origin, Name = $"reference {node}", Technology = "angle limit", From = node, To = first.Node };
                ties.Add(tie with { Reactance = 1, PhaseShiftDeg = angle - first.AngleDeg });
                continue;
            }

            for (var open = new Stack<string>([node]); open.TryPop(out var reached);)
            {
                foreach (var other in neighbours[reached].Where(other => firstOf.TryAdd(other, (node, angle))))
                    open.Push(other);
            }
        }

        if (ties.Count > 0)
        {
            faults.Warn(ties[0].Origin, "", $"Buses {ties[0].To} and {ties[0].From} are reference buses of one island, which fixes the angle between them "
                + "and so restricts the flows. Unless that is meant, give all but one of an island's reference buses type 2.");
        }

        return ties;
    }
}
