using System.Globalization;

namespace Gridwright.Examples;

/// <summary>Makes the seeded files of one example. Its other files are written by hand.</summary>
internal interface IGenerator
{
    /// <summary>The example's folder.</summary>
    string Name { get; }

    IEnumerable<(string Path, string Text)> Files();
}

/// <summary>Writes the generated files of the examples: dotnet run --project tools/Gridwright.Examples -- examples</summary>
internal static class Generators
{
    public static IEnumerable<IGenerator> All => typeof(Generators).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(IGenerator))).Select(type => (IGenerator)Activator.CreateInstance(type)!);

    /// <summary>A table of series by step, each rounded to its number of decimals.</summary>
    public static string StepTable(params IReadOnlyList<(string Name, double[] Values, int Decimals)> columns) => Csv(
        columns.Select(column => column.Name).Prepend("step"),
        Enumerable.Range(0, columns[0].Values.Length).Select(t => columns.Select(column => (object)(Math.Round(column.Values[t], column.Decimals) + 0.0)).Prepend(t + 1)));

    public static string Csv(IEnumerable<string> header, IEnumerable<IEnumerable<object>> rows) =>
        string.Concat(rows.Select(row => row.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture))).Prepend(header).Select(row => $"{string.Join(',', row)}\n"));

    private static void Main(string[] args)
    {
        foreach (var generator in All)
        {
            foreach (var (path, text) in generator.Files())
            {
                var file = Path.Combine(args.FirstOrDefault("examples"), generator.Name, path);
                Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                File.WriteAllText(file, text);
            }
        }
    }
}
