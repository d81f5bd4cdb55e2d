using Gridwright.Formats.Foreign;

namespace Gridwright.Formats;

/// <summary>The other tools whose cases are read: every <see cref="IForeignFormat"/> in this assembly, one to a folder.</summary>
internal static class ForeignFormats
{
    public static IForeignFormat[] All { get; } =
    [
        .. from type in typeof(ForeignFormats).Assembly.GetTypes()
           where type.IsClass && type.IsAssignableTo(typeof(IForeignFormat))
           orderby type.Name
           select (IForeignFormat)Activator.CreateInstance(type)!,
    ];
}
