using Gridwright.Cases;
using Gridwright.Formats.Foreign;

namespace Gridwright.Formats.Matpower;

/// <summary>Reads a version 2 MATPOWER case as a DC optimal power flow of one hour.</summary>
internal sealed class MatpowerFormat : IForeignFormat
{
    public string Description => "a MATPOWER .m file";

    public bool Recognises(string path) => File.Exists(path) && Path.GetExtension(path).Equals(".m", StringComparison.OrdinalIgnoreCase);

    public Case? Read(ForeignSource source)
    {
        var faults = new Faults(source.Problems);
        if (source.Files.Text(source.Path) is not { } text || new CaseScript(source.Path, text, faults).Read() is not { } fields)
            return null;
        if (fields["baseMVA"].Rows is not [{ Cells: [> 0 and < double.PositiveInfinity] }])
            faults.Add(fields["baseMVA"].Origin, "", "baseMVA must be one number above 0.");
        if (!(Buses.Check(fields["bus"], faults) & Units.Check(fields["gen"], faults) & Branches.Check(fields["branch"], faults)))
            return null;

        var buses = new Buses(fields["bus"], faults);
        var (demands, units) = (buses.Demands(), new Units(buses, faults));
        units.Read(fields["gen"], fields["gencost"], demands.Sum(demand => demand.PowerMw.Number));
        var lines = new Branches(buses, source.Files.Settings.DcConvention, faults).Lines(fields["branch"]);
        return faults.Count > 0 ? null : new Case
        {
            Name = Path.GetFileNameWithoutExtension(source.Path),
            Time = new TimeSettings { Hours = 1 },
            Options = new OptionSettings { BaseMva = fields["baseMVA"].Rows[0][1] },
            Nodes = buses.Nodes(),
            Demands = demands,
            Generators = [.. units.Plants.OfType<Generator>()],
            Converters = [.. units.Plants.OfType<Converter>()],
            Segments = units.Segments,
            Lines = lines,
        };
    }
}
