namespace Gridwright.Tests.Support;

/// <summary>Finds files of the checkout that the tests were built in.</summary>
internal static class Repository
{
    private static readonly string Root = Find(AppContext.BaseDirectory);

    public static string Path(string relative) => System.IO.Path.Combine(Root, relative);

    private static string Find(string folder) =>
        File.Exists(System.IO.Path.Combine(folder, "Gridwright.slnx")) ? folder : Find(System.IO.Path.GetDirectoryName(folder)!);
}
