using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>Opens an operation for each asset and year. Interchangeable assets share one: fleet capacity = Σ member capacity.</summary>
internal static class Fleets
{
    public static void Add(Model model)
    {
        foreach (var fleet in Interchangeable.Group(model))
        {
            var availability = fleet[0].Asset is Plant first ? model.Horizon.AvailabilityOf(first) : null;
            foreach (var year in model.Years)
            {
                var members = fleet.FindAll(stock => TakesPart(model, stock, year));
                if (members.Count == 0)
                    continue;
                var total = new Sum();
                members.ForEach(member => total.Add(member.InService[year.Index]));
                var capacity = model.Condense(new Label("fleet capacity", members[0].Asset.Name, year.Label), total);
                model.Operations.Add(members[0].Asset switch
                {
                    Line line => new LineOperation(line, year, members) { Capacity = capacity },
                    Storage store => new StoreOperation(store, year, members)
                    {
                        Capacity = capacity,
                        Availability = availability!,
                        Energy = store.DurationH is { } hours ? hours * capacity : model.EnergyOf(store, year),
                    },
                    var plant => new PlantOperation((Plant)plant, year, members) { Capacity = capacity, Availability = availability! },
                });
            }
        }
    }

    /// <summary>An asset without capacity needs no columns, unless it does something all the same.</summary>
    private static bool TakesPart(Model model, Stock stock, Year year)
    {
        var energy = model.Energy.GetValueOrDefault(stock.Asset.Name);
        if (stock.InService[year.Index] is not { IsConstant: true, Constant: 0 })
            return true;
        return stock.Exists[year.Index] && (stock.Asset is Line { Reactance: not null } || energy?.InService[year.Index] is { IsConstant: false } or { Constant: > 0 }
            || (stock.Asset is Plant plant && !Interchangeable.ScalesWithCapacity(plant)));
    }
}
