using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>Warns of the oddities of BlueSky that are reproduced and touch the case. Those that are plain slips have a scenario that corrects them.</summary>
internal static class Quirks
{
    public const string FixOm = "fix-om", FixHydro = "fix-hydro", FixLines = "fix-lines", FixLearning = "fix-learning", FixAll = "fix-all";

    /// <summary>No fleet is kept for less than this a GW-year, and none costs as much a MW-year.</summary>
    private const double LeastCostPerGw = 2e6;

    public static IReadOnlyList<string> Scenarios { get; } = [FixOm, FixHydro, FixLines, FixLearning, FixAll];

    public static void Warn(Study study, Supply supply, Plants plants, Trade trade)
    {
        WarnOfSlips(study, supply, trade);
        if (plants.Unlimited is [var first, ..])
        {
            study.Problems.Warn(first.Origin, "",
                "As in BlueSky, a unit outside T_disp without rows in CapFactorVRE.csv has unlimited output and a capacity credit of 1: "
                + $"{Listed(plants.Unlimited.Select(unit => unit.Name))}. Add the rows.");
        }

        WarnOfDesign(study, supply, plants);
        WarnOfTime(study);
    }

    private static void WarnOfSlips(Study study, Supply supply, Trade trade)
    {
        var (config, problems) = (study.Config, study.Problems);
        static string Remedy(string scenario) => $"To correct it, add --scenario {scenario} (or {FixAll}).";
        var highest = supply.FixedCosts.Entries.Values.Select(entry => entry.Values[0]).DefaultIfEmpty().Max();
        var hasSummer = study.Time.Seasons.Contains(TimeMap.Summer);
        if (highest > 0 && !hasSummer && !study.Corrects(FixOm))
            problems.Warn(supply.FixedCosts.Origin, "", $"As in BlueSky, no fixed O&M is charged, since no day is in season 2. {Remedy(FixOm)}");
        else if (highest is > 0 and < LeastCostPerGw && !study.Corrects(FixOm))
            problems.Warn(supply.FixedCosts.Origin, "",
                $"As in BlueSky, fixed O&M is 1,000 times too small: costs that look like $/MW-year are charged per GW. {Remedy(FixOm)}");
        else if (highest >= LeastCostPerGw && study.Corrects(FixOm))
            problems.Warn(supply.FixedCosts.Origin, "",
                "These costs look like $/GW-year already, and the scenario charges them per MW. Give them in $/MW-year, or drop the scenario.");

        if (!config.Reserves && !study.Corrects(FixHydro) && supply.Units.Exists(unit => unit.Is(Groups.Hydro) && unit is { Step: 2, CanHaveCapacity: true }))
            config.Warn("sw_reserves", $"As in BlueSky, with reserves off hydro step 2 is unlimited by water and can run flat out all year. {Remedy(FixHydro)}");
        if (config.Trade && trade.Unlimited is { } file)
            problems.Warn(file, "", $"As in BlueSky, the lines are unlimited, since none of the regions has an international link. {Remedy(FixLines)}");
        if (config.Learning != LearningMethod.Off && config.StartYear != config.Years[0] && !study.Corrects(FixLearning))
            config.Warn("start_year",
                $"As in BlueSky, every technology learns from a base of 10 MW, not from its fleet, since the start year is no model year. {Remedy(FixLearning)}");
    }

    private static void WarnOfDesign(Study study, Supply supply, Plants plants)
    {
        var config = study.Config;
        if (supply.Units.Exists(unit => unit.BuildYears.Length > 0))
        {
            config.Warn("sw_expansion", "As in BlueSky, a build is paid in full at once while its savings end with the last year, which penalises late builds. "
                + "For annuities, add --set \"generators.*.economic_life=30\" --set economics.cost_of_capital=0.07, with your own figures.");
        }

        var dropped = supply.Units.Where(unit => unit.Retires && Falls(config, unit.Standing)).ToList();
        if (dropped.Count > 0)
        {
            study.Problems.Warn(dropped[0].Origin, "", $"As in BlueSky, capacity that the supply curve drops later cannot retire early ({dropped.Count} units). "
                + "To allow it, add --set planning.retirement=oldest_first.");
        }

        if (plants.Dear > 0)
        {
            study.Problems.Warn(new Origin(config.File), "",
                $"As in BlueSky, load is shed at {Plants.LostLoadPrice} $/MWh, before {plants.Dear} dearer generators run, "
                + "while margins and reserves may not fall short at all. To change the price, add --set options.lost_load_price=5000.");
        }

        if (config.Reserves)
        {
            config.Warn("sw_reserves", "As in BlueSky, spinning and flex reserves cost 0.01 $/GWh, next to nothing, while regulation is priced per MWh. "
                + "To price them, convert the case and edit cost_per_mw_h in reserve_offers.csv.");
        }
    }

    private static void WarnOfTime(Study study)
    {
        var (config, time) = (study.Config, study.Time);
        if (config.Ramps && time.BlockCount < 24)
        {
            config.Warn("sw_ramp", (time.BlockCount == 1 ? "As in BlueSky, ramping has no effect with one block a day. "
                : $"As in BlueSky, output may change over a block of {24 / time.BlockCount} hours by only one hour's ramp rate, at {24 / time.BlockCount} times the cost. ")
                + "Choose a mapping with 24 blocks, such as d4h24.");
        }

        if (config.Calendar.Length > config.Years.Length)
        {
            config.Warn("sw_agg_years", "As in BlueSky, load and capacity are means over the years that a model year stands for, so its own peak need not be met. "
                + "List more years, or set sw_agg_years = 0.");
        }

        var types = time.Days.DistinctBy(day => day.DayType).Count();
        if (config.Temporal is ['d', .. var rest] && int.TryParse(rest.Split('h')[0], System.Globalization.CultureInfo.InvariantCulture, out var named) && named != types)
            config.Warn("sw_temporal", $"The mapping '{config.Temporal}' has {types} day types, not the {named} of its name. For others, edit its Map_day column.");
    }

    /// <summary>Whether the mean capacity of some model year is below that of the one before.</summary>
    private static bool Falls(RunConfig config, double[] standing)
    {
        var means = config.Calendar.Zip(standing).GroupBy(year => config.ModelYearOf(year.First), year => year.Second).Select(span => span.Average()).ToList();
        return means.Zip(means.Skip(1)).Any(pair => pair.Second < pair.First - 1e-6);
    }

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.Take(3)) + (names.Count() > 3 ? $" and {names.Count() - 3} more" : "");
}
