using CsCheck;
using Gridwright.Formats;

namespace Gridwright.Tests.Formats;

public class RoundTripTests
{
    private static readonly Gen<string> Names = Among("=", "+", "-", "@", "'", "\"", ",", ";", "|", "\t", "\n", " ", "<b>", "&", "\\", ".", "_x0041_", "1", "1,5", "é", "🌍", "name", "#")
        .Array[1, 4].Select(parts => string.Concat(parts).Trim()).Where(name => name.Length > 0);

    private static readonly Gen<double> Numbers = Gen.OneOf(Gen.Double[-1e9, 1e9], Gen.Int[1, 9999].Select(i => i / 1000.0), Among(1e-300, 1e17, 0.1 + 0.2));

    [Theory]
    [InlineData("copy")]
    [InlineData("copy.xlsx")]
    public void Any_case_reads_back_exactly(string place) => Gen.Int[0, 1_000_000].Sample(
        seed =>
        {
            var @case = RandomCases.Make(seed);
            var copy = Copy(@case, place);
            Assert.Equal(@case.Hash(), copy.Hash());
            Assert.Equal(Mps(@case), Mps(copy));
        },
        iter: 6,
        threads: 1);

    [Theory]
    [InlineData("copy")]
    [InlineData("copy.xlsx")]
    public void Any_text_and_number_reads_back_exactly(string place) => Gen.Select(Names, Numbers, Numbers).Sample(
        (name, number, other) =>
        {
            var @case = new Case
            {
                Name = name,
                Currency = "",
                Nodes = [new Node { Name = name }],
                Demands = [new Demand { Name = name, Node = name, PowerMw = Value.Named($"{name} load"), Scale = number,
                    Tags = new Dictionary<string, string> { ["kind"] = name } }],
                Series = [Series.ByStep($"{name} load", number, other), Series.ByStep("gaps", double.NaN, double.PositiveInfinity)],
            };
            var copy = Copy(@case, place);
            Assert.Equal((name, "", name, name, number), (copy.Name, copy.Currency, copy.Nodes[0].Name, copy.Demands[0].Tags["kind"], copy.Demands[0].Scale.Number));
            Assert.Equal(@case.Hash(), copy.Hash());
        },
        iter: 60,
        threads: 1);

    [Fact]
    public void Technologies_and_scenarios_survive_a_workbook_and_the_way_back()
    {
        using var files = Files.OneHour("years = [2030, 2035]\n[time]\nhours = 1\n[scenarios.same]\n[scenarios.\"late, dear\"]\nyears = [2040, 2045]\ntechnologies.pv.capacity_mw = 7.125\ngenerators.solar.availability = \"\"\n")
            .With("case/technologies.csv", "name;capacity_mw\npv;2,5\n").With("case/generators.csv", "name,technology,availability\nsolar,pv,sun\n");

        CaseFiles.Save(CaseLoader.Read(files["case"], new ReadOptions()).Draft!, files["case.xlsx"]);
        CaseFiles.Save(CaseLoader.Read(files["case.xlsx"], new ReadOptions()).Draft!, files["back"]);

        string[] Hashes(string place) =>
            [.. new[] { null, "same", "late, dear" }.Select(scenario => CaseFiles.Load(files[place], new ReadOptions { Scenario = scenario }).Hash())];
        Assert.Equal(Hashes("case"), Hashes("case.xlsx"));
        Assert.Equal(Hashes("case"), Hashes("back"));
        Assert.Equal(2, Hashes("back").Distinct().Count());
        Assert.Equal("name,capacity_mw\npv,2.5\n", File.ReadAllText(files["back/technologies.csv"]));
    }

    private static Gen<T> Among<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    private static Case Copy(Case @case, string place)
    {
        using var files = new Scratch();
        CaseFiles.Save(@case, files[place]);
        return CaseFiles.Load(files[place]);
    }

    private static string Mps(Case @case)
    {
        using var text = new StringWriter();
        Planner.WriteMps(@case, text);
        return text.ToString();
    }
}
