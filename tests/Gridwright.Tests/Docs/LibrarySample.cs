using Gridwright.Formats;

namespace Gridwright.Tests.Docs;

/// <summary>The sample of docs/library.md.</summary>
internal static class LibrarySample
{
    public static void Run(string caseFolder, string resultFolder, TextWriter output)
    {
        var starter = CaseFiles.Load(caseFolder);
        var dearGas = starter with
        {
            Time = starter.Time with { Weeks = [3] },
            Fuels = [.. starter.Fuels.Select(fuel => fuel.Name == "gas" ? fuel with { Price = 12 } : fuel)],
        };
        var result = Planner.Solve(dearGas, new SolveOptions { Gap = 1e-5 });
        output.WriteLine($"{result.Summary.Status}: {result.Summary.Objective:N0} {result.Summary.Currency}");
        output.WriteLine(string.Join('\n', result.Capacity.Select(row => $"{row.Asset}: {row.BuiltMw:N0} MW built")));
        ResultFiles.Save(result, resultFolder);
    }
}
