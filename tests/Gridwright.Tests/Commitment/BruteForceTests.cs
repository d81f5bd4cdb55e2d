using static Gridwright.Tests.Committing.Units;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Committing;

public class BruteForceTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 80)];

    /// <summary>In every other case the last two plants are twins, which the cluster level merges. In a cycle they may then take turns, which can only help.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_optimum_is_the_best_of_all_patterns(int seed)
    {
        var random = new Random(seed);
        int[] load = [.. Enumerable.Range(0, 4).Select(_ => random.Next(13))];
        TinyPlant[] plants = [Draw(random) with { Ramp = random.Next(1, 4) }, Draw(random), Draw(random)];
        plants[2] = seed % 2 == 0 ? plants[1] : plants[2];
        var cyclic = random.Next(3) == 0;
        var expected = new Enumerator(load, plants, 100, cyclic).LeastCost();
        var @case = Load([.. load.Select(mw => (double)mw)]).Plus([Peaker, .. plants.Select(AsGenerator)]);

        foreach (var (detail, options) in new[] { (CommitmentDetail.Unit, Solving.Exactly), (CommitmentDetail.Unit, ByBlocks),
            (CommitmentDetail.Cluster, ByBlocks) })
        {
            var variant = @case with { Options = new() { Commitment = detail, CyclicRamps = cyclic } };
            if (double.IsInfinity(expected))
                Assert.Equal(SolveStatus.Infeasible, Planner.Solve(variant, options).Summary.Status);
            else if (detail == CommitmentDetail.Cluster && cyclic && seed % 2 == 0)
                Assert.InRange(variant.Solved(options).Summary.Objective!.Value, new Enumerator(load, Untimed(plants), 100, cyclic).LeastCost() - 1e-6,
                    expected + 1e-6);
            else
                Solving.Near(expected, variant.Solved(options).Summary.Objective!.Value);
        }
    }

    private static TinyPlant[] Untimed(TinyPlant[] plants) => [plants[0], .. plants.Skip(1).Select(plant => plant with { Up = 0, Down = 0 })];

    private static TinyPlant Draw(Random random)
    {
        var size = random.Next(3, 7);
        return new TinyPlant(size, random.Next(size), random.Next(5, 120), random.Next(40), random.Next(150), random.Next(50), random.Next(4), random.Next(4), size)
        {
            Build = random.Next(2) == 0 ? random.Next(400) : null,
            MustRun = random.Next(10) == 0,
            WasOn = random.Next(3) is var state && state == 0 ? null : state == 1,
            WasFor = random.Next(1, 4),
        };
    }

    private static Generator AsGenerator(TinyPlant plant, int number)
    {
        double size = plant.Size;
        var unit = Unit($"plant {number}", size, plant.Price) with
        {
            Commitment = CommitmentPeriod.Step,
            MinOutput = plant.Min / size,
            NoLoadCostPerH = plant.NoLoad,
            StartUpCostPerMw = plant.Start / size,
            ShutDownCostPerMw = plant.Stop / size,
            MinUpH = plant.Up,
            MinDownH = plant.Down,
            RampUp = plant.Ramp / size,
            RampDown = plant.Ramp / size,
            MustRun = plant.MustRun,
            InitialOn = plant.WasOn,
            InitialHours = plant.WasOn is null ? Unlimited : plant.WasFor,
        };
        return plant.Build is { } cost ? unit.ToBuild(cost / size) : unit;
    }
}
