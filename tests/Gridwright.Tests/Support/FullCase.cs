using System.Globalization;
using Gridwright.Cases.Schema;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Support;

/// <summary>A case with something of every kind, and a way to change a cell in the first row of any table.</summary>
internal static class FullCase
{
    public static Case Make(int steps)
    {
        static T Labelled<T>(T component)
            where T : Component => component with { Technology = "first", Tags = Tag("rate", "2") };
        static T Buildable<T>(T asset)
            where T : Asset => Labelled(asset with { Status = AssetStatus.Candidate, CapacityMw = 50, CapexPerMw = 1000, Lifetime = 10 });
        return new Case
        {
            Years = [2030, 2035, 2040],
            Economics = new() { DiscountRate = 0.05 },
            Options = new() { LostLoadPrice = 900 },
            Steps = [.. Enumerable.Range(0, steps).Select(t => new TimeStep { Season = t < steps / 2 ? "wet" : "dry", Tags = Tag("peak", "yes") })],
            Series = [Series.ByStep("shape", Enumerable.Range(0, steps).Select(t => 1.0 + t % 3)), Yearly("growth", 30, 45, 50)],
        }.Plus(
            new Node { Name = "isle", Tags = Tag("country", "y") },
            new Node { Name = "a", Tags = Tag("country", "x") },
            new Node { Name = "b", Tags = Tag("country", "x") },
            new Node { Name = "c", Tags = Tag("country", "z") },
            new Node { Name = "h2", Carrier = "hydrogen", SurplusPrice = 1 },
            Labelled(new Demand { Name = "load", Node = "a", PowerMw = Named("shape"), Scale = Named("growth") }),
            new Demand { Name = "village", Node = "isle", PowerMw = 5 },
            new Fuel { Name = "gas", Price = 5, Emissions = Rates("co2", 0.05) },
            new Fuel { Name = "oil", Price = 9 },
            new Fuel { Name = "wood", Price = 2 },
            Buildable(new Generator { Name = "plant", Node = "a", Fuel = "gas", HeatRate = 8 }),
            Unit("old", 40, 0, "b") with { Fuel = "oil", HeatRate = 10, RampUp = 0.2, MaxCapacityFactor = 0.6, CapacityFactorPer = Window.Season, Emissions = Rates("so2", 0.1) },
            Unit("fading", 0, 5, "c") with { CapacityMw = Named("fall"), CanRetire = true },
            Yearly("fall", 30, 20, 10),
            Buildable(new Storage { Name = "store", Node = "a" }),
            new Storage { Name = "pond", Node = "b", CapacityMw = 10, EnergyMwh = 40 },
            Buildable(new Converter { Name = "turbine", From = "h2", To = "a", Efficiency = 0.5 }),
            Buildable(new Line { Name = "tie", From = "a", To = "b", Reactance = 0.1 }),
            new Line { Name = "twin", From = "a", To = "b", Reactance = 0.2, CapacityMw = 30 },
            new Line { Name = "spur", From = "b", To = "c", CapacityMw = 30 },
            Labelled(new Market { Name = "abroad", Node = "a", ImportMw = 10, ExportMw = 10, ImportPricePerMwh = 60 }),
            new Port { Asset = "plant", Node = "h2", Efficiency = 0.1 },
            new FuelOption { Asset = "plant", Fuel = "wood" },
            new Segment { Asset = "plant", FromShare = 0.5, PricePerMwh = 20 },
            new Policy { Name = "cap", Quantity = Quantity.Emissions, Max = 500, ViolationPrice = 80 },
            new Policy { Name = "labels", Steps = "tag.peak=yes", Price = 1 },
            new ExtraTerm { Of = "labels", Quantity = Quantity.Output, Assets = "technology=first", WeightTag = "rate" },
            new ExtraTerm { Of = "labels", Quantity = Quantity.Flow, Assets = "technology=first", WeightTag = "rate" },
            new ExtraTerm { Of = "labels", Quantity = Quantity.Served, Assets = "technology=first", WeightTag = "rate" },
            new Reserve { Name = "spin", Each = "tag.country", RequirementMw = 5, ShortfallPrice = 200 },
            new Reserve { Name = "slow", RequirementMw = 5, ShortfallPrice = 100 },
            new ReserveOffer { Product = "spin" },
            new ReserveMargin { Name = "margin", Each = "node", CountLines = true, ShortfallPrice = 300 });
    }

    /// <summary>Sets a setting such as "options.trade", or the first row's cell in a column such as "lines.loss".</summary>
    public static Case Set(this Case @case, string key, object? content)
    {
        if (CaseSchema.Settings.FirstOrDefault(setting => setting.Key == key) is { } found)
        {
            var copy = @case with { Time = @case.Time with { }, Economics = @case.Economics with { }, Planning = @case.Planning with { }, Options = @case.Options with { } };
            found.Column.Set(found.Holder(copy), Typed(found.Column, content));
            return copy;
        }

        var parts = key.Split('.', 2);
        var table = CaseSchema.Tables.Single(each => each.Name == parts[0]);
        var (column, row) = (table.Columns.Single(each => each.Name == parts[1]), table.Rows(@case)[0] with { });
        column.Set(row, Typed(column, content));
        return @case.WithRows(table, [row, .. table.Rows(@case).Skip(1)]);
    }

    private static object? Typed(Column column, object? content) => content switch
    {
        string text when column.Type == typeof(Selector) => new Selector(text),
        string text when column.Type == typeof(Value) => Named(text),
        int or double when column.Type == typeof(Value) => (Value)Convert.ToDouble(content, CultureInfo.InvariantCulture),
        int or double => Convert.ChangeType(content, column.Type, CultureInfo.InvariantCulture),
        _ => content,
    };
}
