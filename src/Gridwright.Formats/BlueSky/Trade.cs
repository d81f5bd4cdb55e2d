using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>One-way lines between the regions, and markets at foreign nodes behind one-way lines.</summary>
internal sealed class Trade
{
    private const double Loss = 0.02;

    private readonly Study study;

    public Trade(Study study)
    {
        this.study = study;
        Sheet Input(string name, string keys) => study.Input(name, keys, study.Config.Trade);
        var (limits, costs) = (Input("TranLimit", "region,region1,year,season"), Input("TranCost", "region,region1,year"));
        var links = Input("TranLimitCapInt", "region,region1,year,season");
        var limited = links.Entries.Count > 0 || study.Corrects(Quirks.FixLines);
        var inside = limits.Entries.Where(pair => pair.Key.A != pair.Key.B && study.Config.Regions.Contains(pair.Key.B));
        foreach (var ((to, from, _), entry) in inside.OrderBy(pair => pair.Key))
        {
            var line = OneWay(Study.NodeOf(from), Study.NodeOf(to), entry.Origin);
            line = line with { VariableCostPerMwh = study.ByYear($"{line.Name} cost", costs.Origin, study.Numbers(costs[to, from], bySeason: false)) };
            Add(limited ? Limit(line, entry) : Unlimit(line, entry));
        }

        Unlimited = limited || Lines.Count == 0 ? null : limits.Origin;
        if (links.Entries.Count == 0)
            return;
        var (offers, prices) = (Input("TranLimitGenInt", "region1,step,year,season"), Input("TranCostInt", "region,region1,step,year"));
        foreach (var foreign in links.Entries.OrderBy(pair => pair.Key).GroupBy(pair => pair.Key.B, pair => (Region: pair.Key.A, Limit: pair.Value)))
            AddForeign(foreign.Key, [.. foreign], offers, prices);
    }

    public List<Node> Nodes { get; } = [];

    public List<Line> Lines { get; } = [];

    public List<Market> Markets { get; } = [];

    /// <summary>The file whose limits are not applied; null if they are.</summary>
    public Origin? Unlimited { get; }

    private static Line OneWay(string from, string to, Origin origin) => new()
    {
        Origin = origin,
        Name = $"{from} to {to}",
        Technology = "line",
        From = from,
        To = to,
        CapacityMw = double.PositiveInfinity,
        ReverseAvailability = 0,
        Loss = Loss,
    };

    /// <summary>Where buyers pay different prices for one step, each step and each buyer gets a node, and the lines between them carry the differences.</summary>
    private void AddForeign(int foreign, (int Region, Entry Limit)[] buyers, Sheet offers, Sheet prices)
    {
        var steps = offers.Entries.Where(pair => pair.Key.A == foreign).OrderBy(pair => pair.Key).Select(pair => (Step: pair.Key.B, Offer: pair.Value,
            Prices: Array.ConvertAll(buyers, buyer => study.Numbers(prices[buyer.Region, foreign, pair.Key.B], bySeason: false)))).ToList();
        if (steps.Count == 0)
            return;
        var (home, alike) = ($"foreign {foreign}", steps.TrueForAll(step => step.Prices.All(price => price.SequenceEqual(step.Prices[0]))));
        string Border(int region) => alike ? home : $"{home} for {Study.NodeOf(region)}";
        foreach (var (region, limit) in buyers)
            Add(Limit(OneWay(NodeAt(Border(region), limit), Study.NodeOf(region), limit.Origin), limit));
        foreach (var (step, offer, paid) in steps)
        {
            var (name, least) = ($"{home} step {step}", paid[0].Select((_, year) => paid.Min(price => price[year])).ToArray());
            Markets.Add(new Market
            {
                Origin = offer.Origin,
                Name = name,
                Technology = "import",
                Node = NodeAt(alike ? home : name, offer),
                ImportMw = study.ByYearAndSeason($"{name} offer", offer.Origin, study.Numbers(offer, bySeason: true, Study.MwPerGw)),
                ImportPricePerMwh = study.ByYear($"{name} price", prices.Origin, least),
            });
            foreach (var (buyer, price) in alike ? [] : buyers.Zip(paid))
            {
                var line = OneWay(name, Border(buyer.Region), offer.Origin);
                var extra = study.ByYear($"{line.Name} cost", prices.Origin, [.. price.Zip(least, (own, common) => own - common)]);
                Add(line with { Loss = 0, VariableCostPerMwh = extra });
            }
        }
    }

    private string NodeAt(string name, Entry entry)
    {
        if (!Nodes.Exists(node => node.Name == name))
            Nodes.Add(Study.Node(name, "foreign", entry.Origin));
        return name;
    }

    private void Add(Line line)
    {
        if (line.CapacityMw != 0)
            Lines.Add(line);
    }

    /// <summary>A capacity cannot change by season, so it is the highest limit and the availability is the share of that.</summary>
    private Line Limit(Line line, Entry limit)
    {
        var mw = study.Numbers(limit, bySeason: true, Study.MwPerGw);
        if (mw.Min() < 0)
            study.Problems.Error(limit.Origin, "", "This line has a limit below 0. Correct it.");
        var most = Math.Max(0, mw.Max());
        return most == 0 ? line with { CapacityMw = 0 } : Open(line with { CapacityMw = most }, limit.Origin, Array.ConvertAll(mw, each => each / most));
    }

    /// <summary>The line is open wherever it has a row, even one of 0.</summary>
    private Line Unlimit(Line line, Entry limit) => Open(line, limit.Origin, Array.ConvertAll(limit.Values, each => double.IsNaN(each) ? 0.0 : 1));

    private Line Open(Line line, Origin origin, double[] shares) => line with { Availability = study.ByYearAndSeason($"{line.Name} availability", origin, shares) };
}
