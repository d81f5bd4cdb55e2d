using System.Runtime.CompilerServices;

namespace Gridwright.Optimization.Programs;

/// <summary>A long linear expression under construction. Clear and reuse it from row to row.</summary>
internal sealed class Sum
{
    private Term[] terms = [];
    private int count;

    public double Constant { get; private set; }

    public ReadOnlySpan<Term> Terms => terms.AsSpan(0, count);

    public Sum Clear()
    {
        count = 0;
        Constant = 0;
        return this;
    }

    public Sum Add(double factor, Variable variable)
    {
        if (factor != 0)
            Extend(1)[0] = new Term(variable.Index, factor);
        return this;
    }

    public Sum Add(in Expression value) => Add(1, value);

    public Sum Add(double factor, in Expression value) => Add(factor, value.Terms, value.Constant);

    public Sum Add(double factor, Sum other) => Add(factor, other.Terms, other.Constant);

    public double ValueAt(ReadOnlySpan<double> point)
    {
        var value = Constant;
        foreach (var (column, coefficient) in Terms)
            value += coefficient * point[column];
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sum Add(double factor, ReadOnlySpan<Term> added, double constant)
    {
        if (factor == 0)
            return this;
        Constant += factor * constant;
        var target = Extend(added.Length);
        for (var k = 0; k < added.Length; k++)
            target[k] = new Term(added[k].Column, factor * added[k].Coefficient);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Term> Extend(int more)
    {
        if (count + more > terms.Length)
            Array.Resize(ref terms, Math.Max(count + more, 2 * terms.Length));
        count += more;
        return terms.AsSpan(count - more, more);
    }
}
