using System.Runtime.InteropServices;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Planning;

/// <summary>An optimal solution as bytes. One that is read back is audited again like any other.</summary>
internal static class SavedSolution
{
    private const int Head = 4;

    public static byte[] Write(Solution solution, MathProgram program) =>
        MemoryMarshal.AsBytes<double>([(int)solution.Method, solution.Objective, solution.Bound, Fingerprint(program), .. solution.Values!, .. solution.Duals ?? []]).ToArray();

    /// <summary>The solution; null if there is none, or it is of another program.</summary>
    public static Solution? Read(byte[]? content, MathProgram program)
    {
        var numbers = MemoryMarshal.Cast<byte, double>(content.AsSpan());
        return numbers.Length != Head + program.ColumnCount + program.RowCount || numbers[3] != Fingerprint(program) ? null : new Solution(SolveStatus.Optimal, (SolveMethod)numbers[0])
        {
            Objective = numbers[1],
            Bound = numbers[2],
            Values = numbers.Slice(Head, program.ColumnCount).ToArray(),
            Duals = numbers[(Head + program.ColumnCount)..].ToArray(),
        };
    }

    private static double Fingerprint(MathProgram program) =>
        new[] { program.Cost, program.Lower, program.Upper, program.RowLower, program.RowUpper, program.Matrix.Value }.Sum(numbers => numbers.Where(double.IsFinite).Sum()) + program.Offset;
}
