using Gridwright.Cases;

namespace Gridwright.Formats.PyPsa;

/// <summary>Translates lines and transformers. PyPSA's impedances are per unit on 1 MVA.</summary>
internal sealed class Branches(Network network, Assets assets, IReadOnlyDictionary<string, Item> buses)
{
    private static readonly double BaseMva = new OptionSettings().BaseMva;

    /// <summary>Ohms a kilometre of the standard types, as PyPSA lists them.</summary>
    private readonly Dictionary<string, (double X, double R)> types = network.Items("line_types")
        .Select(type => (type.Name, Ohms: (type.Number("x_per_length"), type.Number("r_per_length"))))
        .Concat([("Al/St 240/40 2-bundle 220.0", (0.301, 0.06)), ("Al/St 240/40 3-bundle 300.0", (0.265, 0.04)), ("Al/St 240/40 4-bundle 380.0", (0.246, 0.03))])
        .DistinctBy(type => type.Item1).ToDictionary(type => type.Item1, type => type.Item2);

    public Line Line(Item item)
    {
        var (bus, ohms) = (buses.GetValueOrDefault(item.Bus("bus0")), (X: item.Number("x"), R: item.Number("r")));
        if (item.Text("type") is { Length: > 0 } type)
        {
            var length = item.Number("length") / item.Number("num_parallel", 1);
            if (!types.TryGetValue(type, out var perKm))
                item.Error("type", $"The line type '{type}' is not known. Add it to line_types.csv, or clear the cell and give x and r.");
            ohms = (perKm.X * length, perKm.R * length);
        }

        var impedance = (bus?.BusCarrier ?? "AC") == "AC" ? ohms.X : ohms.R;
        return Branch(item, new Line { Reactance = BaseMva * impedance / Math.Pow(bus?.Number("v_nom", 1) ?? 1, 2) });
    }

    public Line Transformer(Item item)
    {
        if (item.Text("type").Length > 0)
            item.Refuse("type", "a transformer type");
        else if (item.Number("s_nom") == 0)
            item.Error("s_nom", "A transformer's reactance refers to its s_nom, which must not be 0.");
        if (item.Text("model", "t") == "t" && (item.Number("b") != 0 || item.Number("g") != 0))
            item.Refuse(item.Number("b") != 0 ? "b" : "g", "a shunt admittance in the T model");
        var shifts = item.Numbers("phase_shift");
        if (shifts.Distinct().Count() > 1)
            item.Refuse("phase_shift", "a phase shift that changes in time");
        if (shifts[0] != 0 && network.Version < new Version(1, 3))
            item.Warn("phase_shift", "The phase shift counts here, as in PyPSA 1.3; the version that wrote this file ignored it. Clear it to get that answer.");
        var reactance = item.Number("s_nom") == 0 ? 0 : BaseMva * item.Number("x") / item.Number("s_nom");
        return Branch(item, new Line { Technology = "transformer", Reactance = reactance, TapRatio = item.Number("tap_ratio", 1), PhaseShiftDeg = shifts[0] });
    }

    private Line Branch(Item item, Line line) =>
        assets.Sized(line with { From = item.Bus("bus0"), To = item.Bus("bus1"), Availability = item.Value("s_max_pu", 1) }, item, "s_nom");
}
