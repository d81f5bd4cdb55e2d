using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Optimization;
using Gridwright.Results;

namespace Gridwright.Planning;

/// <summary>Shows what a reduced year has cost: the plan's capacities are run over every hour, and both outcomes are set side by side.</summary>
internal static class Verification
{
    /// <summary>The case that dispatches a plan over its full years.</summary>
    public static Case FullYears(Case @case, Result plan) => @case with
    {
        Notes = [],
        Time = @case.Time with { Reduction = Reduction.None, Periods = null, Weeks = [], HourBlocks = [], DayTypes = false, Verify = false },
        Planning = new PlanningSettings
        {
            Mode = PlanningMode.Dispatch,
            Foresight = @case.Years.Count > 1 && !Checks.PlanningChecks.SpanningYears(@case).Any() ? 1 : null,
        },
        FixedCapacities =
        [
            .. plan.Capacity.Select(row =>
                new FixedCapacity { Year = row.Year, Asset = row.Asset, CapacityMw = row.CapacityMw, EnergyMwh = double.IsNaN(row.EnergyMwh) ? null : row.EnergyMwh }),
            .. @case.Assets.Select(asset => asset.Name).Except(plan.Capacity.Select(row => row.Asset))
                .SelectMany(name => plan.Years.Select(year => new FixedCapacity { Year = year.Year, Asset = name, EnergyMwh = 0 })),
        ],
    };

    public static (IReadOnlyList<VerificationRow> Rows, IReadOnlyList<string> Warnings) Compare(Result plan, Result full)
    {
        if (full.Summary.Status != SolveStatus.Optimal || !full.Summary.Audit.Passed)
        {
            var why = full.Summary.Status == SolveStatus.Optimal ? "failed its audit" : $"ended {Column.Word(full.Summary.Status)}";
            return ([], [string.Join(' ', full.Summary.Explanation.Prepend($"The dispatch of this plan over the full year {why}."))]);
        }

        // What capacity costs is the same in both, and a dispatch does not count all of it.
        IEnumerable<VerificationRow> Rows(int year)
        {
            VerificationRow Row(string measure, Func<Result, double> of, double common = 0) =>
                new() { Year = year, Measure = measure, Reduced = common + of(plan), FullYear = common + of(full), Difference = of(full) - of(plan) };
            double Operating(Result result) => result.Years.Single(row => row.Year == year).OperatingCost;
            yield return Row("cost", Operating, plan.Costs.Where(row => row.Year == year).Sum(row => row.CostPerYear) - Operating(plan));
            yield return Row("lost_load_mwh", result => result.Energy.Where(row => row.Year == year).Sum(row => row.LostLoadMwh));
            foreach (var pollutant in plan.Emissions.Concat(full.Emissions).Select(row => row.Pollutant).Distinct())
                yield return Row($"{pollutant}_t", result => result.Emissions.Where(row => row.Year == year && row.Pollutant == pollutant).Sum(row => row.EmittedT));
        }

        return ([.. plan.Years.SelectMany(year => Rows(year.Year))], []);
    }
}
