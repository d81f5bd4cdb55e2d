using Gridwright.Cases;

namespace Gridwright.Formats.Matpower;

/// <summary>A convex cost per hour: quadratic · p² plus the highest of some straight lines in p.</summary>
internal sealed record CostCurve(double Quadratic, IReadOnlyList<(double Slope, double Constant)> Lines)
{
    private const int Model = 1, Count = 4, Piecewise = 1, Polynomial = 2;

    /// <summary>Points on a straight line, once rounded, give slopes that fall by about this share.</summary>
    private const double Rounding = 1e-4;

    /// <summary>The curve of a gencost row; null, with an error, if it cannot be used.</summary>
    public static CostCurve? Of(MatrixRow row, Faults faults)
    {
        CostCurve? Refuse(int column, string message)
        {
            faults.Add(row.Origin, $"{column}", message);
            return null;
        }

        if (row[Model] is not (Piecewise or Polynomial))
            return Refuse(Model, "A cost model is 1 (piecewise linear) or 2 (polynomial).");
        var length = row[Count] * (row[Model] == Piecewise ? 2 : 1);
        if (!double.IsInteger(row[Count]) || length < 0 || Count + length > row.Cells.Length)
            return Refuse(Count, $"The row does not hold the {Value.Text(row[Count])} coefficients or points that this cell announces. Correct one of the two.");
        var data = row.Cells[Count..(Count + (int)length)];
        if (Array.FindIndex(data, number => !double.IsFinite(number)) is >= 0 and var bad)
            return Refuse(Count + 1 + bad, "Costs must be finite numbers.");
        if (row[Model] == Polynomial)
        {
            double Coefficient(int power) => power < data.Length ? data[^(power + 1)] : 0;
            return data.SkipLast(3).Any(number => number != 0) ? Refuse(Count + 1, "A polynomial cost of a degree above 2 is not supported. Give it as points (model 1).")
                : Coefficient(2) < 0 ? Refuse(Count + data.Length - 2, "A negative quadratic cost is not convex, and is not supported. Give a convex cost.")
                : new CostCurve(Coefficient(2), [(Coefficient(1), Coefficient(0))]);
        }

        var lines = new List<(double Slope, double Constant)>();
        for (var i = 2; i < data.Length; i += 2)
        {
            if (data[i] <= data[i - 2])
                return Refuse(Count + 1 + i, "The outputs of a cost's points must rise. Sort them.");
            var slope = (data[i + 1] - data[i - 1]) / (data[i] - data[i - 2]);
            if (lines.Count > 0 && slope < lines[^1].Slope - Rounding * Math.Abs(slope))
                return Refuse(Count + 2 + i, "The cost's slope falls here. A cost that is not convex is not supported; give points whose slopes rise.");
            lines.Add((slope, data[i + 1] - slope * data[i]));
        }

        return lines.Count == 0 ? Refuse(Count, "A piecewise linear cost needs at least two points.") : new CostCurve(0, lines);
    }

    /// <summary>The same cost as a function of −p.</summary>
    public CostCurve Mirrored() => this with { Lines = [.. Lines.Select(line => (0 - line.Slope, line.Constant))] };

    /// <summary>The lines that are highest somewhere between two outputs, from the left, each with the output at which it takes over.</summary>
    public List<(double From, double Slope, double Constant)> Between(double least, double most)
    {
        var pieces = new List<(double From, double Slope, double Constant)>();
        foreach (var (slope, constant) in Lines.OrderBy(line => line.Slope).ThenByDescending(line => line.Constant).DistinctBy(line => line.Slope))
        {
            double Crossing() => pieces.Count == 0 ? least : (pieces[^1].Constant - constant) / (slope - pieces[^1].Slope);
            while (pieces.Count > 0 && Crossing() <= pieces[^1].From)
                pieces.RemoveAt(pieces.Count - 1);
            if (pieces.Count == 0 || Crossing() < most)
                pieces.Add((Crossing(), slope, constant));
        }

        return pieces;
    }
}
