namespace Gridwright.Examples;

/// <summary>Made-up hourly weather and demand for the northern hemisphere, from 1 January. One seed always gives the same numbers.</summary>
internal sealed class Weather(int seed, int hours = 8760)
{
    private readonly Random random = new(seed);

    /// <summary>Noise of unit variance that forgets its past over about so many hours.</summary>
    public double[] Noise(double memory)
    {
        var (kept, noise, last) = (Math.Exp(-1 / memory), new double[hours], 0.0);
        for (var t = 0; t < hours; t++)
            noise[t] = last = kept * last + Math.Sqrt(1 - kept * kept) * Normal();
        return noise;
    }

    /// <summary>The output of a solar farm as a share of its capacity.</summary>
    /// <param name="latitude">In degrees north.</param>
    /// <param name="clearness">The usual share of light that passes the clouds.</param>
    /// <param name="hoursWest">How much later the sun rises than by the clock.</param>
    public double[] Solar(double latitude, double clearness, double hoursWest = 0)
    {
        var (clouds, place) = (Noise(30), double.DegreesToRadians(latitude));
        return Each(t =>
        {
            var tilt = double.DegreesToRadians(-23.44 * Winter(t, -10));
            var height = Math.Sin(place) * Math.Sin(tilt) - Math.Cos(place) * Math.Cos(tilt) * Math.Cos(Math.Tau * (t % 24 + 0.5 - hoursWest) / 24);
            return height < 0.02 ? 0 : 0.95 * Math.Pow(height, 0.8) * Math.Clamp(clearness + 0.2 * clouds[t], 0.1, 1);
        });
    }

    /// <summary>The output of a wind farm as a share of its capacity.</summary>
    /// <param name="speed">The usual wind speed in m/s.</param>
    /// <param name="fronts">Noise that neighbouring places share.</param>
    public double[] Wind(double speed, double[] fronts)
    {
        var gusts = Noise(8);
        return Each(t => speed * (1 + 0.14 * Winter(t, 15)) * Math.Exp(0.3 * fronts[t] + 0.2 * gusts[t] - 0.065) is var wind and > 3
            ? 0.95 / (1 + Math.Exp(-(wind - 8.5) / 1.3))
            : 0);
    }

    /// <summary>Demand as a share of its peak.</summary>
    /// <param name="winterBias">How much higher winter lies than the mean; below zero for a summer peak.</param>
    /// <param name="hoursWest">How much later the day starts than by the clock.</param>
    public double[] Demand(double winterBias, double hoursWest = 0)
    {
        var spells = Noise(60);
        double Hump(int t, double at, double width) => Math.Exp(-Math.Pow(Math.IEEERemainder(t - hoursWest - at, 24) / width, 2));
        var demand = Each(t => (1 + winterBias * Winter(t, 20)) * (t / 24 % 7 >= 5 ? 0.91 : 1) * (1 + 0.035 * spells[t]) * (0.68 + 0.22 * Hump(t, 11, 4.5) + 0.3 * Hump(t, 19, 3)));
        var peak = demand.Max();
        return Each(t => demand[t] / peak);
    }

    /// <summary>A river's flow over its mean, highest around a day of the year.</summary>
    public double[] River(int peakDay)
    {
        var rain = Noise(200);
        return Each(t => Math.Exp(0.7 * Winter(t, peakDay) + 0.2 * rain[t]) / 1.15);
    }

    /// <summary>1 on a day of the year, and −1 half a year later.</summary>
    private static double Winter(int hour, int peakDay) => Math.Cos(Math.Tau * (hour / 24.0 - peakDay) / 365);

    private double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, hours).Select(value)];

    private double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
}
