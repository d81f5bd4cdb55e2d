using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>The lowest point of the master's model of the cost.</summary>
/// <param name="Outcome">How the solve ended. The rest holds only if it is optimal.</param>
/// <param name="Point">The master's columns.</param>
/// <param name="Value">The model's cost there; with integers, a bound on it.</param>
/// <param name="IsBound">Whether no plan can cost less, which fails while the point leans on an artificial limit.</param>
internal sealed record Floor(HighsOutcome Outcome, double[] Point, double Value, bool IsBound);

/// <summary>The master program with one column for each block's cost, bounded from below by that block's cuts.</summary>
internal sealed class Master : IDisposable
{
    private const double NegligibleSlope = 1e-10;

    /// <summary>A cut that has not mattered for this many rounds is dropped.</summary>
    private const int Patience = 15;

    private readonly HighsModel model;
    private readonly int[][] parameters;
    private readonly List<CutRow> cuts = [];
    private readonly CancellationToken stop;
    private HighsModel? near;
    private readonly Limit[] limits;
    private double[] lower, upper;
    private double[] rowDuals = [];

    // Columns without a bound of their own stay within this, so that the master always has a lowest point.
    private double reach = 1 << 20;

    /// <param name="program">The master's own columns and rows.</param>
    /// <param name="parameters">The columns that each block depends on.</param>
    /// <param name="limits">Its rows over budgets.</param>
    /// <param name="stop">Interrupts a solve.</param>
    public Master(MathProgram program, int[][] parameters, Limit[] limits, CancellationToken stop)
    {
        this.limits = limits;
        (Program, this.parameters, this.stop, lower, upper) = (program, parameters, stop, program.Lower, program.Upper);
        Unit = Scaling.PowerOfTwo(Math.Max(64, Residuals.TypicalSize(program.Cost) / 16));
        model = new HighsModel(stop);
        model.Load(Costs(), Lower, Upper, program.Matrix, program.RowLower, program.RowUpper);
    }

    public MathProgram Program { get; private set; }

    /// <summary>The cost that one unit of the master's objective stands for.</summary>
    public double Unit { get; }

    /// <summary>Whether the integer columns are held at whole numbers.</summary>
    public bool IsFixed { get; private set; }

    /// <summary>Whether there are integer columns that may take fractions.</summary>
    public bool IsRelaxed => !IsFixed && Program.HasIntegers;

    /// <summary>The duals of the master's own rows at its last lowest point.</summary>
    public double[] Duals => [.. rowDuals.Take(Program.RowCount).Select(dual => dual * Unit)];

    private double[] Lower => [.. lower.Select(bound => double.IsFinite(bound) ? bound : -reach), .. parameters.Select(_ => -reach * reach)];

    private double[] Upper => [.. upper.Select(bound => double.IsFinite(bound) ? bound : reach), .. parameters.Select(_ => double.PositiveInfinity)];

    /// <summary>The cuts of a block that hold up the last lowest point, and their shares.</summary>
    public ILookup<int, (int Round, double Share)> Mix() => cuts.Where(cut => cut.Share > 0).ToLookup(cut => cut.Block, cut => (cut.Round, cut.Share));

    /// <summary>Changes the costs of the master's own columns. All cuts stay true.</summary>
    public void Reprice(double[] cost, double offset)
    {
        Program = Program with { Cost = cost, Offset = offset };
        model.SetCosts(0, Costs());
        near?.SetCosts(0, Costs());
    }

    /// <summary>Holds the integer columns at a point, or with null lets them go.</summary>
    public void Fix(double[]? point)
    {
        var bounds = point is null ? Program : Program.WithIntegersFixed(point);
        (lower, upper, IsFixed) = (bounds.Lower, bounds.Upper, point is not null);
        SetBounds(Lower, Upper);
    }

    /// <summary>Moves the artificial limits out. Returns false when they are beyond any sensible plan.</summary>
    public bool Widen()
    {
        reach *= 64;
        SetBounds(Lower, Upper);
        return reach < 1e10;
    }

    /// <summary>Adds a round's cuts, and returns the blocks whose cut told nothing new at the point.</summary>
    public List<int> Add(int round, Answer[] answers, double[] point)
    {
        var (rows, sides, useless, known) = (new SparseRows(), new List<double>(), new List<int>(), Estimates(point));
        for (var b = 0; b < answers.Length; b++)
        {
            var answer = answers[b];
            var terms = answer.Slope.Select((slope, p) => new Term(parameters[b][p], slope / Unit)).Where(term => Math.Abs(term.Coefficient) > NegligibleSlope).ToArray();
            var cut = new CutRow(b, round, answer.Constant / Unit, terms);
            if (!double.IsFinite(answer.Constant) || cut.At(point) <= known[b] + 1e-11 * Math.Abs(cut.At(point)))
            {
                useless.Add(b);
                continue;
            }

            cut.Write(rows, Program.ColumnCount);
            sides.Add(cut.Constant * cut.Scale);
            cuts.Add(cut);
        }

        foreach (var each in sides.Count > 0 ? new[] { model, near } : [])
            each?.AddRows(rows.ToMatrix(model.ColumnCount), [.. sides], [.. sides.Select(_ => double.PositiveInfinity)]);
        return useless;
    }

