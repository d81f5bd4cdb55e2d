using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Methods;

/// <summary>Why a program cannot be met.</summary>
/// <param name="Breaches">The least that rows must move: above zero where a row's lower bound is out of reach, below where its upper one is.</param>
/// <param name="Rows">The rows that force this between them, the weightiest first.</param>
/// <param name="Columns">The columns whose own upper bound takes part.</param>
/// <param name="NeedsIntegers">Whether the program could be met if its integers might take fractions.</param>
internal sealed record Conflict(IReadOnlyList<(int Row, double Amount)> Breaches, IReadOnlyList<int> Rows, IReadOnlyList<int> Columns, bool NeedsIntegers = false)
{
    private const double Slight = 1e-6;

    /// <summary>The conflict in an infeasible program whose bounds are named rows; null if none was found in time.</summary>
    /// <param name="program">The program.</param>
    /// <param name="reluctance">How unwillingly a row moves: 1 for the first choice. Rows above 100 move only if the others cannot cure it.</param>
    /// <param name="options">How to solve.</param>
    /// <param name="stop">Gives up.</param>
    public static Conflict? Find(MathProgram program, Func<Label, double> reluctance, SolveOptions options, CancellationToken stop)
    {
        options = options with { Progress = null, Gap = 1e-6 };
        if (AtAGlance(program) is { } obvious)
            return obvious;
        foreach (var attempt in program.HasIntegers ? new[] { program.Relaxed(), program } : [program])
        {
            foreach (var limit in (ReadOnlySpan<double>)[100, double.PositiveInfinity])
            {
                var (status, conflict) = Elastic(attempt, label => reluctance(label) is var cost && cost <= limit ? cost : null, options, stop);
                if (conflict is not null || status == SolveStatus.Stopped)
                    return conflict is null ? null : conflict with { NeedsIntegers = attempt.HasIntegers };
                if (status == SolveStatus.Optimal)
                    break;
            }
        }

        return null;
    }

    /// <summary>Rows that the bounds of their columns cannot meet, whatever the rest of the program does.</summary>
    private static Conflict? AtAGlance(MathProgram program)
    {
        var (matrix, lower, upper) = (program.Matrix, program.Lower[..], program.Upper[..]);
        var (lowerFrom, upperFrom) = (new int?[lower.Length], new int?[lower.Length]);
        var (breaches, rows, columns) = (new List<(int, double)>(), new List<int>(), new List<int>());
        foreach (var i in Enumerable.Range(0, program.RowCount).OrderBy(i => matrix.Columns(i).Length > 1))
        {
            foreach (var (sign, side) in (ReadOnlySpan<(int, double)>)[(1, program.RowLower[i]), (-1, program.RowUpper[i])])
            {
                var reach = 0.0;
                for (var k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
                    reach += matrix.Value[k] * (sign * matrix.Value[k] > 0 ? upper : lower)[matrix.Index[k]];
                if (!(sign * (side - reach) > Slight * (1 + Math.Abs(side))))
                    continue;
                breaches.Add((i, side - reach));
                for (var k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
                {
                    var (j, atUpper) = (matrix.Index[k], sign * matrix.Value[k] > 0);
                    if ((atUpper ? upperFrom : lowerFrom)[j] is { } from)
                        rows.Add(from);
                    else if (atUpper)
                        columns.Add(j);
                }
            }

            if (matrix.Columns(i) is [var only] && matrix.Values(i)[0] is var a && (breaches.Count == 0 || breaches[^1].Item1 != i))
            {
                var (low, high) = (Math.Min(program.RowLower[i] / a, program.RowUpper[i] / a), Math.Max(program.RowLower[i] / a, program.RowUpper[i] / a));
                (lower[only], lowerFrom[only]) = low > lower[only] ? (low, i) : (lower[only], lowerFrom[only]);
                (upper[only], upperFrom[only]) = high < upper[only] ? (high, i) : (upper[only], upperFrom[only]);
            }
        }

        return breaches.Count > 0 ? new Conflict(breaches, [.. rows.Distinct()], [.. columns.Distinct()]) : null;
    }

    /// <summary>Breaks rows as little as possible. The duals of that program are the proof that it cannot be less.</summary>
    private static (SolveStatus Status, Conflict? Conflict) Elastic(MathProgram program, Func<Label, double?> cost, SolveOptions options, CancellationToken stop)
    {
        double SizeOf(int row) => program.Matrix.Values(row).ToArray().Select(Math.Abs).DefaultIfEmpty(1).Max();
        var slacks = Enumerable.Range(0, program.RowCount).SelectMany(i => cost(program.RowLabels[i]) is { } price ? program.Breaches(i, price / SizeOf(i)) : []).ToList();
        var elastic = (program with { Cost = new double[program.ColumnCount], Square = null, Offset = 0 }).WithSlack(slacks);
        var solution = Solver.Solve(elastic, options, stop);
        if (solution is not { Status: SolveStatus.Optimal, Values: { } values, Duals: { } duals, Objective: > Slight })
            return (solution.Status, null);

        var broken = slacks.Select((slack, s) => (slack.Row, Amount: slack.Sign * values[program.ColumnCount + s], slack.Cost))
            .Where(each => Math.Abs(each.Amount) * each.Cost > 10 * Slight * solution.Objective).Select(each => (each.Row, each.Amount)).ToList();
        var weights = duals.Select((dual, i) => Math.Abs(dual) * SizeOf(i)).ToArray();
        var (reduced, least) = (new double[elastic.ColumnCount], 1e-4 * weights.Max());
        for (var i = 0; i < duals.Length; i++)
            elastic.Matrix.AddTo(reduced, i, -duals[i]);
        return (solution.Status, new Conflict(
            broken,
            [.. Enumerable.Range(0, duals.Length).Where(i => weights[i] > least).Except(broken.Select(each => each.Row)).OrderByDescending(i => weights[i])],
            [.. Enumerable.Range(0, program.ColumnCount).Where(j => reduced[j] < -least && values[j] >= program.Upper[j])]));
    }
}
