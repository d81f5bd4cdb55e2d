using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Workbooks;

/// <summary>
/// Writes an .xlsx file row by row. The workbook libraries hold every cell in memory and keep only 15 digits, so they can
/// neither write a large result nor a case that reads back exactly. Text is written as text, never as a formula.
/// </summary>
internal sealed class WorkbookWriter(Stream stream, int mostRows = WorkbookWriter.MostRows) : IDisposable
{
    public const int MostRows = 1_048_576, MostColumns = 16_384;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly List<string> sheets = [];
    private readonly List<(string Part, string Type)> parts = [("workbook", "sheet.main"), ("styles", "styles")];

    /// <summary>Adds a table. What one sheet cannot hold goes on in "name 2", "name 3" and so on. Returns the number of sheets.</summary>
    public int Add(OutputSheet table)
    {
        using var rows = table.Rows.GetEnumerator();
        var (more, count) = (rows.MoveNext(), 0);
        do
        {
            sheets.Add(++count == 1 ? table.Name : $"{table.Name} {count}");
            Write($"worksheets/sheet{sheets.Count}", "worksheet", xml => more = WriteSheet(xml, table, rows, more));
            if (table.Notes.Count > 0)
                WriteNotes(table.Notes, sheets.Count);
        }
        while (more);
        return count;
    }

    /// <summary>Writes the parts that tie the sheets together.</summary>
    public void Finish()
    {
        var listed = sheets.Select((name, i) => $"""<sheet name="{Escaped(name)}" sheetId="{i + 1}" r:id="rId{i + 1}"/>""");
        Write("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Office}"><bookViews><workbookView/></bookViews><sheets>{string.Concat(listed)}</sheets></workbook>""");
        Write("xl/styles.xml", $"""
            <styleSheet xmlns="{Main}">
            <fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFDDE6F0"/></patternFill></fill></fills>
            <borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>
            <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>
            """);
        WriteLinks("xl/_rels/workbook.xml.rels", [.. sheets.Select((_, i) => ("worksheet", $"worksheets/sheet{i + 1}.xml")), ("styles", "styles.xml")]);
        WriteLinks("_rels/.rels", ("officeDocument", "xl/workbook.xml"));
        Write("[Content_Types].xml", $"""
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>
            <Default Extension="vml" ContentType="application/vnd.openxmlformats-officedocument.vmlDrawing"/>
            {string.Concat(parts.Select(part => $"""<Override PartName="/xl/{part.Part}.xml" ContentType="{Kind}.{part.Type}+xml"/>"""))}
            </Types>
            """);
    }

    public void Dispose() => zip.Dispose();

    private static string Letters(int column) => $"{(column >= 26 ? Letters(column / 26 - 1) : "")}{(char)('A' + column % 26)}";

    /// <summary>What XML cannot hold is written _x0007_, and so text that looks like that is escaped too.</summary>
    private static string Escaped(string text)
    {
        var escaped = new StringBuilder();
        foreach (var (i, letter) in text.Index())
        {
            var isPaired = char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
            if ((!XmlConvert.IsXmlChar(letter) && !isPaired) || letter == '\r' || (text.AsSpan(i) is ['_', 'x', _, _, _, _, '_', ..]))
                escaped.Append(CultureInfo.InvariantCulture, $"_x{(int)letter:X4}_");
            else if (letter is '&' or '<' or '>' or '"')
                escaped.Append(CultureInfo.InvariantCulture, $"&#{(int)letter};");
            else
                escaped.Append(letter);
        }

        return escaped.ToString();
    }

    private static void WriteRow(TextWriter xml, int row, IEnumerable<object?> cells, string[] letters)
    {
        xml.Write($"""<row r="{row}">""");
        foreach (var (column, cell) in cells.Index().Where(each => each.Item is not (null or "")))
        {
            if (cell is double number && double.IsFinite(number))
            {
                xml.Write(string.Create(CultureInfo.InvariantCulture, $"""<c r="{letters[column]}{row}"><v>{number:R}</v></c>"""));
                continue;
            }

            // The third style keeps text from becoming a formula when someone edits its cell.
            var text = cell is double other ? (double.IsNaN(other) ? "nan" : Cases.Value.Text(other)) : (string)cell!;
            var style = row == 1 ? 1 : CsvWriter.LooksLikeFormula(text) ? 2 : 0;
            xml.Write($"""<c r="{letters[column]}{row}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{Escaped(text)}</t></is></c>""");
        }

