using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using Gridwright.Cases.Schema;
using Gridwright.Results;

namespace Gridwright.Formats.Output;

/// <summary>What a summary file says of the run around the solve.</summary>
/// <param name="InputHash">The hash of the case.</param>
/// <param name="ReadTime">The time spent reading it.</param>
/// <param name="Elapsed">Gives the time since the run began.</param>
internal sealed record RunFacts(string InputHash, TimeSpan ReadTime, Func<TimeSpan>? Elapsed = null);

/// <summary>summary.json, format 1.</summary>
internal static class SummaryFile
{
    public const string Name = "summary.json", Product = "gridwright";
    public const int Format = 1;

    public static string Version { get; } = typeof(SummaryFile).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The summary in a result folder; null if the folder has none of ours.</summary>
    public static JsonElement? Read(string folder)
    {
        try
        {
            var root = JsonElement.Parse(File.ReadAllBytes(Path.Combine(folder, Name)));
            return root.ValueKind == JsonValueKind.Object && root.TryGetProperty("product", out var product) && product.ToString() == Product ? root : null;
        }
        catch (Exception error) when (error is IOException or JsonException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static string Word(Guarantee guarantee) => Column.Word(guarantee).Replace('_', '-');

    public static void Write(Summary summary, RunFacts run, TimeSpan writeTime, string folder)
    {
        using var stream = File.Create(Path.Combine(folder, Name));
        Write(summary, run, writeTime, stream);
    }

    public static void Write(Summary summary, RunFacts run, TimeSpan writeTime, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("product", Product);
        json.WriteString("version", Version);
        json.WriteString("input_hash", run.InputHash);
        json.WriteString("name", summary.Name);
        json.WriteString("currency", summary.Currency);
        json.WriteString("status", Column.Word(summary.Status));
        json.WriteString("guarantee", Word(summary.Guarantee));
        Numbers(json, ("objective", summary.Objective), ("bound", summary.Bound), ("gap", summary.Gap));
        json.WriteString("method", Column.Word(summary.Method));
        Section(json, "costs", [.. summary.Costs.Select(cost => (cost.Key, (double?)cost.Value))]);
        Section(json, "size", ("columns", summary.Size.Columns), ("rows", summary.Size.Rows), ("nonzeros", summary.Size.Nonzeros));
        (string Name, TimeSpan Time)[] times = [("read", run.ReadTime), ("build", summary.BuildTime), ("solve", summary.SolveTime), ("write", writeTime)];
        var total = run.Elapsed?.Invoke() ?? times.Aggregate(TimeSpan.Zero, (sum, part) => sum + part.Time);
        Section(json, "seconds", [.. times.Append((Name: "total", Time: total)).Select(part => (part.Name, (double?)Math.Round(part.Time.TotalSeconds, 3)))]);

        var audit = summary.Audit;
        json.WriteStartObject("audit");
        json.WriteBoolean("passed", audit.Passed);
        Numbers(json, ("bounds", audit.Bounds), ("rows", audit.Rows), ("balance", audit.Balance), ("cost", audit.Cost),
            ("dual_gap", audit.DualGap), ("dual_sign", audit.DualSign));
        Texts(json, "failures", audit.Failures);
        json.WriteEndObject();
        Texts(json, "explanation", summary.Explanation);
        Texts(json, "warnings", summary.Warnings);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    private static void Section(Utf8JsonWriter json, string name, params (string Name, double? Value)[] numbers)
    {
        json.WriteStartObject(name);
        Numbers(json, numbers);
        json.WriteEndObject();
    }

    private static void Numbers(Utf8JsonWriter json, params (string Name, double? Value)[] numbers)
    {
        foreach (var (name, value) in numbers)
        {
            if (value is { } number && double.IsFinite(number))
                json.WriteNumber(name, number);
            else
                json.WriteNull(name);
        }
    }

    private static void Texts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }
}
