using System.Runtime.InteropServices;

namespace Gridwright.Optimization.Programs;

/// <summary>A long linear expression under construction. Clear and reuse it from row to row.</summary>
internal sealed class Sum
{
    private readonly List<Term> terms = [];

    public double Constant { get; private set; }

    public ReadOnlySpan<Term> Terms => CollectionsMarshal.AsSpan(terms);

    public Sum Clear()
    {
        terms.Clear();
        Constant = 0;
        return this;
    }

    public Sum Add(double factor, Variable variable)
    {
        if (factor != 0)
            terms.Add(new Term(variable.Index, factor));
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

    private Sum Add(double factor, ReadOnlySpan<Term> added, double constant)
    {
        if (factor == 0)
            return this;
        Constant += factor * constant;
        foreach (var (column, coefficient) in added)
            terms.Add(new Term(column, factor * coefficient));
        return this;
    }
}
