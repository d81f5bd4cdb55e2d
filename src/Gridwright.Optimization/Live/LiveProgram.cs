using System.Buffers;
using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>How a live program is set up.</summary>
/// <param name="Gap">The relative accuracy to which squares are followed.</param>
/// <param name="Factors">Where factors are shared if implied columns are to be eliminated; null to keep every row.</param>
/// <param name="Stop">Interrupts a solve.</param>
internal sealed record LiveOptions(double Gap, FactorCache? Factors, CancellationToken Stop)
{
    /// <summary>Whether a cold start uses the interior point method.</summary>
    public bool StartsInterior { get; init; }

    public Action<HighsTick>? Tick { get; init; }
}

/// <summary>A continuous program that lives in HiGHS and is solved again and again, each time from the last basis.</summary>
internal sealed class LiveProgram : IDisposable
{
    private const int MostPasses = 60;

    // Values of HiGHS's options.
    private const int NoScaling = 0, Equilibration = 2, Devex = 1;

    private readonly LiveOptions options;
    private readonly HighsModel model;
    private readonly Elimination? elimination;
    private readonly ConvexCosts? convex;
    private readonly LazyRows? lazy;
    private readonly Slacks slacks;

    // The program's columns and rows that are in HiGHS from the start, and what elimination added to each such row.
    private readonly int[] columns, rows, movingColumns, movingRows, rewrittenRows;
    private readonly double[] constants;
    private ParametricProgram block;
    private Leniency leniency;
    private bool isWarm;

    public LiveProgram(ParametricProgram block, MovingBounds bounds, LiveOptions options)
    {
        (this.block, Bounds, this.options, Box) = (block, bounds, options, new Box(block.Own));
        var program = block.Program;
        (Values, Duals) = (new double[program.ColumnCount], new double[program.RowCount]);
        elimination = options.Factors is { } factors && program.Kind.Contains(ColumnKind.Implied) && new Elimination(block, factors) is { IsEmpty: false } found ? found : null;

        // Columns that can only be zero, such as sunshine at night, would lengthen every lazy row.
        columns = [.. Enumerable.Range(0, block.Own).Where(j => elimination is null || (!elimination.IsEliminated(j) && (program.Lower[j] != 0 || program.Upper[j] != 0 || program.Square?[j] > 0)))];
        var position = new int[block.Own];
        Array.Fill(position, -1);
        for (var c = 0; c < columns.Length; c++)
            position[columns[c]] = c;

        var kinds = Enumerable.Range(0, program.RowCount).Where(i => !bounds.IsBound[i] && elimination?.IsPivot[i] != true).ToLookup(IsLazy);
        (rows, rewrittenRows) = ([.. kinds[false]], [.. kinds[false].Where(HoldsEliminated)]);
        constants = new double[rows.Length];
        movingColumns = [.. bounds.Rows.Select(bound => position[bound.Column]).Where(c => c >= 0).Distinct().Order()];
        movingRows = [.. Enumerable.Range(0, block.ParameterCount > 0 ? rows.Length : 0).Where(r => block.HasParameters(rows[r]))];

        model = new HighsModel(options.Stop) { Tick = options.Tick };

        // The program is scaled already, and HiGHS would look it over again before each of a block's many solves.
        if (block.ParameterCount > 0)
            model.Set("simplex_scale_strategy", NoScaling);
        Load(position);
        convex = program.Square is null ? null : new ConvexCosts(model, block, position);
        lazy = elimination is null ? null : new LazyRows(model, block, elimination, position, kinds[true]);
        slacks = new Slacks(model);
        AddSlacks(i => block.Elastic[i]);
    }

    /// <summary>Which rows have slack. An infeasible solve raises it for good.</summary>
    private enum Leniency
    {
        Elastic,
        WithParameters,
        All,
    }

    public MovingBounds Bounds { get; }

    /// <summary>The bounds at the last solve.</summary>
    public Box Box { get; }

    /// <summary>The last solution, parameters included.</summary>
    public double[] Values { get; }

    /// <summary>The last duals, with zero for the rows that are bounds.</summary>
    public double[] Duals { get; }

    /// <summary>Whether <see cref="Values"/> meets all rows, though the solve may have been cut short.</summary>
    public bool HasPlan { get; private set; }

