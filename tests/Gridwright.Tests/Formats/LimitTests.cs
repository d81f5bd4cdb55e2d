using System.IO.Compression;
using Gridwright.Formats;
using Gridwright.Formats.Native;
using Gridwright.Formats.Tables;

namespace Gridwright.Tests.Formats;

public class LimitTests
{
    [Theory]
    [InlineData("demands.csv", InputFiles.LargestFile, "limit of 512 MB")]
    [InlineData("case.toml", TomlFile.LargestFile, "limit of 4 MB")]
    public void A_file_that_is_too_large_is_refused_unread(string name, long largest, string message)
    {
        using var files = Files.OneHour();
        using (var sparse = File.OpenWrite(files[$"case/{name}"]))
            sparse.SetLength(largest + 1);

        Assert.Contains(message, files.Error());
    }

    [Theory]
    [InlineData("name", ",x", CellGrid.MostColumns + 1, "100,000 columns")]
    [InlineData("name", "\nx", NativeReader.MostRows + 1, "1,000,000 rows")]
    public void A_table_that_is_too_large_is_refused(string start, string part, int count, string message)
    {
        using var files = Files.OneHour().With("case/fuels.csv", start + string.Concat(Enumerable.Repeat(part, count)));

        Assert.Contains(message, files.Error());
    }

    [Theory]
    [InlineData("[", "]")]
    [InlineData("{a=", "}")]
    public void Settings_that_are_nested_too_deep_are_refused(string open, string close)
    {
        using var files = Files.OneHour($"years = {string.Concat(Enumerable.Repeat(open, 100_000))}1{string.Concat(Enumerable.Repeat(close, 100_000))}");

        Assert.Contains(files.Errors(), error => error.Message.Contains("depth", StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void A_workbook_that_would_unpack_to_too_much_is_refused()
    {
        using var files = Workbook(xml => xml);
        var bytes = File.ReadAllBytes(files["case.xlsx"]);

        // The unpacked length of the last entry, in the archive's directory.
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24), int.MaxValue);

        Assert.Contains("unpacks to more than the limit of 1024 MB", Assert.Single(CaseFiles.Check(files.With("case.xlsx", bytes)["case.xlsx"])).Message);
    }

    [Fact]
    public void A_sheet_with_a_cell_in_its_far_corner_is_refused()
    {
        using var files = Workbook(xml => xml.Replace("</sheetData>", """<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"""));

        Assert.Contains("limit of 100,000,000 cells", Assert.Single(CaseFiles.Check(files["case.xlsx"])).Message);
    }

    [Fact]
    public void A_sheet_that_is_nested_too_deep_is_refused()
    {
        using var files = Workbook(xml => xml.Replace("</sheetData>", $"</sheetData>{string.Concat(Enumerable.Repeat("<a>", 1000))}"));

        Assert.Contains("nested deeper than the limit of 64", Assert.Single(CaseFiles.Check(files["case.xlsx"])).Message);
    }

    private static Scratch Workbook(Func<string, string> editFirstSheet)
    {
        var files = Files.OneHour();
        CaseFiles.Save(files.Load(), files["case.xlsx"]);
        using var zip = ZipFile.Open(files["case.xlsx"], ZipArchiveMode.Update);
        using var stream = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        var xml = editFirstSheet(new StreamReader(stream).ReadToEnd());
        stream.SetLength(0);
        stream.Write(System.Text.Encoding.UTF8.GetBytes(xml));
        return files;
    }
}
