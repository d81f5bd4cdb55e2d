using Gridwright.Cases;
using Gridwright.Time;

namespace Gridwright.Checks;

/// <summary>The years, the steps, and the settings that aggregate them.</summary>
internal static class TimeChecks
{
    /// <summary>Returns the moments of each model year; none if they cannot be laid out.</summary>
    public static IReadOnlyList<(int Year, Moment[] Moments)> Check(Case @case, ProblemList problems)
    {
        var (labels, time) = (Horizon.LabelsOf(@case), @case.Time);
        if (labels.Zip(labels.Skip(1)).Any(pair => pair.First >= pair.Second))
            problems.Error("years", "List the years in ascending order, each once.");
        foreach (var (key, count) in new[] { ("year_weights", @case.Economics.YearWeights.Count), ("discount_factors", @case.Economics.DiscountFactors.Count) })
        {
            if (count > 0 && count != labels.Count)
                problems.Error($"economics.{key}", $"There are {count} numbers for {labels.Count} model years. Give one for each.");
        }

        if (time.Seasons.Count is not (0 or 12))
            problems.Error("time.seasons", "Give twelve names, one for each month.");
        if (time.HourBlocks.Count is not (0 or Calendar.HoursPerDay))
            problems.Error("time.hour_blocks", "Give 24 numbers, one for each hour of the day.");
        if (@case.Steps.Count > 0 && (time.Hours is not null || time.Seasons.Count > 0))
            problems.Error(time.Hours is null ? "time.seasons" : "time.hours", "The steps table says this already. Remove one of the two.");
        if (@case.TypedDays.Count > 0 && time.Weeks.Count > 0)
            problems.Error("time.weeks", "The days table aggregates the year already. Remove one of the two, or set time.day_types to false.");
        if (time.Reduction != Reduction.None && (@case.TypedDays.Count > 0 || time.Weeks.Count > 0))
            problems.Error("time.reduction", "The year is reduced already, by time.weeks or the days table. Clear those, or set time.day_types to false.");
        if (time is { Periods: null, Reduction: not (Reduction.None or Reduction.TypicalDays) })
            problems.Error("time.periods", "Say how many days or weeks to choose.");
        if (time.Verify && !Aggregation.IsAsked(@case))
            problems.Warn(new Origin(Cases.Schema.CaseSchema.SettingsFile), "time.verify", "The year is not reduced, so its dispatch can only repeat the plan's.");
        if (time.Verify && Aggregation.IsAsked(@case))
            CheckVerifiable(@case, problems);
        foreach (var step in @case.Steps.Where(step => step.Year is { } year && !labels.Contains(year)).DistinctBy(step => step.Year))
            problems.Error(step, nameof(step.Year), $"{step.Year} is no model year. Add it to years, or remove its steps.");
        foreach (var day in @case.TypedDays.GroupBy(day => day.DayType).SelectMany(type => type.Where(day => day.Season != type.First().Season).Take(1)))
            problems.Error(day, nameof(day.Season), $"The day type '{day.DayType}' has days of two seasons. Give each season its own types.");
        if (@case.Years.Any(year => year is < 1 or > 9998) || time.Hours is < 1 or > 1_000_000)
            return [];

        var years = labels.Select(year => (Year: year, Moments: Calendar.MomentsOf(@case, year))).ToList();
        foreach (var (year, moments) in years)
            CheckYear(@case, year, moments, problems);
        return years;
    }

    /// <summary>The full year numbers its steps and days anew and has other sequences, so a rule on those would be another rule there.</summary>
    private static void CheckVerifiable(Case @case, ProblemList problems)
    {
        var idle = @case.Policies.Where(policy => !policy.Active).Select(policy => policy.Name).ToHashSet();
        var selectors = @case.Policies.Where(policy => policy.Active).Select(policy => (Row: (Row)policy, policy.Steps))
            .Concat(@case.Terms.Where(term => !idle.Contains(term.Of)).Select(term => (Row: (Row)term, term.Steps)));
        foreach (var (row, _) in selectors.Where(each => Condition.Parse(each.Steps)?.Any(condition => condition.Key is "step" or "day" or "sequence") == true))
            problems.Error(row, nameof(Policy.Steps),
                "The full year of time.verify has other steps, days and sequences. Select by season, hour or tag, or switch this off.");
    }

    private static void CheckYear(Case @case, int year, Moment[] moments, ProblemList problems)
    {
        if (moments.Sum(moment => moment.Weight) == 0)
            problems.Error(new Origin("steps"), "", $"The year {year} has no step with a weight. Add its steps.");
        var seen = new HashSet<string>();
        foreach (var moment in moments.Where((moment, i) => (i == 0 || moment.Sequence != moments[i - 1].Sequence) && !seen.Add(moment.Sequence)))
            problems.Error(moment.Row!, nameof(TimeStep.Sequence), $"The sequence '{moment.Sequence}' starts a second time. Keep its steps together, or rename it.");
        if (!Aggregation.IsAsked(@case))
            return;

        var days = moments.Length / Calendar.HoursPerDay;
        if (moments.GroupBy(moment => moment.Sequence).Any(sequence => sequence.Count() % Calendar.HoursPerDay != 0) || moments.Any(moment => moment.Duration != 1))
            problems.Error("time", "Aggregating or sampling the year needs whole days of hourly steps.");
        else if (@case.TypedDays.Count > 0 && @case.TypedDays.Count != days)
            problems.Error(@case.TypedDays[^1], "", $"There are {@case.TypedDays.Count} rows for the {days} days of {year}. Give one a day; time.leap_day = \"drop\" makes every year 365 days long.");
        var length = Time.Reductions.Reducer.DaysOf(@case.Time.Reduction) * Calendar.HoursPerDay;
        if (@case.Time.Reduction != Reduction.None
            && (moments.Any(moment => moment.Weight == 0) || moments.GroupBy(moment => moment.Sequence).Any(sequence => sequence.Count() < length)))
            problems.Error("time.reduction", "Each sequence must hold a whole period to choose, and each step must have a weight.");
        if (@case.Time.Weeks.Any(week => week > days / Aggregation.DaysPerWeek) || @case.Time.Weeks.Distinct().Count() < @case.Time.Weeks.Count)
            problems.Error("time.weeks", $"Name each week once, from 1 to {days / Aggregation.DaysPerWeek}.");
        else if (@case.Time.Weeks.Count > 0 && moments.Chunk(Aggregation.DaysPerWeek * Calendar.HoursPerDay).Where((_, i) => @case.Time.Weeks.Contains(i + 1))
            .All(week => week.All(moment => moment.Weight == 0)))
            problems.Error("time.weeks", "These weeks have no weight, and cannot stand for the year. Choose others.");
    }
}
