using System.Globalization;
using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>Checks a plan without the solver: against the unscaled program, and again from the result tables and the case.</summary>
internal static class Auditor
{
    /// <summary>The largest relative residual that passes.</summary>
    public const double Tolerance = 1e-6;

    public static Audit Check(Model model, MathProgram program, Solution solution, IReadOnlyList<YearResult> tables, double gap)
    {
        var (values, failures) = (solution.Values!, new List<string>());
        var size = Math.Max(1, Math.Abs(solution.Objective));
        void Demand(double residual, double allowed, Func<string> what)
        {
            if (!(residual <= allowed))
                failures.Add(string.Create(CultureInfo.InvariantCulture, $"{what()} (relative residual {residual:0.0e0})."));
        }

        var (bounds, rows) = (Residuals.OfBounds(program, values), Residuals.OfRows(program, values));
        Demand(bounds.Relative, Tolerance, () => $"{program.ColumnName(bounds.Index)} is outside its bounds by {Misgivings.Amount(bounds.Amount)}");
        Demand(rows.Relative, Tolerance, () => $"{program.RowName(rows.Index)} is violated by {Misgivings.Amount(rows.Amount)}");

        var balance = Imbalance(model, tables, Residuals.TypicalSize(values));
        Demand(balance.Relative, Tolerance, () =>
            $"The dispatch and flows at '{model.Index.Nodes[balance.Index].Name}' miss their balance by {Misgivings.Amount(balance.Amount)}");

        var recomputed = model.Years.Zip(tables).Sum(pair => pair.First.Factor * YearlyCost(model, pair.First, pair.Second));
        var cost = Math.Abs(recomputed - solution.Objective) / Math.Max(size, tables.SelectMany(year => year.Costs).Sum(row => Math.Abs(row.PresentValue)));
        Demand(cost, Tolerance, () => $"The tables cost {Misgivings.Amount(recomputed)}, and the solver says {Misgivings.Amount(solution.Objective)}");

        var (dualGap, sign) = (double.NaN, new Violation(double.NaN, 0, 0));
        if (solution.Duals is { } duals)
        {
            (var proven, sign) = Residuals.DualBound(program.HasIntegers ? program.WithIntegersFixed(values) : program, values, duals);
            dualGap = Math.Abs(solution.Objective - proven) / size;
        }

        if (solution.Status == SolveStatus.Optimal)
        {
            Demand(dualGap, gap + Tolerance / 10, () => "The prices do not prove the gap");
            Demand(sign.Relative, 10 * Tolerance, () => $"At these prices more of {program.ColumnName(sign.Index)} would pay without end");
        }

        return new Audit
        {
            Passed = failures.Count == 0,
            Bounds = bounds.Relative,
            Rows = rows.Relative,
            Balance = balance.Relative,
            Cost = cost,
            DualGap = dualGap,
            DualSign = sign.Relative,
            Failures = failures,
        };
    }

    /// <summary>Adds up the dispatch and flow tables at each node, over the window in which that node must balance.</summary>
    private static Violation Imbalance(Model model, IReadOnlyList<YearResult> tables, double typical)
    {
        var lines = model.Case.Lines.ToDictionary(line => line.Name);
        var ends = model.Years.Zip(tables)
            .ToDictionary(pair => pair.First, pair => pair.Second.Hourly.Injections.Select(track => (Node: track.Place, Track: track, Flow: 1.0, Loss: 0.0))
            .Concat(pair.Second.Hourly.Lines.SelectMany(track => new[] { (lines[track.Asset].From, track, -1.0, 0.0), (lines[track.Asset].To, track, 1.0, -1.0) }))
            .ToLookup(end => end.Item1, end => (Track: end.Item2, Flow: end.Item3, Loss: end.Item4)));
        var (worst, windows) = (default(Violation), new Dictionary<Window, Stretch[]>());
        foreach (var (n, node) in model.Index.Nodes.Index())
        {
            var (net, gross) = (new double[model.Horizon.Years.Count][], new double[model.Horizon.Years.Count][]);
            foreach (var year in model.Years)
            {
                var (sum, size) = (net[year.Index] = new double[year.Steps.Length], gross[year.Index] = new double[year.Steps.Length]);
                foreach (var (track, flow, loss) in ends[year][node.Name])
                {
                    for (var t = 0; t < sum.Length; t++)
                        (sum[t], size[t]) = (sum[t] + flow * track[0, t] + (loss == 0 ? 0 : loss * track[1, t]), size[t] + Math.Abs(track[0, t]));
                }
            }

            if (!windows.TryGetValue(node.Balance, out var stretches))
                windows[node.Balance] = stretches = [.. Model.Stretches(model.Years, node.Balance)];
            foreach (var stretch in stretches)
            {
                double missing = 0, size = 0;
                foreach (var step in stretch.Steps)
                {
                    var weight = node.Balance == Window.Step ? 1 : step.Weight * step.Year.Weight;
                    (missing, size) = (missing + weight * net[step.Year.Index][step], size + weight * Math.Max(typical, gross[step.Year.Index][step]));
                }

                worst = worst.Worse(Math.Abs(missing), Math.Max(size, typical), n);
            }
        }

        return worst;
    }

    /// <summary>
    /// The year's cost by the cost table, but with fixed costs, and the running costs of plain generators, worked out afresh
    /// from the capacity and dispatch tables and the case's own prices.
    /// </summary>
    private static double YearlyCost(Model model, Year year, YearResult table)
    {
        var index = model.Index;
        var plain = model.Case.Generators.Where(generator => generator.CaptureNode.Length == 0 && generator.QuadraticCost == 0 && generator.NoLoadCostPerH == 0 && generator.IdleCostPerMwh == 0
            && !index.Ports.Contains(generator.Name) && !index.Segments.Contains(generator.Name) && !index.FuelOptions.Contains(generator.Name))
            .ToDictionary(generator => generator.Name);
        var total = table.Costs.Where(row => row.Category != "fixed_om" && !(row.Category is "fuel" or "variable_om" && plain.ContainsKey(row.Asset)))
            .Sum(row => row.CostPerYear);
        foreach (var row in table.Capacity.Where(_ => model.ChargesCapacity))
        {
            var asset = model.Power[row.Asset].Asset;
            total += asset.FixedCostPerMwYear == 0 ? 0 : row.CapacityMw * model[asset.FixedCostPerMwYear][year];
            total += asset is Storage store && store.FixedCostPerMwhYear != 0 ? row.EnergyMwh * model[store.FixedCostPerMwhYear][year] : 0;
        }

        foreach (var track in table.Hourly.Injections.Where(track => plain.ContainsKey(track.Asset) && track.Place == index.Node(plain[track.Asset].Node).Name))
        {
            var generator = plain[track.Asset];
            var (variable, heatRate) = (model[generator.VariableCostPerMwh], model[generator.HeatRate]);
            var fuelPrice = model[generator.FuelPrice ?? (generator.Fuel.Length > 0 ? index.Fuel(generator.Fuel).Price : 0)];
            foreach (var step in year.Steps)
                total += step.Weight * track[0, step] * (variable[step] + heatRate[step] * fuelPrice[step]);
        }

        return total;
    }
}
