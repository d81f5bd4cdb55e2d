using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>The bounds of eliminated columns, and the inequalities that hold any, as rows that join a live LP only when violated.</summary>
internal sealed class LazyRows
{
    private const double Tolerance = 2e-7;

    /// <summary>Adding the worst offenders first usually cures most of the others.</summary>
    private const int MostAtOnce = 40;

    /// <summary>A row that has been slack for this many solves leaves again.</summary>
    private const int Patience = 3;

    private readonly HighsModel model;
    private readonly ParametricProgram block;
    private readonly Elimination elimination;
    private readonly int[] position;
    private readonly int firstRow;

    // A candidate is a row's index, or the complement of a column's.
    private readonly int[] candidates;
    private readonly bool[] isActive;
    private readonly List<Active> active = [];

    public LazyRows(HighsModel model, ParametricProgram block, Elimination elimination, int[] position, IEnumerable<int> rows)
    {
        (this.model, this.block, this.elimination, this.position, firstRow) = (model, block, elimination, position, model.RowCount);
        candidates = [.. rows, .. Enumerable.Range(0, block.Own).Where(elimination.IsEliminated).Select(j => ~j)];
        isActive = new bool[candidates.Length];
    }

    public int Count => active.Count;

    /// <summary>Adds the rows that a solution violates, and returns how many.</summary>
    public int AddViolated(double[] values, Box box, double[] parameters)
    {
        var violated = new List<(int Candidate, double Excess)>();
        for (var k = 0; k < candidates.Length; k++)
        {
            var id = candidates[k];
            var (level, lower, upper) = id < 0 ? (values[~id], box.Lower[~id], box.Upper[~id]) : (block.Program.Matrix.Dot(id, values), block.Program.RowLower[id], block.Program.RowUpper[id]);
            var excess = Math.Max(lower - level, level - upper);
            if (!isActive[k] && excess > Tolerance)
                violated.Add((k, excess / (Math.Abs(level) + 1)));
        }

        int SlotOf(int id) => id < 0 ? block.Program.ColumnLabels.Slot[~id] : block.Program.RowLabels.Slot[id];
        var chosen = violated.GroupBy(each => SlotOf(candidates[each.Candidate]))
            .SelectMany(slot => slot.OrderByDescending(each => each.Excess).Take(Math.Clamp(slot.Count() / 3, 3, MostAtOnce))).Select(each => each.Candidate).ToList();
        Add(chosen, box, parameters);
        return chosen.Count;
    }

    /// <summary>Follows new parameters.</summary>
    public void Move(Box box, double[] parameters)
    {
        var (lower, upper) = Sides(0, box, parameters);
        model.SetRowBounds([.. Enumerable.Range(firstRow, active.Count)], lower, upper);
    }

    /// <summary>Removes the rows that have long been slack, which keeps the basis valid.</summary>
    public void DropIdle(ReadOnlySpan<double> duals)
    {
        for (var r = 0; r < active.Count; r++)
            active[r].Idle = duals[firstRow + r] == 0 ? active[r].Idle + 1 : 0;
        if (active.Count(row => row.Idle >= Patience) * 4 < active.Count || active.Count == 0)
            return;
        var status = model.GetBasis().Rows;
        int[] leaving = [.. Enumerable.Range(firstRow, active.Count).Where(i => active[i - firstRow].Idle >= Patience && status[i] == Basis.Basic)];
        if (leaving.Length == 0)
            return;
        model.DeleteRows(leaving);
        foreach (var i in leaving)
            isActive[active[i - firstRow].Candidate] = false;
        active.RemoveAll(row => !isActive[row.Candidate]);
    }

    /// <summary>Puts the duals of the active rows, and those that follow for the pivot rows, among the program's.</summary>
    public void ReadDuals(ReadOnlySpan<double> live, double[] duals, IEnumerable<int> rewrittenRows)
    {
        var (rows, bounds) = (rewrittenRows.ToList(), new List<Term>());
        for (var r = 0; r < active.Count; r++)
        {
            var (id, dual) = (candidates[active[r].Candidate], live[firstRow + r]);
            if (dual != 0 && id < 0)
            {
                bounds.Add(new Term(~id, dual));
            }
            else if (dual != 0)
            {
                duals[id] = dual;
                rows.Add(id);
            }
        }

        elimination.CompleteDuals(duals, rows, bounds);
    }

    private void Add(List<int> chosen, Box box, double[] parameters)
    {
        if (chosen.Count == 0)
            return;
        var (rows, terms, matrix, before) = (new SparseRows(), new List<Term>(), block.Program.Matrix, active.Count);
        foreach (var k in chosen)
        {
            var id = candidates[k];
            var constant = id < 0 ? elimination.Rewrite([~id], [1], terms) : elimination.Rewrite(matrix.Columns(id), matrix.Values(id), terms);
            foreach (var (column, coefficient) in terms)
            {
                if (column < block.Own && position[column] >= 0)
                    rows.Add(position[column], coefficient);
            }

            rows.EndRow();
            active.Add(new Active(k, constant));
            isActive[k] = true;
        }

        var (lower, upper) = Sides(before, box, parameters);
        model.AddRows(rows.ToMatrix(model.ColumnCount), lower, upper);
    }

    private (double[] Lower, double[] Upper) Sides(int from, Box box, double[] parameters)
    {
        var (lower, upper) = (new double[active.Count - from], new double[active.Count - from]);
        for (var r = 0; r < lower.Length; r++)
        {
            var (id, shift) = (candidates[active[from + r].Candidate], active[from + r].Constant);
            (lower[r], upper[r]) = id < 0 ? (Math.Min(box.Lower[~id], box.Upper[~id]), box.Upper[~id]) : (block.Program.RowLower[id], block.Program.RowUpper[id]);
            shift += id < 0 ? 0 : block.Shift(id, parameters);
            (lower[r], upper[r]) = (lower[r] - shift, upper[r] - shift);
        }

        return (lower, upper);
    }

    private sealed class Active(int candidate, double constant)
    {
        public int Candidate => candidate;

        public double Constant => constant;

        public int Idle { get; set; }
    }
}
