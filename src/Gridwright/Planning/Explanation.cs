using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Methods;
using Gridwright.Optimization.Programs;
using Gridwright.Results;

namespace Gridwright.Planning;

/// <summary>Says in the user's terms why a case is infeasible: what must move, by how much, where and when, and what forces it.</summary>
internal sealed class Explanation(Model model, MathProgram program)
{
    private const int MostBreaches = 5, MostCauses = 8, MostNames = 4;

    private static readonly TimeSpan LongestSearch = TimeSpan.FromMinutes(5);

    /// <summary>What the families that state an input are called, and its column. The others only carry a conflict from one input to another.</summary>
    private static readonly Dictionary<string, string> Inputs = new()
    {
        ["policy max"] = "the upper bound (max)",
        ["policy min"] = "the lower bound (min)",
        ["reserve"] = "the reserve requirement",
        ["reserve margin"] = "the reserve margin (margin)",
        ["min output"] = "the minimum output (min_output)",
        ["max output"] = "the available capacity (capacity_mw, availability)",
        ["nameplate"] = "the capacity (capacity_mw)",
        ["must take"] = "the priority dispatch (must_take)",
        ["must run"] = "the duty to run (must_run)",
        ["fixed output"] = "the given output (fixed_output_mw)",
        ["fixed level"] = "the given level (fixed_level_mwh)",
        ["min level"] = "the minimum level (min_level)",
        ["max level"] = "the energy capacity (energy_mwh, duration_h, max_level)",
        ["max charge"] = "the charging limit (max_charge)",
        ["min capacity factor"] = "the minimum capacity factor (min_capacity_factor)",
        ["max capacity factor"] = "the maximum capacity factor (max_capacity_factor)",
        ["ramp"] = "the ramp limit (ramp_up, ramp_down)",
        ["ramp up"] = "the ramp limit (ramp_up)",
        ["ramp down"] = "the ramp limit (ramp_down)",
        ["charge ramp"] = "the ramp limit (charge_ramp_up, charge_ramp_down)",
        ["min up time"] = "the minimum up time (min_up_h)",
        ["min down time"] = "the minimum down time (min_down_h)",
        ["initial state"] = "the initial state (initial_on, initial_hours)",
        ["line limit"] = "the line limit (capacity_mw, availability)",
        ["reverse line limit"] = "the line limit (capacity_mw, reverse_availability)",
        ["angle limit"] = "the angle limit (min_angle_deg, max_angle_deg)",
        ["import"] = "the import limit (import_mw)",
        ["export"] = "the export limit (export_mw)",
        ["min capacity"] = "the minimum capacity (min_capacity_mw)",
        ["max capacity"] = "the maximum capacity (max_capacity_mw)",
        ["min energy"] = "the minimum energy capacity (min_energy_mwh)",
        ["max energy"] = "the maximum energy capacity (max_energy_mwh)",
        ["energy limit"] = "the limits on energy capacity (min_energy_mwh, max_energy_mwh)",
        ["min duration"] = "the minimum duration (min_duration_h)",
        ["retrofit"] = "the capacity there is to retrofit",
        ["capacity built"] = "the build limit (max_build_mw_per_year)",
    };

