using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>Translates storage units and stores.</summary>
internal sealed class Stores(Network network, Assets assets, EmissionLimits limits)
{
    public Storage Unit(Item item)
    {
        var unit = new Storage
        {
            DurationH = item.Number("max_hours", 1),
            Availability = item.Value("p_max_pu", 1),
            MaxCharge = item.Value("p_min_pu reversed", Array.ConvertAll(item.Numbers("p_min_pu", -1), share => 0 - share)),
            ChargeEfficiency = item.Value("efficiency_store", 1),
            DischargeEfficiency = item.Value("efficiency_dispatch", 1),
            InflowMw = item.Value("inflow"),
            FixedLevelMwh = item.Setting("state_of_charge_set"),
        };
        return assets.Sized(Cycled(unit, item, item.Text("carrier"), "cyclic_state_of_charge", "state_of_charge_initial"), item, "p_nom");
    }

    /// <summary>A store has no power limit, and its cost is on the signed flow, so charging earns what discharging costs.</summary>
    public Storage Store(Item item, string busCarrier)
    {
        var store = new Storage
        {
            Technology = item.Text("carrier", busCarrier),
            MinLevel = item.Value("e_min_pu"),
            MaxLevel = item.Value("e_max_pu", 1),
            ChargeCostPerMwh = item.Value("marginal_cost reversed", Array.ConvertAll(item.Numbers("marginal_cost"), cost => 0 - cost)),
            ChargeQuadraticCost = item.Value("marginal_cost_quadratic"),
        };
        return assets.Sized(Cycled(store, item, store.Technology, "e_cyclic", "e_initial"), item, "e_nom");
    }

    private Storage Cycled(Storage store, Item item, string carrier, string cyclic, string initial)
    {
        var closesEachPeriod = network.IsMultiPeriod && item.Flag($"{cyclic}_per_period", network.Version is { Major: 0 });
        var restarts = network.IsMultiPeriod && !closesEachPeriod && item.Flag($"{initial}_per_period");
        var isCyclic = closesEachPeriod || (item.Flag(cyclic) && !restarts);

        // PyPSA counts the fall in level once, however often the snapshots recur.
        var emissions = limits.RatesOf(item, isCyclic ? "" : carrier, Network.Zip(network.Durations, network.Objective, (hours, weight) => hours / weight));
        if (emissions.Count > 0 && network.IsMultiPeriod)
            item.Refuse("carrier", "an emitting carrier in storage over several periods");
        return store with
        {
            Node = item.Bus("bus"),
            StandingLoss = item.Value("standing_loss"),
            VariableCostPerMwh = item.Value("marginal_cost"),
            QuadraticCost = item.Value("marginal_cost_quadratic"),
            Cycle = network.IsMultiPeriod && !closesEachPeriod && !restarts ? Window.Horizon : Window.Sequence,
            InitialLevelMwh = isCyclic ? null : item.Number(initial),
            Emissions = emissions,
        };
    }
}
