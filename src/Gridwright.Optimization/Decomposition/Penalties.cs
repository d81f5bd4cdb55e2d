using Gridwright.Optimization.Live;
using Gridwright.Optimization.Solving;

namespace Gridwright.Optimization.Decomposition;

/// <summary>A point of the master with what the blocks made of it.</summary>
/// <param name="Point">The master's columns, with each budget at what its block really spent.</param>
/// <param name="Operating">The blocks' cost without penalties.</param>
/// <param name="Slack">The blocks' slack, budgets aside.</param>
/// <param name="Overdrafts">By how much each row over budgets is broken. One block's saving covers another's excess.</param>
/// <param name="IsMet">Whether this is a full plan that breaks no row.</param>
/// <param name="Asked">The point as the master proposed it.</param>
internal sealed record Trial(double[] Point, double Operating, double Slack, double[] Overdrafts, bool IsMet, double[] Asked);

/// <summary>
/// The prices of slack. Any price gives true cuts, and low ones give gentle cuts, so each starts low and rises only
/// when the master finds it cheaper to pay than to comply.
/// </summary>
internal sealed class Penalties
{
    private readonly Split split;
    private readonly double[] budgets;
    private readonly bool[] wasOverdrawn;
    private readonly double first;

    public Penalties(Split split)
    {
        (this.split, wasOverdrawn) = (split, new bool[split.Limits.Length]);
        var costs = split.Blocks.Select(block => block.Program.Program.Cost).ToList();
        General = first = 2 * costs.Max(cost => cost.Select(Math.Abs).Append(16).Max());
        var typical = costs.Max(cost => Residuals.TypicalSize(cost));
        budgets = Array.ConvertAll(split.Limits, _ => Math.Min(General, 8 * typical));
    }

    public double General { get; private set; }

    /// <summary>How many times the general penalty is what it began as.</summary>
    public double Escalation => General / first;

    public Toll[] OfBudgets(Block block) =>
        Array.ConvertAll(block.Budgets, budget => split.Limits[budget.Limit] is { IsHard: false } soft ? soft.Toll : new Toll(budgets[budget.Limit], budgets[budget.Limit]));

    public double On(Trial trial) => General * trial.Slack + trial.Overdrafts.Zip(budgets, (amount, price) => amount * price).Sum();

    /// <summary>Keeps each budget's penalty well above its shadow price.</summary>
    public void Follow(double[] masterDuals, Trial trial)
    {
        for (var k = 0; k < budgets.Length; k++)
        {
            wasOverdrawn[k] |= trial.Overdrafts[k] > 0;
            if (Math.Abs(masterDuals[split.Limits[k].Row]) > 0.7 * budgets[k])
                budgets[k] = Math.Max(budgets[k], Math.Min(General, 2 * budgets[k]));
        }
    }

    /// <summary>
    /// How far to stay inside each limit, at a cost of so much in all. The master hands out budgets to the last tonne, so without
    /// that the least overdraft of any block would spoil the plan.
    /// </summary>
    public double[] Room(double[] masterDuals, double cost)
    {
        double PriceOf(int k) => wasOverdrawn[k] && split.Limits[k].MostRoom > 0 ? Math.Abs(masterDuals[split.Limits[k].Row]) : 0;
        var prices = Enumerable.Range(0, budgets.Length).Select(PriceOf).ToArray();
        return [.. prices.Select((price, k) => price > 0 ? Math.Min(split.Limits[k].MostRoom, cost / prices.Count(other => other > 0) / Math.Max(price, budgets[k] / 8)) : 0)];
    }

    /// <summary>Makes all slack so dear that only what cannot be avoided is left.</summary>
    public void Harden() => Array.Fill(budgets, General *= 64);

    /// <summary>Makes dearer whatever a trial breaks.</summary>
    public void Raise(Trial trial)
    {
        var atMost = false;
        for (var k = 0; k < budgets.Length; k++)
        {
            atMost |= trial.Overdrafts[k] > 0 && budgets[k] >= General;
            budgets[k] *= trial.Overdrafts[k] > 0 ? 2 : 1;
        }

        if (atMost || General * trial.Slack >= On(trial) / 4)
            General *= 8;
    }
}
