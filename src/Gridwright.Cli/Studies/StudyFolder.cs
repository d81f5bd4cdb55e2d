using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Gridwright.Formats.Output;

namespace Gridwright.Cli.Studies;

/// <summary>A study on disk. Each run has a result folder and a record of its own, so that processes on many machines never write one file.</summary>
internal sealed class StudyFolder(string path)
{
    public const string StudyFile = "study.json";

    private const string Records = ".records", Runs = "runs";

    public static JsonSerializerOptions Json { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>As the user wrote it.</summary>
    public string Name => path;

    public string this[string relative] => Path.Combine(path, relative);

    /// <summary>Whether a sweep is at work in the folder.</summary>
    public bool IsLocked
    {
        get
        {
            try
            {
                File.OpenRead(this[".lock"]).Dispose();
                return false;
            }
            catch (IOException error)
            {
                return error is not (FileNotFoundException or DirectoryNotFoundException);
            }
        }
    }

    public string ResultOf(StudyRun run) => Path.Combine(path, Runs, run.Name);

    public Study? Read() => Load<Study>(StudyFile) is { Product: SummaryFile.Product, Format: SummaryFile.Format } study ? study : null;

    public Study Require() => Read() ?? throw new OutputException($"'{path}' is not a Gridwright study. Name the study's folder with --out.");

    /// <summary>Fails unless the folder is new, empty or a study, and holds no input.</summary>
    public void RequireUsable(IEnumerable<string> inputs)
    {
        var inside = WholeFolder.Resolve(path) + Path.DirectorySeparatorChar;
        if (File.Exists(path))
            throw new OutputException($"'{path}' is a file. Choose a folder for the study.");
        if (inputs.FirstOrDefault(input => WholeFolder.Resolve(input).StartsWith(inside, StringComparison.Ordinal)) is { } input)
            throw new OutputException($"'{path}' holds '{Path.GetFileName(input)}', an input of this study. Choose another folder for the study.");
        static bool IsLitter(string name) => name is ".DS_Store" or "Thumbs.db" || name.StartsWith($".{StudyFile}.", StringComparison.Ordinal);
        if (Directory.Exists(path) && Read() is null && !Directory.EnumerateFileSystemEntries(path).All(entry => IsLitter(Path.GetFileName(entry))))
            throw new OutputException($"'{path}' is not a Gridwright study, and is not replaced. Choose a new or empty folder.");
    }

    /// <summary>Keeps other sweeps out until it is disposed, or the process ends. A new folder becomes a study first.</summary>
    public IDisposable Lock(Study study)
    {
        if (Read() is null)
            Save(StudyFile, study);
        try
        {
            return new FileStream(this[".lock"], FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw IsLocked ? new OutputException($"Another sweep is at work in '{path}'. Wait for it, or choose another folder.")
                : new OutputException($"'{path}' cannot be written: {error.Message}", error);
        }
    }

    /// <summary>A run is pending if it has no record, or if its result is no longer the one that the record tells of.</summary>
    public RunRecord RecordOf(StudyRun run) =>
        Load<RunRecord>(RecordFile(run)) is { } record && (record.Seal.Length == 0 || record.Seal == SealOf(run)) ? record : new RunRecord(RunStatus.Pending);

    /// <summary>Opening a folder makes a network file system drop what it remembers of it, and see what other machines have just written.</summary>
    public void Refresh()
    {
        foreach (var folder in new[] { this[Records], this[Runs] }.Where(Directory.Exists))
            _ = Directory.EnumerateFileSystemEntries(folder).Any();
    }

    public void Record(StudyRun run, RunRecord record) => Save(RecordFile(run), record);

    public void Forget(StudyRun run) => Remove(RecordFile(run));

    public string SealOf(StudyRun run) =>
        Bytes(Path.Combine(ResultOf(run), SummaryFile.Name)) is { } summary ? Convert.ToHexStringLower(SHA256.HashData(summary)) : "none";

    public void Save<T>(string relative, T content) => WholeFolder.WriteFile(this[relative], stream => JsonSerializer.Serialize(stream, content, Json));

    /// <summary>Null if the file is missing or damaged.</summary>
    public T? Load<T>(string relative)
        where T : class
    {
        try
        {
            return Bytes(this[relative]) is { } bytes ? JsonSerializer.Deserialize<T>(bytes, Json) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public void Remove(string relative)
    {
        if (File.Exists(this[relative]))
            File.Delete(this[relative]);
    }

    private static string RecordFile(StudyRun run) => Path.Combine(Records, $"{run.Name}.json");

    private static byte[]? Bytes(string file)
    {
        try
        {
            return File.Exists(file) ? File.ReadAllBytes(file) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
