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

    private TermBuffer inline;
    private Term[]? spilled;
    private int count;

    public Expression(Variable variable, double coefficient)
    {
        inline[0] = new Term(variable.Index, coefficient);
        count = coefficient == 0 ? 0 : 1;
    }

    public double Constant { get; private set; }

    public readonly bool IsConstant => count == 0;

    [UnscopedRef]
    public readonly ReadOnlySpan<Term> Terms => spilled is null ? inline[..count] : spilled;

    public static implicit operator Expression(double constant) => new() { Constant = constant };

    public static implicit operator Expression(Variable variable) => new(variable, 1);

    public static Expression operator +(in Expression left, in Expression right) => Combine(left, 1, right);

    public static Expression operator -(in Expression left, in Expression right) => Combine(left, -1, right);

    public static Expression operator -(in Expression value) => Combine(default, -1, value);

    /// <summary>Zero times anything is zero, an unlimited capacity included.</summary>
    public static Expression operator *(double factor, in Expression value) => factor == 0 ? default : Combine(default, factor, value);

    public static Expression operator /(in Expression value, double divisor) => Combine(default, 1 / divisor, value);

    public static Constraint operator <=(in Expression left, in Expression right) => new(left - right, double.NegativeInfinity, 0);

    public static Constraint operator >=(in Expression left, in Expression right) => new(left - right, 0, double.PositiveInfinity);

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

    private static Expression Combine(in Expression left, double factor, in Expression right)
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
