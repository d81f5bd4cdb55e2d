using Gridwright.Cases;
using Gridwright.Planning;
using Gridwright.Time;

namespace Gridwright.Formats.Output;

/// <summary>Foresees a full disk before a long solve.</summary>
internal static class DiskRoom
{
    /// <summary>With this much free, laying out the case's time just to ask is not worth it.</summary>
    private const long Plenty = 4L << 30;

    /// <summary>The shortest that a row of prices.csv, dispatch.csv or flows.csv can be, but for its name.</summary>
    private const int ShortestRow = 9;

    /// <summary>Fails if the results are sure not to fit.</summary>
    public static void Require(Case @case, string folder, long? free = null)
    {
        free ??= Free(Path.GetDirectoryName(WholeFolder.Resolve(folder)) ?? folder);
        if (free >= Plenty || Planner.Check(@case).Any(problem => problem.Severity == Severity.Error))
            return;
        var modelled = Restriction.Apply(@case);
        var listed = modelled.AllNodes.Concat<NamedRow>(modelled.Demands)
            .Concat(modelled.Assets.Where(asset => asset is { CapacityMw.Number: > 0, StartYear: null, EndYear: null, CanRetire: false }));
        var least = new Horizon(@case).Years.Sum(year => (long)year.Steps.Length) * listed.Sum(row => (long)row.Name.Length + ShortestRow);
        if (least > free)
        {
            var message = $"'{folder}' cannot be written: the results need at least {least / 1e6:0.##} MB, and the disk has {free / 1e6:0.##} MB free. Free some space or choose another place.";
            throw new OutputException(message, new IOException("The disk is too full."));
        }
    }

    private static long Free(string folder)
    {
        try
        {
            return new DriveInfo(folder).AvailableFreeSpace;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // A network share need not say.
            return long.MaxValue;
        }
    }
}
