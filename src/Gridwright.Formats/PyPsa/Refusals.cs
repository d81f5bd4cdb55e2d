using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>Names the features of a network that would change its optimum and are not read.</summary>
internal static class Refusals
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly string[] Tables = ["carriers", "loads", "generators", "links", "lines", "transformers", "storage_units", "stores"];

    /// <summary>Attributes that do nothing only at their default; NaN is unset.</summary>
    private static readonly Dictionary<string, double> Defaults = new()
    {
        ["p_nom_mod"] = 0,
        ["s_nom_mod"] = 0,
        ["e_nom_mod"] = 0,
        ["p_nom_set"] = double.NaN,
        ["s_nom_set"] = double.NaN,
        ["e_nom_set"] = double.NaN,
        ["e_sum_min"] = -Infinity,
        ["e_sum_max"] = Infinity,
        ["overnight_cost"] = double.NaN,
        ["fom_cost"] = 0,
        ["marginal_cost_storage"] = 0,
        ["spill_cost"] = 0,
        ["max_growth"] = Infinity,
        ["phase_shift_min"] = 0,
        ["phase_shift_max"] = 0,
    };

    public static void Check(Network network)
    {
        foreach (var file in network.FileNames.Where(name => name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)).Select(name => name[..^4].ToLowerInvariant()))
        {
            var feature = file is "processes" or "scenarios" ? file : file.EndsWith("-pw", StringComparison.Ordinal) ? "piecewise curves" : null;
            if (feature is not null && network.Open(file) is { RowCount: > 0 } table)
                network.Problems.Error(new Origin(table.File), "",
                    $"The network uses {feature}, which Gridwright does not read from PyPSA. Remove the file, or model it in a converted case.");
            if (file.Split('-', 2) is [var kind, var attribute] && Tables.Contains(kind))
                CheckSeries(network, kind, attribute);
        }

        foreach (var item in Tables.SelectMany(network.Items))
        {
            foreach (var attribute in item.Attributes.Where(attribute => IsUsed(item, attribute, isSeries: false)))
                item.Refuse(attribute);
        }
    }

    private static void CheckSeries(Network network, string kind, string attribute)
    {
        if (Defaults.ContainsKey(attribute) || IsUnreadSetting(kind, attribute))
        {
            foreach (var item in network.Items(kind).Where(item => IsUsed(item, attribute, isSeries: true)))
                item.Refuse(attribute);
        }
        else if (attribute is "p_set" or "p_max_pu" or "inflow")
        {
            // Its titles are checked even if the table of components is lost.
            network.SeriesOf(kind, attribute);
        }
    }

    /// <summary>Reactive power and voltage settings play no part in PyPSA's optimisation either.</summary>
    private static bool IsUnreadSetting(string kind, string attribute) => attribute.EndsWith("_set", StringComparison.Ordinal)
        && (kind, attribute) is not (("loads" or "generators" or "links", "p_set") or ("storage_units", "state_of_charge_set") or (_, "q_set" or "v_mag_pu_set"));

    private static bool IsUsed(Item item, string attribute, bool isSeries)
    {
        if (attribute == "maintainable")
            return item.Flag(attribute);
        double? idle = attribute == "sign" ? (item.Kind == "loads" ? -1 : 1)
            : item.Kind == "links" && attribute.StartsWith("delay", StringComparison.Ordinal) ? 0
            : Defaults.TryGetValue(attribute, out var known) ? known
            : IsUnreadSetting(item.Kind, attribute) && (isSeries || attribute is "p_set" or "e_set" or "p_dispatch_set" or "p_store_set") ? double.NaN
            : null;
        return idle is { } value && Array.Exists(item.Numbers(attribute, double.NaN), number => !double.IsNaN(number) && number != value);
    }
}
