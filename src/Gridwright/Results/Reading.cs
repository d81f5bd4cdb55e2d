using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Solving;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>A model with its solution: turns expressions into numbers and duals into prices.</summary>
internal sealed class Reading
{
    private readonly Dictionary<IParty, (NamedRow Row, double Share)[]> shares = [];

    public Reading(Model model, Solution solution)
    {
        (Model, Duals) = (model, solution.Duals);
        Noise = 1e-10 * Residuals.TypicalSize(solution.Values);
        Values = solution.Values!;
    }

    public Model Model { get; }

    public double[] Values { get; }

    public double[]? Duals { get; }

    /// <summary>An amount below which a solver's answer means zero.</summary>
    public double Noise { get; }

    public double Clean(double value) => Math.Abs(value) <= Noise ? 0 : value;

    public double[] Trace(Year year, Rate? rate)
    {
        var trace = new double[year.Steps.Length];
        for (var t = 0; rate is not null && t < trace.Length; t++)
            trace[t] = Clean(rate(year.Steps[t]).ValueAt(Values));
        return trace;
    }

    /// <summary>The MWh of a trace in one calendar year.</summary>
    public static double Energy(Year year, double[] trace)
    {
        var total = 0.0;
        foreach (var step in year.Steps)
            total += step.Weight * trace[step];
        return total;
    }

    public (NamedRow Row, double Share)[] SharesOf(IParty party) =>
        shares.TryGetValue(party, out var known) ? known : shares[party] = [.. party.Shares(Values)];

    /// <summary>The rise in the objective for a unit rise of a row's bound; NaN when the solve gave no duals.</summary>
    public double Dual(AccountRow row) => Duals?[row.Index] ?? double.NaN;

    public string NodeOf(NamedRow row) => row is Component component ? Model.Index.Node(component.Home).Name : "";
}
