using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Planning;

/// <summary>A case's learning curves as functions of experience: the MW that each curve's assets built before each model year.</summary>
internal sealed class Learning
{
    private readonly Horizon horizon;
    private readonly LearningCurve[] curves;
    private readonly Profile[] outside;
    private readonly (int Curve, Year Year)[] cells;
    private readonly Dictionary<string, int> curveOf = [];

    public Learning(Case @case, Horizon horizon)
    {
        var index = new CaseIndex(@case);
        var applies = @case.Planning is { Learning: not LearningMethod.Off, Mode: PlanningMode.Expansion };
        (this.horizon, curves) = (horizon, [.. @case.LearningCurves.Where(curve => applies && curve.Active)]);
        outside = Array.ConvertAll(curves, curve => horizon.AtModelYears(curve.OutsideMw));
        cells = [.. Enumerable.Range(0, curves.Length).SelectMany(c => horizon.Years.Select(year => (c, year)))];
        foreach (var (c, curve) in curves.Index())
        {
            foreach (var asset in @case.Assets.Where(asset => index.Selects(curve.Assets, asset)))
                curveOf[asset.Name] = c;
        }
    }

    public bool IsEmpty => curveOf.Count == 0;

    public int Count => curves.Length;

    public double[,] Guess() => Table((c, year) => horizon.AtModelYears(curves[c].GuessMw)[year]);

    public double[,] Table(Func<int, Year, double> experience)
    {
        var table = new double[curves.Length, horizon.Years.Count];
        foreach (var (c, year) in Cells())
            table[c, year.Index] = experience(c, year);
        return table;
    }

    public double[,] ExperienceAt(Model model, double[] values)
    {
        var built = new double[curves.Length, horizon.Years.Count];
        foreach (var (name, c) in curveOf)
        {
            foreach (var year in horizon.Years.SkipLast(1))
                built[c, year.Index] += model.Power[name].Built[year.Index].ValueAt(values);
        }

        return Table((c, year) => Enumerable.Range(0, year.Index).Sum(y => Math.Max(0, built[c, y])));
    }

    /// <summary>The columns that add experience, each with the MW that one unit of it builds.</summary>
    public IEnumerable<Term> Builds(Model model) => curveOf.Keys.SelectMany(name => model.Power[name].Built.SelectMany(built => built.Terms.ToArray()));

    /// <summary>How far two tables of experience lie apart, added up over curves and weighted years.</summary>
    public double Distance(double[,] a, double[,] b) => Cells().Sum(cell => cell.Year.Weight * Math.Abs(a[cell.Curve, cell.Year.Index] - b[cell.Curve, cell.Year.Index]));

    public Func<Asset, Year, double> Multipliers(double[,] experience) =>
        (asset, year) => curveOf.TryGetValue(asset.Name, out var c) ? Multiplier(c, year, experience[c, year.Index]) : 1;

    /// <summary>
    /// The present value of each curve's investments in each year as sums of the columns of a model without learning.
    /// The true objective is that model's, plus each of these times its multiplier less 1.
    /// </summary>
    public Sum[,] Outlays(Model model)
    {
        var outlays = new Sum[curves.Length, horizon.Years.Count];
        foreach (var (c, year) in Cells())
            outlays[c, year.Index] = new Sum();
        foreach (var stock in model.Power.Values.Concat(model.Energy.Values).Where(stock => curveOf.ContainsKey(stock.Asset.Name)))
        {
            foreach (var year in horizon.Years)
                outlays[curveOf[stock.Asset.Name], year.Index].Add(stock.Outlay[year.Index], stock.Built[year.Index]);
        }

        return outlays;
    }

    /// <summary>The part of the gradient that an LP at fixed multipliers lacks: what one more MW built now saves on all later builds.</summary>
    public void AddSpillover(Model model, double[] values, double[] cost)
    {
        var (experience, outlays) = (ExperienceAt(model, values), Outlays(model));
        var saving = Table((c, year) =>
            outlays[c, year.Index].ValueAt(values) * curves[c].Exponent * Multiplier(c, year, experience[c, year.Index]) / Cumulative(c, year, experience[c, year.Index]));
        foreach (var (name, c) in curveOf)
        {
            foreach (var year in horizon.Years)
            {
                var later = horizon.Years.Skip(year.Index + 1).Sum(next => saving[c, next.Index]);
                foreach (var (column, size) in model.Power[name].Built[year.Index].Terms)
                    cost[column] -= later * size;
            }
        }
    }

    public IEnumerable<(int Curve, Year Year)> Cells() => cells;

    public double Multiplier(int curve, Year year, double built) => Math.Pow(Cumulative(curve, year, built) / curves[curve].BaseMw, -curves[curve].Exponent);

    private double Cumulative(int curve, Year year, double built) => curves[curve].BaseMw + outside[curve][year] + built;
}
