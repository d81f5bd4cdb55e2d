using Gridwright.Optimization.Live;
using Gridwright.Optimization.Programs;

namespace Gridwright.Optimization.Decomposition;

/// <summary>A row of the master over budgets. It is hard, like a fuel limit, or has outlets, like a cap with a backstop price or a start-up.</summary>
internal sealed class Limit
{
    /// <summary>A limit such as 1e15, which stands for none, is not all handed out: its budgets would dwarf the other columns.</summary>
    private const double Plenty = 1 << 20;

    private readonly MathProgram master;
    private readonly Term[] terms;
    private readonly Outlet[] outlets;
    private readonly int[] budgets;

    /// <summary>+1 for a row with only a lower bound, −1 for one with only an upper bound, 0 for one with both.</summary>
    private readonly int sign;

    /// <summary>How far each outlet must move the row, whatever the budgets and decisions in it are.</summary>
    private readonly double[] needed;

    /// <param name="master">The master, in which budgets are the columns without a name.</param>
    /// <param name="row">The row.</param>
    /// <param name="outlets">One for each bound of the row, or none.</param>
    public Limit(MathProgram master, int row, Outlet[] outlets)
    {
        (this.master, Row, this.outlets) = (master, row, outlets);
        sign = (double.IsFinite(master.RowLower[row]) ? 1 : 0) - (double.IsFinite(master.RowUpper[row]) ? 1 : 0);
        terms = [.. master.Matrix.Columns(row).ToArray().Zip(master.Matrix.Values(row).ToArray(), (j, a) => new Term(j, a)).Where(term => outlets.All(outlet => outlet.Column != term.Column))];
        budgets = [.. terms.Select(term => term.Column).Where(j => master.ColumnLabels[j] == Labels.Unnamed)];

        // How far past its bound the budgets can push the row, against the worst that its decisions can do.
        var decisions = Array.FindAll(terms, term => master.ColumnLabels[term.Column] != Labels.Unnamed);
        double Leeway(int way) => way * (budgets.Sum(j => Far(j, way)) + decisions.Sum(term => term.Coefficient * Far(term.Column, -way * Math.Sign(term.Coefficient))) - Side(way));
        needed = Array.ConvertAll(outlets, outlet => Leeway(outlet.Way) is var leeway && double.IsNaN(leeway) ? double.PositiveInfinity : Math.Max(0, -leeway));
        MostRoom = sign == 0 || !IsHard ? 0 : Leeway(sign) > 0 ? Leeway(sign) / 8 : decisions.Length > 0 ? double.PositiveInfinity : 0;
        IsLoose = outlets.Length == 2 && terms.Length == 2 && Array.TrueForAll(needed, amount => amount == 0);
    }

    public int Row { get; }

    public IEnumerable<int> OutletColumns => outlets.Select(outlet => outlet.Column);

    public bool IsHard => outlets.Length == 0;

    /// <summary>
    /// Whether the two blocks of a link such as a start-up only trade at the middle of its two prices, and are not held to their
    /// budgets. That is a relaxation without states to learn, and for long blocks a close one.
    /// </summary>
    public bool IsLoose { get; set; }

    /// <summary>The most room to spare that the limit can be kept with.</summary>
    public double MostRoom { get; }

    /// <summary>What a block pays to leave its budget, if the limit is not hard.</summary>
    public Toll Toll => IsLoose ? new Toll((PriceOf(1) - PriceOf(-1)) / 2, (PriceOf(-1) - PriceOf(1)) / 2) : new Toll(PriceOf(1), PriceOf(-1));

    /// <summary>What the outlets cost at a point beyond the tolls that its blocks saw.</summary>
    public double Discount(double[] point) =>
        IsLoose ? outlets.Sum(outlet => point[outlet.Column] * Math.Abs(outlet.Coefficient)) * (PriceOf(1) + PriceOf(-1)) / 2 : 0;

    /// <summary>
    /// Narrows bounds to the points worth a trial. A block that overdraws pays for that itself; if the master also opened an
    /// outlet, its budgets would have to track what the blocks spend.
    /// </summary>
    public void Narrow(double[] lower, double[] upper)
    {
        foreach (var (outlet, amount) in outlets.Zip(needed))
            (lower[outlet.Column], upper[outlet.Column]) = (0, amount / Math.Abs(outlet.Coefficient));
        if (!IsLoose)
            return;
        Share(lower, 0);
        Array.ForEach(budgets, j => upper[j] = lower[j]);
    }

    /// <summary>Opens the outlets as far as a point needs, and returns by how much it still breaks the limit.</summary>
    public double Settle(double[] point)
    {
        var (total, size) = (Total(point), terms.Sum(term => Math.Abs(term.Coefficient * point[term.Column])));
        foreach (var outlet in outlets)
            point[outlet.Column] = Math.Max(0, (Side(outlet.Way) - total) / outlet.Coefficient);
        return IsHard && Math.Max(Side(1) - total, total - Side(-1)) is var over && over > 1e-8 * size + 3e-7 ? over : 0;
    }

    /// <summary>
    /// Moves the budgets of a point until they use up the limit, but for some room. What is handed out beyond the need keeps
    /// the blocks from feeling a limit that does not bind.
    /// </summary>
    public void Share(double[] point, double room)
    {
        foreach (var j in IsLoose ? budgets : [])
            point[j] = Math.Clamp(0, master.Lower[j], master.Upper[j]);
        var total = Total(point);
        var change = (sign == 0 ? Math.Clamp(total, Side(1), Side(-1)) : Side(sign) + sign * room) - total;
        var (way, size) = (Math.Sign(change), budgets.Average(j => Math.Abs(point[j])));
        var reach = Array.ConvertAll(budgets, j => Math.Abs(Far(j, way) - point[j]));

        // A budget is handed more by its size, and cut back by what it can give.
        var isCut = way != -sign && double.IsFinite(reach.Sum());
        var weights = budgets.Select((j, b) => isCut ? reach[b] : way == -sign || double.IsInfinity(reach[b]) ? Math.Abs(point[j]) + size / 8 + 1e-9 : 0).ToArray();
        var (all, amount) = (weights.Sum(), way == -sign ? Math.Min(Math.Abs(change), Math.Max(Plenty, 8 * size * budgets.Length)) : Math.Abs(change));
        for (var b = 0; b < budgets.Length && all > 0; b++)
            point[budgets[b]] += way * Math.Min(reach[b], amount * weights[b] / all);
        Settle(point);
    }

    private double Total(double[] point) => terms.Sum(term => term.Coefficient * point[term.Column]);

    /// <summary>The bound that a move up (+1) or down (−1) helps to meet.</summary>
    private double Side(int way) => way > 0 ? master.RowLower[Row] : master.RowUpper[Row];

    private double PriceOf(int way) => outlets.Where(outlet => outlet.Way == way).Sum(outlet => outlet.Price);

    private double Far(int column, int way) => way > 0 ? master.Upper[column] : master.Lower[column];
}
