using System.Runtime.InteropServices;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>Σ Terms ≥ Least on decisions alone, as the sum of some rows of the program, each times a factor.</summary>
internal sealed record Need(Term[] Terms, double Least, (int Row, double Factor)[] Sources);

/// <summary>
/// Finds what the rows of single steps ask of the decisions even with every plant flat out, such as enough firm capacity for a
/// margin in each hour. A master that knows this from the start need not learn it from slack, one steep cut at a time.
/// </summary>
internal sealed class Adequacy
{
    /// <summary>Of one family, owner and period, only so many of the hardest steps are kept.</summary>
    private const int MostOfARun = 32;

    private readonly MathProgram program;
    private readonly int[] blockOf;

    // For each column, the place in the matrix of its entry in a row that caps it by decisions, and that row; −1 for none.
    private readonly (int Row, int Entry)[] caps;

    /// <param name="program">The program.</param>
    /// <param name="blockOf">The block of each column; −1 for a decision.</param>
    /// <param name="singles">The rows that hold one column of a block.</param>
    public Adequacy(MathProgram program, int[] blockOf, IEnumerable<(int Row, int Column)> singles)
    {
        (this.program, this.blockOf, caps) = (program, blockOf, new (int, int)[program.ColumnCount]);
        Array.Fill(caps, (-1, -1));
        foreach (var (row, column) in singles)
        {
            var entry = program.Matrix.Start[row] + program.Matrix.Columns(row).IndexOf(column);
            if (caps[column].Row < 0 && program.Matrix.Columns(row).Length > 1 && double.IsFinite(CapSide(row, entry)))
                caps[column] = (row, entry);
        }
    }

    /// <summary>The needs that follow from the lower bounds of rows, without those that a harder step of the same run implies.</summary>
    public List<Need> Of(IEnumerable<int> rows)
    {
        var needs = new List<Need>();
        foreach (var run in rows.Select(row => (Row: row, Least: LeastOf(row))).Where(each => each.Least > 0).GroupBy(each => program.RowLabels.RunOf(each.Row)))
        {
            var kept = new List<Dictionary<int, double>>();
            foreach (var (row, least) in run.OrderByDescending(each => each.Least).TakeWhile(_ => kept.Count < MostOfARun))
            {
                var (shares, sources) = Derive(row, least);
                var worst = shares.Sum(share => share.Value == 0 ? 0 : share.Value * (share.Value > 0 ? program.Lower : program.Upper)[share.Key]);
                if (shares.Count == 0 || worst >= 1 || kept.Exists(other => other.All(share => share.Value <= shares.GetValueOrDefault(share.Key))))
                    continue;
                kept.Add(shares);
                needs.Add(new Need([.. shares.Where(share => share.Value != 0).Select(share => new Term(share.Key, share.Value * least))], least, sources));
            }
        }

        return needs;
    }

    private double CapSide(int row, int entry) => program.Matrix.Value[entry] > 0 ? program.RowUpper[row] : program.RowLower[row];

    /// <summary>What is left of a row's lower bound for the decisions to meet.</summary>
    private double LeastOf(int row)
    {
        var (matrix, least) = (program.Matrix, program.RowLower[row]);
        for (var k = matrix.Start[row]; k < matrix.Start[row + 1] && least > double.NegativeInfinity; k++)
        {
            var (j, a) = (matrix.Index[k], matrix.Value[k]);
            if (blockOf[j] >= 0)
                least -= a * (a < 0 ? program.Lower[j] : caps[j] is ( >= 0 and var cap, var entry) ? CapSide(cap, entry) / matrix.Value[entry] : program.Upper[j]);
        }

        return least;
    }

    /// <summary>The share of the need that a unit of each decision meets, and the rows that say so.</summary>
    private (Dictionary<int, double> Shares, (int Row, double Factor)[] Sources) Derive(int row, double least)
    {
        var (matrix, shares, sources) = (program.Matrix, new Dictionary<int, double>(), new List<(int Row, double Factor)> { (row, 1) });
        for (var k = matrix.Start[row]; k < matrix.Start[row + 1]; k++)
        {
            if (matrix.Value[k] > 0 && caps[matrix.Index[k]] is ( >= 0 and var cap, var entry))
                sources.Add((cap, -matrix.Value[k] / matrix.Value[entry]));
        }

        foreach (var (source, factor) in sources)
        {
            for (var k = matrix.Start[source]; k < matrix.Start[source + 1]; k++)
            {
                if (blockOf[matrix.Index[k]] < 0)
                    CollectionsMarshal.GetValueRefOrAddDefault(shares, matrix.Index[k], out _) += factor * matrix.Value[k] / least;
            }
        }

        return (shares, [.. sources]);
    }
}
