using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>The representative hours. They become steps in their own order, or in the order in which storage passes through them.</summary>
internal sealed class Hours
{
    private readonly ProblemList problems;
    private readonly string[] titles;
    private (int Hour, string Sequence, double Duration)[] plan;

    public Hours(Sheet sheet, ProblemList problems)
    {
        (Sheet, this.problems) = (sheet, problems);
        Weights = [.. sheet.Entries.Select(hour => hour.Number("hours"))];
        titles = [.. Weights.Select((_, h) => $"h{h + 1}")];
        plan = [.. Weights.Select((_, h) => (h, "", 1.0))];
        (PerYear, Durations) = (Weights.Sum(), Filled(1));
    }

    public Sheet Sheet { get; }

    public double[] Weights { get; }

    /// <summary>The hours in a year, by which fixed costs per hour are multiplied.</summary>
    public double PerYear { get; }

    /// <summary>How long each hour lasts for storage.</summary>
    public double[] Durations { get; private set; }

    public double[] Filled(double value) => Array.ConvertAll(Weights, _ => value);

    /// <summary>A row's columns h1, h2 and so on.</summary>
    public double[] Of(Entry row) => Array.ConvertAll(titles, title => row.Number(title));

    public double[] InStepOrder(double[] byHour) => Array.ConvertAll(plan, step => byHour[step.Hour]);

    /// <summary>Groups and orders the hours as the storage units ask. A case has one order of time, so they must agree.</summary>
    public void Follow(IEnumerable<Entry> stores)
    {
        string[] columns = ["hour_groupby", "hour_order", "hour_duration"];
        Entry? first = null;
        foreach (var store in stores.DistinctBy(store => string.Join('\n', columns.Select(store.Text))))
        {
            if (Array.ConvertAll(columns, column => Sheet.Has(store.Text(column), message => store.Error(column, message))).Contains(false))
                continue;
            var (cycles, order, duration) = (store.Text(columns[0]), store.Text(columns[1]), store.Text(columns[2]));
            (int Hour, string Sequence, double Duration)[] asked =
            [
                .. from cycle in Sheet.Entries.Index().GroupBy(hour => hour.Item.Key(cycles))
                   from hour in cycle.OrderBy(hour => hour.Item.Number(order))
                   select (hour.Index, cycle.Key, hour.Item.Number(duration)),
            ];
            static IEnumerable<(int, double, bool)> Shape((int Hour, string Sequence, double Duration)[] steps) =>
                steps.Select((step, i) => (step.Hour, step.Duration, i > 0 && step.Sequence == steps[i - 1].Sequence));
            if (first is null)
                (first, plan, Durations) = (store, asked, [.. Sheet.Entries.Select(hour => hour.Number(duration))]);
            else if (!Shape(asked).SequenceEqual(Shape(plan)))
                store.Error(columns[0], "Storage units that group, order or time the hours differently are not supported. "
                    + $"Use the columns that '{first.Name}' uses.");
        }

        foreach (var cycle in plan.Where(_ => first is not null).GroupBy(step => step.Sequence, step => (step.Hour, Repeats: Weights[step.Hour] / step.Duration)))
        {
            if (cycle.Max(step => step.Repeats) > 1.000001 * cycle.Min(step => step.Repeats))
            {
                problems.Warn(Sheet.Entries[cycle.First().Hour].Origin, "hours",
                    $"The weights of the group '{cycle.Key}' are not in proportion to its durations, so storage gains or loses energy over the year. "
                    + "E4ST refuses that; make them so.");
            }
        }
    }

    public List<TimeStep> Steps()
    {
        foreach (var hour in Sheet.Entries)
        {
            foreach (var column in Sheet.Columns.Where(column => !column.Equals("hours", StringComparison.OrdinalIgnoreCase) && hour.Text(column).Length > 0))
                hour.Tags[column.ToLowerInvariant()] = hour.Text(column);
        }

        return [.. from step in plan
                   let hour = Sheet.Entries[step.Hour]
                   select new TimeStep
                   {
                       Origin = hour.Origin,
                       Time = titles[step.Hour],
                       Sequence = step.Sequence,
                       Season = hour.Text("season"),
                       DurationH = step.Duration,
                       WeightH = Weights[step.Hour],
                       Tags = hour.Tags,
                   }];
    }
}
