using Gridwright.Cases;

namespace Gridwright.Checks;

/// <summary>Policies, reserves and their terms are complete and fit together.</summary>
internal static class PolicyChecks
{
    public static void Check(Case @case, ProblemList problems)
    {
        var terms = @case.Terms.ToLookup(term => term.Of);
        foreach (var policy in @case.Policies)
        {
            var (hasShare, hasBase) = ((policy.MinShare ?? policy.MaxShare) is not null, policy.BaseQuantity is not null
                || terms[policy.Name].Any(term => term.InBase));
            var hasBound = hasShare || (policy.Min ?? policy.Max) is not null;
            if (policy.Quantity is null && terms[policy.Name].All(term => term.InBase))
                problems.Error(policy, nameof(policy.Quantity), "Say what the policy measures, here or in the terms table.");
            if (!hasBound && (policy.Price is null || policy.ViolationPrice is not null))
                problems.Error(policy, "", "This policy has no bound. Give min, max, min_share or max_share, or only a price.");
            if (hasShare != hasBase)
                problems.Error(policy, nameof(policy.BaseQuantity), "A share and its base go together. Give both or neither.");
            if (policy.Discounted && policy.Per != Window.Horizon)
                problems.Error(policy, nameof(policy.Discounted), "Only a total over the horizon can be discounted.");
            if (@case.Years.Count == 0 && (policy.FirstYear ?? policy.LastYear) is not null)
                problems.Error(policy, "", "This policy has dates, and the case has no years. Set years, or clear the dates.");
            if (policy.LastYear < policy.FirstYear)
                problems.Error(policy, nameof(policy.LastYear), "The policy ends before it starts.");
            var baseHasSubstance = policy.BaseQuantity is Quantity.Emissions or Quantity.FuelUse;
            if (baseHasSubstance)
                CheckSubstance(@case, policy, policy.BaseQuantity, policy.Substance, problems);
            if (!baseHasSubstance || policy.Quantity is Quantity.Emissions or Quantity.FuelUse)
                CheckSubstance(@case, policy, policy.Quantity, policy.Substance, problems);
        }

        var owners = @case.Policies.Select(policy => policy.Name).Concat(@case.Reserves.Select(reserve => reserve.Name)).ToHashSet();
        foreach (var term in @case.Terms)
        {
            if (term.Of.Length > 0 && !owners.Contains(term.Of))
                problems.Error(term, nameof(term.Of), $"There is no policy or reserve named '{term.Of}'. {Spelling.Hint(term.Of, owners)}");
            else if (term.InBase && @case.Reserves.Any(reserve => reserve.Name == term.Of))
                problems.Error(term, nameof(term.InBase), "A reserve has no base.");
            CheckSubstance(@case, term, term.Quantity, term.Substance, problems);
        }

        var products = @case.Reserves.GroupBy(reserve => reserve.ProductName).ToDictionary(product => product.Key, product => product.ToList());
        foreach (var reserve in products.Values.SelectMany(product => product.Where(reserve => reserve.Direction != product[0].Direction)))
            problems.Error(reserve, nameof(reserve.Direction), $"The product '{reserve.ProductName}' has two directions. Make it two products.");
        foreach (var offer in @case.ReserveOffers.Where(offer => offer.Product.Length > 0 && !products.ContainsKey(offer.Product)))
            problems.Error(offer, nameof(offer.Product), $"No reserve asks for the product '{offer.Product}'. {Spelling.Hint(offer.Product, products.Keys)}");
        foreach (var (product, reserves) in products.Where(product => @case.ReserveOffers.All(offer => offer.Product != product.Key)))
            problems.Warn(reserves[0], "", $"No plant may hold '{product}'. Add a row to reserve_offers.");
    }

    private static void CheckSubstance(Case @case, Row row, Quantity? quantity, string substance, ProblemList problems)
    {
        IEnumerable<string> Pollutants() => @case.Fuels.Select(fuel => fuel.Emissions).Concat(@case.Assets.OfType<Plant>().Select(plant => plant.Emissions))
            .SelectMany(rates => rates.Keys);
        if (quantity == Quantity.Emissions && (substance.Length > 0 ? substance : "co2") is var pollutant && !Pollutants().Contains(pollutant))
            problems.Error(row, nameof(Policy.Substance), $"No fuel or plant has a column emission.{pollutant}. {Spelling.Hint(pollutant, Pollutants())}");
        if (quantity == Quantity.FuelUse && substance.Length > 0 && @case.Fuels.All(fuel => fuel.Name != substance))
            problems.Error(row, nameof(Policy.Substance), $"There is no fuel named '{substance}'. {Spelling.Hint(substance, @case.Fuels.Select(fuel => fuel.Name))}");
        if (quantity is not (Quantity.Emissions or Quantity.FuelUse or null) && substance.Length > 0)
            problems.Error(row, nameof(Policy.Substance), "Only emissions and fuel_use have a substance. Clear the cell.");
    }
}
