using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formulation.Families;
using Gridwright.Formulation.Measures;

namespace Gridwright.Formulation;

/// <summary>
/// Finds assets that differ in nothing but capacity and its costs. All their constraints scale with capacity, so running
/// them as one, and sharing the result in proportion, is exact.
/// </summary>
internal static class Interchangeable
{
    public static IEnumerable<List<Stock>> Group(Model model)
    {
        var terms = Terms.AllOf(model).Where(term => Quantities.IsFlow(term.Quantity)).ToList();
        var offers = model.Case.ReserveOffers.Select(offer => offer.Product).Distinct().ToList();
        var columns = CaseSchema.Tables.ToDictionary(table => table.RowType, table => table.Columns.Where(ShapesOperation).ToList());
        return model.Power.Values.GroupBy(stock => Signature(model, stock, columns[stock.Asset.GetType()], terms, offers), new SequenceComparer())
            .Select(group => group.ToList());
    }

    /// <summary>Whether all that the plant does is in proportion to its capacity.</summary>
    public static bool ScalesWithCapacity(Plant plant) =>
        plant is { FixedOutputMw: null, InitialOutputMw: null } && plant.QuadraticCost == 0 && (plant.NoLoadCostPerH == 0 || plant.Commitment == CommitmentPeriod.Step)
        && (plant is not Storage store || (store is { FixedLevelMwh: null, InitialLevelMwh: null or 0 } && store.InflowMw == 0 && store.ChargeQuadraticCost == 0));

    /// <summary>Every declared column counts unless it is known to be about capacity, so a new column is safe by default.</summary>
    private static bool ShapesOperation(Column column) =>
        column.Property.DeclaringType!.IsSubclassOf(typeof(Asset)) && !column.Rule.Yearly && column.Property.Name != nameof(Plant.CapacityCredit);

    private static List<object?> Signature(Model model, Stock stock, List<Column> columns, List<Measure> terms, List<string> products)
    {
        var (asset, index) = (stock.Asset, model.Index);
        var alone = asset is Line { Reactance: not null } or Storage { DurationH: null } or Storage { Cycle: Window.Horizon } or Plant { CapacityFactorPer: Window.Horizon }
            || asset is Storage { Exclusive: true }
            || (asset is Plant { Commitment: CommitmentPeriod.Step } && model.Case.Options is { Commitment: CommitmentDetail.Unit, Integers: true })
            || (asset is Plant plant && !ScalesWithCapacity(plant))
            || stock.InService.Any(capacity => double.IsInfinity(capacity.Constant))
            || index.Ports.Contains(asset.Name) || index.FuelOptions.Contains(asset.Name);
        if (alone)
            return [asset.Name];

        object? Content(object? cell) => cell is Value value ? model[value] : cell;
        List<object?> signature = [asset.Kind, Content((asset as Storage)?.CapacityCredit)];
        if (asset is Plant { Commitment: CommitmentPeriod.Step })
            signature.AddRange(asset.UnitSizeMw is { } size ? [size] : stock.InService.Select(capacity => (object?)capacity.Constant));
        foreach (var (name, cell) in columns.SelectMany(column => column.Cells(asset).OrderBy(cell => cell.Name, StringComparer.Ordinal)))
            signature.AddRange(name, Content(cell));
        foreach (var segment in index.Segments[asset.Name])
            signature.AddRange(segment.FromShare, Content(segment.PricePerMwh), Content(segment.HeatRate));
        foreach (var term in terms)
            signature.Add(term.Counts(index, asset) ? (term.RateOf(index, asset), term.GroupOf(index, asset)) : null);
        foreach (var offer in products.Select(product => ReserveOffers.OfferOf(model, asset, product)))
            signature.Add(offer is null ? null
                : (model[offer.MaxShare], model[offer.CostPerMwH], offer with { Assets = default, MaxShare = 0, CostPerMwH = 0, Origin = default }));
        return signature;
    }

    private sealed class SequenceComparer : IEqualityComparer<List<object?>>
    {
        public bool Equals(List<object?>? x, List<object?>? y) => x!.SequenceEqual(y!);

        public int GetHashCode(List<object?> items) => items.Aggregate(0, HashCode.Combine);
    }
}
