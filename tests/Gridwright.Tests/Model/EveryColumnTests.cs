using Gridwright.Cases.Schema;
using Gridwright.Formulation;

namespace Gridwright.Tests.Modelling;

/// <summary>No input is read and then ignored. A new column fails here until <see cref="Variations"/> shows what it changes.</summary>
public class EveryColumnTests
{
    private static readonly string[] Labels = ["name", "currency", "nodes.x", "nodes.y", "steps.time"];

    private static readonly string[] Keys =
        [.. CaseSchema.Settings.Select(setting => setting.Key),
            .. CaseSchema.Tables.SelectMany(table => table.Columns.Select(column => $"{table.Name}.{column.Name}"))];

    [Fact]
    public void EveryColumnAndSettingChangesSomeProgram()
    {
        var full = FullCase.Make(4);
        var unchanged = Numbers(full);
        Assert.All(Keys.Where(key => !Labels.Contains(key) && Short(key) != "name"), key =>
        {
            var variation = Variations.All.GetValueOrDefault(key) ?? Variations.All.GetValueOrDefault(Short(key));
            Assert.True(variation is not null, $"{key} has no variation.");
            if (key.StartsWith("storage.", StringComparison.Ordinal) && variation.Beside.Any(cell => cell.Column == "commitment"))
            {
                // A store cannot be committed, and says so.
                Assert.Contains(Planner.Check(full.Set(key, variation.Content)), problem => problem.Severity == Severity.Error);
                return;
            }

            Func<Case, double[]> effect = variation.ByResult ? Outcome : Numbers;
            var before = variation.Beside.Aggregate(
                variation.Setup(full), (@case, cell) => @case.Set(cell.Column.Contains('.') ? cell.Column : $"{key.Split('.')[0]}.{cell.Column}", cell.Content));
            Assert.False((ReferenceEquals(before, full) ? unchanged : effect(before))
                .SequenceEqual(effect(before.Set(key, variation.Content))), $"{key} changes nothing.");
        });
    }

    [Fact]
    public void EveryVariationHasAColumn() => Assert.Empty(Variations.All.Keys.Except(Keys).Except(Keys.Select(Short)));

    [Fact]
    public void LabelsShowInTheResults()
    {
        var @case = FullCase.Make(4).Set("name", "Title").Set("currency", "KES").Set("nodes.x", 3).Set("nodes.y", 4).Set("steps.time", "dawn");
        var result = @case.Solved();
        Assert.Equal(("Title", "KES", 3, 4, "dawn"),
            (result.Summary.Name, result.Summary.Currency, result.Nodes.First().X, result.Nodes.First().Y, result.Steps.First().Time));
        string[] shown =
        [
            .. result.Assets.SelectMany(row => new[] { row.Asset, row.Fuel }), .. result.Nodes.Select(row => row.Node), .. result.ShadowPrices.Select(row => row.Limit),
        ];
        Assert.All(CaseSchema.Tables.SelectMany(table => table.Rows(@case).Take(1)).OfType<NamedRow>(), row => Assert.Contains(row.Name, shown));
    }

    private static string Short(string key) => key.Split('.', 2)[^1];

    private static double[] Outcome(Case @case)
    {
        var result = Planner.Solve(@case, Solving.Exactly);
        return [Math.Round(result.Summary.Objective!.Value, 3), (int)result.Summary.Status, result.Verification.Count()];
    }

    private static double[] Numbers(Case @case)
    {
        var program = Formulator.Formulate(Planner.Prepare(@case).Model);
        return
        [
            program.Offset, .. program.Cost, .. program.Square ?? [], .. program.Lower, .. program.Upper, .. program.RowLower, .. program.RowUpper,
            .. program.Matrix.Value, .. program.Matrix.Index.Select(column => (double)column), .. program.Kind.Select(kind => (double)kind),
        ];
    }
}
