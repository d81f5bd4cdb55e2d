using System.Runtime.CompilerServices;
using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>Each region's hourly load in each model year: the mean, over the calendar years that it stands for, of the scaled base load.</summary>
internal static class Loads
{
    private const int Hours = SheetReader.Hours;

    public static List<Demand> Read(Study study)
    {
        var (config, demands) = (study.Config, new List<Demand>());
        var bases = study.File("residential/BaseLoad.csv", "region,hour,Load");
        var scale = config.ByEndUse ? ByEndUse(study) : Annual(study);
        foreach (var region in config.Regions)
        {
            if (bases[region] is not { } load)
            {
                if (bases.Entries.Count > 0 || !study.Problems.HasErrors)
                    config.Error("regions", $"BaseLoad.csv has no region {region}. Remove it here, or add its load.");
                continue;
            }

            if (load.Values.IndexOf(double.NaN) is >= 0 and var gap)
                study.Problems.Error(load.Origin, "hour", $"Region {region} has no load in hour {gap + 1}. Give all {Hours} hours.");
            var name = $"{Study.NodeOf(region)} load";
            var years = config.Years.Select(year => (year, scale(load.Values, year)));
            var power = study.Pool.Add(name, load.Origin, unique => Series.ByYearAndStep(unique, years));
            demands.Add(new Demand { Origin = load.Origin, Name = name, Node = Study.NodeOf(region), PowerMw = power });
        }

        return demands;
    }

    private static Func<double[], int, double[]> Annual(Study study)
    {
        var scalars = study.File("residential/LoadScalar.csv", "year,scalar");
        RequireYears(study, scalars);
        return (load, year) => MeanOfRounded(load, [.. InSpan(study.Config, scalars[0], year)]);
    }

    /// <summary>Each calendar year's load is rounded to whole MW before the mean is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] MeanOfRounded(double[] load, double[] scalars)
    {
        var mean = new double[Hours];
        for (var hour = 0; hour < Hours; hour++)
        {
            var total = 0.0;
            foreach (var scalar in scalars)
                total += Math.Round(load[hour] * scalar * Study.MwPerGw);
            mean[hour] = total / scalars.Length;
        }

        return mean;
    }

    /// <summary>load[t] = base[t] + Σ base · Σ share · increment · shape[t] over the end uses.</summary>
    private static Func<double[], int, double[]> ByEndUse(Study study)
    {
        var shares = study.File("residential/EnduseBaseShares.csv", "enduse_cat,base_year_share");
        var increments = study.File("residential/EnduseScalar.csv", "year,enduse_cat,increment_annual");
        var shapes = study.File("residential/EnduseShapes.csv", "hour,enduse_cat,share");
        RequireYears(study, increments);
        var added = study.Config.Years.ToDictionary(year => year, _ => new double[Hours]);
        foreach (var (use, share) in shares.Entries)
        {
            if (increments[use.A] is not { } increment || shapes[use.A] is not { } shape)
            {
                study.Problems.Warn(share.Origin, "enduse_cat", "This end use lacks rows in EnduseScalar.csv or EnduseShapes.csv, so it adds no load. Add them.");
                continue;
            }

            foreach (var (year, hours) in added)
            {
                var growth = share.Values[0] * InSpan(study.Config, increment, year).Average();
                for (var hour = 0; hour < Hours; hour++)
                    hours[hour] += growth * Sheet.OrZero(shape.Values[hour]);
            }
        }

        return (load, year) =>
        {
            var (total, growth, scaled) = (load.Sum(), added[year], new double[Hours]);
            for (var hour = 0; hour < Hours; hour++)
                scaled[hour] = Study.MwPerGw * (load[hour] + total * growth[hour]);
            return scaled;
        };
    }

    private static IEnumerable<double> InSpan(RunConfig config, Entry? entry, int modelYear) =>
        config.Calendar.Index().Where(year => config.ModelYearOf(year.Item) == modelYear).Select(year => Sheet.OrZero(entry?.Values[year.Index] ?? 0));

    /// <summary>A year beyond the data would otherwise be solved as one without load, or without plants.</summary>
    public static void RequireYears(Study study, Sheet sheet)
    {
        var missing = study.Config.Calendar.Where((_, i) => sheet.Entries.Values.All(entry => double.IsNaN(entry.Values[i]))).ToList();
        if (missing.Count > 0 && (sheet.Entries.Count > 0 || !study.Problems.HasErrors))
            study.Problems.Error(sheet.Origin, "year",
                $"There are no rows for {string.Join(", ", missing)}. Add them, or change years and start_year in the configuration.");
    }
}
