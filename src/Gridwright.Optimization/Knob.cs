namespace Gridwright.Optimization;

internal static class Knob
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, string?> Known = new();
    public static string? Text(string name) => Known.GetOrAdd(name, n => Environment.GetEnvironmentVariable("K_" + n));
    public static double Real(string name, double otherwise) => Text(name) is { } t ? double.Parse(t, System.Globalization.CultureInfo.InvariantCulture) : otherwise;
    public static int Int(string name, int otherwise) => (int)Real(name, otherwise);
    public static void Log(string text) { if (Text("LOG") is not null) Console.Error.WriteLine(text); }
    public static long[] Count { get; } = new long[16];
    public static void Apply(Highs.HighsModel model, string name) { foreach (var o in (Text(name) ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries)) model.Set(o.Split('=')[0], o.Split('=')[1]); }
}
internal sealed class Cpu { private TimeSpan t; public TimeSpan Elapsed { get; private set; } public void Start() => t = Environment.CpuUsage.TotalTime; public void Stop() => Elapsed += Environment.CpuUsage.TotalTime - t; }
