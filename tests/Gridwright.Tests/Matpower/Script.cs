using Gridwright.Formats;

namespace Gridwright.Tests.Matpower;

/// <summary>A small case file: by default two buses, a 10 $/MWh unit at the first, and a 30 $/MWh unit with 100 MW of load at the second.</summary>
internal sealed record Script
{
    public string Bus { get; init; } = "1 3 0 0 0 0 1 1 0; 2 1 100 0 0 0 1 1 0";

    public string Gen { get; init; } = $"{Unit(1, 0, 200)}; {Unit(2, 0, 200)}";

    public string Cost { get; init; } = "2 0 0 2 10 0; 2 0 0 2 30 0";

    public string Branch { get; init; } = Line(1, 2, 0.1, rate: 60);

    public string More { get; init; } = "";

    public string Convention { get; init; } = "matpower";

    public string Text => $"function mpc = small\nmpc.version = '2';\nmpc.baseMVA = 100;\nmpc.bus = [{Bus}];\nmpc.gen = [{Gen}];\nmpc.branch = [{Branch}];\nmpc.gencost = [{Cost}];\n{More}";

    public static string Unit(int bus, double least, double most, int status = 1) =>
        FormattableString.Invariant($"{bus} 0 0 0 0 1 100 {status} {most} {least}").Replace("Infinity", "Inf");

    public static string Line(int from, int to, double x, double rate = 0, double r = 0, double tap = 0, double shift = 0, int status = 1, double min = 0, double max = 0) =>
        FormattableString.Invariant($"{from} {to} {r} {x} 0 {rate} 0 0 {tap} {shift} {status} {min} {max}");

    public static T Read<T>(string text, Func<string, ReadOptions, T> read, string convention = "matpower")
    {
        using var folder = new Scratch().With("case.m", text);
        return read(folder["case.m"], new ReadOptions { Changes = new Dictionary<string, string> { ["import.dc_convention"] = convention } });
    }

    public Case Load() => Read(Text, CaseFiles.Load, Convention);

    public IReadOnlyList<Problem> Check() => Read(Text, CaseFiles.Check, Convention);
}
