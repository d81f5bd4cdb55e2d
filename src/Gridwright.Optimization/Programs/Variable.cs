using System.Runtime.InteropServices;

namespace Gridwright.Optimization.Programs;

/// <summary>One column of a program. Its operators are those of <see cref="Expression"/>.</summary>
internal readonly struct Variable(int index)
{
    public int Index { get; } = index;

    public static Expression operator *(double factor, Variable variable) => new(variable, factor);

    public static Expression operator /(Variable variable, double divisor) => new(variable, 1 / divisor);

    public static Expression operator -(Variable variable) => new(variable, -1);

    public static Expression operator +(Variable left, Variable right) => (Expression)left + right;

    public static Expression operator -(Variable left, Variable right) => (Expression)left - right;

    public static Constraint operator <=(Variable variable, double bound) => (Expression)variable <= bound;

    public static Constraint operator >=(Variable variable, double bound) => (Expression)variable >= bound;
}

/// <summary>Consecutive columns, such as an asset's output in each step of a year.</summary>
internal readonly record struct VariableRange(int First, int Count)
{
    public Variable this[int offset] =>
        (uint)offset < (uint)Count ? new(First + offset) : OutOfRange(nameof(offset));

    // A throw in the indexer would keep it from being inlined.
    private static Variable OutOfRange(string name) => throw new ArgumentOutOfRangeException(name);
}

/// <summary>A coefficient on a column.</summary>
/// <remarks>Packed, so that a <see cref="Constraint"/> stays within the 128 bytes that the JIT copies in vector registers.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Term(int Column, double Coefficient);
