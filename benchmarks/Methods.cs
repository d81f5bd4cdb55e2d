using static System.FormattableString;

namespace Gridwright.Benchmarks;

/// <summary>Compares whole runs, and prints the ratios as a Markdown table.</summary>
internal static class Methods
{
    public static void Compare(IEnumerable<string> cases, string[] options, double cutoff)
    {
        Console.WriteLine("| Case | direct | decompose | direct / decompose | auto | Objectives differ by |\n|---|--:|--:|--:|--:|--:|");
        foreach (var @case in cases)
        {
            TimedRun By(string method) => TimedRun.Of(@case, ["--method", method, "--time-limit", Invariant($"{cutoff}"), .. options]);
            var (direct, blocks, auto) = (By("direct"), By("decompose"), By("auto"));
            var ratio = (direct.Finished, blocks.Finished) switch { (false, false) => "unknown", (false, _) => "at least ", (_, false) => "at most ", _ => "" };
            var difference = Math.Abs(blocks.Objective / direct.Objective - 1);
            Console.WriteLine(Invariant(
                $"| {Path.GetFileName(@case)} | {direct} | {blocks} | {ratio}{(ratio == "unknown" ? null : direct.Seconds / blocks.Seconds):0.0} | {auto.Method}, {auto} | {(double.IsNaN(difference) ? null : difference):0e0} |"));
        }
    }

    public static void Grow(string small, string large)
    {
        var (one, ten) = (TimedRun.Of(small), TimedRun.Of(large));
        Console.WriteLine(Invariant($"One year: {one}. Ten times the hours: {ten}. Time x {ten.Seconds / one.Seconds:0.0}, memory x {ten.PeakMegabytes / one.PeakMegabytes:0.0}."));
    }
}