    /// <summary>The slack in the last solution: its sum, and the largest.</summary>
    public (double Total, double Largest) Slack { get; private set; }

    /// <summary>The basis, for a program of the same shape to start from; null if there is none.</summary>
    public Basis? Basis => isWarm && lazy is null ? model.GetBasis() : null;

    /// <summary>Slack that the other program was given later comes last, and is left off. HiGHS fills the gaps in the basis.</summary>
    public void StartFrom(Basis? basis) =>
        isWarm |= basis is not null && !isWarm && model.TrySetBasis(basis with { Columns = basis.Columns[..Math.Min(basis.Columns.Length, model.ColumnCount)] });

    public void SetCosts(double[] cost)
    {
        block = block with { Program = block.Program with { Cost = cost } };
        model.SetCosts(0, Array.ConvertAll(columns, j => cost[j]));
    }

    /// <param name="parameters">The parameters' values.</param>
    /// <param name="penalty">The price of slack. Without one, a program that cannot be met ends infeasible.</param>
    public HighsOutcome Solve(double[] parameters, Penalty? penalty = null)
    {
        Move(parameters);
        if (penalty is not null)
            slacks.Price(penalty);
        HasPlan = false;
        for (var pass = 0; ;)
        {
            var outcome = Run();
            if (outcome is HighsOutcome.Unbounded or HighsOutcome.InfeasibleOrUnbounded && convex?.Widen() == true)
                continue;
            if (outcome is HighsOutcome.Infeasible or HighsOutcome.InfeasibleOrUnbounded && penalty is not null && TryLoosen())
                continue;
            if (outcome != HighsOutcome.Optimal && (outcome != HighsOutcome.Interrupted || HasPlan || !model.HasFeasiblePoint))
                return outcome;

            var (values, duals) = (ArrayPool<double>.Shared.Rent(model.ColumnCount), ArrayPool<double>.Shared.Rent(model.RowCount + 1));
            HasPlan = Read(values, duals, parameters);
            var isDone = outcome != HighsOutcome.Optimal || (HasPlan && (convex is null || Settle() || ++pass > MostPasses));
            if (isDone && outcome == HighsOutcome.Optimal && penalty is not null && leniency != Leniency.All)
                lazy?.DropIdle(duals);
            ArrayPool<double>.Shared.Return(values);
            ArrayPool<double>.Shared.Return(duals);
            if (isDone)
                return outcome;
        }
    }

    /// <summary>Keeps only the LP and its basis until the next solve, which then has no steepest-edge weights to go on from.</summary>
    public void Park()
    {
        if (isWarm)
            model.Set("simplex_dual_edge_weight_strategy", Devex).Park();
    }

    public void Dispose() => model.Dispose();

    private bool HoldsEliminated(int row)
    {
        foreach (var j in elimination is null ? [] : block.Program.Matrix.Columns(row))
        {
            if (elimination!.IsEliminated(j))
                return true;
        }

        return false;
    }

    private bool IsLazy(int row) => !block.Elastic[row] && block.Program.RowLower[row] != block.Program.RowUpper[row] && HoldsEliminated(row);

    private void Load(int[] position)
    {
        var (program, matrix, terms) = (block.Program, new SparseRows(), new List<Term>());
        if (columns.Length == program.ColumnCount && columns.Length > 0)
        {
            model.Load(program with { Offset = 0 });
            return;
        }

        for (var r = 0; r < rows.Length; r++)
        {
            var index = program.Matrix.Columns(rows[r]);
            var value = program.Matrix.Values(rows[r]);
            terms.Clear();
            if (HoldsEliminated(rows[r]))
                constants[r] = elimination!.Rewrite(index, value, terms);
            else
                for (var k = 0; k < index.Length; k++)
                    terms.Add(new Term(index[k], value[k]));
            foreach (var (column, coefficient) in terms)
            {
                if (column < block.Own && position[column] >= 0)
                    matrix.Add(position[column], coefficient);
            }

            matrix.EndRow();
        }

        // HiGHS does not solve a program without columns, so there is always a spare one.
        double[] Of(double[] all) => [.. Array.ConvertAll(columns, j => all[j]), 0];
        double[] Sides(double[] all) => [.. rows.Select((i, r) => all[i] - constants[r])];
        model.Load(Of(program.Cost), Of(program.Lower), Of(program.Upper), matrix.ToMatrix(columns.Length + 1), Sides(program.RowLower), Sides(program.RowUpper));
    }

