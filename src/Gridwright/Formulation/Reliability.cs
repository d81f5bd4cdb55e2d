using Gridwright.Cases;
using Gridwright.Formulation.Families;
using Gridwright.Time;

namespace Gridwright.Formulation;

/// <summary>The value of lost load at which a system sheds load for so many hours a year: where shedding and the cheapest peaker cost the same.</summary>
internal static class Reliability
{
    /// <summary>The candidates that could be built for the peak: those whose output does not follow the weather.</summary>
    public static IEnumerable<Generator> Peakers(Case @case, Horizon horizon) =>
        @case.Generators.Where(generator => generator is { Status: AssetStatus.Candidate, Active: true }
        && horizon.AvailabilityOf(generator) is { VariesByStep: false, Min: > 0 });

    /// <summary>min over peakers of (annuity + fixed cost) / (hours · availability) + running cost, in each year.</summary>
    public static Profile LostLoadPrice(Model model, double hours) => model.Horizon.Compute(year =>
    [
        Peakers(model.Case, model.Horizon).Select(generator =>
        {
            var fuelPrice = model[generator.FuelPrice ?? (generator.Fuel.Length > 0 ? model.Index.Fuel(generator.Fuel).Price : 0)];
            var running = model[generator.VariableCostPerMwh].With(fuelPrice.Times(model[generator.HeatRate]), (a, b) => a + b);
            var yearly = CapacityCosts.Payment(model, generator, year, generator.CapexPerMw, generator.AnnuityPerMwYear) + model[generator.FixedCostPerMwYear][year];
            return yearly / (hours * model.Horizon.AvailabilityOf(generator)[year])
                + year.Steps.Sum(step => step.Weight * running[step]) / year.Steps.Sum(step => step.Weight);
        }).DefaultIfEmpty(double.PositiveInfinity).Min(),
    ]);
}
