using System.Runtime.InteropServices;

namespace Gridwright.Optimization.Highs;

/// <summary>The heap that HiGHS allocates from.</summary>
internal static class NativeHeap
{
    private static readonly nint MallocTrim =
        OperatingSystem.IsLinux() && NativeLibrary.TryLoad("libc.so.6", out var libc) && NativeLibrary.TryGetExport(libc, "malloc_trim", out var trim) ? trim : 0;

    /// <summary>
    /// Hands freed memory back to the system. glibc keeps it for the thread that allocated it, so a run of many large solves on
    /// changing threads would hold several times what it uses.
    /// </summary>
    public static unsafe void Trim()
    {
        if (MallocTrim != 0)
            ((delegate* unmanaged[Cdecl]<nuint, int>)MallocTrim)(0);
    }
}
