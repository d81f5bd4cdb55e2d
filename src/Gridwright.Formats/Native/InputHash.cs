using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Gridwright.Cases;

namespace Gridwright.Formats.Native;

/// <summary>A SHA-256 of a case's content, with its scenario and changes applied. How its files were saved makes no difference.</summary>
internal static class InputHash
{
    public static string Of(Case @case)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        void Add(IEnumerable<string> words) => hash.AppendData(Encoding.UTF8.GetBytes($"{string.Join('\0', words)}\n"));
        var draft = Draft.Of(@case);
        foreach (var (table, cells) in draft.Tables.SelectMany(table => table.Value.Select(row => (table.Key, row.Cells))).Prepend(("", draft.Settings)))
            Add(cells.OrderBy(cell => cell.Key, StringComparer.Ordinal).SelectMany(cell => cell.Value.Items.Prepend(cell.Key)).Prepend(table));
        foreach (var series in @case.Series.OrderBy(series => series.Name, StringComparer.Ordinal))
        {
            Add([series.Name, series.Resolution.ToString(), .. series.Seasons, .. series.Years.Select(year => Value.Text(year))]);
            foreach (var values in series.Values)
                hash.AppendData(MemoryMarshal.AsBytes(values.AsSpan()));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
