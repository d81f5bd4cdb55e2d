using System.Runtime.CompilerServices;
using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Ledgers;

/// <summary>One row of an <see cref="Account"/>: its window, its bounds, and the column by which they may be broken.</summary>
internal readonly record struct AccountRow(int Index, Stretch Stretch, double Min, double Max, Variable? Breach);

/// <summary>What breaking an account's bounds costs for each unit.</summary>
internal sealed record BreachPrice(CostCategory Category, Profile Price);

/// <summary>
/// A sum that many parties add to and that is bounded in each window: a node's balance, a policy, a reserve. Its duals
/// are prices, and each party earns the price on what it posted.
/// </summary>
/// <param name="owner">The node, policy, reserve or margin.</param>
/// <param name="family">The name of its rows.</param>
/// <param name="group">The value of the owner's "each" key that this account is for.</param>
/// <param name="window">The stretch of time that a row covers.</param>
internal sealed class Account(NamedRow owner, string family, string group, Window window)
{
    private readonly Dictionary<Year, List<Posting>> postings = [];
    private readonly List<AccountRow> rows = [];

    public NamedRow Owner => owner;

    public string Group => group;

    public Window Window => window;

    /// <summary>Whether a total over the horizon adds present values.</summary>
    public bool Discounted { get; init; }

    public IReadOnlyList<AccountRow> Rows => rows;

    public IReadOnlyList<Posting> In(Year year) => postings.GetValueOrDefault(year) ?? [];

    public void Post(Posting posting)
    {
        if (!postings.TryGetValue(posting.Year, out var list))
            postings[posting.Year] = list = [];
        list.Add(posting);
    }

    /// <summary>The multiplier on a rate in its row: MW within a step, MWh over anything longer.</summary>
    public double WeightOf(Step step) => window == Window.Step ? 1 : step.Weight * WeightOf(step.Year, once: false);

    /// <summary>The multiplier on a year's lump in its row.</summary>
    public double WeightOf(Year year, bool once) => window != Window.Horizon ? 1 : (once ? 1 : year.Weight) * (Discounted ? year.Discount : 1);

    /// <summary>What one unit of money on a row's unit adds to the objective; a dual over this is a price.</summary>
    public double MoneyOf(Step first) => window switch
    {
        Window.Horizon => 1,
        Window.Step => first.Weight * first.Year.Factor,
        _ => first.Year.Factor,
    };

    /// <summary>Writes min ≤ Σ postings ± breach ≤ max for each stretch, with the bounds read at its first step.</summary>
    public void Close(ProgramBuilder program, CostLedger costs, IEnumerable<Stretch> stretches, Func<Step, (double Min, double Max)> bounds, BreachPrice? breach = null)
    {
        var (sum, name) = (new Sum(), group.Length > 0 ? $"{owner.Name}, {group}" : owner.Name);
        var (breachFamily, penalties) = ($"{family} breach", new Dictionary<Year, Sum>());
        if (stretches.TryGetNonEnumeratedCount(out var count))
            rows.EnsureCapacity(rows.Count + count);
        foreach (var stretch in stretches)
        {
            var first = stretch.Steps[0];
            var (min, max) = bounds(first);
            Total(sum.Clear(), stretch);
            if (!(min - sum.Constant > double.NegativeInfinity) && !(max - sum.Constant < double.PositiveInfinity))
                continue;
            var (period, slot) = (window == Window.Horizon ? 0 : first.Year.Label, window is Window.Year or Window.Horizon ? Slot.None : first.Slot);
            Variable? excess = null;
            if (breach is not null)
            {
                excess = program.AddVariable(new Label(breachFamily, name, period), slot, 0, double.PositiveInfinity);
                sum.Add(double.IsFinite(min) ? 1 : -1, excess.Value);
                if (!penalties.TryGetValue(first.Year, out var penalty))
                    penalties[first.Year] = penalty = new Sum();
                penalty.Add(breach.Price[first] * MoneyOf(first) / first.Year.Factor, excess.Value);
            }

            rows.Add(new AccountRow(program.AddRow(new Label(family, name, period), slot, min, sum, max), stretch, min, max, excess));
        }

        foreach (var (year, penalty) in penalties)
            costs.Add(breach!.Category, new Posting(new Sole(owner), year, null, penalty), isOperating: In(year).Any(posting => posting.Rate is not null));
    }

    /// <summary>Adds all that is posted in a stretch to a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Sum Total(Sum sum, Stretch stretch)
    {
        Year? year = null;
        List<Posting>? posted = null;
        foreach (var step in stretch.Steps)
        {
            var startsYear = step.Year != year;
            if (startsYear)
                (year, posted) = (step.Year, postings.GetValueOrDefault(step.Year));
            var weight = WeightOf(step);
            for (var i = 0; i < posted?.Count; i++)
            {
                if (posted[i].Rate is { } rate)
                    sum.Add(weight, rate(step));
                else if (startsYear)
                    sum.Add(WeightOf(step.Year, posted[i].Once), posted[i].Lump!);
            }
        }

        return sum;
    }
}
