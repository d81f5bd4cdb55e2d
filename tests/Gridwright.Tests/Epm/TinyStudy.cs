using Gridwright.Formats;

namespace Gridwright.Tests.Epm;

/// <summary>
/// A made-up EPM study to change: the zones A and B in the countries X and Y, the year 2030, and one day of two slots that each stand
/// for 10 hours. A needs 100 MW and then 200 MW, 3,000 MWh in all. Money earns no interest, so an annuity is capex over life.
/// </summary>
internal sealed class TinyStudy : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> settings = [];

    public TinyStudy()
    {
        Set("fEnableCapacityExpansion=1 fEnableStorage=1 fEnableInternalExchange=1 VoLL=1000");
        With("config", "metadata,paramNames,file", ",modeltype,RMIP");
        With("zcmap", "z,c", "A,X", "B,Y");
        With("pHours", "q,d,t1,t2", "Q1,d1,10,10");
        Years(2030);
        string[] kinds = ["ST,Coal,0,0", "ST,Biomass,0,1", "OCGT,Gas,0,0", "OCGT,Oil,0,0", "OCGT,H2,0,0", "PV,Solar,1,1", "ROR,Water,1,1",
            "ReservoirHydro,Water,0,1",
            "Storage,Battery,0,0", "STOPV,Solar,0,1", "CSPPlant,CSP,0,1"];
        Resource("pTechFuel", ["tech,fuel,HourlyVariation,RETechnology", .. kinds]);
        Resource("pAvailabilityGeneric", ["tech,fuel,value", .. kinds.Select(kind => $"{kind[..^4]},1")]);
        Resource("pFuelCarbonContent", "fuel,value", "Coal,0.1", "Gas,0.05", "Oil,0.08");
    }

    public string Folder => scratch["input/study"];

    public string? Scenario { get; set; }

    public IReadOnlyList<string> Configs { get; set; } = [];

    private ReadOptions Options => new() { Scenario = Scenario, Configs = Configs };

    /// <summary>Writes a table, named by its path in the study.</summary>
    public TinyStudy With(string table, params string[] rows)
    {
        scratch.With($"input/study/{table}.csv", string.Join('\n', rows));
        return this;
    }

    public TinyStudy Resource(string table, params string[] rows) => With($"../../resources/{table}", rows);

    /// <summary>Changes settings, written name=value with blanks between them.</summary>
    public TinyStudy Set(string changes)
    {
        foreach (var change in changes.Split(' ').Select(change => change.Split('=')))
            settings[change[0]] = change[1];
        return With("pSettings", ["Parameter,Abbreviation,Value", .. settings.Select(setting => $"text,{setting.Key},{setting.Value}")]);
    }

    /// <summary>Sets the model years, each with the same demand.</summary>
    public TinyStudy Years(params int[] years) =>
        With("y", ["y", .. years.Select(year => $"{year}")]).With("load/pDemandData", ["z,q,d,y,t1,t2", .. years.Select(year => $"A,Q1,d1,{year},100,200")]);

    /// <summary>Writes the plants, each as "name,zone,technology,fuel" and then its cells as column=value.</summary>
    public TinyStudy Plants(params string[] plants) => Units("supply/pGenDataInput", plants);

    public TinyStudy Stores(params string[] stores) => Units("supply/pStorageDataInput", stores);

    public TinyStudy Integers() => With("config", "paramNames,file", "modeltype,MIP");

    public Case Load() => CaseFiles.Load(Folder, Options);

    public IReadOnlyList<Problem> Check() => CaseFiles.Check(Folder, Options);

    /// <summary>Asserts the least cost, of the study and of the native case that it converts to.</summary>
    public TinyStudy Costs(double expected)
    {
        var (@case, native) = (Load(), scratch[$"native {Guid.NewGuid():N}"]);
        Solving.Near(expected, @case.Cost());
        CaseFiles.Save(@case, native);
        Solving.Near(expected, CaseFiles.Load(native).Cost());
        return this;
    }

    public TinyStudy Warns(string text) => Reports(Severity.Warning, text);

    public TinyStudy Refuses(string text) => Reports(Severity.Error, text);

    public void Dispose() => scratch.Dispose();

    private TinyStudy Reports(Severity severity, string text)
    {
        Assert.Contains(Check(), problem => problem.Severity == severity && problem.ToString().Contains(text, StringComparison.Ordinal));
        return this;
    }

    private TinyStudy Units(string table, string[] units)
    {
        var rows = units.Select(unit => unit.Split(' '))
            .Select(words => (Key: words[0], Cells: words[1..].Select(cell => cell.Split('=')).ToDictionary(cell => cell[0], cell => cell[1]))).ToList();
        var columns = rows.SelectMany(row => row.Cells.Keys).Distinct().ToList();
        return With(table, [$"g,z,tech,f,{string.Join(',', columns)}",
            .. rows.Select(row => $"{row.Key},{string.Join(',', columns.Select(column => row.Cells.GetValueOrDefault(column)))}")]);
    }
}
