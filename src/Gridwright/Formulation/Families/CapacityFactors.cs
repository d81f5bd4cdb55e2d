using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>Σ weight · min_factor · capacity ≤ Σ weight · power[t] ≤ Σ weight · max_factor · capacity, over each window.</summary>
internal static class CapacityFactors
{
    public static void Add(Model model)
    {
        var sum = new Sum();
        foreach (var years in model.Plants.GroupBy(operation => operation.Plant.CapacityFactorPer == Window.Horizon ? operation.Plant : (object)operation))
        {
            var (first, byYear) = (years.First(), years.ToDictionary(operation => operation.Year));
            var (plant, least, most) = (first.Plant, model[first.Plant.MinCapacityFactor], model[first.Plant.MaxCapacityFactor]);
            if (least.IsZero && double.IsInfinity(most.Min))
                continue;
            foreach (var steps in Model.Stretches(byYear.Keys, plant.CapacityFactorPer).Select(stretch => stretch.Steps))
            {
                Sum Excess(Profile factor)
                {
                    sum.Clear();
                    foreach (var step in steps)
                        sum.Add(step.Weight * step.Year.Weight, byYear[step.Year].Power[step] - factor[step] * byYear[step.Year].Capacity);
                    return sum;
                }

                if (steps.Any(step => least[step] > 0))
                    model.Program.Require(first.Label("min capacity factor"), steps[0].Slot, 0, Excess(least), double.PositiveInfinity);
                if (steps.All(step => double.IsFinite(most[step])) && steps.Any(step => most[step] < (1 + plant.Overload) * first.Availability[step]))
                    model.Program.Require(first.Label("max capacity factor"), steps[0].Slot, double.NegativeInfinity, Excess(most), 0);
            }
        }
    }
}
