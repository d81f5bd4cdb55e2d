using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Methods;

public class ConvexCostTests
{
    public static TheoryData<SolveMethod> Methods => [SolveMethod.Direct, SolveMethod.Decompose];

    private static SolveOptions By(SolveMethod method) => new() { Method = method, Gap = 1e-7, BlockLength = 1, Threads = 1 };

    [Theory]
    [MemberData(nameof(Methods))]
    public void Plants_run_at_equal_marginal_cost(SolveMethod method)
    {
        // 10 + 0.2 a = 20 + 0.1 b: of 200 MW each gives 100 at a price of 30, for 4,500; of 50, a gives all at 20, for 750.
        var result = Load(200, 50).Plus(Unit("a", 500, 10) with { QuadraticCost = 0.1 }, Unit("b", Unlimited, 20) with { QuadraticCost = 0.05 }).Solved(By(method));

        Solving.Near(5250, result.Summary.Objective!.Value);
        Assert.Equal([30, 20], result.Prices.Select(row => row.PricePerMwh), (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Capacity_is_built_until_its_rent_pays_for_it(SolveMethod method)
    {
        // A MW of sun costs 40 and saves 0.2 (300 − K) twice, so K = 200: 8,000 + 2 · 0.1 · 100².
        var result = Load(300, 300).Plus(Candidate("sun", 40), Unit("gas", 500, 0) with { QuadraticCost = 0.1 }).Solved(By(method));

        Solving.Near(10_000, result.Summary.Objective!.Value);
        Solving.Near(40, result.Prices.Sum(row => row.PricePerMwh), 1e-3);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_square_alone_can_bound_the_cost(SolveMethod method)
    {
        // Selling x at 1,000 for 0.01 x² pays up to x = 50,000: −25,000,000 an hour.
        var @case = Load(0, 0).Plus(Unit("gas", Unlimited, 0) with { QuadraticCost = 0.01 }, new Market { Name = "abroad", ExportMw = Unlimited, ImportPricePerMwh = 1000 });

        Solving.Near(-5e7, @case.Solved(By(method)).Summary.Objective!.Value);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Both_methods_agree_on_random_cases(int seed)
    {
        var @case = RandomCases.Make(seed).Set("generators.quadratic_cost", 0.05);

        Solving.Near(@case.Solved(By(SolveMethod.Direct)).Summary.Objective!.Value, @case.Solved(By(SolveMethod.Decompose) with { BlockLength = @case.Steps.Count / 2 }).Summary.Objective!.Value, 3e-7);
    }
}
