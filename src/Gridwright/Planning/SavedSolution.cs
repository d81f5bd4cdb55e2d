using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Planning;

/// <summary>An optimal solution as bytes, sealed together with its program. One that is read back is audited again like any other.</summary>
internal static class SavedSolution
{
    private const int Head = 3, SealLength = SHA256.HashSizeInBytes;

    public static byte[] Write(Solution solution, MathProgram program)
    {
        double[] numbers = [(int)solution.Method, solution.Objective, solution.Bound, .. solution.Values!, .. solution.Duals ?? []];
        var body = MemoryMarshal.AsBytes<double>(numbers);
        return [.. Seal(body, program), .. body];
    }

    /// <summary>The solution; null if there is none, or it is damaged, or of another program.</summary>
    public static Solution? Read(byte[]? content, MathProgram program)
    {
        if (content is not { Length: > SealLength } || !content.AsSpan(0, SealLength).SequenceEqual(Seal(content.AsSpan(SealLength), program)))
            return null;
        var numbers = MemoryMarshal.Cast<byte, double>(content.AsSpan(SealLength));
        var duals = numbers[(Head + program.ColumnCount)..];
        return new Solution(SolveStatus.Optimal, (SolveMethod)numbers[0])
        {
            Objective = numbers[1],
            Bound = numbers[2],
            Values = numbers.Slice(Head, program.ColumnCount).ToArray(),
            Duals = duals.Length == program.RowCount ? duals.ToArray() : null,
        };
    }

    private static byte[] Seal(ReadOnlySpan<byte> body, MathProgram program)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(body);
        hash.AppendData(MemoryMarshal.AsBytes<int>(program.Matrix.Index));
        double[][] parts = [[program.Offset], program.Cost, program.Square ?? [], program.Lower, program.Upper, program.RowLower, program.RowUpper, program.Matrix.Value];
        foreach (var numbers in parts)
            hash.AppendData(MemoryMarshal.AsBytes<double>(numbers));
        return hash.GetHashAndReset();
    }
}
