using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Fuels. EPM prices and limits them by country, so each country has its own.</summary>
internal sealed class FuelTables(Study study, Parts parts)
{
    private static readonly string[] CarbonFree = ["Water", "Solar", "Wind", "CSP", "Battery", "Pumped", "Geothermal", "Import"];

    private readonly Sheet prices = study.Sheet("pFuelPrice", study.Countries, study.Fuels), carbon = study.Sheet("pFuelCarbonContent", Labels.Any);
    private readonly Sheet hydrogen = study.Sheet("pFuelDataH2", Labels.Any);
    private readonly Dictionary<(string Country, string Fuel), Fuel> used = [];

    /// <summary>The fuels that some plant burns.</summary>
    public IReadOnlyDictionary<(string Country, string Fuel), Fuel> Used => used;

    public bool IsHydrogen(string fuel) => hydrogen[fuel].At(1) is not null;

    public double Carbon(string fuel) => carbon[fuel].At(1) ?? 0;

    public double[] Price(Listing row) => study.Filled(prices[study.CountryOf(row.Zone), row.Fuel]);

    /// <summary>The name of the fuel that a row burns, which joins the case when it is first asked for.</summary>
    public string NameOf(Listing row)
    {
        var country = study.CountryOf(row.Zone);
        if (used.TryGetValue((country, row.Fuel), out var known))
            return known.Name;
        var (name, price) = (parts.Name($"{row.Fuel} ({country})"), Price(row));
        if (!CarbonFree.Contains(row.Fuel, StringComparer.OrdinalIgnoreCase) && !IsHydrogen(row.Fuel))
        {
            if (price.All(value => value == 0))
                study.Quirks.Note(Quirks.NoFuelPrice, row.Origin, name);
            if (carbon[row.Fuel] == Entry.None)
                study.Quirks.Note(Quirks.NoCarbonContent, row.Origin, row.Fuel);
        }

        parts.Fuels.Add(used[(country, row.Fuel)] = new Fuel
        {
            Origin = prices[country, row.Fuel] is var entry && entry != Entry.None ? entry.Origin : row.Origin,
            Name = name,
            Price = study.ByYear($"{name} price", prices.Origin, price),
            Emissions = new Dictionary<string, Value> { ["co2"] = Carbon(row.Fuel) },
        });
        return name;
    }
}
