using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Formulation.Measures;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// min + min_share · base ≤ Σ terms ≤ max + max_share · base, for each window and group, less what is broken at the violation
/// price. A price adds price · Σ terms to the cost of whoever has the quantity.
/// </summary>
internal static class Policies
{
    public static void Add(Model model)
    {
        foreach (var policy in model.Case.Policies)
        {
            var measures = Terms.Of(model.Index, policy).ToList();
            var years = model.Years.Where(year => !(year.Label < policy.FirstYear) && !(year.Label > policy.LastYear)).ToList();
            var postings = (from measure in measures
                            from entry in measure.Postings(model)
                            where years.Contains(entry.Posting.Year)
                            select (measure.InBase, entry.Group, entry.Posting)).ToLookup(entry => entry.Group, entry => (entry.InBase, entry.Posting));
            if (policy.Price is { } price)
                Price(model, policy, model[price], postings.SelectMany(group => group).Where(entry => !entry.InBase).Select(entry => entry.Posting));

            // With all capacity given, a bound on capacity alone decides nothing, and rounding could make it infeasible.
            if (!model.Invests && !measures.Exists(measure => Quantities.IsFlow(measure.Quantity)))
                continue;
            foreach (var group in GroupsOf(policy, postings))
            {
                Bound(model, policy, group, years, postings[group], policy.Min, policy.MinShare, isMin: true);
                Bound(model, policy, group, years, postings[group], policy.Max, policy.MaxShare, isMin: false);
            }
        }
    }

    /// <summary>A place with only a base, such as a country with demand and no renewables, is bound too; an asset with only a base is not.</summary>
    private static IEnumerable<string> GroupsOf(Policy policy, ILookup<string, (bool InBase, Posting Posting)> postings) => policy.Each.Length == 0
        ? [""]
        : postings.Where(group => policy.Each is not ("name" or "technology" or "fuel" or "kind" or "status") || group.Any(entry => !entry.InBase))
            .Select(group => group.Key);

    private static void Price(Model model, Policy policy, Profile price, IEnumerable<Posting> postings)
    {
        foreach (var posting in postings.Where(posting => model.ChargesCapacity || posting.Rate is not null))
        {
            if (price.Max > 0)
                model.Costs.Add(CostCategory.Tax, posting.Times(step => Math.Max(0, price[step])), policy);
            if (price.Min < 0)
                model.Costs.Add(CostCategory.Subsidy, posting.Times(step => Math.Min(0, price[step])), policy);
        }
    }

    private static void Bound(
        Model model, Policy policy, string group, List<Year> years, IEnumerable<(bool InBase, Posting Posting)> postings, Value? amount, Value? share, bool isMin)
    {
        if (amount is null && share is null)
            return;
        var (level, part) = (model[amount ?? 0], model[share ?? 0]);
        var account = new Account(policy, isMin ? "policy min" : "policy max", group, policy.Per) { Discounted = policy.Discounted };
        foreach (var (inBase, posting) in postings.Where(entry => !entry.InBase || share is not null))
            account.Post(inBase ? posting.Times(step => -part[step]) : posting);

        var stretches = Model.Stretches(years, policy.Per)
            .Where(stretch => policy.Steps.IsEmpty || stretch.Steps.Any(step => model.Index.Holds(policy.Steps, step.Attribute)));
        account.Close(
            model.Program,
            model.Costs,
            stretches,
            step => isMin ? (level[step], double.PositiveInfinity) : (double.NegativeInfinity, level[step]),
            policy.ViolationPrice is { } price ? new BreachPrice(CostCategory.PolicyViolation, model[price]) : null);
        model.Limits.Add(account);
    }
}
