using Gridwright.Optimization.Decomposition;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Methods;

/// <summary>Decides what structure of a program to use.</summary>
internal static class MethodChoice
{
    /// <summary>Below this many rows a direct solve takes well under a second.</summary>
    private const int SmallRows = 3000;

    /// <summary>From this many rows on, a direct solve is slow enough for those that a block turns into bounds to count too.</summary>
    private const int LargeRows = 50_000;

    /// <summary>The master learns one direction a round, so decomposition needs this many rows for each thing that couples them.</summary>
    private const int RowsPerCoupling = 30;

    /// <summary>The blocks to solve by, if any; otherwise whether to add line limits only when violated.</summary>
    public static (Partition? Partition, bool Lazily) For(MathProgram program, SolveOptions options)
    {
        if (!UsesStructure(program, options))
            return (null, false);
        var partition = Partition.Choose(program, options.BlockLength);
        var pays = options.Method == SolveMethod.Decompose || (program.RowCount >= LargeRows ? program.RowCount : partition.Rows) >= RowsPerCoupling * (partition.Links + Decisions(program));
        return partition.Count > 1 && pays ? (partition, false) : (null, program.Kind.Contains(ColumnKind.Implied));
    }

    /// <summary>Whether there are integers in the steps, to be found block by block.</summary>
    public static bool CommitsByBlocks(MathProgram program, SolveOptions options) => program.HasIntegers && UsesStructure(program, options)
        && Enumerable.Range(0, program.ColumnCount).Any(j => program.Kind[j] == ColumnKind.Integer && program.ColumnLabels.Slot[j] != Slot.None);

    private static bool UsesStructure(MathProgram program, SolveOptions options) =>
        options.Method == SolveMethod.Decompose || (options.Method == SolveMethod.Auto && program.RowCount >= SmallRows);

    /// <summary>The number of columns without a slot that the rows of some slot depend on.</summary>
    private static int Decisions(MathProgram program)
    {
        var felt = new HashSet<int>();
        for (var i = 0; i < program.RowCount; i++)
        {
            foreach (var j in program.RowLabels.Slot[i] == Slot.None ? [] : program.Matrix.Columns(i))
            {
                if (program.ColumnLabels.Slot[j] == Slot.None)
                    felt.Add(j);
            }
        }

        return felt.Count;
    }
}
