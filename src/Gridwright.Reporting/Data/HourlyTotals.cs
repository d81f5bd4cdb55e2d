using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>What a series by step is.</summary>
/// <param name="Role">supply, use, demand, lost, curtailed, level, imports or price.</param>
/// <param name="Group">Whose it is; demand, lost load, imports and prices belong to a place alone.</param>
internal sealed record SeriesKey(string Role, Group Group)
{
    public static SeriesKey Of(string role, Place place) => new(role, place.Own);
}

/// <summary>Adds one year's tables by step up by group, for each region and for the whole system.</summary>
internal sealed class HourlyTotals(Groups groups, double[] hours)
{
    private readonly Dictionary<string, double[]> demandAt = [];

    public Dictionary<SeriesKey, double[]> Series { get; } = [];

    /// <summary>The price at each node, as a mean over the hours.</summary>
    public Dictionary<string, double> NodePrices { get; } = [];

    /// <summary>The mean price that the demand of each place pays; without demand, the mean over the hours.</summary>
    public Dictionary<SeriesKey, double> PricesPaid { get; } = [];

    public void Read(HourlyTables tables)
    {
        foreach (var track in tables.Injections)
            Inject(track);
        foreach (var track in tables.Unserved)
        {
            Vectors.Add(At(SeriesKey.Of("lost", groups.PlaceOf(track.Place))), track.Share, track.Columns[0]);
            Vectors.Add(Of(demandAt, track.Place), track.Share, track.Columns[0]);
        }

        foreach (var node in demandAt.Keys)
            Vectors.Add(At(SeriesKey.Of("demand", groups.PlaceOf(node))), 1, demandAt[node]);
        foreach (var track in tables.Curtailed)
            Vectors.Add(At(new SeriesKey("curtailed", groups.Of(track.Asset))), track.Share, track.Columns[0]);
        foreach (var track in tables.Stores)
            Vectors.Add(At(new SeriesKey("level", groups.Of(track.Asset))), track.Share, track.Columns[2]);
        var losses = new Dictionary<SeriesKey, double[]>();
        foreach (var track in tables.Lines)
            Send(track, losses);

        // Between regions imports cancel only up to rounding, so the system's are made from the losses alone.
        foreach (var key in Series.Keys.Where(key => key.Role != "imports" && key.Group.Place.Region.Length > 0).ToList())
            Vectors.Add(At(key with { Group = key.Group.InSystem }), 1, Series[key]);
        foreach (var key in losses.Keys)
            Series[key] = losses[key];
        ReadPrices(tables.NodePrices);
    }

    private void Inject(Track track)
    {
        var group = groups.Of(track.Asset, track.Place);
        if (group.Kind == "demand")
        {
            Vectors.Add(Of(demandAt, track.Place), -track.Share, track.Columns[0]);
            return;
        }

        Vectors.AddPositive(At(new SeriesKey("supply", group)), track.Share, track.Columns[0]);
        Vectors.AddPositive(At(new SeriesKey("use", group)), -track.Share, track.Columns[0]);
    }

    /// <summary>The first node gives the flow, and the second gets it less the loss.</summary>
    private void Send(Track track, Dictionary<SeriesKey, double[]> system)
    {
        if (groups.Asset(track.Asset) is not { } line)
            return;
        var (from, to) = (groups.PlaceOf(line.Node), groups.PlaceOf(line.ToNode));
        Send(track, from, to, Series);
        Send(track, from.System, to.System, system);
    }

    private void Send(Track track, Place from, Place to, Dictionary<SeriesKey, double[]> totals)
    {
        var arriving = Of(totals, SeriesKey.Of("imports", to));
        Vectors.Add(arriving, -track.Share, track.Columns[1]);
        if (from == to)
            return;
        Vectors.Add(arriving, track.Share, track.Columns[0]);
        Vectors.Add(Of(totals, SeriesKey.Of("imports", from)), -track.Share, track.Columns[0]);
    }

    /// <summary>The price of a place in a step is that of its nodes, weighted by their demand; without any, their plain mean.</summary>
    private void ReadPrices(List<Track> tracks)
    {
        var (nodesOf, allHours) = (new Dictionary<Place, List<Track>>(), hours.Sum());
        foreach (var track in tracks)
        {
            NodePrices[track.Place] = Vectors.Total(hours, track.Columns[0]) / allHours;
            foreach (var place in new[] { groups.PlaceOf(track.Place), groups.PlaceOf(track.Place).System })
                (nodesOf[place] = nodesOf.GetValueOrDefault(place) ?? []).Add(track);
        }

        foreach (var place in nodesOf.Keys)
        {
            var (paid, asked, plain) = (new double[hours.Length], new double[hours.Length], new double[hours.Length]);
            foreach (var track in nodesOf[place])
            {
                Vectors.Add(plain, 1, track.Columns[0]);
                if (!demandAt.TryGetValue(track.Place, out var demand))
                    continue;
                Vectors.AddWeighted(paid, demand, track.Columns[0]);
                Vectors.AddPositive(asked, 1, demand);
            }

            var key = SeriesKey.Of("price", place);
            var price = Series[key] = Vectors.Ratio(paid, asked, plain, 1.0 / nodesOf[place].Count);
            PricesPaid[key] = Vectors.Total(hours, asked) is > 0 and var energy ? Vectors.Total(hours, paid) / energy : Vectors.Total(hours, price) / allHours;
        }
    }

    private double[] At(SeriesKey key) => Of(Series, key);

    private double[] Of<TKey>(Dictionary<TKey, double[]> totals, TKey key)
        where TKey : class => totals.TryGetValue(key, out var total) ? total : totals[key] = new double[hours.Length];
}
