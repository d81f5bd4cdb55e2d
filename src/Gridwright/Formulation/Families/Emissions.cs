using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;

namespace Gridwright.Formulation.Families;

/// <summary>
/// gross[t] = own rate · power[t] + Σ fuel's rate · burnt[t]. Of the gross CO2, the capture share goes to the capture node
/// and the rest is emitted.
/// </summary>
internal static class Emissions
{
    public const string CarbonDioxide = "co2";

    public static void Add(Model model)
    {
        foreach (var operation in model.Plants.Where(operation => operation is not StoreOperation))
        {
            var sources = operation.Burnt.Select(burnt => (model.Index.Fuel(burnt.Fuel).Emissions, burnt.Amount))
                .Append((operation.Plant.Emissions, step => operation.Power[step]));
            var parts = from source in sources
                        from entry in source.Emissions
                        let factor = model[entry.Value]
                        where !factor.IsZero
                        group (Rate)(step => factor[step] * source.Amount(step)) by entry.Key;
            foreach (var pollutant in parts)
            {
                var gross = pollutant.Aggregate((left, right) => step => left(step) + right(step));
                if (pollutant.Key == CarbonDioxide && operation.Plant is Generator { CaptureShare: > 0 and var share } generator)
                {
                    operation.Captured = step => share * gross(step);
                    operation.Emissions.Add((pollutant.Key, step => (1 - share) * gross(step)));
                    if (generator.CaptureNode.Length > 0)
                        model.Inject(operation, generator.CaptureNode, operation.Captured);
                }
                else
                {
                    operation.Emissions.Add((pollutant.Key, gross));
                }
            }
        }
    }
}
