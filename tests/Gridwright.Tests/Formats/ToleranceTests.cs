using System.Text;
using System.Text.RegularExpressions;
using Gridwright.Formats.Tables;

namespace Gridwright.Tests.Formats;

/// <summary>A file gives the same case as a clean one, however it was saved.</summary>
public partial class ToleranceTests
{
    private static readonly Dictionary<string, string> Native = new()
    {
        ["nodes.csv"] = "name\nZürich\n",
        ["demands.csv"] = "name,node,power_mw\nold town,Zürich,1250.5\n",
        ["generators.csv"] = "name,status,capacity_mw,availability,variable_cost_per_mwh\nsolar,existing,12000.5,sun,0\ngas,candidate,200,0.937,50.25\n",
        ["series/by_step.csv"] = "step,sun\n1,0.35\n2,0.007\n",
        ["series/bare.csv"] = "wind\n0.25\n1\n",
    };

    private static readonly Dictionary<string, string> PyPsa = new()
    {
        ["buses.csv"] = "name,carrier\nZürich,AC\n",
        ["snapshots.csv"] = ",snapshot,objective\n0,a,1.5\n1,b,2\n",
        ["loads.csv"] = "name,bus,p_set\nold town,Zürich,1250.5\n",
        ["generators.csv"] = "name,bus,p_nom,p_nom_extendable,marginal_cost\n1,Zürich,12000.5,False,0\ngas,Zürich,0,True,50.25\n",
        ["generators-p_max_pu.csv"] = ",1\n0,0.35\n1,0.007\n",
        ["generators-efficiency.csv"] = ",gas\n0,0.35\n1,0.5\n",
    };

    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["byte-order mark"] = text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16 big-endian"] = text => [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["UTF-16 unmarked"] = Encoding.Unicode.GetBytes,
        ["windows-1252"] = Encoding.Latin1.GetBytes,
        ["Windows line ends"] = Edit(text => text.ReplaceLineEndings("\r\n")),
        ["old Mac line ends"] = Edit(text => text.ReplaceLineEndings("\r")),
        ["no last line end"] = Edit(text => text.TrimEnd()),
        ["semicolons"] = Edit(text => text.Replace(',', ';')),
        ["semicolons and decimal commas"] = Edit(text => text.Replace(',', ';').Replace('.', ',')),
        ["quoted decimal commas"] = Edit(text => Fraction().Replace(text, number => $"\"{number.Value.Replace('.', ',')}\"")),
        ["stated separator"] = Edit(text => $"sep=;\n{text.Replace(',', ';')}"),
        ["tabs"] = Edit(text => text.Replace(',', '\t')),
        ["tabs and decimal commas"] = Edit(text => text.Replace(',', '\t').Replace('.', ',')),
        ["capital titles"] = Edit(text => text.Contains("sun\n", StringComparison.Ordinal) || text[0] == 'w' ? text
            : text[..text.IndexOf('\n')].ToUpperInvariant() + text[text.IndexOf('\n')..]),
        ["capital references"] = Edit(text => text.Replace(",Zürich", ",ZÜRICH").Replace(",sun,", ",Sun,").Replace("candidate", "Candidate").Replace("True", "TRUE")),
        ["titles as words"] = Edit(text => text[..text.IndexOf('\n')].Replace('_', ' ') + text[text.IndexOf('\n')..]),
        ["no-break spaces"] = Edit(text => text.Replace(' ', '\u00A0')),
        ["stray spaces"] = Edit(text => text.Replace(",", " , ").Replace("\n", "\u00A0\n ")),
        ["all quoted"] = Edit(text => $"\"{text.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"")}\"\n"),
        ["title"] = Edit(text => text[0] == 'w' ? text : $"Made-up data,,\n\n{text}"),
        ["title that is also a column"] = Edit(text => text.StartsWith("name,", StringComparison.Ordinal) ? $"Name\n{text}" : text),
        ["empty rows"] = Edit(text => text.Replace("\n", "\n\n,,\n")),
        ["empty last columns"] = Edit(text => text.Replace("\n", ",,\n")),
        ["percent"] = Edit(text => text.Replace("0.35", "35%").Replace("0.007", "0.7 %").Replace("0.937", "93.7%")),
        ["thousands with commas"] = Edit(text => text.Replace("12000.5", "\"12,000.5\"").Replace("1250.5", "\"1,250.5\"")),
        ["thousands with points"] = Edit(text => text.Replace(',', ';').Replace('.', ',').Replace("12000", "12.000").Replace("1250", "1.250")),
        ["thousands with spaces"] = Edit(text => text.Replace("12000", "12\u202F000").Replace("1250", "1'250")),
    };

    public static TheoryData<string> WayNames => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_native_case_reads_the_same(string way) => Assert.Equal(Hash(Native, Encoding.UTF8.GetBytes), Hash(Native, Ways[way]));

    [Theory]
    [MemberData(nameof(WayNames))]
    public void A_PyPSA_folder_reads_the_same(string way) => Assert.Equal(Hash(PyPsa, Encoding.UTF8.GetBytes), Hash(PyPsa, Ways[way]));

    [Theory]
    [InlineData("name,power_mw\ntown,\"1,234\"\n", 1234, 1.234)]
    [InlineData("name;power_mw\ntown;1,234\n", 1234, 1.234)]
    [InlineData("name;power_mw\ntown;1.234\n", 1.234, 1234)]
    [InlineData("name;power_mw\n2.5;1,234\n", 1234, 1.234)]
    public void An_ambiguous_number_names_the_setting_that_settles_it(string demands, double withPoint, double withComma)
    {
        using var files = Files.OneHour().With("case/demands.csv", demands);

        Assert.Contains("could have a decimal mark or a thousands separator. Set import.decimal", files.Error());
        Assert.Equal(withPoint, files.Load("import.decimal=point").Demands[0].PowerMw.Number);
        Assert.Equal(withComma, files.Load("import.decimal=comma").Demands[0].PowerMw.Number);
    }

    [Theory]
    [InlineData("name,power_mw\ntown,1.234\n", "import.decimal=comma")]
    [InlineData("name,power_mw\n\"town, east\",1.234\n", "import.decimal=comma")]
    [InlineData("name,power_mw\n\"1,5\",1.234\n", "import.decimal=auto")]
    public void A_plain_file_is_never_taken_for_one_with_decimal_commas(string demands, string setting)
    {
        using var files = Files.OneHour().With("case/demands.csv", demands);

        Assert.Equal(1.234, files.Load(setting).Demands[0].PowerMw.Number);
    }

    [Theory]
    [InlineData("1,23,456.5", 123456.5)]
    [InlineData("−1 234,5", -1234.5)]
    [InlineData("1.234E+03", 1234.0)]
    [InlineData("1,5e3", 1500.0)]
    [InlineData("+.5", 0.5)]
    [InlineData("-Inf", double.NegativeInfinity)]
    [InlineData("1,2,3", null)]
    [InlineData("12 34", null)]
    [InlineData("1.234.5", null)]
    [InlineData("100 MW", null)]
    [InlineData("-", null)]
    [InlineData("%", null)]
    public void Only_what_is_clearly_a_number_is_read_as_one(string text, double? expected) =>
        Assert.Equal(expected, new NumberReader(DecimalMark.Auto).Read(text, out var number) == NumberOutcome.Number ? number : null);

    [Fact]
    public void A_code_page_is_guessed_with_a_warning_unless_it_is_stated()
    {
        using var files = Files.OneHour().With("case/demands.csv", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("name,power_mw\nКиїв,100\n"));

        Assert.Contains("read as windows-1252", files.Warning());
        Assert.Equal("Київ", files.Load("import.encoding=windows-1251").Demands[0].Name);
        Assert.Contains("no known code page", files.Error("import.encoding=cyrillic-ish"));
    }

    [Fact]
    public void Files_titles_and_settings_may_be_spelt_loosely()
    {
        using var files = new Scratch()
            .With("case/Case.TOML", Encoding.Unicode.GetBytes("\uFEFFFormat = 1\r\n[Options]\r\nLost_Load_Price = \"1 000\"\r\n"))
            .With("case/Demands.CSV", "Name,Power MW [mw]\ntown,2\n");

        Solving.Near(2000, files.Load().Cost());
    }

    private static Func<string, byte[]> Edit(Func<string, string> edit) => text => Encoding.UTF8.GetBytes(edit(text));

    private static string Hash(Dictionary<string, string> clean, Func<string, byte[]> save)
    {
        using var files = clean == Native ? new Scratch().With("case/case.toml", "format = 1") : new Scratch();
        foreach (var (name, text) in clean)
            files.With($"case/{name}", save(text));
        Assert.Empty(files.Errors());
        return files.Load().Hash();
    }

    [GeneratedRegex(@"[0-9]+\.[0-9]+")]
    private static partial Regex Fraction();
}
