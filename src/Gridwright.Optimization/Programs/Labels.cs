using System.Runtime.CompilerServices;

namespace Gridwright.Optimization.Programs;

/// <summary>What a run of columns or rows means: a family of equations, whose they are, and in which period.</summary>
internal readonly record struct Label(string Family, string Owner, int Period);

/// <summary>The meaning and the time of every column, or of every row. One label serves a whole run of them.</summary>
internal sealed record Labels(int[] RunStart, Label[] Runs, int[] Slot)
{
    public static Label Unnamed { get; } = new("link", "", 0);

    public Label this[int index] => Runs[RunOf(index)];

    public int RunOf(int index)
    {
        var found = Array.BinarySearch(RunStart, index);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The labels of some of the entries; −1 stands for a new one without a meaning.</summary>
    public Labels Select(int[] entries)
    {
        var (starts, runs, slots, run) = (new List<int>(), new List<Label>(), new int[entries.Length], int.MinValue);
        for (var k = 0; k < entries.Length; k++)
        {
            var index = entries[k];
            slots[k] = index < 0 ? Programs.Slot.None : Slot[index];
            if (index < 0 ? run == -1 : run >= 0 && index >= RunStart[run] && (run + 1 == RunStart.Length || index < RunStart[run + 1]))
                continue;
            run = index < 0 ? -1 : RunOf(index);
            starts.Add(k);
            runs.Add(index < 0 ? Unnamed : Runs[run]);
        }

        return new Labels([.. starts], [.. runs], slots);
    }
}

/// <summary>Collects <see cref="Labels"/> while a program is built.</summary>
internal sealed class LabelLog
{
    private readonly List<int> runStart = [];
    private readonly List<Label> runs = [];
    private readonly ChunkedList<int> slots = new();

    /// <summary>Labels <paramref name="count"/> entries in consecutive slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Label label, int firstSlot, int count = 1)
    {
        if (runs.Count == 0 || !Continues(runs[^1], label))
        {
            runStart.Add(slots.Count);
            runs.Add(label);
        }

        for (var i = 0; i < count; i++)
            slots.Add(firstSlot + i);
    }

    /// <summary>Hands over the labels and leaves the log empty.</summary>
    public Labels Drain()
    {
        var labels = new Labels([.. runStart], [.. runs], slots.Drain());
        runStart.Clear();
        runs.Clear();
        return labels;
    }

    // Within a run the strings are nearly always the same objects.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Continues(Label run, in Label label) =>
        (ReferenceEquals(run.Family, label.Family) && ReferenceEquals(run.Owner, label.Owner) && run.Period == label.Period) || run == label;
}
