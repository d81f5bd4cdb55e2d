using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Formulation.Measures;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// Σ credit · capacity + shortfall ≥ (1 + margin) · demand in each area: once a year at its peak, or in every step, where a
/// store counts firm[t] ≤ credit · capacity and sustain · firm[t] ≤ level[t].
/// </summary>
internal static class ReserveMargins
{
    public static void Add(Model model)
    {
        // With all capacity given, a yearly margin decides nothing.
        foreach (var margin in model.Case.ReserveMargins.Where(margin => model.Invests || margin.EveryStep))
        {
            var area = new Area(margin.Nodes, margin.Each, ElectricByDefault: true);
            var credits = Credits(model, margin, area).ToLookup(entry => entry.Group, entry => (entry.Asset, entry.Credit));
            var demands = model.Operations.OfType<DemandOperation>().ToLookup(demand => (area.GroupOf(model.Index, model.Index.Node(demand.Demand.Node)), demand.Year));
            foreach (var group in area.Groups(model.Index))
            {
                var account = new Account(margin, "reserve margin", group, margin.EveryStep ? Window.Step : Window.Year);
                foreach (var year in model.Years)
                {
                    if (margin.EveryStep)
                        PostEveryStep(model, margin, account, year, credits[group], [.. demands[(group, year)]]);
                    else
                        PostPeak(model, margin, account, year, credits[group], [.. demands[(group, year)]]);
                }

                var shortfall = !margin.EveryStep && margin.ShortfallPrice is { } price ? new BreachPrice(CostCategory.CapacityShortfall, model[price]) : null;
                account.Close(model.Program, model.Costs, Model.Stretches(model.Years, account.Window), _ => (0, double.PositiveInfinity), shortfall);
                model.Limits.Add(account);
            }
        }
    }

    private static IEnumerable<(string Group, Asset Asset, Profile Credit)> Credits(Model model, ReserveMargin margin, Area area)
    {
        var index = model.Index;
        foreach (var line in model.Case.Lines.Where(_ => margin.CountLines))
        {
            foreach (var (group, inward) in area.Crossings(index, line).Where(crossing => !model.Horizon.AvailabilityOf(line, crossing.Inward).IsZero))
                yield return (group, line, line.CapacityCredit is { } stated ? model[stated] : model.Horizon.AvailabilityOf(line, inward));
        }

        // A converter that draws on the area can stand still, and so never counts against it.
        static double Delivered(double credit, double efficiency) => credit * Math.Max(0, efficiency);

        // A store without a power limit says nothing about firm power.
        foreach (var plant in model.Case.Assets.OfType<Plant>().Where(plant => plant is not Storage || double.IsFinite(model[plant.CapacityMw].Max)))
        {
            var site = Measure.SiteOf(index, plant, Quantity.Output);
            if (area.GroupOf(index, site) is not { } group)
                continue;
            var credit = plant.CapacityCredit is { } stated ? model[stated] : model.Horizon.AvailabilityOf(plant);
            if (plant is not Converter converter)
                yield return (group, plant, credit);
            else if (index.Node(converter.From) is var source && area.GroupOf(index, source) != group && (margin.CountLines || source.Carrier != site.Carrier))
                yield return (group, plant, converter.RatedOn == Rating.Input ? credit.With(model[converter.Efficiency], Delivered) : credit);
        }
    }

    private static void PostPeak(Model model, ReserveMargin margin, Account account, Year year, IEnumerable<(Asset Asset, Profile Credit)> credits,
        DemandOperation[] demands)
    {
        var (peak, left) = (new List<(Step Step, double Hours)>(), margin.PeakHours);
        foreach (var step in year.Steps.OrderByDescending(step => demands.Sum(demand => demand.Asked[step])))
        {
            peak.Add((step, margin.PeakHours > 0 ? Math.Min(left, step.Weight) : 1));
            if ((left -= peak[^1].Hours) <= 0)
                break;
        }

        double AtPeak(Profile profile) => peak.Sum(each => each.Hours * profile[each.Step]) / peak.Sum(each => each.Hours);
        foreach (var (asset, credit) in credits)
            account.Post(new Posting(new Sole(asset), year, null, new Sum().Add(AtPeak(credit), model.Power[asset.Name].InService[year.Index])));
        foreach (var demand in demands)
            account.Post(new Posting(demand, year, null, new Sum().Add(-(1 + model[margin.Margin][year]) * AtPeak(demand.Asked))));
    }

    private static void PostEveryStep(Model model, ReserveMargin margin, Account account, Year year, IEnumerable<(Asset Asset, Profile Credit)> credits,
        DemandOperation[] demands)
    {
        foreach (var (asset, credit) in credits)
        {
            var capacity = model.Power[asset.Name].InService[year.Index];
            if (asset is not Storage || margin.SustainH == 0)
            {
                account.Post(new Posting(new Sole(asset), year, step => credit[step] * capacity));
            }
            else if (model.Stores.FirstOrDefault(store => store.Year == year && store.Store.Name == asset.Name) is { } store)
            {
                var firm = model.Columns(store, "firm power");
                model.EachStep(store, "firm power", step => firm[step] <= credit[step] * store.Capacity);
                model.EachStep(store, "firm energy", step => margin.SustainH * firm[step] <= store.Level(step));
                account.Post(store.Posting(step => firm[step]));
            }
        }

        var factor = 1 + model[margin.Margin][year];
        foreach (var demand in demands)
            account.Post(demand.Posting(step => -factor * demand.Asked[step]));
        if (margin.ShortfallPrice is { } price)
        {
            var shortfall = model.Decide(new Label("reserve margin breach", $"{margin.Name} {account.Group}", year.Label), 0, double.PositiveInfinity);
            model.Costs.Yearly(CostCategory.CapacityShortfall, new Sole(margin), year, model[price][year], shortfall);
            account.Post(new Posting(new Sole(margin), year, _ => shortfall));
        }
    }
}
