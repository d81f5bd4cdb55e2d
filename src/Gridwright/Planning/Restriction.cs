using Gridwright.Cases;

namespace Gridwright.Planning;

/// <summary>Applies a case's switches by taking out what they turn off, so that no family has to ask.</summary>
internal static class Restriction
{
    public static Case Apply(Case @case)
    {
        var (options, index) = (@case.Options, new CaseIndex(@case));
        bool Kept(string node) => node.Length == 0 || (index.Node(node).Active && index.Selects(options.Nodes, index.Node(node)));
        var inside = index.Components.Where(component => component.Active && Kept(component.Home) && Kept(component.FarEnd)
            && (component is not Generator generator || (Kept(generator.CaptureNode) && (generator.Fuel.Length == 0 || index.Fuel(generator.Fuel).Active)))
            && index.Ports[component.Name].All(port => Kept(port.Node)) && (options.Trade || component is not (Line or Market))).Select(component => component.Name).ToHashSet();
        T[] Keep<T>(IReadOnlyList<T> components)
            where T : Component =>
            [.. components.Where(component => inside.Contains(component.Name) && (component is not Asset { RetrofitOf.Length: > 0 } retrofit || inside.Contains(retrofit.RetrofitOf)))];

        return @case with
        {
            Nodes = [.. @case.Nodes.Where(node => Kept(node.Name))],
            Demands = Keep(@case.Demands),
            Generators = Keep(@case.Generators),
            Storage = Keep(@case.Storage),
            Converters = Keep(@case.Converters),
            Lines = Keep(@case.Lines),
            Markets = Keep(@case.Markets),
            FuelOptions = [.. @case.FuelOptions.Where(option => index.Fuel(option.Fuel).Active)],
            Policies = [.. @case.Policies.Where(policy => policy.Active)],
            Reserves = [.. @case.Reserves.Where(reserve => options.Reserves && reserve.Active)],
            ReserveOffers = options.Reserves ? @case.ReserveOffers : [],
            ReserveMargins = [.. @case.ReserveMargins.Where(margin => options.ReserveMargins && margin.Active)],
        };
    }
}
