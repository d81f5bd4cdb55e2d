using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Live;

/// <summary>Factors of the matrices met so far. A grid has the same one in every step.</summary>
internal sealed class FactorCache : IEqualityComparer<SparseMatrix>
{
    private readonly ConcurrentDictionary<SparseMatrix, Lazy<SparseLu?>> known;

    public FactorCache() => known = new(this);

    public SparseLu? Of(SparseMatrix matrix) => known.GetOrAdd(matrix, key => new(() => SparseLu.Of(key))).Value;

    public bool Equals(SparseMatrix? x, SparseMatrix? y) =>
        x!.Start.AsSpan().SequenceEqual(y!.Start) && x.Index.AsSpan().SequenceEqual(y.Index) && x.Value.AsSpan().SequenceEqual(y.Value);

    public int GetHashCode(SparseMatrix matrix)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(matrix.Value.AsSpan()));
        return hash.ToHashCode();
    }
}

/// <summary>
/// Takes the implied columns out of a program, with the equations that determine them. For a grid this turns flows into
/// shift factors on injections, without knowing that it is one.
/// </summary>
internal sealed class Elimination
{
    private const double Negligible = 1e-11;

    private readonly MathProgram program;
    private readonly List<Piece> pieces = [];

    // For an eliminated column, its piece and its place in it.
    private readonly Piece?[] pieceOf;
    private readonly int[] place;
    private readonly double[] dense;
    private readonly List<int> touched = [];

    public Elimination(ParametricProgram block, FactorCache factors)
    {
        program = block.Program;
        (pieceOf, place, dense, IsPivot) = (new Piece?[program.ColumnCount], new int[program.ColumnCount], new double[program.ColumnCount], new bool[program.RowCount]);
        bool IsImplied(int j) => j < block.Own && program.Kind[j] == ColumnKind.Implied && program.Cost[j] == 0 && !(program.Square?[j] > 0);
        var parent = Enumerable.Range(0, block.Own).ToArray();
        int Root(int j)
        {
            for (; parent[j] != j; j = parent[j])
                parent[j] = parent[parent[j]];
            return j;
        }

        var equations = new List<(int Row, int Column)>();
        for (var i = 0; i < program.RowCount; i++)
        {
            if (program.RowLower[i] != program.RowUpper[i] || block.Elastic[i] || block.HasParameters(i))
                continue;
            var first = -1;
            foreach (var j in program.Matrix.Columns(i))
            {
                if (IsImplied(j))
                    parent[Root(j)] = Root(first = first < 0 ? j : first);
            }

            if (first >= 0)
                equations.Add((i, first));
        }

        var members = Enumerable.Range(0, block.Own).Where(IsImplied).ToLookup(Root);
        foreach (var rows in equations.GroupBy(equation => Root(equation.Column), equation => equation.Row))
            Factor([.. rows], [.. members[rows.Key]], IsImplied, factors);
    }

    /// <summary>For each row, whether it went with the columns.</summary>
    public bool[] IsPivot { get; }

    public bool IsEmpty => pieces.Count == 0;

    public bool IsEliminated(int column) => pieceOf[column] is not null;

    /// <summary>Rewrites a sum without the eliminated columns, and returns the constant that it gains.</summary>
    public double Rewrite(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, List<Term> rewritten)
    {
        var constant = 0.0;
        foreach (var (piece, target) in Gather(columns, coefficients, 1, []))
        {
            var weights = new double[piece.Rows.Length];
            piece.Factors.SolveTransposed(target, weights);
            for (var r = 0; r < weights.Length; r++)
            {
                if (weights[r] == 0)
                    continue;
                constant += weights[r] * program.RowLower[piece.Rows[r]];
                Accumulate(piece.Rest.Columns(r), piece.Rest.Values(r), -weights[r]);
            }
        }

        Accumulate(columns, coefficients, 1);
        rewritten.Clear();
        foreach (var j in touched)
        {
            if (Math.Abs(dense[j]) > Negligible)
                rewritten.Add(new Term(j, dense[j]));
            dense[j] = 0;
        }

        touched.Clear();
        return constant;
    }

