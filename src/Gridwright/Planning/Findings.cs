using Gridwright.Cases;
using Gridwright.Results;

namespace Gridwright.Planning;

/// <summary>Puts a planner's findings together as a <see cref="Result"/>.</summary>
internal static class Findings
{
    public static Result Of(Case @case, Stage stage, IEnumerable<Problem> warnings)
    {
        var modelled = Restriction.Apply(@case);
        static double? Known(double number) => double.IsFinite(number) ? number : null;
        static double Blank(double number) => Known(number) ?? double.NaN;
        var (solution, hasPlan) = (stage.Solution, stage.Years.Count > 0);
        var costs = stage.Years.SelectMany(year => year.Costs).GroupBy(row => row.Category).ToDictionary(rows => rows.Key, rows => rows.Sum(row => row.PresentValue));
        double? objective = hasPlan ? costs.Values.Sum() : null;
        var summary = new Summary
        {
            Name = @case.Name,
            Currency = @case.Currency,
            Status = solution.Status,
            Objective = objective,
            Bound = Known(Math.Min(solution.Bound, objective ?? double.PositiveInfinity)),
            Gap = Known(solution.Gap),
            Method = solution.Method,
            Costs = costs,
            Size = stage.Size,
            BuildTime = stage.BuildTime,
            SolveTime = stage.SolveTime,
            Audit = stage.Audit,
            Warnings = [.. warnings.Select(warning => warning.ToString()), .. stage.Warnings],
        };
        return new Result(@case, summary, stage.Years)
        {
            Nodes = hasPlan ? Accountant.NodesOf(modelled) : [],
            Assets = hasPlan ? Accountant.AssetsOf(modelled) : [],
            Rounds = [.. solution.Rounds.Select((round, i) =>
                new RoundRow { Round = i + 1, Stage = round.Stage, Bound = Blank(round.Bound), Cost = Blank(round.Cost), Gap = Blank(round.Gap), Seconds = round.Seconds })],
        };
    }
}
