using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Workbooks;

/// <summary>The cells of one sheet.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="File">The workbook and the sheet, for messages.</param>
/// <param name="Cells">All its cells, as text.</param>
/// <param name="Texts">Those that are text in the workbook too, which alone can show a decimal mark.</param>
internal sealed record SheetCells(string Name, string File, CellGrid Cells, CellGrid Texts)
{
    public Table Open(Func<string, bool> isTitle, InputFiles files)
    {
        var numbers = NumberReader.For(Texts, 0, ',', files.Settings.Decimal);
        if (numbers.Mark == DecimalMark.Comma)
            Cells.UseDecimalCommas();
        return new Table(File, Cells, ',', isTitle, files.Settings, files.Problems, numbers);
    }
}

/// <summary>Reads the sheets of an .xlsx file. A formula counts as the value that was saved with it.</summary>
internal static class WorkbookReader
{
    /// <summary>The sheets, of which only the wanted ones have cells; null, with an error, if the file cannot be read.</summary>
    public static List<SheetCells>? Read(string path, InputFiles files, Func<string, bool> isWanted)
    {
        if (files.Bytes(path) is not { } bytes)
            return null;
        try
        {
            return WorkbookInspection.Passes(bytes, path, isWanted, files.Problems) ? Sheets(bytes, path, isWanted, files.Problems) : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library tells of a damaged file by many kinds of exception.
            var cause = error is XmlException or InvalidDataException ? $" ({error.Message.TrimEnd('.')})" : "";
            files.Problems.Error(new Origin(path), "",
                $"This workbook is damaged, has a password, or is of an older kind{cause}. Save it again as a plain .xlsx file.");
            return null;
        }
    }

    public static string Label(string path, string sheet) => $"{path}, sheet {sheet}";

    private static List<SheetCells>? Sheets(byte[] bytes, string path, Func<string, bool> isWanted, ProblemList problems)
    {
        // The library asks for a code page even where it needs none.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
        var (sheets, room) = (new List<SheetCells>(), (long)CellGrid.MostCells);
        do
        {
            var sheet = new SheetCells(reader.Name.Trim(), Label(path, reader.Name), new CellGrid(0), new CellGrid(0));
            sheets.Add(sheet);
            if (!isWanted(sheet.Name))
                continue;
            if ((room -= (long)reader.RowCount * Math.Max(1, reader.FieldCount)) < 0 || !Fill(sheet, reader))
            {
                problems.Error(new Origin(sheet.File), "", $"The workbook is larger than the limit of {CellGrid.MostCells:N0} cells. Delete the empty rows and columns around the table, or use CSV files.");
                return null;
            }
        }
        while (reader.NextResult());
        return sheets;
    }

    private static bool Fill(SheetCells sheet, IExcelDataReader reader)
    {
        // A cell that is merged downwards holds for all its rows.
        var merges = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow && range.ToColumn == range.FromColumn)
            .ToLookup(range => (range.FromRow, range.FromColumn));
        var (values, repeatedTo) = (new object?[reader.FieldCount], new int[reader.FieldCount]);
        for (var row = 0; reader.Read() && !sheet.Cells.IsTooLarge; row++)
        {
            for (var column = 0; column < values.Length; column++)
            {
                if (row == 0 || row > repeatedTo[column])
                {
                    values[column] = reader.GetValue(column);
                    repeatedTo[column] = merges.Count > 0 ? merges[(row, column)].FirstOrDefault()?.ToRow ?? 0 : 0;
                }

                if (values[column] is double number)
                    sheet.Cells.Add(number);
                else
                    sheet.Cells.AddVerbatim(Text(values[column]));
                sheet.Texts.AddVerbatim(values[column] as string);
            }

            sheet.Cells.EndRow(row + 1);
            sheet.Texts.EndRow(row + 1);
        }

        return !sheet.Cells.IsTooLarge;
    }

    private static string? Text(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",

        // Filling hours down a column leaves them a few milliseconds off.
        DateTime stamp => stamp.AddSeconds(30).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
