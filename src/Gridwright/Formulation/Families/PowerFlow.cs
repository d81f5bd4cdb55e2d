using Gridwright.Cases;
using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation.Families;

/// <summary>
/// DC power flow without angles: angle[l,t] = reactance · tap · flow[l,t] / base + shift, which adds up to zero around
/// each independent cycle and stays within the line's angle limits. Islands need no reference node.
/// </summary>
internal static class PowerFlow
{
    private const double RadiansPerDegree = Math.PI / 180;

    public static void Add(Model model)
    {
        var (sum, basePower) = (new Sum(), model.Case.Options.BaseMva);
        double Impedance(Line line) => line.Reactance!.Value * line.TapRatio / basePower;
        foreach (var grid in model.Lines.Where(operation => operation.Line.Reactance is not null).GroupBy(operation => operation.Year))
        {
            var lines = grid.ToArray();
            foreach (var cycle in Cycles.Of([.. lines.Select(operation => (operation.Line.From, operation.Line.To))]))
            {
                var label = lines[cycle[0].Edge].Label("voltage law");
                var terms = cycle.ConvertAll(each => (lines[each.Edge].Flow, Factor: each.Sign * Impedance(lines[each.Edge].Line)));
                var shift = cycle.Sum(each => each.Sign * lines[each.Edge].Line.PhaseShiftDeg * RadiansPerDegree);
                foreach (var step in grid.Key.Steps)
                {
                    sum.Clear();
                    foreach (var (flow, factor) in terms)
                        sum.Add(factor, flow(step));
                    model.Program.Require(label, step.Slot, -shift, sum, -shift);
                }
            }

            foreach (var operation in lines.Where(each => double.IsFinite(each.Line.MinAngleDeg) || double.IsFinite(each.Line.MaxAngleDeg)))
            {
                var line = operation.Line;
                model.EachStep(operation, "angle limit", step => new Constraint(
                    Impedance(line) / RadiansPerDegree * operation.Flow(step) + line.PhaseShiftDeg, line.MinAngleDeg, line.MaxAngleDeg));
            }
        }
    }
}
