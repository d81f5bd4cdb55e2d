using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>What a planner should know about one year's operation. Each kind makes one warning, which names its largest instance.</summary>
internal sealed class Misgivings(Reading reading, Year year)
{
    /// <summary>Amounts below this share of the flows beside them are not worth a warning.</summary>
    public const double Slight = 1e-6;

    private readonly List<(string Kind, double Mwh, string Text)> found = [];

    public IEnumerable<string> Warnings =>
        from instance in found
        group instance by instance.Kind into same
        let others = same.Count() - 1
        select same.MaxBy(each => each.Mwh).Text
            + (others == 0 ? "" : $" So {(others > 1 ? "do" : "does")} {others} more; {Amount(same.Sum(each => each.Mwh))} MWh a year in all.");

    public static string Describe(Step step) => string.Create(
        CultureInfo.InvariantCulture,
        $"step {step.Number}{(step.Moment.Label.Length > 0 ? $" ({step.Moment.Label})" : "")}{(step.Year.Label > 0 ? $" of {step.Year.Label}" : "")}");

    public static string Amount(double value) => value.ToString(Math.Abs(value) >= 1000 ? "N0" : "G4", CultureInfo.InvariantCulture);

    /// <summary>Notes an amount in each step that should be zero, unless it is slight against the flow beside it.</summary>
    public void Note(string who, string what, double[] amount, double[] beside)
    {
        var (threshold, mwh) = (Slight * beside.Max(Math.Abs), Reading.Energy(year, amount));
        if (year.Steps[year.Own].Count(step => amount[step] > threshold) is not (> 0 and var count) || year.Steps[year.Own].MaxBy(step => amount[step]) is not { } worst)
            return;
        var when = $"in {count} step{(count > 1 ? "s" : "")}, most in {Describe(worst)} with {Amount(amount[worst])} MW";
        found.Add((what, mwh, $"{who} {what}: {Amount(mwh)} MWh a year {when}."));
    }

    /// <summary>A level follows durations and the books follow weights, so a cycle over steps that occur unequally often can make energy.</summary>
    public void NoteWeights(Storage store, double[] drawn, double[] discharge)
    {
        if (store is not { InitialLevel: null, InitialLevelMwh: null } || Formulation.Families.SeasonalStorage.Applies(store, year) || (store.Cycle == Window.Horizon && reading.Model.Years.Count > 1))
            return;
        var inflow = reading.Model[store.InflowMw];
        var (made, given) = (year.Steps.Sum(step => step.Weight * (drawn[step] - inflow[step])), Reading.Energy(year, discharge));
        var when = year.Label > 0 ? $" in {year.Label}" : "";
        if (given > 0 && made > 1e3 * Slight * given)
            found.Add(("weights", made,
                $"'{store.Name}' gives {Amount(made)} MWh a year more than it takes{when}, since its cycle joins steps that occur unequally often."));
    }

    /// <summary>A segment is filled in order only while fuel costs something; a credit on what is burnt can turn that round.</summary>
    public void NoteSegments(PlantOperation operation)
    {
        foreach (var (segment, above) in operation.Segments.Where(each => each.Segment.HeatRate is not null))
        {
            var due = reading.Trace(year, step => operation.Power[step] - segment.FromShare * operation.Capacity);
            double[] idle = [.. reading.Trace(year, step => above[step]).Zip(due, (filled, needed) => filled - Math.Max(0, needed))];
            Note($"'{operation.Plant.Name}'", "burns fuel for a segment that it does not run in", idle, reading.Trace(year, operation.Output));
        }
    }
}
