using System.Runtime.CompilerServices;

namespace Gridwright.Reporting.Data;

/// <summary>The loops over steps. Each runs only briefly in a process, so they are compiled well at once.</summary>
internal static class Vectors
{
    /// <summary>total += factor · values</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(double[] total, double factor, double[] values)
    {
        for (var t = 0; t < total.Length; t++)
            total[t] += factor * values[t];
    }

    /// <summary>total += max(0, factor · values)</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddPositive(double[] total, double factor, double[] values)
    {
        for (var t = 0; t < total.Length; t++)
            total[t] += factor * values[t] is > 0 and var part ? part : 0;
    }

    /// <summary>total += max(0, weights) · values</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddWeighted(double[] total, double[] weights, double[] values)
    {
        for (var t = 0; t < total.Length; t++)
            total[t] += weights[t] > 0 ? weights[t] * values[t] : 0;
    }

    /// <summary>above / below, or the fallback where nothing is below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Ratio(double[] above, double[] below, double[] fallback, double fallbackFactor)
    {
        var ratio = new double[above.Length];
        for (var t = 0; t < ratio.Length; t++)
            ratio[t] = below[t] > 0 ? above[t] / below[t] : fallbackFactor * fallback[t];
        return ratio;
    }

    /// <summary>Σ hours · values, without the steps that stand for no hours: their prices are blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Total(double[] hours, double[] values)
    {
        var total = 0.0;
        for (var t = 0; t < hours.Length; t++)
            total += hours[t] > 0 ? hours[t] * values[t] : 0;
        return total;
    }

    /// <summary>The largest size among the values that are not blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Largest(double[] values)
    {
        var largest = 0.0;
        foreach (var value in values)
            largest = Math.Abs(value) > largest && double.IsFinite(value) ? Math.Abs(value) : largest;
        return largest;
    }
}