        xml.Write("</row>");
    }

    /// <summary>Returns whether rows are left.</summary>
    private bool WriteSheet(TextWriter xml, OutputSheet table, IEnumerator<IEnumerable<object?>> rows, bool more)
    {
        string[] letters = [.. Enumerable.Range(0, table.Header.Count).Select(Letters)];
        var widths = table.Header.Select((title, i) => $"""<col min="{i + 1}" max="{i + 1}" width="{table.WidthOf(title)}" customWidth="1"/>""");
        xml.Write($"""<worksheet xmlns="{Main}" xmlns:r="{Office}"><sheetViews><sheetView workbookViewId="0">""");
        xml.Write($"""<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>{string.Concat(widths)}</cols><sheetData>""");
        WriteRow(xml, 1, table.Header, letters);
        for (var row = 2; more && row <= mostRows; row++, more = rows.MoveNext())
            WriteRow(xml, row, rows.Current, letters);
        xml.Write($"</sheetData>{(table.Notes.Count > 0 ? """<legacyDrawing r:id="rId2"/>""" : "")}</worksheet>");
        return more;
    }

    /// <summary>Each note is a comment on its header, with a drawing that gives its box.</summary>
    private void WriteNotes(IReadOnlyList<string> notes, int sheet)
    {
        var comments = notes.Select((note, i) => $"""<comment ref="{Letters(i)}1" authorId="0"><text><r><t>{Escaped(note)}</t></r></text></comment>""");
        Write($"comments{sheet}", "comments", xml =>
            xml.Write($"""<comments xmlns="{Main}"><authors><author>Gridwright</author></authors><commentList>{string.Concat(comments)}</commentList></comments>"""));
        var boxes = notes.Select((_, i) => $"""
            <v:shape id="_x0000_s{1024 * sheet + i + 1}" type="#_x0000_t202" style="position:absolute;width:260pt;height:120pt;visibility:hidden" fillcolor="#ffffe1" o:insetmode="auto">
            <v:fill color2="#ffffe1"/><v:path o:connecttype="none"/><v:textbox><div style="text-align:left"/></v:textbox>
            <x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:Anchor>{i + 1}, 8, 0, 4, {i + 4}, 8, 8, 4</x:Anchor>
            <x:AutoFill>False</x:AutoFill><x:Row>0</x:Row><x:Column>{i}</x:Column></x:ClientData></v:shape>
            """);
        Write($"xl/drawings/vmlDrawing{sheet}.vml", $"""
            <xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:x="urn:schemas-microsoft-com:office:excel">
            <o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="{sheet}"/></o:shapelayout>
            <v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">
            <v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>
            {string.Concat(boxes)}</xml>
            """);
        WriteLinks($"xl/worksheets/_rels/sheet{sheet}.xml.rels", ("comments", $"../comments{sheet}.xml"), ("vmlDrawing", $"../drawings/vmlDrawing{sheet}.vml"));
    }

    private void WriteLinks(string path, params (string Type, string Target)[] links) => Write(path, $"""
        <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
        {string.Concat(links.Select((link, i) => $"""<Relationship Id="rId{i + 1}" Type="{Office}/{link.Type}" Target="{link.Target}"/>"""))}
        </Relationships>
        """);

    private void Write(string part, string type, Action<TextWriter> write)
    {
        parts.Add((part, type));
        using var xml = Open($"xl/{part}.xml");
        write(xml);
    }

    private void Write(string path, string content)
    {
        using var xml = Open(path);
        xml.Write(content);
    }

    private StreamWriter Open(string path) => new(zip.CreateEntry(path, CompressionLevel.Optimal).Open(), bufferSize: 1 << 16);
}
