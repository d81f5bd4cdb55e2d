using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Foreign;

/// <summary>What the user asked a foreign reader for.</summary>
/// <param name="Path">The case's file or folder.</param>
/// <param name="Configs">The files given with --config.</param>
/// <param name="Scenario">The name given with --scenario.</param>
/// <param name="Files">Opens files, and takes the problems.</param>
internal sealed record ForeignSource(string Path, IReadOnlyList<string> Configs, string? Scenario, InputFiles Files)
{
    public ProblemList Problems => Files.Problems;
}

/// <summary>Another tool's case format. It is only a translation: nothing past it knows where a case came from.</summary>
internal interface IForeignFormat
{
    /// <summary>What such a case is, for messages: "a PyPSA CSV folder".</summary>
    string Description { get; }

    /// <summary>The number of --config files that it takes at most.</summary>
    int MostConfigs => 0;

    bool Recognises(string path);

    /// <summary>The names that --scenario may take.</summary>
    IReadOnlyList<string> Scenarios(ForeignSource source) => [];

    /// <summary>The case; null if errors leave nothing to check further.</summary>
    Case? Read(ForeignSource source);
}
