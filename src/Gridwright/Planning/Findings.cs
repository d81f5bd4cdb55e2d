using Gridwright.Cases;
using Gridwright.Optimization;
using Gridwright.Results;

namespace Gridwright.Planning;

/// <summary>Puts a planner's stages together as a <see cref="Result"/>. The last stage says how it ended.</summary>
internal static class Findings
{
    public static Result Of(Case @case, Case modelled, IReadOnlyList<Stage> stages, Guarantee guarantee, IEnumerable<Problem> warnings)
    {
        var last = stages[^1].Solution;
        var years = last.Status is SolveStatus.Infeasible or SolveStatus.Unbounded ? [] : stages.SelectMany(stage => stage.Years).ToList();
        var costs = years.SelectMany(year => year.Costs).GroupBy(row => row.Category).ToDictionary(rows => rows.Key, rows => rows.Sum(row => row.PresentValue));
        double? objective = years.Count > 0 ? costs.Values.Sum() : null;
        var planned = stages.Where(stage => double.IsFinite(stage.Solution.Objective)).ToList();
        var isPartial = guarantee == Guarantee.Stepwise && last.Status == SolveStatus.Stopped && years.Count > 0;
        var summary = new Summary
        {
            Name = @case.Name,
            Currency = @case.Currency,
            Status = last.Status,
            Guarantee = guarantee,
            Objective = objective,
            Bound = guarantee == Guarantee.Global ? Known(Math.Min(last.Bound, objective ?? double.PositiveInfinity)) : null,
            Gap = objective is null ? null : Known(planned.Max(stage => stage.Solution.Gap)),
            Method = stages.Any(stage => stage.Solution.Method == SolveMethod.Decompose) ? SolveMethod.Decompose : SolveMethod.Direct,
            Costs = costs,
            Size = stages.MaxBy(stage => stage.Size.Nonzeros)!.Size,
            Audit = objective is null ? new Audit() : Worst([.. planned.Select(stage => stage.Audit)]),
            Explanation = stages[^1].Explanation,
            Warnings =
            [
                .. isPartial ? [$"The run was stopped at {Reached(years[^1])}. The cost and the tables cover only the time up to there, but for fixed and investment costs, which count for the whole year."] : Array.Empty<string>(),
                .. warnings.Select(warning => warning.ToString()),
                .. stages.SelectMany(stage => stage.Warnings),
            ],
        };
        return new Result(@case, summary, years)
        {
            Nodes = objective is null ? [] : Accountant.NodesOf(modelled),
            Assets = objective is null ? [] : Accountant.AssetsOf(modelled),
            Listings = [.. stages.Select(stage => stage.Listing).OfType<Listing>()],
            Rounds = [.. stages.SelectMany(stage => stage.Solution.Rounds).Select((round, i) =>
                new RoundRow { Round = i + 1, Stage = round.Stage, Bound = Blank(round.Bound), Cost = Blank(round.Cost), Gap = Blank(round.Gap), TrialCost = Blank(round.Trial), Seconds = round.Seconds })],
        };
    }

    private static string Reached(YearResult year) => $"step {year.Steps.Count()}{(year.Year.Year > 0 ? $" of {year.Year.Year}" : "")}";

    private static double? Known(double number) => double.IsFinite(number) ? number : null;

    private static double Blank(double number) => Known(number) ?? double.NaN;

    private static Audit Worst(List<Audit> audits) => new()
    {
        Passed = audits.TrueForAll(audit => audit.Passed),
        Bounds = audits.Max(audit => audit.Bounds),
        Rows = audits.Max(audit => audit.Rows),
        Balance = audits.Max(audit => audit.Balance),
        Cost = audits.Max(audit => audit.Cost),
        DualGap = audits.Max(audit => audit.DualGap),
        DualSign = audits.Max(audit => audit.DualSign),
        Failures = [.. audits.SelectMany(audit => audit.Failures)],
    };
}
