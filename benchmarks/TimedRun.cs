using System.Diagnostics;
using System.Text.Json;

namespace Gridwright.Benchmarks;

/// <summary>One whole process of gridwright run.</summary>
internal sealed record TimedRun(double Seconds, double PeakMegabytes, bool Finished, double Objective, string Method)
{
    public static TimedRun Of(string @case, params IEnumerable<string> options)
    {
        var folder = Directory.CreateTempSubdirectory("gridwright-").FullName;
        try
        {
            string[] arguments = [Path.Combine(AppContext.BaseDirectory, "gridwright.dll"), "run", @case, "--out", Path.Combine(folder, "out"), .. options];
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardError = true })!;
            var (messages, peak) = (process.StandardError.ReadToEndAsync(), 0L);
            while (!process.WaitForExit(20))
                peak = Math.Max(peak, PeakOf(process));
            if (process.ExitCode is not (0 or 4))
                throw new InvalidOperationException($"gridwright ended with {process.ExitCode}: {messages.Result}");
            var summary = JsonElement.Parse(File.ReadAllBytes(Path.Combine(folder, "out", "summary.json")));
            var objective = process.ExitCode == 0 ? summary.GetProperty("objective").GetDouble() : double.NaN;
            return new TimedRun(clock.Elapsed.TotalSeconds, peak / 1e6, process.ExitCode == 0, objective, summary.GetProperty("method").GetString()!);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public override string ToString() => FormattableString.Invariant($"{(Finished ? "" : "over ")}{Seconds:0.0} s, {PeakMegabytes:0} MB");

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the look.
            return 0;
        }
    }
}
