using System.Runtime.ExceptionServices;
using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Live;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>Blocks on this machine's cores. Each block's history is its own, so the number of threads changes no result.</summary>
internal sealed class LocalPool : IBlockPool
{
    /// <summary>On a first solve, blocks hand their basis on along chains of at most this many.</summary>
    private const int LongestChain = 14;

    private readonly BlockSolver[] blocks;
    private readonly int threads;
    private readonly SolverMemory memory;
    private readonly CancellationToken stop;
    private readonly bool isLarge;
    private double coarseHours = double.NaN;

    /// <param name="programs">The blocks.</param>
    /// <param name="options">How they are solved.</param>
    /// <param name="limits">The threads to use, and how many columns may stay in HiGHS between solves.</param>
    /// <param name="memory">The bases to start from.</param>
    public LocalPool(IReadOnlyList<ParametricProgram> programs, LiveOptions options, SolveOptions limits, SolverMemory memory)
    {
        (blocks, threads, this.memory, stop) = (new BlockSolver[programs.Count], limits.Threads, memory, options.Stop);
        var columns = programs.Sum(program => (double)program.Own);
        var resident = (int)(blocks.Length * Math.Min(1, limits.ResidentColumns / columns));
        isLarge = columns > limits.ResidentColumns / 2;

        // A block is never cut short, so that it can still give a plan after the solve has been stopped.
        Spread(blocks.Length, b => blocks[b] = new BlockSolver(programs[b], options with { Stop = default }, parks: b >= resident));
    }

    public Answer[] Floors(Question question)
    {
        var answers = new Answer[blocks.Length];
        Spread(blocks.Length, b => answers[b] = blocks[b].Floor(question.Round, question.Points[b]));
        return answers;
    }

    public Answer[] Solve(Question question)
    {
        var (answers, chain) = (new Answer[blocks.Length], question.CoarseHours == coarseHours ? 1 : Math.Clamp(blocks.Length / 4, 1, LongestChain));
        if (question.CoarseHours != coarseHours)
            Remember();
        coarseHours = question.CoarseHours;
        Spread((blocks.Length + chain - 1) / chain, c =>
        {
            for (var b = c * chain; b < Math.Min(blocks.Length, (c + 1) * chain); b++)
                answers[b] = stop.IsCancellationRequested && !question.IsLast ? new Answer(HighsOutcome.Interrupted)
                    : blocks[b].Solve(question, b, () => [memory.Blocks.GetValueOrDefault((b, coarseHours)), b > c * chain ? blocks[b - 1].Basis : null]);
        });
        return answers;
    }

    public void KeepPlans() => Array.ForEach(blocks, block => block.KeepPlan());

    public void Forget(int block, int round) => blocks[block].Forget(round);

    public double[] Plan(int block) => blocks[block].Plan;

    public double[] Duals(int block, int[] rounds, double[] shares) => blocks[block].Duals(rounds, shares);

    public void Dispose()
    {
        Remember();
        Array.ForEach(blocks, block => block.Dispose());
        if (isLarge)
            NativeHeap.Trim();
    }

    private void Remember()
    {
        foreach (var (b, block) in blocks.Index())
        {
            if (block.Basis is { } basis)
                memory.Blocks[(b, coarseHours)] = basis;
        }
    }

    /// <summary>Hands out the work piece by piece, since blocks take very different times.</summary>
    private void Spread(int count, Action<int> work)
    {
        var next = -1;
        try
        {
            Parallel.For(0, Math.Min(threads, count), _ =>
            {
                for (var i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
                    work(i);
            });
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
