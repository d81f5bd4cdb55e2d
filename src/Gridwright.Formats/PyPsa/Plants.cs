using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>Translates generators and links.</summary>
internal sealed class Plants(Network network, Assets assets, EmissionLimits limits)
{
    public Generator Generator(Item item)
    {
        // PyPSA counts emissions on the fuel, and with a weight of their own.
        var weights = Network.Zip(network.Emitting, network.Objective, (emitting, paid) => emitting == paid ? 1 : emitting / paid);
        var perFuel = Network.Zip(weights, item.Numbers("efficiency", 1), (a, b) => a / b);
        return Operated(new Generator { Node = item.Bus("bus"), Emissions = limits.RatesOf(item, item.Text("carrier"), perFuel) }, item);
    }

    /// <summary>A link that only moves one carrier, without loss or cost, is a line; any other is a converter.</summary>
    public (Asset Asset, List<Port> Ports) Link(Item item, Func<string, string> carrierOf)
    {
        var converter = Operated(new Converter { From = item.Bus("bus0"), To = item.Bus("bus1"), Efficiency = item.Value("efficiency", 1) }, item);
        List<Port> ports =
        [
            .. from title in item.Attributes
               where title.StartsWith("bus", StringComparison.Ordinal) && int.TryParse(title[3..], out var number) && number >= 2 && item.Text(title).Length > 0
               select new Port { Origin = item.Origin, Asset = converter.Name, Node = item.Bus(title), Efficiency = item.Value($"efficiency{title[3..]}", 1) },
        ];
        if (converter.To.Length == 0)
            item.Error("bus1", "This cell must be filled.");
        var least = item.Numbers("p_min_pu");
        var isPlain = ports.Count == 0 && converter.From != converter.To && carrierOf(converter.From) == carrierOf(converter.To)
            && least.Max() <= 0 && item.Numbers("p_max_pu", 1).Min() >= 0 && !item.Flag("committable")
            && converter is { FixedOutputMw: null } && converter.Efficiency == 1 && converter.VariableCostPerMwh == 0 && converter.QuadraticCost == 0
            && converter.RampUp == double.PositiveInfinity && converter.RampDown == double.PositiveInfinity;
        if (!isPlain)
            return (converter, ports);
        var reverse = item.Value("p_min_pu reversed", Array.ConvertAll(least, share => 0 - share));
        var forward = converter.Availability;
        var line = new Line { From = converter.From, To = converter.To, Availability = forward, ReverseAvailability = reverse == forward ? null : reverse };
        return (assets.Sized(line, item, "p_nom"), ports);
    }

    private T Operated<T>(T plant, Item item)
        where T : Plant
    {
        if (network.Version is { Major: 0 } && !double.IsNaN(item.Number("p_set", double.NaN)))
            item.Warn("p_set", $"This fixes the output of '{item.Name}', as in PyPSA 1.0 and later. Clear the cell if it is a power flow's set point.");
        var operated = (Plant)plant with
        {
            Availability = item.Value("p_max_pu", 1),
            MinOutput = item.Value("p_min_pu"),
            FixedOutputMw = item.Setting("p_set"),
            VariableCostPerMwh = item.Value("marginal_cost"),
            QuadraticCost = item.Value("marginal_cost_quadratic"),
            RampUp = Ramp(item, "ramp_limit_up", "ramp_limit_start_up"),
            RampDown = Ramp(item, "ramp_limit_down", "ramp_limit_shut_down"),
            InitialOutputMw = item.Number("p_init", double.NaN) is var initial and not double.NaN ? initial : null,
        };
        if (item.Flag("committable"))
            operated = new Commitments(network).Commit(operated, item);
        else if (item.Number("up_time_before", 1) <= 0 && (operated.RampUp != double.PositiveInfinity || operated.RampDown != double.PositiveInfinity))
            item.Refuse("up_time_before", "a ramp from standstill without being committable");
        return assets.Sized((T)operated, item, "p_nom");
    }

    /// <summary>PyPSA's limits are per snapshot, and one that is unset counts as 1 if its partner is set.</summary>
    private Value Ramp(Item item, string limit, string partner)
    {
        var stated = item.Number(partner, double.NaN);
        var unset = double.IsNaN(stated) || (network.Version is { Major: 0 } && stated == 1) ? double.PositiveInfinity : 1;
        var limits = item.Numbers(limit, double.NaN);
        return limits is [double.NaN] && double.IsInfinity(unset) ? unset
            : item.Value(limit, Network.Zip(limits, network.Durations, (share, hours) => (double.IsNaN(share) ? unset : share) / hours));
    }
}
