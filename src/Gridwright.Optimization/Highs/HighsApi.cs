using System.Reflection;
using System.Runtime.InteropServices;

namespace Gridwright.Optimization.Highs;

/// <summary>The functions of highs_c_api.h that Gridwright calls, and the search for the library that has them.</summary>
internal static unsafe partial class HighsApi
{
    public const int Error = -1;
    public const int ColumnWise = 1, RowWise = 2;
    public const int Minimize = 1;

    private const string Library = "highs";
    private const string PathVariable = "GRIDWRIGHT_HIGHS";

    private static readonly Lazy<nint> Loaded = new(Load);

    static HighsApi() =>
        NativeLibrary.SetDllImportResolver(typeof(HighsApi).Assembly, (name, _, _) => name == Library ? Loaded.Value : 0);

    [LibraryImport(Library)]
    public static partial HighsHandle Highs_create();

    [LibraryImport(Library)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(Library)]
    public static partial nint Highs_version();

    [LibraryImport(Library)]
    public static partial int Highs_getSizeofHighsInt(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial void Highs_resetGlobalScheduler(int blocking);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(HighsHandle highs, string option, string value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntInfoValue(HighsHandle highs, string info, out int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleInfoValue(HighsHandle highs, string info, out double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_readModel(HighsHandle highs, string path);

    [LibraryImport(Library)]
    public static partial int Highs_passMip(
        HighsHandle highs, int columns, int rows, int nonzeros, int format, int sense, double offset,
        ReadOnlySpan<double> cost, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> start, ReadOnlySpan<int> index, ReadOnlySpan<double> value, ReadOnlySpan<int> integrality);

    [LibraryImport(Library)]
    public static partial int Highs_addRows(
        HighsHandle highs, int rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper,
        int nonzeros, ReadOnlySpan<int> start, ReadOnlySpan<int> index, ReadOnlySpan<double> value);

    [LibraryImport(Library)]
    public static partial int Highs_addCols(
        HighsHandle highs, int columns, ReadOnlySpan<double> cost, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper,
        int nonzeros, ReadOnlySpan<int> start, ReadOnlySpan<int> index, ReadOnlySpan<double> value);

    [LibraryImport(Library)]
    public static partial int Highs_deleteRowsBySet(HighsHandle highs, int count, ReadOnlySpan<int> set);

    [LibraryImport(Library)]
    public static partial int Highs_changeColsBoundsBySet(
        HighsHandle highs, int count, ReadOnlySpan<int> set, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    [LibraryImport(Library)]
    public static partial int Highs_changeRowsBoundsBySet(
        HighsHandle highs, int count, ReadOnlySpan<int> set, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    [LibraryImport(Library)]
    public static partial int Highs_changeColsCostByRange(HighsHandle highs, int first, int last, ReadOnlySpan<double> cost);

    [LibraryImport(Library)]
    public static partial int Highs_run(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial int Highs_clearSolver(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial int Highs_getModelStatus(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial double Highs_getObjectiveValue(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumCol(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumRow(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumNz(HighsHandle highs);

    [LibraryImport(Library)]
    public static partial int Highs_getLp(
        HighsHandle highs, int format, out int columns, out int rows, out int nonzeros, out int sense, out double offset,
        Span<double> cost, Span<double> lower, Span<double> upper, Span<double> rowLower, Span<double> rowUpper,
        Span<int> start, Span<int> index, Span<double> value, Span<int> integrality);

    [LibraryImport(Library)]
    public static partial int Highs_getSolution(
        HighsHandle highs, Span<double> values, Span<double> reducedCosts, Span<double> activities, Span<double> duals);

    [LibraryImport(Library)]
    public static partial int Highs_setSolution(HighsHandle highs, ReadOnlySpan<double> values, nint activities, nint reducedCosts, nint duals);

    [LibraryImport(Library)]
    public static partial int Highs_getBasis(HighsHandle highs, Span<int> columns, Span<int> rows);

    [LibraryImport(Library)]
    public static partial int Highs_setBasis(HighsHandle highs, ReadOnlySpan<int> columns, ReadOnlySpan<int> rows);

    [LibraryImport(Library)]
    public static partial int Highs_setCallback(
        HighsHandle highs, delegate* unmanaged[Cdecl]<int, nint, CallbackOutput*, int*, nint, void> callback, nint data);

    [LibraryImport(Library)]
    public static partial int Highs_startCallback(HighsHandle highs, int kind);

    private static nint Load()
    {
        if (Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } chosen)
        {
            return NativeLibrary.TryLoad(chosen, out var named)
                ? named
                : throw new SolverException($"{PathVariable} names '{chosen}', which cannot be loaded. Correct or unset it.");
        }

        var (system, file) = OperatingSystem.IsWindows() ? ("win", "highs.dll")
            : OperatingSystem.IsMacOS() ? ("osx", "libhighs.1.dylib")
            : ("linux", "libhighs.so.1");
        var platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return NativeLibrary.TryLoad(Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native", file), out var library)
            || NativeLibrary.TryLoad(file, Assembly.GetExecutingAssembly(), DllImportSearchPath.AssemblyDirectory, out library)
            ? library
            : throw new SolverException($"The HiGHS library for {platform} cannot be loaded. Set {PathVariable} to a build of HiGHS 1.12 or later.");
    }

    /// <summary>The leading fields of HighsCallbackDataOut.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly struct CallbackOutput
    {
        public readonly nint Owner;
        public readonly int LogType;
        public readonly double RunningTime;
        public readonly int SimplexIterations;
        public readonly int InteriorIterations;
        public readonly int FirstOrderIterations;
        public readonly double Objective;
        public readonly long Nodes;
        public readonly long LpIterations;
        public readonly double PrimalBound;
        public readonly double DualBound;
    }
}

internal sealed class HighsHandle() : SafeHandle(0, ownsHandle: true)
{
    public override bool IsInvalid => handle == 0;

    protected override bool ReleaseHandle()
    {
        HighsApi.Highs_destroy(handle);
        return true;
    }
}
