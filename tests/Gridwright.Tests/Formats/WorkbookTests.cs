using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Gridwright.Formats;
using Gridwright.Formats.Output;
using Parquet;

namespace Gridwright.Tests.Formats;

/// <summary>ClosedXML stands in for a spreadsheet program: it saves what we read, and opens what we write.</summary>
public class WorkbookTests
{
    private const string Formula = "=1+1";

    [Fact]
    public void A_workbook_as_a_planner_lays_it_out_is_a_case()
    {
        using var files = Saved(book =>
        {
            book.Worksheet("Generators").Row(1).InsertRowsAbove(2);
            book.Worksheet("Generators").Cell("A1").SetValue("Our plants").Worksheet.Range("A1:D1").Merge();
            book.Worksheet("Generators").Range("B4:B5").Merge();
            book.Worksheet("Settings").Column(1).InsertColumnsBefore(1);
            book.Worksheet("Series").Cell("B2").Style.NumberFormat.Format = "0%";
            Fill(book, "Scenarios", ["scenario", "setting", "value"], ["dear", "generators.gas.variable_cost_per_mwh", 100]);
            Fill(book, "_workings", [XLError.DivisionByZero]);
        });

        Assert.Empty(CaseFiles.Check(files["case.xlsx"]));
        Solving.Near(3500 + 2500, CaseFiles.Load(files["case.xlsx"]).Cost());
        Solving.Near(2 * 6000, CaseFiles.Load(files["case.xlsx"], new ReadOptions { Scenario = "dear" }).Cost());
    }

    [Fact]
    public void Decimal_commas_in_text_cells_leave_true_numbers_alone()
    {
        using var files = Saved(book => book.Worksheet("Generators").Cell("D3").SetValue(1.234).CellAbove().SetValue("0,5"));

        foreach (var setting in new[] { "import.decimal=auto", "import.decimal=comma" })
            Assert.Equal([0.5, 1.234], CaseFiles.Load(files["case.xlsx"], Files.Set(setting)).Generators.Select(plant => plant.VariableCostPerMwh.Number));
    }

    [Fact]
    public void A_failed_or_uncomputed_formula_is_an_error_and_never_a_blank()
    {
        using var files = Saved(book => book.Worksheet("Generators").Cell("C2").SetValue(XLError.NoValueAvailable).CellRight().FormulaA1 = "=D3/2");

        Assert.Collection(
            CaseFiles.Check(files["case.xlsx"]),
            error => Assert.EndsWith("case.xlsx, sheet Generators, row 2, column C: The cell shows the error #N/A. Correct its formula.", error.ToString()),
            error => Assert.Contains("row 2, column D: The formula was saved without its value.", error.ToString()));
    }

    [Fact]
    public void A_formula_counts_as_its_saved_value()
    {
        using var files = Saved(book => book.Worksheet("Generators").Cell("D2").FormulaA1 = "=D3/2", computes: true);

        Assert.Equal(25, CaseFiles.Load(files["case.xlsx"]).Generators[0].VariableCostPerMwh.Number);
    }

    [Fact]
    public void Errors_name_the_sheet_and_its_row()
    {
        using var files = Saved(book =>
        {
            book.Worksheet("Settings").Cell("A5").SetValue("economics.discount_rate").CellRight().SetValue(7).CellBelow().CellLeft().SetValue("yaers");
            book.Worksheet("Demands").Name = "Demand";
        });

        var problems = CaseFiles.Check(files["case.xlsx"]).Select(problem => problem.ToString()).ToList();

        Assert.Contains(problems, problem => problem.Contains("sheet Settings, row 5, column economics.discount_rate: 7 is out of range", StringComparison.Ordinal));
        Assert.Contains(problems, problem => problem.Contains("row 6, column yaers: There is no such setting. Did you mean 'years'?", StringComparison.Ordinal));
        Assert.Contains(problems, problem =>
            problem.Contains("sheet Demand: This is no table of a case, and is not read. Did you mean 'demands'?", StringComparison.Ordinal));
    }

    [Fact]
    public void A_file_that_is_no_workbook_is_an_error()
    {
        using var files = new Scratch().With("case.xlsx", "name,power_mw\n");

        Assert.Contains("Save it again as a plain .xlsx file", Assert.Single(CaseFiles.Check(files["case.xlsx"])).Message);
    }

