using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Ledgers;

/// <summary>A cost, and the policy that collects it if it is a tax or a subsidy.</summary>
internal sealed record CostEntry(CostCategory Category, IParty Party, Year Year, Func<double[], double> PerYear, Cases.Policy? Policy = null)
{
    /// <summary>Whether it comes from running the system, and not from having its capacity.</summary>
    public bool IsOperating { get; init; } = true;
}

/// <summary>
/// The only way into the objective, so that reported costs add up to it:
/// objective = Σ year weight · discount factor · (Σ step weight · hourly cost + yearly cost).
/// </summary>
internal sealed class CostLedger(ProgramBuilder program)
{
    private readonly List<CostEntry> entries = [];

    public IReadOnlyList<CostEntry> Entries => entries;

    public void Add(CostCategory category, Posting cost, Cases.Policy? policy = null, bool isOperating = false)
    {
        var year = cost.Year;
        if (cost.Rate is { } rate)
        {
            foreach (var step in year.Steps)
                program.AddCost(year.Factor * step.Weight, rate(step));
        }
        else
        {
            program.AddCost(cost.Once ? year.Discount : year.Factor, cost.Lump!);
        }

        entries.Add(new CostEntry(category, cost.Party, year, cost.Total, policy) { IsOperating = cost.Rate is not null || isOperating });
    }

    /// <summary>Σ weight · price · amount.</summary>
    public void Hourly(CostCategory category, IParty party, Year year, Profile price, Rate amount)
    {
        if (!price.IsZero)
            Add(category, new Posting(party, year, step => price[step] * amount(step)));
    }

    public void Yearly(CostCategory category, IParty party, Year year, double price, in Expression amount)
    {
        if (price != 0)
            Add(category, new Posting(party, year, null, new Sum().Add(price, amount)));
    }

    /// <summary>Σ weight · price · amount².</summary>
    public void Squared(CostCategory category, IParty party, Year year, Profile price, VariableRange amount)
    {
        if (price.IsZero)
            return;
        foreach (var step in year.Steps)
            program.AddSquareCost(year.Factor * step.Weight * price[step], amount[step]);
        entries.Add(new CostEntry(category, party, year, values => year.Steps.Sum(step => step.Weight * price[step] * Math.Pow(values[amount[step].Index], 2))));
    }
}
