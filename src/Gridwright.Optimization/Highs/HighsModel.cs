using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gridwright.Optimization.Programs;
using static Gridwright.Optimization.Highs.HighsApi;

namespace Gridwright.Optimization.Highs;

internal enum HighsOutcome
{
    Optimal,
    Infeasible,
    Unbounded,
    InfeasibleOrUnbounded,
    Interrupted,

    /// <summary>Any other end: an error, a limit, or numerical trouble. It proves nothing.</summary>
    Unknown,
}

/// <summary>What HiGHS tells while it runs. The bounds are those of a search for integers, and infinite otherwise.</summary>
internal readonly record struct HighsTick(long Iterations, double Lower, double Upper, bool IsInterior = false);

/// <summary>The status of each column and row in a simplex basis, in HiGHS's codes.</summary>
internal sealed record Basis(int[] Columns, int[] Rows)
{
    public const int Basic = 1;
}

/// <summary>A live HiGHS instance. It keeps its basis from run to run, and serves one thread at a time.</summary>
internal sealed class HighsModel : IDisposable
{
    private const int SimplexCallback = 1, InteriorCallback = 2, IntegerCallback = 6;

    // HiGHS keeps one scheduler for each calling thread, and refuses a run that asks it for another size.
    [ThreadStatic]
    private static int schedulerSize;

    private readonly Dictionary<string, string> options = [];
    private readonly int threads;
    private readonly CancellationToken stop;
    private GCHandle self;
    private HighsHandle? highs;
    private StoredLp? stored;
    private Basis? parkedBasis;

    // HiGHS also calls from inside an iteration, without its number.
    private int interiorIterations;

    public HighsModel(CancellationToken stop, int threads = 1)
    {
        (this.stop, this.threads, self) = (stop, threads, GCHandle.Alloc(this, GCHandleType.Weak));
        if (Highs_getSizeofHighsInt(Handle) != sizeof(int))
            throw new SolverException("This build of HiGHS has 64-bit indices; Gridwright needs the usual 32-bit ones.");
        Set("output_flag", "false").Set("threads", threads).Set("small_matrix_value", 1e-12);
    }

    public static string Version => Marshal.PtrToStringUTF8(Highs_version()) ?? "";

    /// <summary>Called on the solver's thread, very often. It must not throw.</summary>
    public Action<HighsTick>? Tick { get; set; }

    public int ColumnCount => Highs_getNumCol(Handle);

    public int RowCount => Highs_getNumRow(Handle);

    public double Objective => Highs_getObjectiveValue(Handle);

    public bool HasFeasiblePoint => Highs_getIntInfoValue(Handle, "primal_solution_status", out var status) != Error && status == 2;

    public int SimplexIterations => Highs_getIntInfoValue(Handle, "simplex_iteration_count", out var count) == Error ? 0 : Math.Max(0, count);

    public double IntegerBound => Highs_getDoubleInfoValue(Handle, "mip_dual_bound", out var bound) == Error ? double.NegativeInfinity : bound;

    private HighsHandle Handle => highs ?? Open();

    public static HighsOutcome OutcomeOf(int modelStatus) => modelStatus switch
    {
        7 => HighsOutcome.Optimal,
        8 => HighsOutcome.Infeasible,
        9 => HighsOutcome.InfeasibleOrUnbounded,
        10 => HighsOutcome.Unbounded,
        13 or 17 => HighsOutcome.Interrupted,
        _ => HighsOutcome.Unknown,
    };

    public HighsModel Set(string option, string value)
    {
        Check(Highs_setStringOptionValue(Handle, option, value), option);
        options[option] = value;
        return this;
    }

    public HighsModel Set(string option, double value) => Set(option, value.ToString("R", CultureInfo.InvariantCulture));

    public void Load(MathProgram program) => Load(
        program.Cost, program.Lower, program.Upper, program.Matrix, program.RowLower, program.RowUpper, program.Offset,
        program.HasIntegers ? Array.ConvertAll(program.Kind, kind => kind == ColumnKind.Integer ? 1 : 0) : null);

    public void Load(
        ReadOnlySpan<double> cost, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseMatrix rows,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper, double offset = 0, int[]? integrality = null) =>
        Check(Highs_passMip(
            Handle, cost.Length, rows.RowCount, rows.Index.Length, RowWise, Minimize, offset,
            cost, lower, upper, rowLower, rowUpper, rows.Start, rows.Index, rows.Value, integrality));

    public void Read(string path) => Check(Highs_readModel(Handle, path));

