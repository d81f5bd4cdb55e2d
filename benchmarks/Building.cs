using System.Diagnostics;
using Gridwright.Cases;
using Gridwright.Formats;
using Gridwright.Formulation;
using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Solving;
using Gridwright.Planning;

namespace Gridwright.Benchmarks;

/// <summary>Times writing, scaling and loading a program, and weighs our own memory for it, over a growing share of an hourly year.</summary>
internal static class Building
{
    public static void Measure(IEnumerable<string> paths)
    {
        Console.WriteLine("| Case | Weeks | Nonzeros | Seconds | Million nonzeros a second | Bytes a nonzero |\n|---|--:|--:|--:|--:|--:|");
        foreach (var path in paths)
        {
            var whole = CaseFiles.Load(path);
            Case Over(int weeks) => weeks == 52 ? whole : whole with { Time = whole.Time with { Weeks = [.. Enumerable.Range(1, weeks)] } };

            // The first pass compiles the code, which a user pays once whatever the size.
            Once(Over(13));
            foreach (var weeks in (ReadOnlySpan<int>)[13, 26, 52])
            {
                var (nonzeros, seconds, bytes) = Once(Over(weeks));
                Console.WriteLine(FormattableString.Invariant(
                    $"| {Path.GetFileName(path)} | {weeks} | {nonzeros:N0} | {seconds:0.00} | {nonzeros / seconds / 1e6:0.0} | {(double)bytes / nonzeros:0} |"));
            }
        }
    }

    private static (int Nonzeros, double Seconds, long Bytes) Once(Case @case)
    {
        var model = Planner.Prepare(@case).Model;
        var (before, clock) = (GC.GetTotalMemory(forceFullCollection: true), Stopwatch.StartNew());
        var program = Formulator.Formulate(model);
        var scaled = Scaling.Of(program).Apply(program, Environment.ProcessorCount);
        using var highs = new HighsModel(default);
        highs.Load(scaled);
        var (seconds, bytes) = (clock.Elapsed.TotalSeconds, GC.GetTotalMemory(forceFullCollection: true) - before);
        GC.KeepAlive((model, program, scaled));
        return (program.Nonzeros, seconds, bytes);
    }
}
