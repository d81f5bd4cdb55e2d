using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>Finds all that is wrong with a case before a program is written. The formulation trusts a case that has passed.</summary>
internal static class CaseChecker
{
    /// <summary>Adds the case's problems to the list, and returns its horizon if none of them is an error.</summary>
    public static Horizon? Check(Case @case, ProblemList problems)
    {
        foreach (var note in @case.Notes)
            problems.Add(note);
        var moments = TimeChecks.Check(@case, problems);
        var namesHold = NameChecks.Check(@case, problems);
        NumberChecks.Check(@case, moments, problems);
        AssetChecks.Check(@case, problems);
        PolicyChecks.Check(@case, problems);
        PlanningChecks.Check(@case, problems);
        var horizon = problems.HasErrors ? null : new Horizon(@case);
        if (namesHold)
            SelectorChecks.Check(@case, horizon, problems);
        if (horizon is null)
            return null;
        var selectorsHold = !problems.HasErrors;
        ProfileChecks.Check(@case, horizon, problems);
        UnlimitedChecks.Check(@case, horizon, problems);
        CommitmentChecks.Check(@case, horizon, problems);
        if (selectorsHold)
        {
            MeasureChecks.Check(@case, horizon, problems);
            PlanningChecks.CheckCurves(@case, problems);
        }

        return problems.HasErrors ? null : horizon;
    }
}
