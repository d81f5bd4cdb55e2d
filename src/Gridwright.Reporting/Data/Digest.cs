using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>All that a page shows of one run, packed: its sheets as "tables", and its series by step in three blocks a year.</summary>
internal sealed class Digest
{
    /// <summary>As base64, and with the scripts, this makes a file of just under 15 MB.</summary>
    public const int MostBytes = 9_900_000;

    /// <summary>The blocks of a year, in the order in which they get room: the whole system's series, regions' prices, regions' dispatch.</summary>
    private static readonly string[] Blocks = ["system", "prices", "regions"];

    private readonly Sheet years = new("years", "year weight discount price");
    private readonly Sheet steps = new("steps", "year sequence season time duration weight");
    private readonly Sheet nodes = new("nodes", "name carrier region x y");
    private readonly Sheet nodePrices = new("nodePrices", "year name price");
    private readonly Sheet series = new("series", "year role group block total offset exponent");
    private readonly List<Attachment>[] packed = [[], [], []];
    private readonly Groups groups;
    private readonly int blocksShown;

    private Digest(RunTables tables, int blocksShown) => (groups, this.blocksShown) = (new Groups(tables), blocksShown);

    /// <param name="tables">The run.</param>
    /// <param name="runs">The number of runs that share the page. A comparison shows no region's series.</param>
    /// <param name="mostBytes">The room for them all. Blocks of series that do not fit are left out, and the page says so.</param>
    public static List<Attachment> Of(RunTables tables, int runs, int mostBytes = MostBytes) =>
        new Digest(tables, runs == 1 ? Blocks.Length : 1).Make(tables, mostBytes / runs);

    private List<Attachment> Make(RunTables tables, int room)
    {
        var hours = ReadSteps(tables.Steps);
        foreach (var node in tables.Nodes)
            nodes.Add([node.Node, node.Carrier, groups.PlaceOf(node.Node).Region], node.X, node.Y);
        foreach (var year in tables.Years)
        {
            years.Add([year.Year], year.WeightYears, year.DiscountFactor, year.MeanPricePerMwh);
            ReadYear(year.Year, tables.Hourly(year.Year), hours[year.Year]);
        }

        List<Sheet> sheets = [years, steps, nodes, nodePrices, series, .. new YearlySheets(tables, groups).All(hours), groups.Sheet];
        List<Attachment> parts =
        [
            Attachment.Json("tables", json =>
            {
                json.WriteStartObject();
                sheets.ForEach(sheet => sheet.Write(json));
                json.WriteEndObject();
            }),
        ];
        room -= parts[0].Packed.Length;

        // The page opens on the last year, so that one is kept first.
        foreach (var block in packed.SelectMany(Enumerable.Reverse).Where(block => block.Packed.Length <= room))
        {
            parts.Add(block);
            room -= block.Packed.Length;
        }

        return parts;
    }

    private Dictionary<int, double[]> ReadSteps(IEnumerable<StepRow> rows)
    {
        var (hours, all) = (new Dictionary<int, double[]>(), rows.ToList());
        for (int first = 0, end = 0; first < all.Count; first = end)
        {
            while (end < all.Count && all[end].Year == all[first].Year)
                end++;
            var weights = hours[all[first].Year] = new double[end - first];
            for (var t = 0; t < weights.Length; t++)
            {
                var step = all[first + t];
                steps.Add([step.Year, step.Sequence, step.Season, step.Time], step.DurationH, weights[t] = step.WeightH);
            }
        }

        return hours;
    }

    private void ReadYear(int year, HourlyTables tables, double[] hours)
    {
        var totals = new HourlyTotals(groups, hours);
        totals.Read(tables);
        foreach (var node in totals.NodePrices.Keys)
            nodePrices.Add([year, node], totals.NodePrices[node]);
        var blocks = Array.ConvertAll(Blocks, block => new SeriesBlock($"{block}-{year}"));
        foreach (var key in totals.Series.Keys)
        {
            var (values, isPrice) = (totals.Series[key], key.Role == "price");
            if (!isPrice && Vectors.Largest(values) == 0)
                continue;

            // Yearly totals are taken before the series is rounded, and stay when it is left out.
            var block = key.Group.Place.Region.Length == 0 ? 0 : isPrice ? 1 : 2;
            var (offset, exponent) = block < blocksShown ? blocks[block].Add(values, isPrice) : (0, 0);
            series.Add([year, key.Role, groups.Number(key.Group), Blocks[block]], isPrice ? totals.PricesPaid[key] : Vectors.Total(hours, values), offset, exponent);
        }

        for (var block = 0; block < blocksShown; block++)
            packed[block].Add(blocks[block].Pack());
    }
}
