using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Ledgers;

/// <summary>An amount per hour in each step of a year: MW, tonnes an hour, money an hour.</summary>
internal delegate Expression Rate(Step step);

/// <summary>Whom an entry in a ledger belongs to.</summary>
internal interface IParty
{
    /// <summary>The rows of the case behind the party, each with its share at a solution.</summary>
    IEnumerable<(NamedRow Row, double Share)> Shares(double[] values);
}

/// <summary>A single row of the case as a party.</summary>
internal sealed record Sole(NamedRow Row) : IParty
{
    public IEnumerable<(NamedRow Row, double Share)> Shares(double[] values) => [(Row, 1)];
}

/// <summary>What a party adds to a ledger in one year: a rate in every step, or a lump for the year as a whole.</summary>
internal sealed record Posting(IParty Party, Year Year, Rate? Rate, Sum? Lump = null)
{
    /// <summary>Whether the lump happens once in the model year, like a build, and not in each year that it stands for.</summary>
    public bool Once { get; init; }

    public Posting Times(Func<Step, double> factor) => Rate is { } rate
        ? this with { Rate = step => factor(step) * rate(step) }
        : this with { Lump = new Sum().Add(factor(Year.Steps[0]), Lump!) };

    /// <summary>The amount in one calendar year.</summary>
    public double Total(double[] values)
    {
        if (Rate is null)
            return Lump!.ValueAt(values) / (Once ? Year.Weight : 1);
        var total = 0.0;
        foreach (var step in Year.Steps)
            total += step.Weight * Rate(step).ValueAt(values);
        return total;
    }
}