    /// <summary>The model's cost at a point.</summary>
    public double Estimate(double[] point) => Program.ObjectiveAt(point) + Unit * Estimates(point).Sum();

    /// <summary>The lowest point, with integers relaxed or fixed. Its duals are kept for prices.</summary>
    public Floor Lowest()
    {
        var (outcome, values, duals) = Run(model);
        if (outcome != HighsOutcome.Optimal)
            return new Floor(outcome, [], double.NegativeInfinity, false);
        rowDuals = duals;
        for (var c = 0; c < cuts.Count; c++)
            (cuts[c].Share, cuts[c].Idle) = (duals[Program.RowCount + c] * cuts[c].Scale, duals[Program.RowCount + c] > 0 ? 0 : cuts[c].Idle + 1);
        return new Floor(outcome, Clip(values), Program.Offset + Unit * model.Objective, !LeansOnReach(values, duals));
    }

    /// <summary>Finds the lowest point again, with duals exact enough to price a single step. If that fails, the last ones stay.</summary>
    public void Polish()
    {
        model.Set("dual_feasibility_tolerance", 1e-10);
        Lowest();
        model.Set("dual_feasibility_tolerance", 1e-7);
    }

    /// <summary>The lowest point within a distance of a centre; null if there is none.</summary>
    /// <param name="centre">The centre.</param>
    /// <param name="radius">The distance for each column.</param>
    /// <param name="room">How far to stay inside each limit.</param>
    public double[]? LowestWithin(double[] centre, double[] radius, double[] room)
    {
        var rows = Array.ConvertAll(limits, limit => limit.Row);
        var (low, high) = (Lower, Upper);
        for (var j = 0; j < centre.Length; j++)
            (low[j], high[j]) = (Math.Max(low[j], Math.Min(high[j], centre[j] - radius[j])), Math.Min(high[j], Math.Max(low[j], centre[j] + radius[j])));
        Array.ForEach(limits, limit => limit.Narrow(low, high));
        if (near is null)
        {
            var (all, rowLower, rowUpper) = AllRows(null);
            near = new HighsModel(stop);
            near.Load(Costs(), low, high, all, rowLower, rowUpper);
            near.DeleteRows([near.RowCount - 1]);
        }

        near.SetBounds([.. Enumerable.Range(0, low.Length)], low, high);
        near.SetRowBounds(rows, [.. rows.Zip(room, (i, spare) => Program.RowLower[i] + spare)], [.. rows.Zip(room, (i, spare) => Program.RowUpper[i] - spare)]);
        var (outcome, values, duals) = Run(near);
        for (var c = 0; outcome == HighsOutcome.Optimal && c < cuts.Count; c++)
            cuts[c].Idle = duals[Program.RowCount + c] > 0 ? 0 : cuts[c].Idle;
        return outcome == HighsOutcome.Optimal ? Clip(values) : null;
    }

    /// <summary>The lowest point with whole numbers, to a relative gap and within a number of nodes.</summary>
    public Floor LowestWhole(double gap, int nodes, double[]? start)
    {
        using var search = new HighsModel(stop);
        var (rows, rowLower, rowUpper) = AllRows(null);
        search.Set("mip_rel_gap", gap).Set("mip_max_nodes", nodes).Load(
            Costs(), Lower, Upper, rows, rowLower, rowUpper, Program.Offset / Unit, [.. Program.Kind.Select(kind => kind == ColumnKind.Integer ? 1 : 0), .. parameters.Select(_ => 0)]);
        if (start is not null)
            search.SetStart([.. start, .. Estimates(start)]);
        var (outcome, values) = (search.Run(), new double[model.ColumnCount]);
        if (outcome != HighsOutcome.Optimal)
            return new Floor(outcome, [], double.NegativeInfinity, false);
        search.GetSolution(values);
        return new Floor(outcome, Clip(values), Unit * search.IntegerBound, true);
    }

