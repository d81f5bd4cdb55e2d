using Gridwright.Planning;

namespace Gridwright.Formats.Output;

/// <summary>The finished stages of a run, in a hidden folder beside its results. They are used only by a run of the same case, gap and version.</summary>
internal sealed class ResumeFolder(string results, Func<string> key) : IStageStore
{
    private readonly string folder = WholeFolder.Resolve(results) is var target
        ? Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Path.GetFileName(target)}.resume") : "";

    /// <summary>The number of stages that were taken from an earlier run.</summary>
    public int Resumed { get; private set; }

    public byte[]? Load(int stage)
    {
        if (!File.Exists(FileOf(stage)))
            return null;
        Resumed++;
        return File.ReadAllBytes(FileOf(stage));
    }

    public void Save(int stage, byte[] content)
    {
        // A stage that is solved again was offered and refused.
        Resumed = Math.Min(Resumed, stage);
        if (stage == 0)
            Clear();
        WholeFolder.WriteFile(FileOf(stage), stream => stream.Write(content));
    }

    public void Clear()
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }

    private string FileOf(int stage) => Path.Combine(folder, $"{SummaryFile.Version}-{key()}-{stage}");
}
