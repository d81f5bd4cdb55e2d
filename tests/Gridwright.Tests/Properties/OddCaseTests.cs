using Gridwright.Cases.Schema;
using Gridwright.Formulation;

namespace Gridwright.Tests.Properties;

/// <summary>Whatever passes the checker can be written as a sound program, solved and accounted for.</summary>
public class OddCaseTests
{
    private static readonly (string Key, Column Column)[] Cells =
    [
        .. from table in CaseSchema.Tables
           where table.Rows(FullCase.Make(4)).Count > 0
           from column in table.Columns
           where column.Type == typeof(Value) || column.Type == typeof(double) || column.Type == typeof(bool) || column.Type.IsEnum
           where !column.Name.Contains("quadratic")
           select ($"{table.Name}.{column.Name}", column),
    ];

    [Fact]
    public void OddCellsAreRefusedOrSolved() => Assert.All(Enumerable.Range(0, 150), seed =>
    {
        var (random, @case) = (new Random(seed), FullCase.Make(4));
        var table = Cells[random.Next(Cells.Length)].Key.Split('.')[0];
        var near = Array.FindAll(Cells, cell => cell.Key.StartsWith(table + ".", StringComparison.Ordinal));
        if (near.Any(cell => cell.Column.Name == "capacity_mw") && random.Next(2) == 0)
            @case = @case.Set($"{table}.{(table == "storage" && random.Next(2) == 0 ? "energy_mwh" : "capacity_mw")}", double.PositiveInfinity);
        foreach (var (key, column) in random.GetItems(near, 3).Concat(random.GetItems(Cells, 2)))
        {
            object[] choices = column.Type == typeof(bool) ? [true, false]
                : column.Type.IsEnum ? [.. Enum.GetValues(column.Type).Cast<object>()]
                : [.. new[] { 0, 0.5, 1, -1, double.PositiveInfinity, double.NegativeInfinity }.Where(column.Allows).Cast<object>()];
            @case = @case.Set(key, choices[random.Next(choices.Length)]);
        }

        RefusedOrSolved(@case);
    });

    [Fact]
    public void EveryQuantityOfUnlimitedAssetsIsRefusedOrSolved()
    {
        var endless = FullCase.Make(4).Set("generators.capacity_mw", Paper.Unlimited).Set("lines.capacity_mw", Paper.Unlimited)
            .Set("storage.energy_mwh", Paper.Unlimited).Set("reserves.line_share", 1).Set("policies.price", 1).Set("policies.min", -5);
        Assert.All(Enum.GetValues<Quantity>(), quantity =>
            RefusedOrSolved(endless.Set("policies.quantity", quantity).Set("terms.of", "spin").Set("terms.quantity", quantity)));
    }

    [Fact]
    public void ACaseWithNothingToDecideCostsNothing()
    {
        Paper.Costs(0, Paper.Load(0));
        Paper.Costs(0, Paper.Load(5).Set("demands.active", false));
        Assert.Equal(SolveStatus.Infeasible, Planner.Solve(Paper.Load(5)).Summary.Status);
    }

    private static void RefusedOrSolved(Case @case)
    {
        if (Planner.Check(@case).Any(problem => problem.Severity == Severity.Error))
            return;
        var program = Formulator.Formulate(Planner.Prepare(@case).Model);
        Assert.All(Enumerable.Range(0, program.RowCount)
            .Where(i => !(program.RowLower[i] < Paper.Unlimited && program.RowUpper[i] > -Paper.Unlimited)), i => Assert.Fail(program.RowName(i)));
        Assert.All(Enumerable.Range(0, program.ColumnCount)
            .Where(j => !(program.Lower[j] < Paper.Unlimited && program.Upper[j] > -Paper.Unlimited)), j => Assert.Fail(program.ColumnName(j)));
        var result = Planner.Solve(@case, Solving.Exactly);
        if (result.Summary.Status != SolveStatus.Optimal)
            return;
        Assert.True(result.Summary.Audit.Passed, string.Join('\n', result.Summary.Audit.Failures));
        Assert.All(result.Profits.Select(row => row.Profit).Concat(result.Welfare.Select(row => row.ConsumerSurplus)), amount => Assert.True(double.IsFinite(amount)));
    }
}