    private void Move(double[] parameters)
    {
        parameters.CopyTo(Values, block.Own);
        Bounds.Fill(Box, parameters);
        var (lower, upper) = (new double[Math.Max(movingColumns.Length, movingRows.Length)], new double[Math.Max(movingColumns.Length, movingRows.Length)]);
        for (var k = 0; k < movingColumns.Length; k++)
            (lower[k], upper[k]) = (Math.Min(Box.Lower[columns[movingColumns[k]]], Box.Upper[columns[movingColumns[k]]]), Box.Upper[columns[movingColumns[k]]]);
        model.SetBounds(movingColumns, lower, upper);
        for (var k = 0; k < movingRows.Length; k++)
        {
            var (i, shift) = (rows[movingRows[k]], constants[movingRows[k]] + block.Shift(rows[movingRows[k]], parameters));
            (lower[k], upper[k]) = (block.Program.RowLower[i] - shift, block.Program.RowUpper[i] - shift);
        }

        model.SetRowBounds(movingRows, lower, upper);
        lazy?.Move(Box, parameters);
    }

    /// <summary>A warm solve that ends oddly is done again cold, and then by the other method.</summary>
    private HighsOutcome Run()
    {
        var interior = options.StartsInterior && !isWarm;
        var outcome = model.Set("solver", interior ? "ipx" : "simplex").Run();
        for (var attempt = isWarm ? 0 : 1; attempt < 2 && (outcome == HighsOutcome.Unknown || (attempt == 0 && outcome is not (HighsOutcome.Optimal or HighsOutcome.Interrupted))); attempt++)
        {
            model.Set("simplex_scale_strategy", Equilibration).Forget();
            outcome = model.Set("solver", attempt == 0 || interior ? "simplex" : "ipx").Run();
        }

        isWarm = outcome == HighsOutcome.Optimal;
        return outcome;
    }

    /// <summary>Reads the solution, and returns false if it violated lazy rows, which are then in the LP.</summary>
    private bool Read(double[] values, double[] duals, double[] parameters)
    {
        model.GetSolution(values, duals);
        for (var c = 0; c < columns.Length; c++)
            Values[columns[c]] = values[c];
        Slack = slacks.Used(values);
        elimination?.Complete(Values);
        var before = model.RowCount;
        if (lazy?.AddViolated(Values, Box, parameters) is > 0 and var added)
        {
            slacks.Add(Enumerable.Range(before, leniency == Leniency.All ? added : 0).Select(row => (row, true, true, -1)));
            return false;
        }

        Array.Clear(Duals);
        for (var r = 0; r < rows.Length; r++)
            Duals[rows[r]] = duals[r];
        lazy?.ReadDuals(duals, Duals, rewrittenRows);
        return true;
    }

    private bool Settle()
    {
        var reduced = new double[Values.Length];
        new Lagrangian(block, Bounds).Reduce(Duals, reduced);
        return convex!.Settle(Values, reduced, Box, options.Gap / 4 * Math.Abs(block.Program.ObjectiveAt(Values)), Math.Clamp(options.Gap, 1e-6, 1e-5));
    }

    private bool TryLoosen()
    {
        if (leniency++ == Leniency.Elastic)
        {
            AddSlacks(i => !block.Elastic[i] && block.HasParameters(i));
        }
        else if (leniency == Leniency.All)
        {
            AddSlacks(i => !block.Elastic[i] && !block.HasParameters(i));
            slacks.Add(Enumerable.Range(model.RowCount - (lazy?.Count ?? 0), lazy?.Count ?? 0).Select(row => (row, true, true, -1)));
        }

        return leniency <= Leniency.All;
    }

    private void AddSlacks(Func<int, bool> wanted) => slacks.Add(Enumerable.Range(0, rows.Length).Where(r => wanted(rows[r]))
        .Select(r => (r, double.IsFinite(block.Program.RowLower[rows[r]]), double.IsFinite(block.Program.RowUpper[rows[r]]), block.Elastic[rows[r]] ? Array.IndexOf(block.BudgetRows, rows[r]) : -1)));
}
