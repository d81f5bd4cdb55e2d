using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>Translates global constraints on primary energy. Each carrier attribute that one of them names becomes a pollutant.</summary>
internal sealed class EmissionLimits
{
    private const string Usual = "co2_emissions";

    private readonly Network network;
    private readonly List<Item> constraints;
    private readonly List<string> attributes;
    private readonly Dictionary<string, Item> carriers;
    private readonly HashSet<string> emitted = [];

    public EmissionLimits(Network network)
    {
        (this.network, constraints) = (network, network.Items("global_constraints"));
        attributes = [.. constraints.Select(item => item.Text("carrier_attribute", Usual).ToLowerInvariant()).Prepend(Usual).Distinct()];
        carriers = network.Items("carriers").DistinctBy(item => item.Name).ToDictionary(item => item.Name);
    }

    /// <summary>The carrier's attributes, each times a factor by snapshot.</summary>
    public Dictionary<string, Value> RatesOf(Item item, string carrier, double[] factors)
    {
        var rates = new Dictionary<string, Value>();
        if (network.Known("carriers", carrier) is var listed && listed != carrier)
            item.Warn("carrier", $"'{carrier}' is read as the carrier '{listed}'. PyPSA would tell them apart, and count no emissions for it.");
        foreach (var (attribute, content) in attributes.Select(attribute => (attribute, carriers.GetValueOrDefault(listed)?.Number(attribute) ?? 0))
            .Where(each => each.Item2 != 0))
        {
            if (!Array.TrueForAll(factors, double.IsFinite))
                item.Refuse("carrier", "emissions with an efficiency or an objective weight of 0");
            else
                rates[Pollutant(attribute)] = item.Value(attribute, Array.ConvertAll(factors, factor => factor * content));
        }

        emitted.UnionWith(rates.Keys);
        return rates;
    }

    /// <summary>The limits, once all plants have been given their rates.</summary>
    public IEnumerable<Policy> Policies(IReadOnlyList<double> yearWeights)
    {
        foreach (var item in constraints)
        {
            var (sense, period, pollutant) = (item.Text("sense", "=="), item.Number("investment_period", double.NaN), Pollutant(item.Text("carrier_attribute", Usual)));
            var index = network.Periods.ToList().FindIndex(year => year == period);
            if (item.Text("type", "primary_energy").ToLowerInvariant() is var type and not "primary_energy")
                item.Refuse("type", $"the type {type}");
            else if (sense is not ("<=" or ">=" or "==" or "="))
                item.Error("sense", $"'{sense}' is not one of <=, >= and ==.");
            else if (!double.IsNaN(period) && index < 0)
                item.Warn("investment_period", $"The network has no period {period}, so '{item.Name}' does not apply.");
            else if (!emitted.Contains(pollutant))
                item.Warn("carrier_attribute", $"Nothing has a carrier with this attribute, so '{item.Name}' does not apply.");
            else
                yield return Policy(item, pollutant, sense, index, yearWeights);
        }
    }

    private static string Pollutant(string attribute) => attribute.Equals(Usual, StringComparison.OrdinalIgnoreCase) ? "co2" : attribute.ToLowerInvariant();

    private Policy Policy(Item item, string pollutant, string sense, int period, IReadOnlyList<double> yearWeights)
    {
        // A period's limit covers all its years; ours is for one of them.
        Value limit = item.Number("constant") / (period < 0 ? 1 : yearWeights[period]);
        return new Policy
        {
            Origin = item.Origin,
            Name = item.Name,
            Quantity = Quantity.Emissions,
            Substance = pollutant,
            Per = period < 0 && network.IsMultiPeriod ? Window.Horizon : Window.Year,
            FirstYear = period < 0 ? null : network.Periods[period],
            LastYear = period < 0 ? null : network.Periods[period],
            Min = sense == "<=" ? null : limit,
            Max = sense == ">=" ? null : limit,
        };
    }
}
