using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>The block of each slot.</summary>
/// <param name="BlockOf">The block of each slot; −1 for a slot without columns.</param>
/// <param name="Count">The number of blocks.</param>
/// <param name="Links">Roughly how many states and budgets the rows that span blocks will need.</param>
/// <param name="Rows">The number of rows that hold more than one operating column.</param>
/// <param name="Spanning">The rows that hold columns of more than one slot.</param>
internal sealed record Partition(int[] BlockOf, int Count, long Links, long Rows, List<int> Spanning)
{
    /// <summary>Smaller blocks than this cost more in calls and cuts than they save in pivots.</summary>
    private const int FewestRows = 600;

    /// <summary>Each link of a block is a dimension that its cuts must learn, so coupling costs rounds.</summary>
    private const int MostLinks = 24;

    /// <summary>Rows that can be left loose, such as start-ups, do not count as links while the blocks cut no more than this share of them.</summary>
    private const double MostLoose = 0.1;

    /// <summary>A row of up to this many columns joins two steps; a longer one adds up many.</summary>
    private const int ShortRow = 8;

    private static readonly double[] PieceHours = [24, 48, 96, 168, 336, 730];

    /// <summary>
    /// The finest of hours, days, weeks, sequences, seasons and periods whose blocks are large enough and loosely coupled. Blocks up
    /// to twice as large are better still if they need no states, which are the hardest links to learn.
    /// </summary>
    public static Partition Choose(MathProgram program, int? blockLength = null)
    {
        var (slots, used) = (program.Slots, new bool[program.Slots.Length]);
        foreach (var slot in program.ColumnLabels.Slot)
        {
            if (slot != Slot.None)
                used[slot] = true;
        }

        var (spanning, rows) = Survey(program);
        var outlets = new Outlets(program);
        var links = spanning.ToLookup(row => program.Matrix.Columns(row).Length <= ShortRow && outlets.Of(row).Length == 2);
        int[] Number<T>(Func<int, T> key)
            where T : notnull
        {
            var numbers = new Dictionary<T, int>();
            return [.. Enumerable.Range(0, slots.Length).Select(s => !used[s] ? -1 : numbers.TryAdd(key(s), numbers.Count) ? numbers.Count - 1 : numbers[key(s)])];
        }

        static int CountOf(int[] blockOf) => blockOf.Append(-1).Max() + 1;
        bool HasStates(int[] blockOf) => spanning.Exists(row => program.Matrix.Columns(row).Length <= ShortRow && LinksOf(program, row, blockOf) > 0);
        Partition By(int[] blockOf)
        {
            var (held, loose) = (links[false].Sum(row => LinksOf(program, row, blockOf)), links[true].Sum(row => LinksOf(program, row, blockOf)));
            return new Partition(blockOf, CountOf(blockOf), held + (loose > MostLoose * links[true].Count() ? loose : 0), rows, spanning);
        }

        if (blockLength is { } length)
            return By(Number(s => (slots[s].Period, slots[s].Position / length)));
        int[][] natural = [Number(s => slots[s].Sequence), Number(s => (slots[s].Period, slots[s].Group)), Number(s => slots[s].Period)];
        var tried = new List<Partition>();
        foreach (var partition in PieceHours.Select(hours => Number(Pieces(slots, hours))).Prepend(Number(s => s)).Concat(natural).Select(By))
        {
            if (partition.Count > 1 && partition.Rows >= (long)FewestRows * partition.Count && partition.Links <= (long)MostLinks * partition.Count && (tried.Count > 0 || partition.Links == 0))
            {
                var coarser = Array.Find(natural, blockOf => CountOf(blockOf) > 1 && 2 * CountOf(blockOf) >= partition.Count && !HasStates(blockOf));
                return coarser is not null && HasStates(partition.BlockOf) ? By(coarser) : partition;
            }

            tried.Add(partition);
        }

        return tried.Skip(1).Where(partition => partition.Count > 1).OrderBy(partition => partition.Links / partition.Count > MostLinks ? partition.Links : 0).ThenBy(partition => partition.Count).FirstOrDefault(tried[^1]);
    }

    /// <summary>The day of each slot, ascending within a sequence.</summary>
    public static int[] Days(MathProgram program, int? blockLength)
    {
        var piece = Pieces(program.Slots, blockLength ?? 24);
        return [.. Enumerable.Range(0, program.Slots.Length).Select(s => piece(s).Item2)];
    }

    /// <summary>Cuts each sequence into pieces of about so many hours; a short rest joins the piece before it.</summary>
    private static Func<int, (int, int)> Pieces(Slot[] slots, double hours)
    {
        var piece = new int[slots.Length];
        for (int first = 0, end = 0; first < slots.Length; first = end)
        {
            var total = 0.0;
            for (; end < slots.Length && slots[end].Sequence == slots[first].Sequence; total += slots[end++].Duration)
                piece[end] = (int)(total / hours + 1e-9);
            for (var s = first; s < end; s++)
                piece[s] = Math.Min(piece[s], Math.Max(0, (int)Math.Round(total / hours) - 1));
        }

        return s => (slots[s].Sequence, piece[s]);
    }

    private static (List<int> Spanning, long Rows) Survey(MathProgram program)
    {
        var (spanning, rows, slotOf) = (new List<int>(), 0L, program.ColumnLabels.Slot);
        for (var i = 0; i < program.RowCount; i++)
        {
            var (count, least, most) = (0, int.MaxValue, -1);
            foreach (var j in program.Matrix.Columns(i))
            {
                if (slotOf[j] != Slot.None)
                    (count, least, most) = (count + 1, Math.Min(least, slotOf[j]), Math.Max(most, slotOf[j]));
            }

            rows += count > 1 ? 1 : 0;
            if (most > least)
                spanning.Add(i);
        }

        return (spanning, rows);
    }

    private static long LinksOf(MathProgram program, int row, int[] blockOf)
    {
        var (least, most, slotOf) = (int.MaxValue, -1, program.ColumnLabels.Slot);
        var columns = program.Matrix.Columns(row);
        foreach (var j in columns)
        {
            if (slotOf[j] != Slot.None)
                (least, most) = (Math.Min(least, blockOf[slotOf[j]]), Math.Max(most, blockOf[slotOf[j]]));
        }

        return least == most ? 0 : columns.Length <= ShortRow ? 1 : Math.Min(most - least + 1, columns.Length);
    }
}
