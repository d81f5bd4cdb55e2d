namespace Gridwright.Formats.Output;

/// <summary>Something cannot be written where it was asked for. What was there before is untouched.</summary>
public sealed class OutputException(string message, Exception? cause = null) : IOException(message, cause);

/// <summary>Makes a folder or file appear whole or not at all: it is written beside its place, then renamed.</summary>
internal static class WholeFolder
{
    private const string Partial = ".partial-", Replaced = ".replaced";

    /// <summary>Writes a folder that must be new or empty.</summary>
    public static void Create(string path, Action<string> write)
    {
        if (File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any()))
            throw new OutputException($"'{path}' exists already. Choose a new or empty folder.");
        Replace(path, write);
    }

    /// <summary>Writes a folder in place of whatever folder is there; the caller has made sure that it may go.</summary>
    public static void Replace(string path, Action<string> write) => Guarded(path, target =>
    {
        var (fresh, old) = (Beside(target, $"{Partial}{Environment.ProcessId}"), Beside(target, Replaced));
        try
        {
            write(Directory.CreateDirectory(fresh).FullName);
            if (target == Path.TrimEndingDirectorySeparator(Environment.CurrentDirectory) && !Directory.EnumerateFileSystemEntries(target).Any())
            {
                // Replacing the working directory would leave the user's shell in a deleted folder.
                foreach (var entry in Directory.GetFileSystemEntries(fresh))
                    Directory.Move(entry, Path.Combine(target, Path.GetFileName(entry)));
                return;
            }

            if (Directory.Exists(target))
                Directory.Move(target, old);
            Directory.Move(fresh, target);
        }
        finally
        {
            Remove(fresh);
            Tidy(target);
        }
    });

    /// <summary>Writes one file in place of any that is there.</summary>
    public static void WriteFile(string path, Action<Stream> write) => Guarded(path, target =>
    {
        var fresh = Beside(target, $"{Partial}{Environment.ProcessId}");
        try
        {
            using (var stream = File.Create(fresh))
                write(stream);
            File.Move(fresh, target, overwrite: true);
        }
        finally
        {
            File.Delete(fresh);
        }
    });

    /// <summary>Fails now if the place could not be written later.</summary>
    public static void Probe(string path) => Guarded(path, target =>
    {
        var probe = Directory.CreateDirectory(Beside(target, $"{Partial}{Environment.ProcessId}")).FullName;
        try
        {
            File.WriteAllBytes(Path.Combine(probe, "probe"), new byte[1 << 16]);
        }
        finally
        {
            Remove(probe);
        }
    });

    /// <summary>The full path, with a link at its end followed, so that the link's target is what gets replaced.</summary>
    public static string Resolve(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var resolved = Path.Exists(full) ? new FileInfo(full).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? full : full;
        return Path.GetDirectoryName(resolved = Path.TrimEndingDirectorySeparator(resolved)) is { } parent ? Path.Combine(Resolve(parent), Path.GetFileName(resolved)) : resolved;
    }

    private static void Guarded(string path, Action<string> act)
    {
        try
        {
            var target = Resolve(path);
            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            Tidy(target);
            act(target);
        }
        catch (Exception error) when (error is (IOException and not OutputException) or UnauthorizedAccessException)
        {
            throw new OutputException($"'{path}' cannot be written: {error.Message.Split(" : '")[0].TrimEnd('.')}. Anything that was there is unchanged; free some space or choose another place.", error);
        }
    }

    /// <summary>Finishes or undoes a replacement that was cut short, and clears away what killed runs left behind.</summary>
    private static void Tidy(string target)
    {
        var old = Beside(target, Replaced);
        if (Directory.Exists(old) && !Directory.Exists(target))
            Directory.Move(old, target);
        Remove(old);
        var prefix = Beside(target, Partial);
        foreach (var leftover in Directory.GetDirectories(Path.GetDirectoryName(prefix)!).Where(entry => entry.StartsWith(prefix, StringComparison.Ordinal)))
        {
            if (int.TryParse(leftover[prefix.Length..], out var owner) && !IsRunning(owner))
                Remove(leftover);
        }
    }

    private static bool IsRunning(int process)
    {
        try
        {
            using var found = System.Diagnostics.Process.GetProcessById(process);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static string Beside(string target, string suffix) => Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Path.GetFileName(target)}{suffix}");

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }
}
