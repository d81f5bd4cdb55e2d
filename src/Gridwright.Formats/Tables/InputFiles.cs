using System.Text;
using Gridwright.Cases;

namespace Gridwright.Formats.Tables;

/// <summary>The one place where a case's files are opened and decoded. It remembers them, so that no result overwrites one.</summary>
internal sealed class InputFiles(ProblemList problems)
{
    public const long LargestFile = 1L << 29;

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly List<string> opened = [];

    public ProblemList Problems => problems;

    public ImportSettings Settings { get; set; } = new();

    /// <summary>The full paths of all files read so far.</summary>
    public IReadOnlyList<string> Opened => opened;

    /// <summary>The file or folder at a relative path, in whatever letter case it was saved; null if there is none.</summary>
    public static string? Find(string folder, string relative)
    {
        var path = Path.IsPathRooted(relative) ? Path.GetPathRoot(relative)! : folder;
        foreach (var part in relative.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            var exact = Path.Combine(path, part);
            var found = Path.Exists(exact) ? exact
                : Directory.Exists(path) ? Directory.EnumerateFileSystemEntries(path).Order(StringComparer.Ordinal)
                    .FirstOrDefault(entry => Path.GetFileName(entry).Equals(part, StringComparison.OrdinalIgnoreCase))
                : null;
            if (found is null)
                return null;
            path = found;
        }

        return path;
    }

    /// <summary>Goes on as if this had read what another has.</summary>
    public void Adopt(InputFiles other)
    {
        opened.AddRange(other.opened);
        Settings = other.Settings;
        foreach (var problem in other.Problems.All)
            problems.Add(problem);
    }

    /// <summary>The bytes of a file; null, with an error, if it cannot be read.</summary>
    public byte[]? Bytes(string path, long largest = LargestFile)
    {
        try
        {
            opened.Add(Path.GetFullPath(path));

            // A spreadsheet program may have the file open.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            if (stream.Length <= largest)
            {
                var bytes = new byte[stream.Length];
                stream.ReadExactly(bytes);
                return bytes;
            }

            problems.Error(new Origin(path), "", $"The file is larger than the limit of {largest >> 20} MB. Split it.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            problems.Error(new Origin(path), "", error is FileNotFoundException or DirectoryNotFoundException
                ? "There is no such file." : $"The file cannot be read: {error.Message}");
        }

        return null;
    }

    /// <summary>The text of a file in any usual encoding; null, with an error, if it cannot be read.</summary>
    public string? Text(string path, long largest = LargestFile) => Bytes(path, largest) is { } bytes ? Decode(bytes, new Origin(path)) : null;

    /// <summary>A CSV file as a table; null, with an error, if it cannot be read.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isTitle">Recognises a column's title, to find the header below any heading.</param>
    public Table? Table(string path, Func<string, bool>? isTitle = null) =>
        Text(path) is { } text && CsvReader.Read(text, path, problems) is var (cells, separator)
            ? new Table(path, cells, separator, isTitle, Settings, problems) : null;

    private string? Decode(byte[] bytes, Origin file)
    {
        var start = bytes.AsSpan(0, Math.Min(bytes.Length, 4096));
        var marked = start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (marked is null && (start.Contains((byte)0) || start.StartsWith("PK\x03\x04"u8)))
        {
            problems.Error(file, "", "This is no text file. If it is a workbook, save it as CSV.");
            return null;
        }

        var text = marked?.GetString(bytes) ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? StrictUtf8.GetString(bytes) : DecodeCodePage(bytes, file));

        // Some editors end a file with Ctrl-Z.
        return text?.TrimStart('\uFEFF').TrimEnd('\x1A');
    }

    private string? DecodeCodePage(byte[] bytes, Origin file)
    {
        if (Settings.Encoding.Length == 0)
            problems.Warn(file, "", "The file is not Unicode, and is read as windows-1252. If names look wrong, save it as UTF-8 or set import.encoding.");
        try
        {
            var name = Settings.Encoding.Length > 0 ? Settings.Encoding : "windows-1252";
            return (CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)).GetString(bytes);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            problems.Error(file, "", $"import.encoding names '{Settings.Encoding}', which is no known code page. Use a name such as windows-1251.");
            return null;
        }
    }
}