    public void AddRows(SparseMatrix rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(Highs_addRows(Handle, rows.RowCount, lower, upper, rows.Index.Length, rows.Start, rows.Index, rows.Value));

    /// <summary>Each row of <paramref name="columns"/> is one new column.</summary>
    public void AddColumns(SparseMatrix columns, ReadOnlySpan<double> cost, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(Highs_addCols(Handle, columns.RowCount, cost, lower, upper, columns.Index.Length, columns.Start, columns.Index, columns.Value));

    public void DeleteRows(ReadOnlySpan<int> ascending) => Check(Highs_deleteRowsBySet(Handle, ascending.Length, ascending));

    public void SetBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(columns.IsEmpty ? 0 : Highs_changeColsBoundsBySet(Handle, columns.Length, columns, lower, upper));

    public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(rows.IsEmpty ? 0 : Highs_changeRowsBoundsBySet(Handle, rows.Length, rows, lower, upper));

    public void SetCosts(int first, ReadOnlySpan<double> cost) =>
        Check(cost.IsEmpty ? 0 : Highs_changeColsCostByRange(Handle, first, first + cost.Length - 1, cost));

    public void SetStart(double[] values) => Check(Highs_setSolution(Handle, values, 0, 0, 0));

    public Basis GetBasis()
    {
        if (parkedBasis is not null)
            return parkedBasis;
        var basis = new Basis(new int[ColumnCount], new int[RowCount]);
        Check(Highs_getBasis(Handle, basis.Columns, basis.Rows));
        return basis;
    }

    public bool TrySetBasis(Basis basis) =>
        basis.Columns.Length == ColumnCount && basis.Rows.Length == RowCount && Highs_setBasis(Handle, basis.Columns, basis.Rows) != Error;

    /// <summary>Drops the basis, so that the next run starts cold.</summary>
    public void Forget() => Check(Highs_clearSolver(Handle));

    public HighsOutcome Run()
    {
        if (stop.IsCancellationRequested)
            return HighsOutcome.Interrupted;
        if (schedulerSize != threads)
        {
            Highs_resetGlobalScheduler(1);
            schedulerSize = threads;
        }

        var outcome = Highs_run(Handle) == Error ? HighsOutcome.Unknown : OutcomeOf(Highs_getModelStatus(Handle));
        return outcome == HighsOutcome.Unknown && stop.IsCancellationRequested ? HighsOutcome.Interrupted : outcome;
    }

    /// <summary>Copies out the parts of the solution for which a span is given; each must be long enough.</summary>
    public void GetSolution(Span<double> values, Span<double> duals = default, Span<double> activities = default)
    {
        if ((!values.IsEmpty && values.Length < ColumnCount) || (!duals.IsEmpty && duals.Length < RowCount) || (!activities.IsEmpty && activities.Length < RowCount))
            throw new ArgumentException("A buffer is shorter than the solution.");
        Check(Highs_getSolution(Handle, values.IsEmpty ? default : values, default, activities.IsEmpty ? default : activities, duals.IsEmpty ? default : duals));
    }

    /// <summary>Lets go of the instance of a solved LP. The next call makes a new one with the same LP, options and basis.</summary>
    public void Park()
    {
        if (highs is null)
            return;
        Check((stored ??= new StoredLp()).Take(highs));
        parkedBasis = GetBasis();
        highs.Dispose();
        highs = null;
    }

    public void Dispose()
    {
        highs?.Dispose();
        if (self.IsAllocated)
            self.Free();
    }

    private unsafe HighsHandle Open()
    {
        ObjectDisposedException.ThrowIf(!self.IsAllocated, this);
        highs = Highs_create();
        foreach (var (option, value) in options)
            Check(Highs_setStringOptionValue(highs, option, value), option);
        Check(Highs_setCallback(highs, &OnCallback, GCHandle.ToIntPtr(self)));
        foreach (var kind in (ReadOnlySpan<int>)[SimplexCallback, InteriorCallback, IntegerCallback])
            Check(Highs_startCallback(highs, kind));
        if (stored is not null && parkedBasis is { } basis)
        {
            parkedBasis = null;
            Check(stored.Give(highs));
            TrySetBasis(basis);
        }

        return highs;
    }

    private static void Check(int status, [CallerMemberName] string call = "")
    {
        if (status == Error)
            throw new SolverException($"HiGHS refused a call ({call}).");
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static unsafe void OnCallback(int kind, nint message, CallbackOutput* output, int* interrupt, nint data)
    {
        if (GCHandle.FromIntPtr(data).Target is not HighsModel model)
            return;
        *interrupt = model.stop.IsCancellationRequested ? 1 : 0;
        model.Tick?.Invoke(kind == IntegerCallback
            ? new HighsTick(output->Nodes, output->DualBound, output->PrimalBound)
            : new HighsTick(kind == SimplexCallback ? output->SimplexIterations : model.interiorIterations = Math.Max(model.interiorIterations, output->InteriorIterations),
                double.NegativeInfinity, double.PositiveInfinity, kind == InteriorCallback));
    }
}
