using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>Deals a program's columns and rows out to the master and the blocks.</summary>
internal sealed class Splitter
{
    private readonly MathProgram whole;
    private readonly int[] blockOf, local;
    private readonly List<double> lower = [], upper = [];
    private readonly List<int> columns = [], budgetRows = [];
    private readonly Dictionary<int, int> stateOf = [];

    // Has an entry for every row that spans blocks.
    private readonly Dictionary<int, Outlet[]> outletsOf = [];
    private readonly List<(int Row, int Column)> singles = [];
    private readonly List<int>[] members;
    private readonly List<Piece> masterRows = [];
    private readonly List<Piece>[] blockRows;

    public Splitter(MathProgram program, Partition partition)
    {
        (whole, local) = (program, new int[program.ColumnCount]);
        blockOf = Array.ConvertAll(program.ColumnLabels.Slot, slot => slot == Slot.None ? -1 : partition.BlockOf[slot]);
        blockRows = [.. Enumerable.Range(0, partition.Count).Select(_ => new List<Piece>())];
        members = Array.ConvertAll(blockRows, _ => new List<int>());

        // The outlets of a row that spans blocks move to the master, where they can net what the blocks do.
        var outlets = new Outlets(program);
        foreach (var i in partition.Spanning.Where(Spans))
            Array.ForEach(outletsOf[i] = outlets.Of(i), outlet => blockOf[outlet.Column] = -1);
        for (var j = 0; j < program.ColumnCount; j++)
        {
            local[j] = blockOf[j] < 0 ? AddMasterColumn(j, program.Lower[j], program.Upper[j]) : members[blockOf[j]].Count;
            if (blockOf[j] >= 0)
                members[blockOf[j]].Add(j);
        }

        for (var i = 0; i < program.RowCount; i++)
            Assign(i);

        // The master repeats the limits on a state, so that it never proposes a level above the store's size.
        foreach (var (row, _) in singles.Where(single => stateOf.ContainsKey(single.Column)))
            masterRows.Add(new Piece(row));
    }

    public Split Split(int threads)
    {
        var needs = new Adequacy(whole, blockOf, singles).Of(blockRows.SelectMany(pieces => pieces).Where(piece => piece is { Terms: null, IsElastic: false }).Select(piece => piece.Row));
        var master = Assemble(-1, [], [.. masterRows, .. needs.Select(need => new Piece(need.Sources[0].Row, need.Terms, need.Least, double.PositiveInfinity))]).Program.Program;
        var blocks = new Block[members.Length];
        Parallel.For(0, blocks.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, b => blocks[b] = Assemble(b, members[b], blockRows[b]));
        return new Split(
            master,
            [.. columns],
            [.. masterRows.Select(piece => new[] { (piece.Row, 1.0) }), .. needs.Select(need => need.Sources)],
            [.. budgetRows.Select(row => new Limit(master, row, Array.ConvertAll(outletsOf[masterRows[row].Row], outlet => outlet with { Column = local[outlet.Column] })))],
            blocks,
            whole.Square is null && !whole.Cost.AsSpan().ContainsAnyExcept(0));
    }

    private int AddMasterColumn(int column, double min, double max)
    {
        columns.Add(column);
        lower.Add(min);
        upper.Add(max);
        return columns.Count - 1;
    }

    private bool Spans(int row)
    {
        var first = -1;
        foreach (var j in whole.Matrix.Columns(row))
        {
            if (blockOf[j] >= 0 && first >= 0 && blockOf[j] != first)
                return true;
            first = Math.Max(first, blockOf[j]);
        }

        return false;
    }

    private void Assign(int row)
    {
        var (first, count, spans) = (-1, 0, outletsOf.ContainsKey(row));
        foreach (var j in whole.Matrix.Columns(row))
        {
            if (blockOf[j] >= 0)
                (first, count) = (first < 0 ? j : first, count + 1);
        }

        if (spans)
            Link(row);
        else
            (first < 0 ? masterRows : blockRows[blockOf[first]]).Add(new Piece(row));
        if (count == 1 && !spans)
            singles.Add((row, first));
        else if (count is > 1 and <= 5 && !spans)
            ImplyBound(row, first);
    }

    /// <summary>
    /// output + reserve ≤ capacity also bounds output alone. With that bound the simplex method flips a plant to full output
    /// without a pivot. Its dual is the row's.
    /// </summary>
    private void ImplyBound(int row, int first)
    {
        var terms = new List<Term>();
        foreach (var (j, coefficient) in whole.Matrix.Columns(row).ToArray().Zip(whole.Matrix.Values(row).ToArray()))
        {
            if (blockOf[j] >= 0 && (coefficient < 0 || whole.Lower[j] != 0))
                return;
            if (blockOf[j] < 0 || j == first)
                terms.Add(new Term(j, coefficient));
        }

        if (double.IsNegativeInfinity(whole.RowLower[row]))
            blockRows[blockOf[first]].Add(new Piece(row, [.. terms], whole.RowLower[row], whole.RowUpper[row]));
    }

