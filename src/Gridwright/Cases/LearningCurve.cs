using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>How investment costs follow experience.</summary>
public enum LearningMethod
{
    /// <summary>Costs are updated from each plan and the case is solved again, until the plan stands still. Builders do not foresee what they teach.</summary>
    Iterate,

    /// <summary>The nonlinear problem itself is solved to a local optimum, so early builds are credited with the savings that they bring.</summary>
    Optimize,

    /// <summary>Learning curves are ignored; costs follow their given paths.</summary>
    Off,
}

/// <summary>
/// Multiplies the investment costs of some assets by ((base + outside + built) / base)^−exponent, where built is what they
/// added together in earlier model years.
/// </summary>
public sealed record LearningCurve : NamedRow
{
    /// <summary>The assets that share this experience. An asset follows one curve at most.</summary>
    [Column(Required = true, Names = typeof(Component))]
    public Selector Assets { get; init; }

    /// <summary>The exponent: each doubling of experience multiplies costs by 2^−exponent.</summary>
    [Column(Required = true, Min = 0, Plausible = 1)]
    public double Exponent { get; init; }

    /// <summary>The experience at which the stated costs hold.</summary>
    [Column("MW", Required = true, Positive = true)]
    public double BaseMw { get; init; } = 1;

    /// <summary>The experience gained outside the model up to each year.</summary>
    [Column("MW", Min = 0, Yearly = true, AtModelYear = true)]
    public Value OutsideMw { get; init; }

    /// <summary>The guess of built with which the first pass starts.</summary>
    [Column("MW", Min = 0, Yearly = true, AtModelYear = true)]
    public Value GuessMw { get; init; }
}
