using Gridwright.Formulation;
using Gridwright.Optimization.Methods;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

/// <summary>Each check of the audit fails on a solution or a table that is wrong in its own way.</summary>
public class AuditTests
{
    private static readonly Job Exact = new(new SolveOptions { Gap = 0 }, CancellationToken.None);

    private readonly Model model;
    private readonly MathProgram program;
    private readonly Solution solution;

    public AuditTests()
    {
        // The cheap plant gives its 60 MW, the dear one 40 at a price of 30, and the peaker nothing.
        model = Planner.Prepare(Load(100).Plus(Unit("cheap", 60, 10) with { FixedCostPerMwYear = 2 }, Unit("dear", 500, 30), Peaker)).Model;
        program = Formulator.Formulate(model);
        solution = Solver.Solve(program, Solving.Exactly, CancellationToken.None);
    }

    [Fact]
    public void TheTrueSolutionPasses() => Assert.True(AuditOf(solution).Passed);

    [Fact]
    public void OutputAboveCapacityFails() => Fails("output[cheap, step 1] is outside its bounds by 10", AuditOf(WithValues(70, 30, 0)));

    [Fact]
    public void ABrokenRowFails() => Fails("balance[system, step 1] is violated by 5", AuditOf(WithValues(60, 35, 0)));

    [Fact]
    public void ANumberThatIsNoneFails() => Assert.False(AuditOf(WithValues(60, double.NaN, 0)).Passed);

    [Fact]
    public void AWrongObjectiveFails() => Fails("The tables cost 1,920, and the solver says 1,900", AuditOf(solution with { Objective = 1900 }));

    [Fact]
    public void AFeasiblePlanThatIsNotTheBestFails() => Fails("do not prove the gap", AuditOf(WithValues(50, 50, 0)));

    [Fact]
    public void WrongOrMissingPricesFail()
    {
        Fails("do not prove the gap", AuditOf(solution with { Duals = [20] }));
        Fails("do not prove the gap", AuditOf(solution with { Duals = null }));
        Fails("more of output[peaker, step 1] would pay without end", AuditOf(solution with { Duals = [150] }));
    }

    [Fact]
    public void ADispatchTableThatLacksAPlantFails()
    {
        var year = Stage.Of(model, program, solution, Exact).Years[0];
        year.Hourly.Injections.RemoveAll(track => track.Asset == "dear");
        Fails("at 'system' miss their balance by 40", Auditor.Check(model, program, solution, [year], 0));
    }

    [Fact]
    public void ACapacityTableThatDisagreesWithTheCostsFails()
    {
        var year = Stage.Of(model, program, solution, Exact).Years[0];
        Fails("The tables cost 1,800",
            Auditor.Check(model, program, solution, [year with { Capacity = [.. year.Capacity.Select(row => row with { CapacityMw = 0 })] }], 0));
    }

    [Fact]
    public void AFractionOfAUnitFails()
    {
        var lumpy = Planner.Prepare(Load(120).Plus(Candidate("new", 10) with { UnitSizeMw = 50 })).Model;
        var whole = Formulator.Formulate(lumpy);
        var relaxed = Solver.Solve(whole.Relaxed(), Solving.Exactly, CancellationToken.None);
        Fails("capacity built[new] is outside its bounds by 0.4", Stage.Of(lumpy, whole, relaxed, Exact).Audit);
    }

    private static void Fails(string message, Audit audit)
    {
        Assert.False(audit.Passed);
        Assert.Contains(audit.Failures, failure => failure.Contains(message));
    }

    private Solution WithValues(params double[] values) => solution with { Values = values, Objective = program.ObjectiveAt(values) };

    private Audit AuditOf(Solution claimed) => Stage.Of(model, program, claimed, Exact).Audit;
}