    private void Link(int row)
    {
        var matrix = whole.Matrix;
        var parts = new SortedDictionary<int, List<Term>>();
        for (var k = matrix.Start[row]; k < matrix.Start[row + 1]; k++)
            (parts.TryGetValue(blockOf[matrix.Index[k]], out var part) ? part : parts[blockOf[matrix.Index[k]]] = []).Add(new Term(matrix.Index[k], matrix.Value[k]));
        parts.Remove(-1, out var decisions);

        var slot = whole.RowLabels.Slot[row];
        var home = parts.Keys.OrderBy(block => parts[block].Exists(term => whole.ColumnLabels.Slot[term.Column] == slot) ? 0 : 1).First();
        if (outletsOf[row].Length == 0 && parts.Count == 2 && parts.First(part => part.Key != home).Value is [var foreign])
        {
            if (stateOf.TryAdd(foreign.Column, columns.Count))
            {
                var state = AddMasterColumn(-1, whole.Lower[foreign.Column], whole.Upper[foreign.Column]);
                blockRows[blockOf[foreign.Column]].Add(new Piece(-1, [new Term(foreign.Column, 1), new Term(~state, -1)], 0, 0, IsElastic: true));
            }

            blockRows[home].Add(new Piece(row, IsElastic: true));
            return;
        }

        var total = decisions ?? [];
        var (min, max) = (double.IsFinite(whole.RowLower[row]) ? 0 : double.NegativeInfinity, double.IsFinite(whole.RowUpper[row]) ? 0 : double.PositiveInfinity);
        foreach (var (block, terms) in parts)
        {
            double Extreme(int sign) => terms.Sum(term => term.Coefficient * (sign * term.Coefficient > 0 ? whole.Upper : whole.Lower)[term.Column]);
            var budget = AddMasterColumn(-1, Extreme(-1), Extreme(1));
            blockRows[block].Add(new Piece(-1, [.. terms, new Term(~budget, -1)], min, max, IsElastic: true, Limit: budgetRows.Count));
            total.Add(new Term(~budget, 1));
        }

        budgetRows.Add(masterRows.Count);
        masterRows.Add(new Piece(row, [.. total], whole.RowLower[row], whole.RowUpper[row]));
    }

    /// <summary>Writes the program of a block, or of the master as block −1, in which every column is a parameter.</summary>
    private Block Assemble(int block, List<int> own, List<Piece> pieces)
    {
        var (rows, parameters, place) = (new SparseRows(), new List<int>(block < 0 ? Enumerable.Range(0, columns.Count) : []), new Dictionary<int, int>());
        void Add(int column, double coefficient)
        {
            if (block >= 0 && column >= 0 && blockOf[column] == block)
            {
                rows.Add(local[column], coefficient);
                return;
            }

            var decision = column < 0 ? ~column : blockOf[column] < 0 ? local[column] : stateOf[column];
            if (block >= 0 && place.TryAdd(decision, own.Count + parameters.Count))
                parameters.Add(decision);
            rows.Add(block < 0 ? decision : place[decision], coefficient);
        }

        foreach (var piece in pieces)
        {
            for (var k = 0; k < (piece.Terms?.Length ?? whole.Matrix.Columns(piece.Row).Length); k++)
            {
                var (column, coefficient) = piece.Terms?[k] ?? new Term(whole.Matrix.Columns(piece.Row)[k], whole.Matrix.Values(piece.Row)[k]);
                Add(column, coefficient);
            }

            rows.EndRow();
        }

        int[] origins = [.. own, .. parameters.Select(decision => block < 0 ? columns[decision] : -1)];
        int[] sources = [.. pieces.Select(piece => piece.Row)];
        T[] Of<T>(T[] all) => Array.ConvertAll(origins, j => j < 0 ? default! : all[j]);
        var program = new MathProgram
        {
            Cost = Of(whole.Cost),
            Square = whole.Square is { } square && own.Exists(j => square[j] > 0) ? Of(square) : null,
            Lower = [.. own.Select(j => whole.Lower[j]), .. parameters.Select(decision => lower[decision])],
            Upper = [.. own.Select(j => whole.Upper[j]), .. parameters.Select(decision => upper[decision])],
            Kind = Of(whole.Kind),
            Matrix = rows.ToMatrix(origins.Length),
            RowLower = [.. pieces.Select(piece => piece.Terms is null ? whole.RowLower[piece.Row] : piece.Min)],
            RowUpper = [.. pieces.Select(piece => piece.Terms is null ? whole.RowUpper[piece.Row] : piece.Max)],
            Offset = block < 0 ? whole.Offset : 0,
            ColumnLabels = whole.ColumnLabels.Select(origins),
            RowLabels = whole.RowLabels.Select(sources),
            Slots = whole.Slots,
        };
        int[] budgets = [.. Enumerable.Range(0, pieces.Count).Where(i => pieces[i].Limit >= 0)];
        var parametric = new ParametricProgram(program, own.Count, [.. pieces.Select(piece => piece.IsElastic)]) { BudgetRows = budgets };
        return new Block(parametric, [.. own], sources, [.. parameters], Array.ConvertAll(budgets, i => (~pieces[i].Terms![^1].Column, pieces[i].Limit)));
    }

    /// <summary>A row of the program as it is, or new terms on its columns and on the complements of the master's.</summary>
    private readonly record struct Piece(int Row, Term[]? Terms = null, double Min = 0, double Max = 0, bool IsElastic = false, int Limit = -1);
}
