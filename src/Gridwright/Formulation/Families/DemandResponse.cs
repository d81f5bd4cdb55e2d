using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation.Families;

/// <summary>
/// Shifting: backlog[t] = backlog[t−1] + d · (withheld[t] − returned[t]) ≤ Σ d · withheld over the last shift_hours, so all that is
/// withheld comes back within them. Elasticity: consuming less by cut[t] loses price · cut + price / (2 · |elasticity| · demand) · cut².
/// </summary>
internal static class DemandResponse
{
    public static void Shift(Model model, DemandOperation operation)
    {
        var (demand, limit, sum) = (operation.Demand, model[operation.Demand.ShiftMw], new Sum());
        if (limit.IsZero)
            return;
        var (withheld, returned, backlog) = (model.Columns(operation, "withheld"), model.Columns(operation, "returned"), model.Columns(operation, "backlog"));
        model.EachStep(operation, "withheld", step => withheld[step] <= limit[step]);
        model.EachStep(operation, "withheld", step => withheld[step] + operation.Lost(step) + operation.Cut(step) <= Math.Max(0, operation.Asked[step]));
        model.EachStep(operation, "returned", step => returned[step] <= limit[step]);
        model.EachStep(operation, "backlog", step =>
            backlog[step] == (step.StartsSequence ? default(Expression) : backlog[step.Previous]) + step.Duration * (withheld[step] - returned[step]));
        foreach (var step in operation.Year.Steps)
        {
            if (step.StartsSequence)
                model.Program.Require(operation.Label("shift end"), step.Previous.Slot, backlog[step.Previous] <= 0);
            sum.Clear().Add(1, backlog[step]);
            var hours = demand.ShiftHours;
            for (var recent = step; recent is not null && (hours -= recent.Duration) >= -1e-9; recent = recent.StartsSequence ? null : recent.Previous)
                sum.Add(-recent.Duration, withheld[recent]);
            model.Program.Require(operation.Label("shift time"), step.Slot, double.NegativeInfinity, sum, 0);
        }

        model.Costs.Hourly(CostCategory.DemandResponse, operation, operation.Year, model[demand.ShiftCostPerMwh], step => withheld[step]);
        operation.Shifted = step => withheld[step] - returned[step];
    }

    /// <summary>A straight demand curve through the stated demand at the reference price; a cut below zero is consumption beyond it.</summary>
    public static void Bend(Model model, DemandOperation operation)
    {
        var (price, give, asked) = (model[operation.Demand.ReferencePrice], -operation.Demand.Elasticity, operation.Asked);
        var cut = model.Columns(operation, "demand cut", double.NegativeInfinity);
        model.EachStep(operation, "demand cut", step => new Constraint(cut[step], -give * Math.Max(0, asked[step]), Math.Max(0, asked[step])));
        model.Costs.Hourly(CostCategory.DemandResponse, operation, operation.Year, price, step => cut[step]);
        model.Costs.Squared(CostCategory.DemandResponse, operation, operation.Year, price.With(asked, (p, q) => q > 0 ? p / (2 * give * q) : 0), cut);
        operation.Cut = step => cut[step];
        operation.Worth = step => price[step] * Math.Max(0, asked[step]) * (1 + 1 / (2 * give));
    }
}