    /// <summary>Works out the eliminated columns from the others.</summary>
    public void Complete(double[] values)
    {
        double[] sides = [], solved = [];
        foreach (var piece in pieces)
        {
            if (sides.Length < piece.Rows.Length)
                (sides, solved) = (new double[piece.Rows.Length], new double[piece.Rows.Length]);
            for (var r = 0; r < piece.Rows.Length; r++)
                sides[r] = program.RowLower[piece.Rows[r]] - piece.Rest.Dot(r, values);
            piece.Factors.Solve(sides, solved);
            for (var c = 0; c < piece.Columns.Length; c++)
                values[piece.Columns[c]] = solved[c];
        }
    }

    /// <summary>Sets the duals of the pivot rows so that each eliminated column has the reduced cost that its bound asks for.</summary>
    /// <param name="duals">The duals of all other rows.</param>
    /// <param name="rows">The rows with a dual that hold eliminated columns.</param>
    /// <param name="bounds">The eliminated columns that are held at a bound, with its dual.</param>
    public void CompleteDuals(double[] duals, IEnumerable<int> rows, IEnumerable<Term> bounds)
    {
        var targets = new Dictionary<Piece, double[]>();
        foreach (var i in rows)
            Gather(program.Matrix.Columns(i), program.Matrix.Values(i), -duals[i], targets);
        foreach (var (j, dual) in bounds)
            Gather([j], [1], -dual, targets);
        foreach (var (piece, target) in targets)
        {
            var weights = new double[piece.Rows.Length];
            piece.Factors.SolveTransposed(target, weights);
            foreach (var r in piece.Factors.PivotRow)
                duals[piece.Rows[r]] = weights[r];
        }
    }

    private void Factor(int[] rows, int[] columns, Func<int, bool> isImplied, FactorCache factors)
    {
        for (var c = 0; c < columns.Length; c++)
            place[columns[c]] = c;
        var (implied, rest, matrix) = (new SparseRows(), new SparseRows(), program.Matrix);
        foreach (var i in rows)
        {
            for (var k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
            {
                if (isImplied(matrix.Index[k]))
                    implied.Add(place[matrix.Index[k]], matrix.Value[k]);
                else
                    rest.Add(matrix.Index[k], matrix.Value[k]);
            }

            implied.EndRow();
            rest.EndRow();
        }

        if (rows.Length < columns.Length || factors.Of(implied.ToMatrix(columns.Length)) is not { } lu)
            return;
        pieces.Add(new Piece(rows, columns, lu, rest.ToMatrix(program.ColumnCount)));
        foreach (var j in columns)
            pieceOf[j] = pieces[^1];
        foreach (var r in lu.PivotRow)
            IsPivot[rows[r]] = true;
    }

    private Dictionary<Piece, double[]> Gather(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, double factor, Dictionary<Piece, double[]> targets)
    {
        for (var k = 0; k < columns.Length; k++)
        {
            if (pieceOf[columns[k]] is { } piece)
                (CollectionsMarshal.GetValueRefOrAddDefault(targets, piece, out _) ??= new double[piece.Columns.Length])[place[columns[k]]] += factor * coefficients[k];
        }

        return targets;
    }

    private void Accumulate(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, double factor)
    {
        for (var k = 0; k < columns.Length; k++)
        {
            if (pieceOf[columns[k]] is not null)
                continue;
            if (dense[columns[k]] == 0)
                touched.Add(columns[k]);
            dense[columns[k]] += factor * coefficients[k];
        }
    }

    /// <summary>Implied columns that share equations, such as the flows of one island in one step. Rest is those equations' other terms.</summary>
    private sealed class Piece(int[] rows, int[] columns, SparseLu factors, SparseMatrix rest)
    {
        public int[] Rows => rows;

        public int[] Columns => columns;

        public SparseLu Factors => factors;

        public SparseMatrix Rest => rest;
    }
}
