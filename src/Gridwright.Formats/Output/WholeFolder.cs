namespace Gridwright.Formats.Output;

/// <summary>Something cannot be written where it was asked for. What was there before is untouched.</summary>
public sealed class OutputException(string message, Exception? cause = null) : IOException(message, cause);

/// <summary>Makes a folder or file appear whole or not at all: it is written beside its place, then renamed.</summary>
internal static class WholeFolder
{
    public const string ProbeName = ".gridwright-probe";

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
            if (IsWorkingDirectory(target) && !Directory.EnumerateFileSystemEntries(target).Any())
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
            Restore(target);
            TryRemove(fresh);
            TryRemove(old);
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
            TryRemove(fresh);
        }
    });

    /// <summary>Fails now if the place could not be written later.</summary>
    public static void Probe(string path) => Guarded(path, target =>
    {
        if (Directory.Exists(target) && ((IsWorkingDirectory(target) && Directory.EnumerateFileSystemEntries(target).Any())
            || DriveInfo.GetDrives().Any(drive => drive.Name == target)))
            throw new OutputException($"'{path}' is the working directory or the top of a disk, and cannot be replaced as a whole. Choose a folder inside it.");
        var probe = Directory.CreateDirectory(Beside(target, $"{Partial}{Environment.ProcessId}")).FullName;
        try
        {
            foreach (var folder in new[] { probe, target }.Where(Directory.Exists))
            {
                using var file = File.Create(Path.Combine(folder, ProbeName), 0, FileOptions.DeleteOnClose);
                file.Write(new byte[1 << 16]);
            }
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
        return Path.GetDirectoryName(resolved = Path.TrimEndingDirectorySeparator(resolved)) is { } parent
            ? Path.Combine(Resolve(parent), Path.GetFileName(resolved)) : resolved;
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
            var cause = error is UnauthorizedAccessException ? "permission is denied" : error.Message.Split(" : '")[0].TrimEnd('.');
            throw new OutputException($"'{path}' cannot be written: {cause}. Anything that was there is unchanged. Mend that, or choose another place.", error);
        }
    }

    /// <summary>Finishes or undoes a replacement that was cut short, and clears away what killed runs left behind.</summary>
    private static void Tidy(string target)
    {
        Restore(target);
        Remove(Beside(target, Replaced));
        var prefix = Beside(target, Partial);
        foreach (var leftover in Directory.GetFileSystemEntries(Path.GetDirectoryName(prefix)!).Where(entry => entry.StartsWith(prefix, StringComparison.Ordinal)))
        {
            if (int.TryParse(leftover[prefix.Length..], out var owner) && (owner == Environment.ProcessId || !IsRunning(owner)))
                TryRemove(leftover);
        }
    }

    private static void Restore(string target)
    {
        if (Directory.Exists(Beside(target, Replaced)) && !Directory.Exists(target))
            Directory.Move(Beside(target, Replaced), target);
    }

    private static bool IsWorkingDirectory(string target) => target == Resolve(Environment.CurrentDirectory);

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

    private static void Remove(string path)
    {
        if (Directory.Exists(path))
            Directory.Delete(path, recursive: true);
        else if (File.Exists(path))
            File.Delete(path);
    }

    /// <summary>Litter that will not go must neither fail a write that worked nor hide why one did not.</summary>
    private static void TryRemove(string path)
    {
        try
        {
            Remove(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next write tries again.
        }
    }
}
