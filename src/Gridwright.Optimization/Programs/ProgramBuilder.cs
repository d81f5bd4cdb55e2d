using System.Runtime.CompilerServices;

namespace Gridwright.Optimization.Programs;

/// <summary>Appends columns and rows to flat arrays; nothing is allocated for a single variable or term.</summary>
/// <remarks>What runs for every row is optimised from its first call: most programs are written before the JIT would get to it.</remarks>
internal sealed class ProgramBuilder(Slot[] slots)
{
    /// <summary>Two terms on one column that cancel this closely are rounding noise, not a coefficient.</summary>
    private const double Cancellation = 1e-13;

    /// <summary>Up to this length, comparing all pairs of a row's terms is quicker than looking up their columns.</summary>
    private const int ShortRow = 12;

    private readonly ChunkedList<double> cost = new(), lower = new(), upper = new(), rowLower = new(), rowUpper = new(), value = new();
    private readonly ChunkedList<int> start = new(), index = new();
    private readonly ChunkedList<ColumnKind> kind = new();
    private readonly ChunkedList<Term> squares = new();
    private readonly LabelLog columnLabels = new(), rowLabels = new();

    // Where each column sits in the row being written, to add up its repeated terms.
    private readonly ChunkedList<int> placeInRow = new();
    private Term[] merged = new Term[64];
    private double offset;

    /// <summary>Whether a constraint on one column stays a named row, so that a conflict can be told in the user's words.</summary>
    public bool KeepsBoundsAsRows { get; set; }

    /// <summary>Constraints of periods before this one are left out: what they bound is decided.</summary>
    public int FirstOpenPeriod { get; set; }

    /// <summary>The most coefficients that a program may have. Solving takes a few hundred bytes for each.</summary>
    public int MostNonzeros { get; set; } = (int)Math.Min(1_000_000_000, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 100);

    public int ColumnCount => cost.Count;

    public int RowCount => rowLower.Count;

    public int Nonzeros => index.Count;

    public Variable AddVariable(in Label label, int slot, double min, double max, ColumnKind columnKind = ColumnKind.Continuous) =>
        AddVariables(label, slot, 1, min, max, columnKind)[0];

    /// <summary>One column for each of <paramref name="count"/> consecutive slots.</summary>
    public VariableRange AddVariables(in Label label, int firstSlot, int count, double min, double max, ColumnKind columnKind = ColumnKind.Continuous)
    {
        var range = new VariableRange(ColumnCount, count);
        if (count == 0)
            return range;
        if (double.IsNaN(min) || double.IsNaN(max))
            throw NotANumber(label);
        RequireRoom(count - 1);
        columnLabels.Add(label, firstSlot, count);
        cost.Add(0, count);
        lower.Add(min, count);
        upper.Add(max, count);
        kind.Add(columnKind, count);
        placeInRow.Add(-1, count);
        return range;
    }

    public void AddCost(double factor, in Expression amount) => AddCost(factor, amount.Terms, amount.Constant);

    public void AddCost(double factor, Sum amount) => AddCost(factor, amount.Terms, amount.Constant);

