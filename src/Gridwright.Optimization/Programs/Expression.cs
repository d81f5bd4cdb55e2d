using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Gridwright.Optimization.Programs;

#pragma warning disable CS0660, CS0661 // == states an equation; expressions are never compared.

/// <summary>
/// An immutable linear expression. A few terms live inside the value, so an ordinary equation allocates nothing;
/// long sums belong in a <see cref="Sum"/>.
/// </summary>
internal struct Expression
{
    private const int InlineTerms = 6;

    /// <summary>Inlined into optimised callers, and fast for those that the JIT has yet to optimise.</summary>
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    private TermBuffer inline;
    private Term[]? spilled;
    private int count;

    [MethodImpl(Hot)]
    public Expression(Variable variable, double coefficient)
    {
        this = default;
        inline[0] = new Term(variable.Index, coefficient);
        count = coefficient == 0 ? 0 : 1;
    }

    public double Constant { get; private set; }

    public readonly bool IsConstant => count == 0;

    [UnscopedRef]
    public readonly ReadOnlySpan<Term> Terms => spilled is null ? inline[..count] : spilled;

    [MethodImpl(Hot)]
    public static implicit operator Expression(double constant) => new() { Constant = constant };

    [MethodImpl(Hot)]
    public static implicit operator Expression(Variable variable) => new(variable, 1);

    [MethodImpl(Hot)]
    public static Expression operator +(in Expression left, in Expression right) => Combine(left, 1, right);

    [MethodImpl(Hot)]
    public static Expression operator -(in Expression left, in Expression right) => Combine(left, -1, right);

    [MethodImpl(Hot)]
    public static Expression operator -(in Expression value) => Times(-1, value);

    /// <summary>Zero times anything is zero, an unlimited capacity included.</summary>
    [MethodImpl(Hot)]
    public static Expression operator *(double factor, in Expression value) => factor == 0 ? default : Times(factor, value);

    [MethodImpl(Hot)]
    public static Expression operator /(in Expression value, double divisor) => Times(1 / divisor, value);

    [MethodImpl(Hot)]
    public static Constraint operator <=(in Expression left, in Expression right) => new(left - right, double.NegativeInfinity, 0);

    [MethodImpl(Hot)]
    public static Constraint operator >=(in Expression left, in Expression right) => new(left - right, 0, double.PositiveInfinity);

    [MethodImpl(Hot)]
    public static Constraint operator ==(in Expression left, in Expression right) => new(left - right, 0, 0);

    [Obsolete("A program has no inequations.", error: true)]
    public static Constraint operator !=(in Expression left, in Expression right) => throw new NotSupportedException();

    public readonly double ValueAt(ReadOnlySpan<double> point)
    {
        var value = Constant;
        foreach (var (column, coefficient) in Terms)
            value += coefficient * point[column];
        return value;
    }

    // Most operands have one term or none. With those cases inlined and indexed by constants, the JIT keeps them in registers,
    // as long as only copies have their address taken.
    [MethodImpl(Hot)]
    private static Expression Times(double factor, in Expression value)
    {
        if (value.count > 1)
        {
            var copy = value;
            return CombineLong(default, factor, copy);
        }

        var result = new Expression { Constant = 0 + factor * value.Constant, count = value.count };
        result.inline[0] = new Term(value.inline[0].Column, factor * value.inline[0].Coefficient);
        return result;
    }

    [MethodImpl(Hot)]
    private static Expression Combine(in Expression left, double factor, in Expression right)
    {
        if ((left.count | right.count) > 1)
        {
            Expression leftCopy = left, rightCopy = right;
            return CombineLong(leftCopy, factor, rightCopy);
        }

        var result = new Expression { Constant = left.Constant + factor * right.Constant, count = left.count + right.count };
        var added = new Term(right.inline[0].Column, factor * right.inline[0].Coefficient);
        result.inline[0] = left.count == 0 ? added : left.inline[0];
        result.inline[1] = added;
        return result;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static Expression CombineLong(in Expression left, double factor, in Expression right)
    {
        var result = left;
        result.Constant += factor * right.Constant;
        if (right.count == 0)
            return result;
        result.count += right.count;
        Span<Term> target = result.inline;
        if (result.count > InlineTerms)
        {
            target = result.spilled = new Term[result.count];
            left.Terms.CopyTo(target);
        }

        var next = left.count;
        foreach (var (column, coefficient) in right.Terms)
            target[next++] = new Term(column, factor * coefficient);
        return result;
    }

    [InlineArray(InlineTerms)]
    private struct TermBuffer
    {
        private Term first;
    }
}

/// <summary>lower ≤ body ≤ upper.</summary>
internal readonly struct Constraint(Expression body, double lower, double upper)
{
    public readonly Expression Body = body;
    public readonly double Lower = lower;
    public readonly double Upper = upper;
}
