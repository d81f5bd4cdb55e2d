using System.Text;
using Gridwright.Formats;
using Gridwright.Formats.Tables;

namespace Gridwright.Tests.Formats;

/// <summary>Whatever the input, reading ends with a case or with problems. GRIDWRIGHT_FUZZ multiplies the number of tries.</summary>
public class FuzzTests
{
    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("GRIDWRIGHT_FUZZ"), out var times) ? times : 1;

    private static readonly string[] Pieces =
    [
        "", ",", ";", "\t", "\n", "\r", "\"", "'", " ", ".", "=", "!", "<", "&", "|", "\\", "*", "%", "-", "[", "]", "{",
        "\0", "\uFEFF", "é", "0", "1", "-1", "1,234", "0.5", "1e308", "1e-320",
        "2030", "9999", "2147483647", "inf", "-inf", "nan", "True", "name", "year", "step", "season", "time", "tag.", "a",
        "sun", "gas", "03/04/2030", "31.12.9999", " 24:00", "0001-01-01", "+14:00",
    ];

    private static readonly Dictionary<string, string> Native = new()
    {
        ["case.toml"] = "format = 1\nyears = [2030, 2035]\n[time]\nhours = 2\n[economics]\nyear_weights = [5, 5]\n[scenarios.a]\ngenerators.gas.lifetime = 5\noptions = { nodes = \"name=a\" }\n",
        ["nodes.csv"] = "name,tag.country\na,x\nb,y\n",
        ["technologies.csv"] = "name,capex_per_mw\nturbine,cost\n",
        ["demands.csv"] = "name,node,power_mw,scale\ntown,a,100,wet\n",
        ["generators.csv"] = "name,technology,node,status,lifetime,availability,emission.co2\ngas,turbine,a,candidate,20,,0.4\nsolar,,b,,,sun,\n",
        ["lines.csv"] = "name,from,to,capacity_mw,reactance\ntie,a,b,50,0.1\n",
        ["policies.csv"] = "name,quantity,assets,steps,each,max\ncap,emissions,name=gas|solar & tag.country!=y,,node,100\n",
        ["series/hours.csv"] = "time,sun\n2030-01-01 00:00,0.3\n2030-01-01 01:00,0.5\n",
        ["series/years.csv"] = "year,cost\n2030,5\n2040,4\n",
        ["series/seasons.csv"] = "year,season,wet\n2030,jan,1\n",
    };

    private static readonly Dictionary<string, string> PyPsa = new()
    {
        ["network.csv"] = "name,pypsa_version\nn,1.3.0\n",
        ["snapshots.csv"] = ",period,timestep,objective,stores,generators\n0,2030,a,1,1,1\n1,2030,b,2,2,2\n2,2040,a,1,1,1\n",
        ["investment_periods.csv"] = "period,objective,years\n2030,8,10\n2040,5,10\n",
        ["buses.csv"] = "name,v_nom,carrier\na,380,AC\nb,380,AC\n",
        ["carriers.csv"] = "name,co2_emissions\ngas,0.2\n",
        ["loads.csv"] = "name,bus,p_set\ntown,a,100\n",
        ["generators.csv"] = "name,bus,carrier,p_nom_extendable,efficiency,build_year,lifetime,ramp_limit_up\ngas,a,gas,True,0.5,2030,20,0.5\n",
        ["generators-p_max_pu.csv"] = ",gas\n0,1\n1,0.5\n2,1\n",
        ["lines.csv"] = "name,bus0,bus1,x,s_nom\ntie,a,b,1,50\n",
        ["transformers.csv"] = "name,bus0,bus1,x,s_nom,phase_shift\ntie,a,b,1,50,1\n",
        ["links.csv"] = "name,bus0,bus1,bus2,p_nom,efficiency2\npump,a,b,a,5,-0.1\n",
        ["stores.csv"] = "name,bus,e_nom,e_cyclic\ntank,a,5,True\n",
        ["storage_units.csv"] = "name,bus,p_nom,max_hours\nlake,b,5,4\n",
        ["global_constraints.csv"] = "name,sense,constant,investment_period\ncap,<=,1000,2040\n",
    };

    [Fact]
    public Task Tables_numbers_and_dates() => Fuzz(3000, random =>
    {
        var (text, problems) = (Text(random, 30), new ProblemList());
        if (CsvReader.Read(text, "fuzz.csv", problems) is not var (cells, separator))
        {
            Assert.True(problems.HasErrors);
            return;
        }

        var table = new Table("fuzz.csv", cells, separator, title => title == "name", new ImportSettings { Decimal = (DecimalMark)random.Next(3) }, problems)
            .CheckShape();
        Assert.True(TimeStamps.Read(table, 0, (DateOrder)random.Next(3))?.Length == table.RowCount || problems.HasErrors);
        Assert.All(table.Rows, row => Assert.True(table[row, 1].IsEmpty || table.Whole(row, 1) is not null || problems.HasErrors));
    });

    [Fact]
    public Task Selectors() => Fuzz(3000, random =>
    {
        var text = Text(random, 8).Trim();

        Assert.All(Condition.Parse(text) ?? [], condition => Assert.NotEmpty(condition.Values));
        Assert.True(Assert.Single(Condition.Parse(Selector.Where("name", text))!).HoldsFor(text));
    });

    [Fact]
    public Task Overlays() => FuzzFolder(Native, 100, (random, _) =>
    {
        string[] keys = ["years", "time.weeks", "time.hours", "options.nodes", "import.encoding", "planning.capacities_from",
            "generators.", "generators.*.", "policies.cap.assets", "policies.cap.each"];
        return new ReadOptions { Changes = new Dictionary<string, string> { [keys[random.Next(keys.Length)] + Text(random, random.Next(2) * 3)] = Text(random, 3) } };
    });

    [Fact]
    public Task Native_cases() => FuzzFolder(Native, 150, (random, files) => Damage(random, Native, files) with { Scenario = random.Next(2) == 0 ? "a" : null });

    [Fact]
    public Task PyPSA_folders() => FuzzFolder(PyPsa, 150, (random, files) => Damage(random, PyPsa, files));

    [Fact]
    public async Task Workbooks()
    {
        using var files = Files.OneHour();
        CaseFiles.Save(files.Load(), files["case.xlsx"]);
        var whole = await File.ReadAllBytesAsync(files["case.xlsx"]);

        await Fuzz(100, random =>
        {
            var bytes = whole.ToArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            Read(files.With("case.xlsx", bytes)["case.xlsx"], new ReadOptions());
        });
    }

    private static string Text(Random random, int most) => string.Concat(random.GetItems(Pieces, random.Next(most + 1)));

    /// <summary>Replaces a few cells or stretches of one file.</summary>
    private static ReadOptions Damage(Random random, Dictionary<string, string> clean, Scratch files)
    {
        var (name, text) = clean.ElementAt(random.Next(clean.Count));
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            var (start, end) = (random.Next(text.Length), 0);
            start = random.Next(4) > 0 ? text.LastIndexOfAny([',', '\n', ' '], start) + 1 : start;
            end = random.Next(4) > 0 && text.IndexOfAny([',', '\n'], start) is >= 0 and var next ? next : Math.Min(text.Length, start + random.Next(4));
            text = $"{text[..start]}{Text(random, 2)}{text[end..]}\n";
        }

        files.With($"case/{name}", Encoding.UTF8.GetBytes(text));
        return new ReadOptions();
    }

    private static async Task FuzzFolder(Dictionary<string, string> clean, int tries, Func<Random, Scratch, ReadOptions> damage)
    {
        using var files = new Scratch();
        clean.ToList().ForEach(file => files.With($"case/{file.Key}", file.Value));
        Assert.Empty(files.Errors());
        var accepted = 0;
        await Fuzz(tries, random =>
        {
            accepted += Read(files["case"], damage(random, files)) ? 1 : 0;
            foreach (var (name, text) in clean.Where(file => File.ReadAllText(files[$"case/{file.Key}"]) != file.Value))
                files.With($"case/{name}", text);
        });
        Assert.InRange(accepted, 1, tries * Effort - 1);
    }

    /// <summary>A case that passes its check must also give a program. Returns whether it passed.</summary>
    private static bool Read(string path, ReadOptions options)
    {
        var loaded = CaseLoader.Read(path, options);
        if (loaded.Check().Any(problem => problem.Severity == Severity.Error))
            return false;
        Planner.WriteMps(loaded.Require(), TextWriter.Null);
        return true;
    }

    /// <summary>The deadline only keeps a hang from blocking the run.</summary>
    private static Task Fuzz(int tries, Action<Random> attempt) => Task.Run(() =>
        Assert.All(Enumerable.Range(0, tries * Effort), seed => attempt(new Random(seed)))).WaitAsync(TimeSpan.FromMinutes(5 * Effort));
}