    public static IReadOnlyList<string> Of(Model model, MathProgram program, SolveOptions options, CancellationToken stop)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop);
        patience.CancelAfter(LongestSearch);
        return Conflict.Find(program, Reluctance, options, patience.Token) is { } conflict
            ? [.. new Explanation(model, program).Lines(conflict)]
            : ["No single conflict was found. Give demands a lost_load_price and policies a violation_price to see what gives way."];
    }

    /// <summary>A target is the first thing to move, then demand; what a plant can do is the last.</summary>
    private static double Reluctance(Label label) => label.Family switch
    {
        "policy max" or "policy min" or "reserve" or "reserve margin" => 1,
        "balance" => 30,
        _ => Inputs.ContainsKey(label.Family) ? 1000 : 100_000,
    };

    private static string Name(Label label) =>
        Inputs.GetValueOrDefault(label.Family) ?? (label.Family.StartsWith("offer ", StringComparison.Ordinal) ? "the reserve offer (max_share)" : $"the {label.Family}");

    private static string Some(List<string> items, string separator = ", ") =>
        string.Join(separator, items.Take(MostNames)) + (items.Count > MostNames ? $" and {items.Count - MostNames} more" : "");

    private IEnumerable<string> Lines(Conflict conflict)
    {
        var breaches = conflict.Breaches.GroupBy(breach => (program.RowLabels[breach.Row].Family, program.RowLabels[breach.Row].Owner, IsShort: breach.Amount > 0))
            .OrderByDescending(same => same.Sum(breach => Math.Abs(breach.Amount))).ToList();
        foreach (var same in breaches.Take(MostBreaches))
        {
            var (label, worst) = (program.RowLabels[same.First().Row], same.MaxBy(breach => Math.Abs(breach.Amount)));
            var amount = $"{(same.Count() > 1 ? "up to " : "")}{Misgivings.Amount(Math.Abs(worst.Amount))} {UnitOf(label)}".TrimEnd();
            var when = When(program.RowLabels, same.Select(breach => breach.Row));
            yield return label.Family == "balance"
                ? same.Key.IsShort ? $"The node '{label.Owner}' is short of {amount}{when}; without a lost_load_price all demand must be served." : $"The node '{label.Owner}' has {amount} too much{when}; without a surplus_price none may be discarded."
                : $"{char.ToUpperInvariant(Name(label)[0])}{Name(label)[1..]} of '{label.Owner}' is {(same.Key.IsShort ? "missed" : "exceeded")} by {amount}{when}.";
        }

        if (breaches.Count > MostBreaches)
            yield return $"{breaches.Count - MostBreaches} smaller breaches go with these.";
        var causes = conflict.Rows.Select(row => (Labels: program.RowLabels, Index: row)).Concat(conflict.Columns.Select(column => (Labels: program.ColumnLabels, Index: column)))
            .Where(cause => cause.Labels[cause.Index].Family is var family && (Inputs.ContainsKey(family) || family.StartsWith("offer ", StringComparison.Ordinal)))
            .GroupBy(cause => (cause.Labels, Name: Name(cause.Labels[cause.Index])), cause => cause.Index);
        foreach (var same in causes.Take(MostCauses))
            yield return $"It conflicts with {same.Key.Name} of {Some([.. same.Select(index => $"'{same.Key.Labels[index].Owner}'").Distinct()])}{When(same.Key.Labels, same)}.";
        if (conflict.Rows.Where(row => program.RowLabels[row].Family == "balance").ToList() is { Count: > 0 } nodes && breaches.TrueForAll(same => same.Key.Family != "balance"))
            yield return $"It conflicts with the demand that must be served at {Some([.. nodes.Select(row => $"'{program.RowLabels[row].Owner}'").Distinct()])}{When(program.RowLabels, nodes)}.";
        if (conflict.NeedsIntegers)
            yield return "It arises only because units are built or run whole: with options.integers = false the case can be met.";
    }

    private string UnitOf(Label label)
    {
        var account = model.Limits.Concat(model.Balances).FirstOrDefault(each => label.Owner == (each.Group.Length > 0 ? $"{each.Owner.Name}, {each.Group}" : each.Owner.Name)
            && each.Owner is Node == (label.Family == "balance"));
        var perStep = account?.Window == Window.Step;
        return label.Family switch
        {
            "policy max" or "policy min" => (account?.Owner as Policy)?.Quantity switch
            {
                null => "",
                Quantity.Emissions or Quantity.Captured => perStep ? "t/h" : "t",
                Quantity.FuelUse => "fuel units",
                Quantity.Annuity or Quantity.Investment => model.Case.Currency,
                Quantity.Capacity or Quantity.Built => "MW",
                Quantity.Level or Quantity.EnergyCapacity => "MWh",
                _ => perStep ? "MW" : "MWh",
            },
            "balance" => perStep ? "MW" : "MWh",
            "angle limit" => "degrees",
            "must run" or "min up time" or "min down time" or "initial state" => "units",
            var family => family.Contains("level") || family.Contains("energy") || family.Contains("factor") || family.Contains("storage") ? "MWh" : "MW",
        };
    }

    /// <summary>" in steps 3-7, 12 of 2030"</summary>
    private string When(Labels labels, IEnumerable<int> entries)
    {
        var years = entries.GroupBy(index => labels[index].Period).OrderBy(year => year.Key).Select(year =>
        {
            int[] steps = [.. year.Where(index => labels.Slot[index] != Slot.None).Select(index => program.Slots[labels.Slot[index]].Position + 1).Distinct().Order()];
            var runs = steps.Select((step, i) => (step, Run: step - i)).GroupBy(each => each.Run, each => each.step)
                .Select(run => string.Create(CultureInfo.InvariantCulture, $"{run.First()}{(run.Count() > 1 ? $"-{run.Last()}" : "")}")).ToList();
            return string.Join(" of ", new[] { runs.Count > 0 ? $"step{(steps.Length > 1 ? "s" : "")} {Some(runs)}" : "", year.Key > 0 ? $"{year.Key}" : "" }.Where(part => part.Length > 0));
        }).Where(text => text.Length > 0).ToList();
        return years.Count > 0 ? $" in {Some(years, "; ")}" : "";
    }
}
