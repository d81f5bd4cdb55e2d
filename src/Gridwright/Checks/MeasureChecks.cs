using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formulation.Measures;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>What policies and reserves measure exists, is finite, and can be weighed as they ask.</summary>
internal sealed class MeasureChecks(Case @case, Horizon horizon, ProblemList problems)
{
    private readonly CaseIndex index = new(@case);
    private readonly (HashSet<string> Power, HashSet<string> Energy) unlimited = UnlimitedChecks.Find(@case, horizon);

    public static void Check(Case @case, Horizon horizon, ProblemList problems) => new MeasureChecks(@case, horizon, problems).CheckAll();

    private void CheckAll()
    {
        foreach (var policy in @case.Policies)
        {
            CheckBounds(policy);
            foreach (var measure in Terms.Of(index, policy))
                Check(policy, measure, measure.InBase ? [policy.MinShare, policy.MaxShare] : [policy.Price]);
        }

        foreach (var reserve in @case.Reserves)
        {
            foreach (var measure in Terms.Of(index, reserve))
                Check(reserve, measure, []);
        }

        foreach (var term in @case.Terms.Where(term => !term.Steps.IsEmpty && !Quantities.IsFlow(term.Quantity)))
            problems.Error(term, nameof(term.Steps), $"The {Column.Word(term.Quantity)} belongs to a year as a whole. Clear the steps, or use capacity_hours.");
    }

    private void CheckBounds(Policy policy)
    {
        var (least, most) = (horizon[policy.Min ?? double.NegativeInfinity], horizon[policy.Max ?? double.PositiveInfinity]);
        var crossed = (policy.MinShare ?? policy.MaxShare ?? policy.ViolationPrice) is null && least.With(most, (a, b) => a > b ? 1 : 0).Min > 0;
        if (crossed || double.IsPositiveInfinity(least.Max) || double.IsNegativeInfinity(most.Min))
            problems.Error(policy, nameof(policy.Min), "No total lies between min and max. For no bound, leave the cell blank.");
        var rewarded = least.Max > 0 || policy.MinShare is not null || horizon[policy.Price ?? 0].Min < 0;
        if (policy.Quantity is Quantity.Imports or Quantity.Exports && rewarded && horizon[policy.Weight].Max > 0)
            problems.Warn(policy, nameof(policy.Quantity), "A line can raise this total by sending both ways at once. For a floor or a credit, use net_imports.");
    }

    private void Check(NamedRow owner, Measure measure, Value?[] factors)
    {
        var word = Column.Word(measure.Quantity);
        if (!Quantities.IsFlow(measure.Quantity) && factors.Append(measure.Weight).Any(factor => horizon[factor ?? 0].VariesByStep))
            problems.Error(owner, "", $"The {word} belongs to a year as a whole, so its weight, share or price cannot change within the year. Use capacity_hours.");

        var counted = index.Components.Where(component => Quantities.Has(component, measure.Quantity) && measure.Counts(index, component)
            && (Quantities.IsTrade(measure.Quantity) ? measure.Area.Crossings(index, (Line)component).Any() : measure.GroupOf(index, component) is not null));
        if (!counted.Any())
        {
            var advice = Quantities.IsTrade(measure.Quantity) ? "Give nodes or each, so that some line crosses a border." : "Check the quantity, assets and nodes.";
            problems.Warn(owner, "", $"Nothing that '{owner.Name}' selects has any {word}, so that counts as 0. {advice}");
        }

        var endless = measure.Quantity switch
        {
            Quantity.Capacity or Quantity.CapacityHours or Quantity.Available or Quantity.Curtailment => unlimited.Power,
            Quantity.EnergyCapacity => unlimited.Energy,
            _ => [],
        };
        if (endless.Count > 0 && counted.FirstOrDefault(component => endless.Contains(component.Name) && measure.RateOf(index, component) != 0) is { } found)
            problems.Error(owner, "", $"The {word} of '{found.Name}' is unlimited. Leave it out of the assets, or give it a number.");
    }
}
