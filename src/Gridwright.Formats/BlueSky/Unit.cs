using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>One step of a technology's supply curve in one region.</summary>
internal sealed record Unit(int Region, int Tech, int Step, Groups Groups, Origin Origin)
{
    public string Name => $"{Study.NodeOf(Region)} {Technology} {Step}";

    public string Technology => Technologies.NameOf(Tech);

    /// <summary>The MW that stand in each calendar year.</summary>
    public required double[] Standing { get; init; }

    /// <summary>The model years in which it may be built.</summary>
    public required int[] BuildYears { get; init; }

    public required bool Retires { get; init; }

    /// <summary>Its hourly capacity factors, if it has any.</summary>
    public required Entry? Weather { get; init; }

    public bool CanHaveCapacity => BuildYears.Length > 0 || Standing.AsSpan().ContainsAnyExcept(0);

    /// <summary>A generator that is neither dispatchable nor has capacity factors: nothing limits its output.</summary>
    public bool IsUnlimited => Is(Groups.Generates) && !Is(Groups.Dispatchable) && Weather is null;

    public bool Is(Groups group) => (Groups & group) != 0;
}
