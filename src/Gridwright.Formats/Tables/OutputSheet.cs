namespace Gridwright.Formats.Tables;

/// <summary>A table to be written. A cell is null, text or a double.</summary>
internal sealed record OutputSheet(string Name, IReadOnlyList<string> Header, IEnumerable<IEnumerable<object?>> Rows)
{
    /// <summary>A note for each header of a workbook, or none at all.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The width in a workbook of the column with a title, in characters.</summary>
    public Func<string, int> WidthOf { get; init; } = title => title is "name" or "asset" or "time" ? 24 : Math.Clamp(title.Length + 3, 12, 60);
}
