using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>Finds a point well inside a polyhedron: with no objective, the interior point method heads for the middle.</summary>
internal static class LevelSet
{
    /// <summary>The point at which the method stopped, which the caller must check; null if there is none.</summary>
    public static double[]? Middle(SparseMatrix rows, double[] rowLower, double[] rowUpper, double[] lower, double[] upper, CancellationToken stop)
    {
        // Fixed columns are taken out here, since HiGHS's presolve would also push the free ones to a corner.
        int[] free = [.. Enumerable.Range(0, lower.Length).Where(j => lower[j] < upper[j])];
        var (place, point) = (new int[lower.Length], lower[..]);
        for (var c = 0; c < free.Length; c++)
            (place[free[c]], point[free[c]]) = (c, 0);
        var (kept, low, high) = (new SparseRows(), new List<double>(), new List<double>());
        for (var i = 0; i < rows.RowCount; i++)
        {
            var count = 0;
            for (var k = rows.Start[i]; k < rows.Start[i + 1]; k++)
            {
                if (lower[rows.Index[k]] < upper[rows.Index[k]] && ++count > 0)
                    kept.Add(place[rows.Index[k]], rows.Value[k]);
            }

            if (count == 0)
                continue;
            kept.EndRow();
            low.Add(rowLower[i] - rows.Dot(i, point));
            high.Add(rowUpper[i] - rows.Dot(i, point));
        }

        using var model = new HighsModel(stop);
        model.Set("solver", "ipx").Set("run_crossover", "off").Set("presolve", "off").Set("ipm_optimality_tolerance", 1e-2).Set("ipm_iteration_limit", 80);
        model.Load(new double[free.Length], Array.ConvertAll(free, j => lower[j]), Array.ConvertAll(free, j => upper[j]), kept.ToMatrix(free.Length), [.. low], [.. high]);
        if (model.Run() is not (HighsOutcome.Optimal or HighsOutcome.Unknown))
            return null;
        var values = new double[free.Length];
        model.GetSolution(values);
        for (var c = 0; c < free.Length; c++)
            point[free[c]] = values[c];
        return Array.TrueForAll(point, double.IsFinite) ? point : null;
    }
}