    [Fact]
    public void A_written_case_is_valid_has_units_and_meanings_and_survives_another_program()
    {
        using var files = Files.OneHour();
        var @case = files.Load($"generators.gas.name={Formula}");
        CaseFiles.Save(@case, files["case.xlsx"]);

        AssertValid(files["case.xlsx"]);
        using var book = new XLWorkbook(files["case.xlsx"]);
        var (title, name) = (book.Worksheet("generators").Cell("B1"), book.Worksheet("generators").Cell("A3"));
        Assert.Equal("capacity_mw [MW]", title.GetText());
        Assert.StartsWith("The capacity that stands or is planned", title.GetComment().Text);
        Assert.Equal((false, Formula), (name.HasFormula, name.GetText()));
        book.SaveAs(files["again.xlsx"]);
        Assert.Equal(@case.Hash(), CaseFiles.Load(files["again.xlsx"]).Hash());
    }

    [Fact]
    public async Task Results_agree_in_all_formats_and_a_name_like_a_formula_stays_text()
    {
        using var files = Files.OneHour();
        var result = files.Load($"generators.gas.name={Formula}").Solved(Solving.Exactly with { Dump = true });

        ResultFiles.Save(result, files["out"], ResultFormats.Xlsx | ResultFormats.Parquet);

        Assert.Contains($"0,1,'{Formula},system,70", File.ReadAllLines(files["out/dispatch.csv"]));
        AssertValid(files["out/results.xlsx"]);
        using var book = new XLWorkbook(files["out/results.xlsx"]);
        var cell = Assert.Single(book.Worksheet("dispatch").CellsUsed(cell => cell.GetString() == Formula));
        Assert.Equal((false, 70), (cell.HasFormula, cell.CellRight(2).GetDouble()));
        Assert.Equal(3500, book.Worksheet("summary").Cell("B7").GetDouble());

        await using var parquet = await ParquetReader.CreateAsync(files["out/capacity.parquet"]);
        using var group = parquet.OpenRowGroupReader(0);
        var (assets, capacities, energies) = (new string?[2], new double?[2], new double?[2]);
        await group.ReadAsync(parquet.Schema.FindDataField("asset"), assets.AsMemory());
        await group.ReadAsync(parquet.Schema.FindDataField("capacity_mw"), capacities.AsMemory());
        await group.ReadAsync(parquet.Schema.FindDataField("energy_mwh"), energies.AsMemory());
        Assert.Equal([("solar", 100, null), (Formula, 200, null)], assets.Zip(capacities, energies));
        Assert.All(ResultTable.All, table => Assert.True(File.Exists(files[$"out/{table.Name}.parquet"])));
    }

    [Fact]
    public void A_table_that_is_longer_than_a_sheet_goes_on_in_further_sheets()
    {
        using var files = Files.OneHour().With("case/series/weather.csv", "sun\n0.1\n0.2\n0.3\n0.4\n0.5\n");
        using var stream = new MemoryStream();

        ResultWorkbook.Write(files.Load().Solved(), ResultTable.All.Where(table => table.Name == "prices"), stream, mostRows: 3);

        using var book = new XLWorkbook(stream);
        var steps = book.Worksheets.Where(sheet => sheet.Name.StartsWith("prices", StringComparison.Ordinal))
            .Select(sheet => $"{sheet.Name}: {string.Join(' ', sheet.Column(2).CellsUsed().Select(cell => cell.GetString()))}");
        Assert.Equal(["prices: step 1 2", "prices 2: step 3 4", "prices 3: step 5"], steps);
    }

    private static void AssertValid(string path)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
    }

    private static Scratch Saved(Action<XLWorkbook> edit, bool computes = false)
    {
        using var book = new XLWorkbook();
        Fill(book, "Settings", ["Setting", "Value"], ["format", 1], ["options.ramps", true]);
        Fill(book, "Demands", ["name", "power_mw"], ["town", 100]);
        Fill(book, "Generators", ["Name", "capacity_mw [MW]", "availability", "variable_cost_per_mwh"], ["solar", 100, "sun", 0], ["gas", 100, Blank.Value, "50 "]);
        Fill(book, "Series", ["time", "sun"], [new DateTime(2030, 4, 3, 0, 0, 0), 0.3], [new DateTime(2030, 4, 3, 0, 59, 59, 997), 0.5]);
        edit(book);
        var files = new Scratch();
        book.SaveAs(files["case.xlsx"], new SaveOptions { EvaluateFormulasBeforeSaving = computes });
        return files;
    }

    private static void Fill(XLWorkbook book, string name, params XLCellValue[][] rows)
    {
        var sheet = book.AddWorksheet(name);
        foreach (var (row, column, value) in rows.SelectMany((cells, row) => cells.Select((value, column) => (row, column, value))))
            sheet.Cell(row + 1, column + 1).Value = value;
    }
}
