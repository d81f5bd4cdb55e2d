using CsCheck;
using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Methods;

public class ProgramTests
{
    private static readonly Label Any = new("family", "owner", 2030);

    [Fact]
    public void Repeated_terms_add_up_and_lone_ones_become_bounds()
    {
        var builder = new ProgramBuilder([]);
        var (x, y) = (builder.AddVariable(Any, Slot.None, 0, 100), builder.AddVariable(Any, Slot.None, 0, 100));
        builder.Require(Any, Slot.None, x + y + 2 * x + x + x + x + x + 5 <= 3 * y);
        builder.Require(Any, Slot.None, 2 * x + y - y <= 8);
        builder.Require(Any, Slot.None, x + y <= 500);

        var program = builder.Build();

        Assert.Equal([7, -2], program.Matrix.Value);
        Assert.Equal([-5], program.RowUpper);
        Assert.Equal([4, 100], program.Upper);
        Assert.Equal("family[owner, 2030]", program.RowName(0));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(20_000)]
    public void Short_and_long_rows_merge_alike(int length)
    {
        var (builder, sum) = (new ProgramBuilder([]), new Sum());
        builder.AddVariable(Any, Slot.None, 0, 1);
        var x = builder.AddVariables(Any, 0, length, 2, 3);
        for (var i = 0; i < length; i++)
            sum.Add(i + 1, x[i]);
        builder.AddRow(Any, Slot.None, 0, sum.Add(-1, x[0]).Add(5, x[1]), 0);

        var program = builder.Build();

        Assert.Equal([0, length - 1], program.Matrix.Start);
        Assert.Equal(Enumerable.Range(2, length - 1), program.Matrix.Index);
        Assert.Equal([7.0, .. Enumerable.Range(3, length - 2)], program.Matrix.Value);
        Assert.Equal([1.0, .. Enumerable.Repeat(3, length)], program.Upper);
        Assert.Equal(Enumerable.Range(-1, length + 1), program.ColumnLabels.Slot);
    }

    [Fact]
    public void A_program_beyond_the_limit_is_refused_as_bad_input()
    {
        var model = Planner.Prepare(Load(1, 2, 3, 4, 5, 6).Plus(Peaker)).Model;
        model.Program.MostNonzeros = 4;
        using var job = new Job(new SolveOptions(), default);

        Assert.Contains("time.reduction", Assert.Throws<CaseException>(() => job.Formulate(model)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Factors_solve_both_ways() => Gen.Int.Sample(iter: 50, seed: "0000000gw002", threads: 1, assert: seed =>
    {
        var (random, rows) = (new Random(seed), new SparseRows());
        var n = random.Next(1, 25);
        for (var i = 0; i < n + 3; i++)
        {
            foreach (var j in Enumerable.Range(0, n).Where(j => j == i || random.Next(6) == 0))
                rows.Add(j, j == i ? 30 : random.NextDouble() - 0.5);
            rows.EndRow();
        }

        var (matrix, x) = (rows.ToMatrix(n), Enumerable.Range(0, n).Select(_ => random.NextDouble()).ToArray());
        var (lu, solved, weights, combined) = (SparseLu.Of(matrix)!, new double[n], new double[n + 3], new double[n]);
        lu.Solve([.. Enumerable.Range(0, n + 3).Select(i => matrix.Dot(i, x))], solved);
        lu.SolveTransposed([.. x], weights);
        for (var i = 0; i < weights.Length; i++)
            matrix.AddTo(combined, i, weights[i]);

        Same(x, solved);
        Same(x, combined);
    });

    [Fact]
    public void The_listing_names_every_value_and_dual()
    {
        var result = Load(30, 80).Plus(Unit("coal", 50, 20), Peaker).Solved(Solving.Exactly with { Dump = true });

        var coal = result.ModelVariables.Single(row => row is { Family: "output", Owner: "coal", Step: 2 });
        Assert.Equal((50, 50, 20, -80), (coal.Value, coal.Upper, coal.Cost, coal.ReducedCost));
        Same([20, 100], result.ModelConstraints.Where(row => row.Family == "balance").Select(row => row.Dual));
        Same([30, 80], result.ModelParameters.Where(row => row.Column == "power_mw").Select(row => row.Value));
        Assert.Equal(["coal", "peaker"], result.ModelSets.Where(row => row.Set == "generators").Select(row => row.Member));
        Assert.Empty(Load(1).Plus(Peaker).Solved().ModelVariables);
    }
}
