using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>Shapes, matches and adds to the nominal loads, and makes one demand of each bus's.</summary>
internal sealed class Loads(Study study)
{
    private readonly Sheet loads = study.Read(study.Config["nominal_load_file"].Required(), "bus_idx", "plnom0");

    /// <param name="factor">What the grid must give for each MW of load. Lost load is worth that much less for each MW that the grid is spared.</param>
    public List<Demand> Demands(double factor)
    {
        loads.Buses = study.Buses;
        foreach (var load in loads.Entries)
            (load.Bus, load.Hourly) = (study.BusAt(load, "bus_idx"), [.. study.Years.Select(_ => study.Hours.Filled(load.Number("plnom0")))]);
        Apply("load_shape_file", Shape);
        Apply("load_match_file", Match);
        Apply("load_add_file", Add);

        var price = study.Config["voll"].Number(5000, min: 0) / factor;
        return [.. from atBus in loads.Entries.GroupBy(load => load.Bus!)
                   let name = study.NewName($"load {atBus.Key.Name}")
                   let power = study.Years.Select((_, y) => study.Hours.Weights.Select((_, h) => atBus.Sum(load => load.Hourly[y][h])).ToArray()).ToArray()
                   select new Demand
                   {
                       Origin = atBus.First().Origin,
                       Name = name,
                       Node = atBus.Key.Name,
                       PowerMw = study.ByHour(name, loads.Origin, power),
                       Scale = factor,
                       LostLoadPrice = price,
                   }];
    }

    private static void Change(double[] power, Func<double, int, double> change)
    {
        for (var h = 0; h < power.Length; h++)
            power[h] = change(power[h], h);
    }

    private void Apply(string key, Action<Entry, List<Entry>> apply)
    {
        foreach (var row in study.Read(study.Config[key]).Entries.Where(row => row.IsOn))
        {
            if (loads.Where(Filter.Of(row)) is { Count: > 0 } chosen)
                apply(row, chosen);
            else
                study.Quirk(row.Origin, $"A row of {key} matches no load and has no effect. Check its filters.");
        }
    }

    private void Shape(Entry row, List<Entry> chosen)
    {
        var shape = study.Hours.Of(row);
        foreach (var y in study.YearsOf(row))
            chosen.ForEach(load => Change(load.Hourly[y], (power, h) => power * shape[h]));
    }

    private void Match(Entry row, List<Entry> chosen)
    {
        foreach (var (y, column) in study.Years.Select(year => $"y{year}").Index().Where(year => row.Number(year.Item) != double.NegativeInfinity))
        {
            var (target, energy) = (row.Number(column), chosen.Sum(load => load.Hourly[y].Zip(study.Hours.Weights).Sum(hour => hour.First * hour.Second)));
            if (energy != 0)
                chosen.ForEach(load => Change(load.Hourly[y], (power, _) => power * (target / energy)));
            else if (target != 0)
                row.Error(column, "The loads that this row matches have no energy to scale. Give them a plnom0, or write -Inf.");
        }
    }

    private void Add(Entry row, List<Entry> chosen)
    {
        var (added, isShare, total) = (study.Hours.Of(row), row.Optional("percent") is not (null or 0), chosen.Sum(load => load.Number("plnom0")));
        if (!isShare && total == 0)
        {
            row.Error("h1", "The loads that this row matches have no plnom0 by which to share it. Give them one.");
            return;
        }

        foreach (var y in study.YearsOf(row))
        {
            foreach (var (load, part) in chosen.Select(load => (load, load.Number("plnom0") / total)))
                Change(load.Hourly[y], (power, h) => isShare ? power * (1 + added[h]) : power + part * added[h]);
        }
    }
}
