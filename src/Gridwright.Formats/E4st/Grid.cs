using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>An AC or DC line between two buses. Policies add tags to it.</summary>
internal sealed record Link(Line Line, Entry From, Entry To, Dictionary<string, string> Tags)
{
    public bool IsDc => Line.Reactance is null;
}

/// <summary>
/// Buses, branches, DC lines and losses. With losses on flows, each bus is two nodes: one for its plants and load, and one for
/// its lines, joined by a line that loses on the way in.
/// </summary>
internal sealed class Grid
{
    private readonly Study study;
    private readonly Dictionary<Entry, Dictionary<string, string>> lineSideTags = [];

    public Grid(Study study)
    {
        this.study = study;
        var (rate, type) = (study.Config["line_loss_rate"].Number(0.1, 0, 0.99), study.Config["line_loss_type"]);
        if (type.Text("plserv") is not ("plserv" or "pflow"))
            type.Error("This must be plserv or pflow.");
        (FlowLoss, LoadFactor) = type.Text() == "pflow" ? (rate, 1.0) : (0.0, 1 / (1 - rate));
        var columns = study.Buses.Columns.Where(column => column is not ("plnom" or "ref_bus" or "bus_idx")).ToList();
        foreach (var (index, bus) in study.Buses.Entries.Index())
        {
            bus.Name = $"{index + 1}";
            bus.Set("bus_idx", index + 1);
            foreach (var column in columns.Where(column => bus.Text(column).Length > 0))
                bus.Tags[column.ToLowerInvariant()] = bus.Text(column);
            lineSideTags[bus] = FlowLoss > 0 ? new(bus.Tags) : bus.Tags;
        }

        Links = [.. Branches(), .. DcLines()];
    }

    /// <summary>The share of a bus's net inflow that is lost.</summary>
    public double FlowLoss { get; }

    /// <summary>What the grid must give for each MW of load.</summary>
    public double LoadFactor { get; }

    public IReadOnlyList<Link> Links { get; }

    /// <summary>Tags the nodes where some buses have their plants and load, or else their lines, and returns what selects them.</summary>
    public Selector Mark(string name, IEnumerable<Entry> buses, bool lineSide = false)
    {
        var tag = study.NewTag(name);
        foreach (var bus in buses)
            (lineSide ? lineSideTags[bus] : bus.Tags)[tag] = "1";
        return Selector.Where(CaseIndex.TagPrefix + tag, "1");
    }

    public IEnumerable<Node> Nodes()
    {
        static double? Position(Entry bus, params string[] columns) =>
            columns.Select(column => (double?)bus.Numbers(column)[0]).FirstOrDefault(number => double.IsFinite(number!.Value));
        foreach (var bus in study.Buses.Entries)
        {
            var node = new Node { Origin = bus.Origin, Name = bus.Name, Tags = bus.Tags, X = Position(bus, "longitude", "lon"), Y = Position(bus, "latitude", "lat") };
            yield return node;
            if (FlowLoss > 0)
                yield return node with { Name = LineSide(bus), Tags = lineSideTags[bus] };
        }
    }

    public List<Line> Lines()
    {
        var intakes = study.Buses.Entries.Where(_ => FlowLoss > 0).Select(bus => new Line
        {
            Origin = bus.Origin,
            Name = study.NewName($"losses at {bus.Name}"),
            Technology = "losses",
            From = bus.Name,
            To = LineSide(bus),
            CapacityMw = double.PositiveInfinity,
            ReverseLoss = FlowLoss,
        });

        // E4ST keeps one reference bus in each island unless told not to check; then all of them have the angle 0.
        var references = study.Config["validate_ref_bus"].Flag(true) ? [] : study.Buses.Entries.Where(bus => bus.Number("ref_bus", 0) != 0).ToList();
        var ties = references.Skip(1).Select(bus =>
            new Line
            {
                Origin = bus.Origin,
                Name = study.NewName($"reference {bus.Name}"),
                Technology = "angle limit",
                From = LineSide(bus),
                To = LineSide(references[0]),
                Reactance = 1,
            });
        return [.. Links.Select(link => link.Line), .. intakes, .. ties];
    }

    private string LineSide(Entry bus) => FlowLoss > 0 ? $"{bus.Name} grid" : bus.Name;

    private Link Join(Entry row, string kind, Entry from, Entry to, Line line)
    {
        var tags = new Dictionary<string, string>();
        if (from == to)
            row.Error("t_bus_idx", "A line must join two different buses.");
        line = line with
        {
            Origin = row.Origin,
            Name = study.NewName($"{kind} {from.Name}-{to.Name}"),
            Technology = kind,
            From = LineSide(from),
            To = LineSide(to),
            Tags = tags,
        };
        return new Link(line, from, to, tags);
    }

    /// <summary>Parallel branches are one line, which is full when the first of them is.</summary>
    private IEnumerable<Link> Branches()
    {
        var rows = study.Read(study.Config["branch_file"].Required(), "f_bus_idx", "t_bus_idx", "x", "pflow_max").Entries.Where(row => row.IsOn);
        (Entry, Entry) Ends(Entry row) =>
            (study.BusAt(row, "f_bus_idx"), study.BusAt(row, "t_bus_idx")) is var (from, to) && row.Number("f_bus_idx") < row.Number("t_bus_idx")
            ? (from, to)
            : (to, from);
        foreach (var parallel in rows.GroupBy(Ends))
        {
            var (first, reactance) = (parallel.First(), 1 / parallel.Sum(row => 1 / row.Number("x")));
            if (reactance == 0 || !double.IsFinite(reactance))
                (parallel.FirstOrDefault(row => row.Number("x") == 0) ?? first).Error("x", "A reactance must not be 0, nor cancel those of parallel branches.");
            static double Limit(Entry row) => row.Number("pflow_max") == 0 ? double.PositiveInfinity : row.Number("pflow_max");
            var (x, limit) = parallel.Count() == 1 ? (first.Number("x"), Limit(first)) : (reactance, parallel.Min(row => Limit(row) * row.Number("x")) / reactance);
            yield return Join(first, "branch", parallel.Key.Item1, parallel.Key.Item2, new Line { Reactance = x, CapacityMw = Math.Abs(limit) });
        }
    }

    private IEnumerable<Link> DcLines()
    {
        foreach (var row in study.Config.Mod("DCLine") is { } mod ? study.Read(mod["file"].Required(), "f_bus_idx", "t_bus_idx", "pflow_max").Entries : [])
        {
            var (ahead, back) = (row.Number("pflow_max"), row.Number("pflow_max_reverse", 0));
            var capacity = Math.Max(ahead, back);
            if (!row.IsOn)
                study.Quirk(row.Origin, "A DC line with status 0 is in service all the same, as in E4ST. Remove its row to switch it off.");
            if (ahead < 0 || back < 0 || (double.IsInfinity(capacity) && ahead != back && Math.Min(ahead, back) > 0))
                row.Error("pflow_max", "A negative limit, or a limit in one direction with Inf in the other, is not supported. Give two finite limits from 0.");
            double Share(double limit) => limit == capacity ? 1 : limit / capacity;
            var line = new Line { CapacityMw = capacity, Availability = Share(ahead), ReverseAvailability = Share(back) };
            yield return Join(row, "dc line", study.BusAt(row, "f_bus_idx"), study.BusAt(row, "t_bus_idx"), line);
        }
    }
}
