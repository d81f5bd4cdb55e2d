using Gridwright.Optimization.Highs;
using Gridwright.Optimization.Live;

namespace Gridwright.Optimization.Decomposition;

/// <summary>One block with its live solver, its part of the best plan, and the duals behind each of its cuts.</summary>
/// <param name="block">The block.</param>
/// <param name="options">How it is solved.</param>
/// <param name="parks">Whether the full block gives up its HiGHS instance between solves, to save memory.</param>
internal sealed class BlockSolver(ParametricProgram block, LiveOptions options, bool parks) : IDisposable
{
    /// <summary>Slack below this is within what the audit allows a row.</summary>
    private const double SlackTolerance = 1e-6;

    private readonly MovingBounds bounds = new(block);
    private readonly Dictionary<int, Proof> proofs = [];
    private readonly Box box = new(block.Own);
    private LiveProgram? live;
    private Coarsening? coarsening;
    private double coarseHours = double.NaN;
    private (int Round, Penalty Penalty, Answer Answer)? last;

    public double[] Plan { get; private set; } = [];

    public Basis? Basis => live?.Basis;

    public Answer Floor(int round, double[] point) => Prove(round, point, new double[block.Program.RowCount]);

    /// <param name="question">The round.</param>
    /// <param name="index">This block's place in it.</param>
    /// <param name="neighbour">Gives bases for the first solve, the likeliest first.</param>
    public Answer Solve(Question question, int index, Func<Basis?[]> neighbour)
    {
        var (point, penalty) = (question.Points[index], new Penalty(question.Penalty, question.BudgetPenalties[index]));
        if (question.CoarseHours != coarseHours)
            Open(question.CoarseHours, neighbour);
        if (last is var (round, priced, known) && penalty.SameAs(priced) && proofs.TryGetValue(round, out var proof) && proof.Point.AsSpan().SequenceEqual(point))
        {
            proofs[question.Round] = proof;
            return known;
        }

        last = null;
        if (live!.Solve(point, penalty) is var outcome and not HighsOutcome.Optimal)
            return new Answer(outcome);
        var solved = coarsening?.Program ?? block;
        var answer = Prove(question.Round, point, coarsening is null ? live.Duals : Array.ConvertAll(coarsening.RowOf, row => row < 0 ? 0 : live.Duals[row])) with
        {
            Cost = solved.Program.ObjectiveAt(live.Values),
            Slack = live.Slack.Total,
            IsMet = coarsening is null && live.Slack.Largest <= SlackTolerance,
            Spent = Array.ConvertAll(solved.BudgetRows, row => solved.Program.Matrix.Dot(row, live.Values) - solved.Shift(row, point)),
        };
        last = (question.Round, penalty, answer);
        if (parks && coarsening is null)
            live.Park();
        return answer;
    }

    public void KeepPlan() => live!.Values.AsSpan(0, block.Own).CopyTo(Plan = Plan.Length == block.Own ? Plan : new double[block.Own]);

    public void Forget(int round) => proofs.Remove(round);

    /// <summary>With capacities fixed, one solve's duals miss the scarcity rent. The master's mix of them has it.</summary>
    public double[] Duals(int[] rounds, double[] shares)
    {
        var (mixed, duals) = (new double[block.Program.RowCount], new double[block.Program.RowCount]);
        foreach (var (proof, share) in rounds.Select(round => proofs[round]).Zip(shares))
        {
            Array.Clear(duals);
            for (var k = 0; k < proof.Rows.Length; k++)
                duals[proof.Rows[k]] = proof.Duals[k];
            bounds.Fill(box, proof.Point);
            new Lagrangian(block, bounds).Complete(duals, box);
            for (var i = 0; i < mixed.Length; i++)
                mixed[i] += share * duals[i];
        }

        return mixed;
    }

    public void Dispose() => live?.Dispose();

    private void Open(double hours, Func<Basis?[]> neighbour)
    {
        var (wasFull, next) = (live is not null && coarsening is null, hours > 0 ? Coarsening.Of(block, bounds, hours) : null);
        (coarseHours, coarsening, last) = (hours, next, null);
        if (wasFull && next is null)
            return;
        live?.Dispose();
        live = next is null ? new LiveProgram(block, bounds, options) : new LiveProgram(next.Program, new MovingBounds(next.Program, next.Sums), options);
        Array.ForEach(neighbour(), live.StartFrom);
    }

    private Answer Prove(int round, double[] point, double[] duals)
    {
        var (rows, values) = (new int[duals.Length - duals.AsSpan().Count(0)], new double[duals.Length - duals.AsSpan().Count(0)]);
        for (int i = 0, k = 0; k < rows.Length; i++)
        {
            if (duals[i] != 0)
                (rows[k], values[k++]) = (i, duals[i]);
        }

        proofs[round] = new Proof(point, rows, values);
        bounds.Fill(box, point);
        var cut = new Lagrangian(block, bounds).Complete(duals, box);
        return new Answer(HighsOutcome.Optimal) { Constant = cut?.Constant ?? double.NegativeInfinity, Slope = cut?.Slope ?? [] };
    }

    /// <summary>What a cut came from. The duals of bounds follow from the others, and are not stored.</summary>
    private sealed record Proof(double[] Point, int[] Rows, double[] Duals);
}
