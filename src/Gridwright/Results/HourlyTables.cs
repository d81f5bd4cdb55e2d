namespace Gridwright.Results;

/// <summary>One asset's part in some arrays by step. Merged assets share the arrays.</summary>
internal sealed record Track(string Asset, string Place, double Share, params double[][] Columns)
{
    public double this[int column, int step] => Share * Columns[column][step];
}

/// <summary>The tables by step of one year, kept as arrays and turned into rows only as they are read.</summary>
internal sealed class HourlyTables(int year, int steps)
{
    public List<Track> Injections { get; } = [];

    public List<Track> Stores { get; } = [];

    public List<Track> Lines { get; } = [];

    public List<Track> NodePrices { get; } = [];

    public List<Track> Curtailed { get; } = [];

    public List<Track> Unserved { get; } = [];

    public List<Track> Held { get; } = [];

    public List<Track> Committed { get; } = [];

    public List<Track>[] Kinds => [Injections, Stores, Lines, NodePrices, Curtailed, Unserved, Held, Committed];

    public IEnumerable<CommitmentRow> Commitment => Rows(Committed, (track, t) =>
        new CommitmentRow { Year = year, Step = t + 1, Asset = track.Asset, OnlineMw = track[0, t], StartedMw = track[1, t], StoppedMw = track[2, t] });

    public IEnumerable<DispatchRow> Dispatch => Rows(Injections, (track, t) =>
        new DispatchRow { Year = year, Step = t + 1, Asset = track.Asset, Node = track.Place, PowerMw = track[0, t] });

    public IEnumerable<StorageRow> Storage => Rows(Stores, (track, t) =>
        new StorageRow { Year = year, Step = t + 1, Asset = track.Asset, ChargeMw = track[0, t], DischargeMw = track[1, t], LevelMwh = track[2, t], SpillMw = track[3, t] });

    public IEnumerable<FlowRow> Flows => Rows(Lines, (track, t) =>
        new FlowRow { Year = year, Step = t + 1, Asset = track.Asset, FlowMw = track[0, t], LossMw = track[1, t] });

    public IEnumerable<PriceRow> Prices => Rows(NodePrices, (track, t) =>
        new PriceRow { Year = year, Step = t + 1, Node = track.Place, PricePerMwh = track[0, t], EnergyPerMwh = track[1, t], CongestionPerMwh = Difference(track[0, t], track[1, t]) });

    public IEnumerable<CurtailmentRow> Curtailment => Rows(Curtailed, sparse: true, row: (track, t) =>
        new CurtailmentRow { Year = year, Step = t + 1, Asset = track.Asset, Node = track.Place, CurtailedMw = track[0, t] });

    public IEnumerable<LostLoadRow> LostLoad => Rows(Unserved, sparse: true, row: (track, t) =>
        new LostLoadRow { Year = year, Step = t + 1, Asset = track.Asset, Node = track.Place, LostLoadMw = track[0, t] });

    public IEnumerable<ReserveRow> Reserves => Rows(Held, sparse: true, row: (track, t) =>
        new ReserveRow { Year = year, Step = t + 1, Asset = track.Asset, Product = track.Place, ReserveMw = track[0, t] });

    private static double Difference(double a, double b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a) ? 0 : a - b;

    private IEnumerable<T> Rows<T>(List<Track> tracks, Func<Track, int, T> row, bool sparse = false)
    {
        foreach (var track in tracks)
        {
            for (var t = 0; t < steps; t++)
            {
                if (!sparse || track[0, t] > 0)
                    yield return row(track, t);
            }
        }
    }
}
