using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats;

/// <summary>Keeps what the files of one case said, so that its variants need not read them again. Several threads may use it.</summary>
internal sealed class CaseCache
{
    /// <summary>Each scenario of a foreign case is a reading of its own, and there may be too many to keep.</summary>
    private static readonly int MostKept = Environment.ProcessorCount + 2;

    private readonly OrderedDictionary<(string? Scenario, string Import), Lazy<(object? Content, InputFiles Files)>> readings = [];

    /// <summary>What <paramref name="read"/> gives, which the caller must not change. Its problems and files are added to <paramref name="files"/>.</summary>
    public T? Once<T>((string? Scenario, string Import) key, InputFiles files, Func<InputFiles, T?> read)
        where T : class
    {
        Lazy<(object? Content, InputFiles Files)>? reading;
        lock (readings)
        {
            if (!readings.Remove(key, out reading))
            {
                var own = new InputFiles(new ProblemList()) { Settings = files.Settings };
                reading = new(() => (read(own), own));
            }

            readings.Add(key, reading);
            if (readings.Count > MostKept)
                readings.RemoveAt(0);
        }

        files.Adopt(reading.Value.Files);
        return (T?)reading.Value.Content;
    }
}