    /// <summary>Adds factor · variable² to the objective.</summary>
    public void AddSquareCost(double factor, Variable variable)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(factor);
        if (factor > 0)
            squares.Add(new Term(variable.Index, factor));
    }

    /// <summary>
    /// States a constraint whose dual nobody reads. On a single column it becomes a bound, and it is left out when the
    /// bounds already imply it.
    /// </summary>
    public void Require(in Label label, int slot, in Constraint constraint) =>
        Require(label, slot, constraint.Body.Terms, constraint.Lower - constraint.Body.Constant, constraint.Upper - constraint.Body.Constant);

    /// <inheritdoc cref="Require(in Label, int, in Constraint)"/>
    public void Require(in Label label, int slot, double min, Sum body, double max) =>
        Require(label, slot, body.Terms, min - body.Constant, max - body.Constant);

    /// <summary>States min ≤ variable ≤ max, like any other constraint but without the cost of an expression.</summary>
    public void Require(in Label label, int slot, double min, Variable variable, double max) =>
        Require(label, slot, [new Term(variable.Index, 1)], min, max);

    /// <summary>Adds the row min ≤ body ≤ max and returns its index, by which its dual is read.</summary>
    public int AddRow(in Label label, int slot, double min, Sum body, double max) =>
        Append(label, slot, Merge(body.Terms), min - body.Constant, max - body.Constant);

    /// <summary>Hands over the program and leaves the builder empty, since a model keeps its builder all through the solve.</summary>
    public MathProgram Build()
    {
        start.Add(index.Count);
        var matrix = new SparseMatrix(ColumnCount, start.Drain(), index.Drain(), value.Drain());
        var square = squares.Count == 0 ? null : new double[ColumnCount];
        for (var k = 0; k < squares.Count; k++)
            square![squares[k].Column] += squares[k].Coefficient;
        var constant = offset;
        offset = 0;
        squares.Clear();
        placeInRow.Clear();
        return new MathProgram
        {
            Cost = cost.Drain(),
            Square = square,
            Lower = lower.Drain(),
            Upper = upper.Drain(),
            Kind = kind.Drain(),
            Matrix = matrix,
            RowLower = rowLower.Drain(),
            RowUpper = rowUpper.Drain(),
            Offset = constant,
            ColumnLabels = columnLabels.Drain(),
            RowLabels = rowLabels.Drain(),
            Slots = slots,
        };
    }

    private static ArgumentException NotANumber(in Label label) => new($"A bound of {label} is not a number.");

    private static ArgumentException NotFinite(in Label label) => new($"A coefficient of {label} is not finite.");

    /// <summary>Whether no term is zero and no column comes twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsMerged(ReadOnlySpan<Term> terms)
    {
        for (var k = 0; k < terms.Length; k++)
        {
            var (column, coefficient) = terms[k];
            if (coefficient == 0)
                return false;
            foreach (var earlier in terms[..k])
            {
                if (earlier.Column == column)
                    return false;
            }
        }

        return true;
    }

    private void RequireRoom(int more = 0)
    {
        if ((long)index.Count + cost.Count + more > MostNonzeros)
            throw new ProgramTooLargeException(MostNonzeros);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCost(double factor, ReadOnlySpan<Term> terms, double constant)
    {
        if (factor == 0)
            return;
        if (!double.IsFinite(factor) || !double.IsFinite(constant))
            throw new ArgumentException("A cost is not finite.");
        offset += factor * constant;
        foreach (var (column, coefficient) in terms)
            cost[column] += factor * coefficient;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Require(in Label label, int slot, ReadOnlySpan<Term> body, double min, double max)
    {
        // ∞ − ∞ arises on the open side of a constraint against an unlimited capacity.
        (min, max) = (double.IsNaN(min) ? double.NegativeInfinity : min, double.IsNaN(max) ? double.PositiveInfinity : max);
        var terms = body is [{ Coefficient: not 0 }] ? body : Merge(body);
        if (label.Period >= FirstOpenPeriod && !(terms.Length == 1 && !KeepsBoundsAsRows && TryTighten(terms[0], min, max)) && !IsImplied(terms, min, max))
            Append(label, slot, terms, min, max);
    }

    /// <summary>Bounds that would cross are refused, so that the conflict stays visible as a named row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTighten(Term term, double min, double max)
    {
        var (column, coefficient) = term;
        ref var least = ref lower[column];
        ref var most = ref upper[column];
        var low = Math.Max(least, (coefficient > 0 ? min : max) / coefficient);
        var high = Math.Min(most, (coefficient > 0 ? max : min) / coefficient);
        if (low > high)
            return false;
        (least, most) = (low, high);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsImplied(ReadOnlySpan<Term> terms, double min, double max)
    {
        double least = 0, most = 0;
        foreach (var (column, coefficient) in terms)
        {
            var (low, high) = (lower[column], upper[column]);
            least += coefficient * (coefficient > 0 ? low : high);
            most += coefficient * (coefficient > 0 ? high : low);
        }

        return least >= min && most <= max;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Term> Merge(ReadOnlySpan<Term> terms)
    {
        if (terms.Length <= ShortRow && IsMerged(terms))
            return terms;
        if (merged.Length < terms.Length)
            merged = new Term[2 * terms.Length];
        var count = 0;
        foreach (var term in terms)
        {
            ref var place = ref placeInRow[term.Column];
            if (place < 0)
            {
                merged[place = count++] = term;
                continue;
            }

            var total = merged[place].Coefficient + term.Coefficient;
            merged[place] = term with { Coefficient = Math.Abs(total) <= Cancellation * Math.Abs(term.Coefficient) ? 0 : total };
        }

        var kept = 0;
        foreach (var term in merged.AsSpan(0, count))
        {
            placeInRow[term.Column] = -1;
            if (term.Coefficient != 0)
                merged[kept++] = term;
        }

        return merged.AsSpan(0, kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Append(in Label label, int slot, ReadOnlySpan<Term> terms, double min, double max)
    {
        if (double.IsNaN(min) || double.IsNaN(max))
            throw NotANumber(label);
        start.Add(index.Count);
        foreach (var (column, coefficient) in terms)
        {
            index.Add(column);
            value.Add(double.IsFinite(coefficient) ? coefficient : throw NotFinite(label));
        }

        RequireRoom();
        rowLower.Add(min);
        rowUpper.Add(max);
        rowLabels.Add(label, slot);
        return rowLower.Count - 1;
    }
}

/// <summary>A program outgrew its limit while it was written.</summary>
internal sealed class ProgramTooLargeException(int limit) : Exception($"The program has more than {limit:N0} columns and coefficients, which is all that this machine's memory can take.");
