using Gridwright.Cases;
using Gridwright.Formulation.Families;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Measures;

/// <summary>What each <see cref="Quantity"/> is in the columns of the program.</summary>
internal static class Quantities
{
    public static bool IsFlow(Quantity quantity) => quantity < Quantity.Capacity;

    /// <summary>Whether it is measured on the lines that cross an area's border.</summary>
    public static bool IsTrade(Quantity quantity) => quantity is Quantity.Imports or Quantity.Exports or Quantity.NetImports;

    /// <summary>Whether a component is of a kind that can have the quantity.</summary>
    public static bool Has(Component component, Quantity quantity) => quantity switch
    {
        Quantity.Emissions or Quantity.Available => component is Plant,
        Quantity.Generation or Quantity.FuelUse or Quantity.Captured or Quantity.Curtailment => component is Generator,
        Quantity.Output => component is Plant or Market,
        Quantity.Input => component is Storage or Converter or Market,
        Quantity.NetCharge or Quantity.Level or Quantity.EnergyCapacity => component is Storage,
        Quantity.Demand or Quantity.Served or Quantity.LostLoad => component is Demand,
        _ when quantity == Quantity.Flow || IsTrade(quantity) => component is Line,
        _ => component is Asset,
    };

    public static IEnumerable<(Component Component, string Group, Posting Posting)> Of(Model model, Measure measure)
    {
        var index = model.Index;
        if (IsTrade(measure.Quantity))
        {
            return from line in model.Lines
                   where measure.Counts(index, line.Line)
                   from crossing in measure.Area.Crossings(index, line.Line)
                   select (line.Component, crossing.Group, line.Posting(Across(model, line, measure.Quantity, crossing.Inward)));
        }

        var groups = index.Components.Where(component => measure.Counts(index, component))
            .ToDictionary(component => component.Name, component => measure.GroupOf(index, component));
        if (IsFlow(measure.Quantity))
        {
            return from operation in model.Operations
                   where groups.GetValueOrDefault(operation.Component.Name) is not null
                   from rate in Flows(operation, measure)
                   select (operation.Component, groups[operation.Component.Name]!, operation.Posting(rate));
        }

        return from asset in model.Case.Assets
               where groups.GetValueOrDefault(asset.Name) is not null
               from year in model.Years
               let posting = new Posting(new Sole(asset), year, null, Lump(model, asset, year, measure.Quantity)) { Once = measure.Quantity >= Quantity.Built }
               select ((Component)asset, groups[asset.Name]!, posting);
    }

    private static IEnumerable<Rate> Flows(Operation operation, Measure measure) => (measure.Quantity, operation) switch
    {
        (Quantity.Emissions, _) => operation.Emissions
            .Where(emitted => emitted.Pollutant == (measure.Substance.Length > 0 ? measure.Substance : Emissions.CarbonDioxide)).Select(emitted => emitted.Tonnes),
        (Quantity.Generation, { Component: Generator, Output: { } output }) => [output],
        (Quantity.Output, { Output: { } output }) => [output],
        (Quantity.Input, { Input: { } input }) => [input],
        (Quantity.NetCharge, StoreOperation store) => [step => store.Charge[step] - store.Power[step]],
        (Quantity.Level, StoreOperation store) => [store.Level],
        (Quantity.FuelUse, PlantOperation plant) => plant.Burnt.Where(burnt => measure.Substance.Length == 0 || burnt.Fuel == measure.Substance)
            .Select(burnt => burnt.Amount),
        (Quantity.Captured, PlantOperation { Captured: { } captured }) => [captured],
        (Quantity.Available, PlantOperation plant) => [step => plant.Availability[step] * plant.Capacity],
        (Quantity.Curtailment, PlantOperation { Plant: Generator } plant) => [plant.Unused],
        (Quantity.CapacityHours, { Component: Asset }) => [_ => operation.Capacity],
        (Quantity.Demand, DemandOperation demand) => [step => demand.Asked[step]],
        (Quantity.Served, DemandOperation demand) => [demand.Served],
        (Quantity.LostLoad, DemandOperation demand) => [demand.Lost],
        (Quantity.Flow, LineOperation line) => [line.Flow],
        _ => [],
    };

    private static Rate Across(Model model, LineOperation line, Quantity quantity, bool inward) => quantity switch
    {
        Quantity.NetImports => inward ? line.Flow : step => -line.Flow(step),
        _ => Lines.Sent(model, line, forward: inward == (quantity == Quantity.Imports), canPay: true),
    };

    private static Sum Lump(Model model, Asset asset, Year year, Quantity quantity)
    {
        var (power, energy, y) = (model.Power[asset.Name], model.Energy.GetValueOrDefault(asset.Name), year.Index);
        return quantity switch
        {
            Quantity.Capacity => new Sum().Add(power.InService[y]),
            Quantity.EnergyCapacity => new Sum().Add(asset is Storage store ? model.EnergyOf(store, year) : 0),
            Quantity.Annuity => new Sum().Add(1, power.Annuity[y]).Add(1, energy?.Annuity[y] ?? new Sum()),
            Quantity.Built => new Sum().Add(power.Built[y]),
            _ => new Sum().Add(power.Investment[y]).Add(energy?.Investment[y] ?? 0),
        };
    }
}
