using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>Makes one unit, committed by step, of a committable generator or link.</summary>
internal sealed class Commitments(Network network)
{
    private const double Unset = double.NaN;

    public Plant Commit(Plant plant, Item item)
    {
        var size = item.Number("p_nom");
        if (item.Flag("p_nom_extendable"))
            item.Refuse("committable", "committable together with p_nom_extendable");
        if (item.Flag("p_nom_extendable") || size <= 0)
            return plant;

        var wasOn = item.Number("up_time_before", 1) > 0;
        var unit = Ramped(plant, item) with
        {
            Commitment = CommitmentPeriod.Step,
            NoLoadCostPerH = item.Value("stand_by_cost"),
            StartUpCostPerMw = Unweighted(item, "start_up_cost", size),
            ShutDownCostPerMw = Unweighted(item, "shut_down_cost", size),
            MinUpH = Hours(item, "min_up_time"),
            MinDownH = Hours(item, "min_down_time"),
            InitialOutputMw = wasOn ? plant.InitialOutputMw : null,
        };
        if (network.Periods.Count > 1)
        {
            // PyPSA carries the state from one period into the next, and a model year starts afresh.
            if (unit.MinUpH + unit.MinDownH > 0 || unit.StartUpCostPerMw != 0 || unit.ShutDownCostPerMw != 0
                || (unit.MaxStartOutput ?? unit.MaxStopOutput) is not null)
                item.Refuse("committable", "start or stop costs, up or down times or ramp limits of a committable component over several periods");
            return unit with { InitialOutputMw = null };
        }

        var (upBefore, downBefore) = (item.Number("up_time_before", 1), item.Number("down_time_before"));
        var before = wasOn ? upBefore : downBefore;
        unit = unit with { InitialOn = wasOn, InitialHours = before > 0 ? before * network.Durations[0] : double.PositiveInfinity };
        return wasOn && downBefore > 0 && item.Number("min_down_time") > downBefore ? StoppedAtOnce(unit, item) : unit;
    }

    /// <summary>
    /// PyPSA's two ramp rows also hold across a start and a stop. So the upward one asks for start_up − up before a stop, and the
    /// downward one for shut_down − down after a start.
    /// </summary>
    private Plant Ramped(Plant plant, Item item)
    {
        var (atStart, beforeStop) = Edges(item, "ramp_limit_up", "ramp_limit_start_up");
        var (atStop, afterStart) = Edges(item, "ramp_limit_down", "ramp_limit_shut_down");
        return plant with { MaxStartOutput = atStart, MinStopOutput = beforeStop, MaxStopOutput = atStop, MinStartOutput = afterStart };
    }

    private (Value? Most, double? Least) Edges(Item item, string limit, string partner)
    {
        var (ramps, stated) = (item.Numbers(limit, Unset), item.Number(partner, Unset));
        var isSet = !double.IsNaN(stated) && !(network.Version is { Major: 0 } && stated == 1);
        if (!isSet && Array.TrueForAll(ramps, double.IsNaN))
            return (null, null);

        bool HasRow(double ramp) => isSet || !double.IsNaN(ramp);
        var (edge, ample, lowest) = (isSet ? stated : 1, Math.Max(1, item.Numbers("p_max_pu", 1).Max()), item.Numbers("p_min_pu").Min());
        var floors = Array.ConvertAll(ramps, ramp => HasRow(ramp) ? edge - (double.IsNaN(ramp) ? 1 : ramp) : double.NegativeInfinity);
        var isPlain = Array.TrueForAll(floors, floor => floor == floors[0]) && floors[0] is >= 0 and <= 1;
        if (!isPlain && floors.Max() > lowest)
            item.Refuse(limit, $"a least output beside a start or stop ({partner} less {limit}) that is above p_min_pu and changes in time or lies outside 0 to 1");
        else if (floors.Max() > Math.Max(0, lowest) + 1e-9)
            item.Warn(partner, $"As in PyPSA, '{item.Name}' must give at least {Value.Text(Math.Round(floors[0], 9))} of p_nom "
                + $"{(limit == "ramp_limit_up" ? "before a stop" : "after a start")}. To lift that, lower {partner} to {limit} plus p_min_pu.");
        return (item.Value(partner, Array.ConvertAll(ramps, ramp => HasRow(ramp) ? edge : ample)), isPlain ? floors[0] : null);
    }

    /// <summary>A start is paid once, where a native one is paid as often as its step occurs.</summary>
    private Value Unweighted(Item item, string attribute, double size)
    {
        if (item.Number(attribute) is not (not 0 and var cost))
            return 0;
        var period = network.IsMultiPeriod ? network.PeriodWeight(network.Periods[0], "objective") : 1;
        if (period != 0 && !network.Objective.Contains(0))
            return item.Value(attribute, Network.Zip(network.Durations, network.Objective, (hours, weight) => cost / size * hours / (weight * period)));
        item.Refuse(attribute, $"{attribute} with an objective weight of 0");
        return 0;
    }

    /// <summary>PyPSA counts snapshots. One of them is no limit.</summary>
    private double Hours(Item item, string attribute)
    {
        if (item.Number(attribute) is not (> 1 and var snapshots))
            return 0;
        if (network.Durations.Distinct().Count() > 1)
            item.Refuse(attribute, $"{attribute} in a network with storage whose snapshots differ in their stores weight");
        return snapshots * network.Durations[0];
    }

    /// <summary>No output with a minimum above zero stops the unit in the first snapshot; its down time does the rest.</summary>
    private Plant StoppedAtOnce(Plant unit, Item item)
    {
        item.Warn("down_time_before", $"'{item.Name}' also has an up_time_before, which is 1 unless given. As in PyPSA, it was on, "
            + "stops in the first snapshot and serves its whole min_down_time. Set up_time_before to 0 if it was off.");
        if (item.Numbers("p_set", Unset)[0] is not (0 or double.NaN))
            item.Error("p_set", $"'{item.Name}' must be off in the first snapshot, so it cannot have an output there. Clear that cell or down_time_before.");
        Value First(string attribute, double otherwise, double first) =>
            item.Value(attribute, [first, .. Network.Zip(item.Numbers(attribute, otherwise), network.Durations, (number, _) => number).Skip(1)]);
        return unit with { FixedOutputMw = First("p_set", Unset, 0), MinOutput = First("p_min_pu", 0, 1), Availability = First("p_max_pu", 1, 1) };
    }
}
