using System.Globalization;
using Gridwright.Formats.Tables;
using Gridwright.Tests.Cli;

namespace Gridwright.Tests.Studies;

/// <summary>A case of one hour that costs 70 times the price of gas, and a study of it.</summary>
internal sealed class Bench(string settings = "", string study = "study") : IDisposable
{
    public const string Price = "generators.gas.variable_cost_per_mwh", Size = "generators.gas.capacity_mw";

    public Scratch Files { get; } = Formats.Files.OneHour(settings);

    public string this[string relative] => Path.Combine(Files[study], relative);

    public Outcome Sweep(params string[] options) => Outcome.Of(["sweep", Files["case"], "--out", Files[study], .. options]);

    public List<Dictionary<string, string>> Table(string name)
    {
        var table = new InputFiles(new ProblemList()).Table(this[$"{name}.csv"])!;
        return [.. table.Rows.Select(row => table.Header.Index().ToDictionary(column => column.Item, column => table.Text(row, column.Index)))];
    }

    public string[] Column(string name) => [.. Table("runs").Select(row => row[name])];

    public double[] Numbers(string name) =>
        Array.ConvertAll(Column(name), cell => cell.Length == 0 ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture));

    /// <summary>When each run's result was written, by its name.</summary>
    public Dictionary<string, DateTime> Written() => Directory.GetDirectories(this["runs"]).Where(folder => !Path.GetFileName(folder).StartsWith('.'))
        .ToDictionary(folder => Path.GetFileName(folder), folder => File.GetLastWriteTimeUtc(Path.Combine(folder, "summary.json")));

    public void Dispose() => Files.Dispose();
}