    /// <summary>A point well inside the set where the model costs no more than a level; null if none was found.</summary>
    public double[]? Inside(double level)
    {
        var (rows, rowLower, rowUpper) = AllRows((level - Program.Offset) / Unit);
        double[] low = [.. lower, .. parameters.Select(_ => double.NegativeInfinity)], high = [.. upper, .. parameters.Select(_ => double.PositiveInfinity)];
        Array.ForEach(limits, limit => limit.Narrow(low, high));
        var point = LevelSet.Middle(rows, rowLower, rowUpper, low, high, stop) is { } values ? Clip(values) : null;
        var residual = point is null ? 1 : Residuals.OfRows(Program, point).Relative;
        return residual <= 1e-7 && Estimate(point!) <= level + 1e-7 * Math.Abs(level) ? point : null;
    }

    /// <summary>Drops the cuts that have long been idle, and returns them.</summary>
    public List<(int Block, int Round)> DropIdle()
    {
        var leaving = Enumerable.Range(0, cuts.Count).Where(c => cuts[c].Idle > Patience && cuts[c].Share == 0 && cuts[c].Round > 0).ToList();
        if (leaving.Count * 8 < cuts.Count || leaving.Count == 0 || IsFixed)
            return [];
        foreach (var status in new[] { model, near }.OfType<HighsModel>().Select(each => each.GetBasis().Rows))
            leaving.RemoveAll(c => status[Program.RowCount + c] != Basis.Basic);
        var gone = leaving.ConvertAll(c => cuts[c]);
        model.DeleteRows([.. leaving.Select(c => Program.RowCount + c)]);
        near?.DeleteRows([.. leaving.Select(c => Program.RowCount + c)]);
        cuts.RemoveAll(gone.ToHashSet().Contains);
        return gone.ConvertAll(cut => (cut.Block, cut.Round));
    }

    public void Dispose()
    {
        model.Dispose();
        near?.Dispose();
    }

    private double[] Costs() => [.. Program.Cost.Select(cost => cost / Unit), .. parameters.Select(_ => 1.0)];

    private void SetBounds(double[] low, double[] high) => model.SetBounds([.. Enumerable.Range(0, low.Length)], low, high);

    private double[] Clip(double[] values) => [.. Enumerable.Range(0, Program.ColumnCount).Select(j => Math.Max(lower[j], Math.Min(upper[j], values[j])))];

    private double[] Estimates(double[] point)
    {
        var estimates = Array.ConvertAll(parameters, _ => double.NegativeInfinity);
        foreach (var cut in cuts)
            estimates[cut.Block] = Math.Max(estimates[cut.Block], cut.At(point));
        return estimates;
    }

    private (HighsOutcome Outcome, double[] Values, double[] Duals) Run(HighsModel model)
    {
        var outcome = model.Set("solver", "simplex").Run();
        for (var attempt = 0; attempt < 2 && outcome is not (HighsOutcome.Optimal or HighsOutcome.Interrupted) && !(model == near && outcome == HighsOutcome.Infeasible); attempt++)
        {
            model.Forget();
            outcome = model.Set("solver", attempt == 0 ? "simplex" : "ipx").Run();
        }

        var (values, duals) = (new double[model.ColumnCount], new double[model.RowCount]);
        if (outcome == HighsOutcome.Optimal)
            model.GetSolution(values, duals);
        return (outcome, values, duals);
    }

    private bool LeansOnReach(double[] values, double[] duals)
    {
        var reduced = Costs();
        for (var i = 0; i < Program.RowCount; i++)
            Program.Matrix.AddTo(reduced, i, -duals[i]);
        foreach (var cut in cuts.Where(cut => cut.Share != 0))
        {
            reduced[Program.ColumnCount + cut.Block] -= cut.Share;
            foreach (var (column, slope) in cut.Terms)
                reduced[column] += cut.Share * slope;
        }

        return reduced.Where((cost, j) => j >= Program.ColumnCount
            ? cost > 1e-6
            : Math.Abs(values[j]) >= reach && double.IsInfinity(values[j] > 0 ? upper[j] : lower[j]) && Math.Abs(cost) > 1e-9).Any();
    }

    private (SparseMatrix Rows, double[] Lower, double[] Upper) AllRows(double? level)
    {
        var rows = new SparseRows();
        for (var i = 0; i < Program.RowCount; i++)
        {
            for (var k = Program.Matrix.Start[i]; k < Program.Matrix.Start[i + 1]; k++)
                rows.Add(Program.Matrix.Index[k], Program.Matrix.Value[k]);
            rows.EndRow();
        }

        cuts.ForEach(cut => cut.Write(rows, Program.ColumnCount));
        foreach (var (j, cost) in Costs().Index().Where(entry => level is not null && entry.Item != 0))
            rows.Add(j, cost);
        rows.EndRow();
        return (
            rows.ToMatrix(model.ColumnCount),
            [.. Program.RowLower, .. cuts.Select(cut => cut.Constant * cut.Scale), double.NegativeInfinity],
            [.. Program.RowUpper, .. cuts.Select(_ => double.PositiveInfinity), level ?? 0]);
    }
}
