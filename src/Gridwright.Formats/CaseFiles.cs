using System.Collections.Immutable;
using Gridwright.Cases;
using Gridwright.Formats.Native;
using Gridwright.Formats.Output;

namespace Gridwright.Formats;

/// <summary>What to lay over a case as it is read.</summary>
public sealed record ReadOptions
{
    /// <summary>The configuration files of a foreign case, in order.</summary>
    public IReadOnlyList<string> Configs { get; init; } = [];

    /// <summary>The scenario to apply; none by default.</summary>
    public string? Scenario { get; init; }

    /// <summary>Settings (section.key) and cells (table.row.column) to change after that, as --set does.</summary>
    public IReadOnlyDictionary<string, string> Changes { get; init; } = ImmutableDictionary<string, string>.Empty;
}

/// <summary>Reads and writes cases: native ones, and those of other tools, which are recognised by their files.</summary>
public static class CaseFiles
{
    /// <summary>Reads a case. Its warnings come with it, and reach the summary of any result.</summary>
    /// <exception cref="CaseException">The files cannot be read as a case.</exception>
    public static Case Load(string path, ReadOptions? options = null) => CaseLoader.Read(path, options ?? new ReadOptions()).Require();

    /// <summary>Every error and warning in a case's files, without solving.</summary>
    public static IReadOnlyList<Problem> Check(string path, ReadOptions? options = null) => CaseLoader.Read(path, options ?? new ReadOptions()).Check();

    /// <summary>Writes a case in the native format, to a folder that is new or empty, or to a new workbook if the path ends in .xlsx.</summary>
    /// <exception cref="OutputException">The place is taken or cannot be written.</exception>
    public static void Save(Case @case, string path)
    {
        ArgumentNullException.ThrowIfNull(@case);
        Save(Draft.Of(@case), path);
    }

    internal static void Save(Draft draft, string path)
    {
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
            WholeFolder.Create(path, folder => NativeWriter.Write(draft, folder));
        else if (Path.Exists(path))
            throw new OutputException($"'{path}' exists already. Choose a new name.");
        else
            WholeFolder.WriteFile(path, stream => CaseWorkbook.Write(draft, stream));
    }
}
