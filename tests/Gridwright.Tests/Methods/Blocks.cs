using CsCheck;
using Gridwright.Optimization.Decomposition;

namespace Gridwright.Tests.Methods;

/// <summary>Ways to solve small cases by blocks.</summary>
internal static class Blocks
{
    public const double Gap = 1e-7;

    public static SolveOptions ByBlocks(int length, int threads = 1) => new() { Method = SolveMethod.Decompose, Gap = Gap, BlockLength = length, Threads = threads };

    public static void ForSeeds(int count, Action<int> check) =>
        Gen.Int[0, 1_000_000].Array[count].Sample(seeds => Assert.All(seeds, check), iter: 1, seed: "0000000gw001", threads: 1);

    /// <summary>The blocks that a case would be solved by.</summary>
    public static Partition PartitionOf(Case @case)
    {
        using var job = new Job(new SolveOptions(), default);
        return Partition.Choose(job.Formulate(Planner.Prepare(@case).Model));
    }
}
