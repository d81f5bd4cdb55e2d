using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Cli.Studies;

/// <summary>Shares cores and memory among runs. A run waits until its memory is free; one that is too large for all of it runs alone.</summary>
/// <param name="threads">The threads of all runs together.</param>
/// <param name="memory">Their bytes together.</param>
/// <param name="workers">The number of runs that may be under way at once.</param>
internal sealed class Machine(int threads, long memory, int workers)
{
    /// <summary>Rough and on the high side. A cell is an asset or a node in one step.</summary>
    private const long BytesPerRun = 50_000_000, BytesPerNonzero = 600, BytesPerCell = 100, NonzerosPerCell = 6;

    private readonly object gate = new();
    private readonly Dictionary<string, long> nonzeros = [];
    private long taken;
    private int running, busyThreads;

    /// <summary>The bytes that a run will take: from the largest program of its shape so far, and before that from the case's size.</summary>
    public long Estimate(Case @case, Horizon horizon, string shape)
    {
        var cells = horizon.Years.Sum(year => (long)year.Steps.Length) * (@case.Assets.Count() + @case.AllNodes.Count);
        lock (gate)
            return BytesPerRun + BytesPerCell * cells + BytesPerNonzero * nonzeros.GetValueOrDefault(shape, NonzerosPerCell * cells);
    }

    public void Learn(string shape, long count)
    {
        lock (gate)
            nonzeros[shape] = Math.Max(count, nonzeros.GetValueOrDefault(shape));
    }

    /// <summary>Waits for room, and returns the number of threads that the run may use.</summary>
    public int Enter(long bytes)
    {
        lock (gate)
        {
            while (running > 0 && (taken + bytes > memory || busyThreads >= Math.Max(threads, workers)))
                Monitor.Wait(gate);
            var others = Math.Clamp((memory - taken) / bytes, 1, Math.Max(1, workers - running));
            var share = Math.Max(1, (threads - busyThreads) / (int)others);
            (taken, running, busyThreads) = (taken + bytes, running + 1, busyThreads + share);
            return share;
        }
    }

    public void Leave(long bytes, int share)
    {
        lock (gate)
        {
            (taken, running, busyThreads) = (taken - bytes, running - 1, busyThreads - share);
            Monitor.PulseAll(gate);
        }
    }

    /// <summary>A worker has nothing left to do, so the others' next runs get its threads.</summary>
    public void Retire()
    {
        lock (gate)
            workers--;
    }
}
