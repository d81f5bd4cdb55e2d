using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>The recursive-dynamic planner: solve the years in view, keep the first one's decisions, carry the fleet forward, step on.</summary>
internal static class Myopic
{
    public static IEnumerable<Stage> Plan(Case @case, Horizon horizon, Learning learning, Job job)
    {
        var (past, experience, view) = (new Dictionary<Label, double>(), learning.Table((_, _) => 0), @case.Planning.Foresight!.Value);
        for (var first = 0; first + view <= horizon.Years.Count; first++)
        {
            List<Year> years = [.. horizon.Years.Skip(first).Take(view)];
            Model Make() => new(@case, horizon, years) { Past = past, Learnt = learning.Multipliers(experience) };
            var model = Make();
            var program = job.Formulate(model);
            var saved = SavedSolution.Read(job.Store?.Load(first), program);
            var solution = saved ?? job.Solve(program);
            if (saved is null && solution.Status == SolveStatus.Optimal)
                job.Store?.Save(first, SavedSolution.Write(solution, program));

            // The last solve has all that is left in view, so all of it is kept.
            var isLast = first + view == horizon.Years.Count;
            yield return job.Explained(Stage.Of(model, program, solution, job, year => isLast || year == years[0]), Make);
            if (solution is not { Status: SolveStatus.Optimal, Values: { } values })
                yield break;
            foreach (var j in Enumerable.Range(0, program.ColumnCount)
                .Where(j => program.ColumnLabels.Slot[j] == Slot.None && program.ColumnLabels[j].Period == years[0].Label))
                past[program.ColumnLabels[j]] = Math.Max(0, program.Kind[j] == ColumnKind.Integer ? Math.Round(values[j]) : values[j]);

            // What has been built is known; what later years in view will teach is not foreseen.
            var gained = learning.ExperienceAt(model, values);
            experience = learning.Table((c, year) => gained[c, Math.Min(year.Index, first + 1)]);
        }
    }
}
