using System.IO.Compression;
using System.Xml;
using Gridwright.Cases;

namespace Gridwright.Formats.Workbooks;

/// <summary>Finds what the workbook library would choke on or take for blanks: huge content, deep nesting, failed formulas.</summary>
internal static class WorkbookInspection
{
    public const long LargestUnpacked = 1L << 30;
    public const int DeepestNesting = 64;

    private const int MostErrors = 20;

    public static bool Passes(byte[] bytes, string path, Func<string, bool> isWanted, ProblemList problems)
    {
        // An entry is never unpacked beyond the length that it states.
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
        {
            problems.Error(new Origin(path), "", $"The workbook unpacks to more than the limit of {LargestUnpacked >> 20} MB. Use CSV files.");
            return false;
        }

        ZipArchiveEntry Entry(string name) =>
            zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/')
                .Equals(name, StringComparison.OrdinalIgnoreCase)) ?? throw new InvalidDataException($"{name} is missing");
        var targets = Elements(Entry("xl/_rels/workbook.xml.rels"), "Relationship").ToLookup(element => element["Id"], element => element["Target"]);
        foreach (var sheet in Elements(Entry("xl/workbook.xml"), "sheet").Where(sheet => isWanted(sheet["name"].Trim())))
        {
            var target = targets[sheet["id"]].First();
            CheckFormulas(Entry(target.StartsWith('/') ? target[1..] : $"xl/{target}"), WorkbookReader.Label(path, sheet["name"]), problems);
        }

        return true;
    }

    private static List<Dictionary<string, string>> Elements(ZipArchiveEntry entry, string name) =>
    [
        .. from xml in Nodes(entry)
           where xml.NodeType == XmlNodeType.Element && xml.LocalName == name
           select Enumerable.Range(0, xml.AttributeCount).Select(i =>
           {
               xml.MoveToAttribute(i);
               return (xml.LocalName, xml.Value);
           }).ToDictionary(),
    ];

    private static IEnumerable<XmlReader> Nodes(ZipArchiveEntry entry)
    {
        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
        while (xml.Read())
            yield return xml.Depth <= DeepestNesting ? xml : throw new InvalidDataException($"it is nested deeper than the limit of {DeepestNesting}");
    }

    private static void CheckFormulas(ZipArchiveEntry entry, string file, ProblemList problems)
    {
        var (cell, type, hasFormula, inValue, value, errors) = ("", "", false, false, "", 0);
        foreach (var xml in Nodes(entry))
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    (cell, type, hasFormula, inValue, value) = (xml.GetAttribute("r") ?? "", xml.GetAttribute("t") ?? "", false, false, "");
                    break;
                case (XmlNodeType.Element, var name):
                    (hasFormula, inValue) = (hasFormula || name == "f", name == "v");
                    value = inValue && type == "str" ? "text" : value;
                    break;
                case (XmlNodeType.Text, _) when inValue:
                    value = xml.Value;
                    break;
                case (XmlNodeType.EndElement, "c") when (type == "e" || (hasFormula && value.Length == 0)) && ++errors <= MostErrors:
                    var column = string.Concat(cell.TakeWhile(char.IsAsciiLetter));
                    problems.Error(new Origin(file, int.TryParse(cell[column.Length..], out var row) ? row : 0), column, type == "e"
                        ? $"The cell shows the error {value}. Correct its formula."
                        : "The formula was saved without its value. Open the workbook in a spreadsheet program, and save it again.");
                    break;
            }
        }
    }
}
