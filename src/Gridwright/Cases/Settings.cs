using Gridwright.Cases.Schema;

namespace Gridwright.Cases;

/// <summary>What happens to 29 February when a series and a model year disagree about it.</summary>
public enum LeapDay
{
    /// <summary>A series must have the length of its year.</summary>
    Exact,

    /// <summary>A leap year repeats 28 February where a series lacks the 29th; other years skip a series' 29th.</summary>
    Repeat,

    /// <summary>Every year has 365 days, and a series' 29 February is skipped.</summary>
    Drop,
}

/// <summary>How representative days or weeks are chosen from a full hourly year.</summary>
public enum Reduction
{
    /// <summary>They are not.</summary>
    None,

    /// <summary>In each season, the day of the peak, the day of the lowest demand, and a typical day.</summary>
    TypicalDays,

    /// <summary>Alike days are grouped into time.periods; extreme days are kept.</summary>
    ClusterDays,

    /// <summary>Alike weeks are grouped into time.periods; extreme weeks are kept.</summary>
    ClusterWeeks,

    /// <summary>The time.periods equally weighted weeks that fit the net load duration curve best.</summary>
    BestWeeks,
}

/// <summary>The section [time].</summary>
public sealed record TimeSettings
{
    /// <summary>
    /// The hours in each year when there is no steps table. Blank: those of the calendar year, or in a case without
    /// years the length of its series by step, or else 1.
    /// </summary>
    [Column("h", Min = 1, Max = 1_000_000)]
    public int? Hours { get; init; }

    /// <summary>What happens to 29 February when a series and a model year disagree about it.</summary>
    [Column]
    public LeapDay LeapDay { get; init; }

    /// <summary>The season of each month, January first. Empty: each month is a season, named jan to dec.</summary>
    [Column]
    public IReadOnlyList<string> Seasons { get; init; } = [];

    /// <summary>The block (1, 2, ...) of each of a day's 24 hours. Hours of one block are averaged into one step.</summary>
    [Column(Min = 1, Max = 24)]
    public IReadOnlyList<int> HourBlocks { get; init; } = [];

    /// <summary>Whether the day types of the days table apply. Without them each day is modelled, in the season that the table gives it.</summary>
    [Column]
    public bool DayTypes { get; init; } = true;

    /// <summary>Models only these weeks (1 is the first seven days), weighted up to the year.</summary>
    [Column(Min = 1)]
    public IReadOnlyList<int> Weeks { get; init; } = [];

    /// <summary>How representative days or weeks are chosen from the full year.</summary>
    [Column]
    public Reduction Reduction { get; init; }

    /// <summary>The number of days or weeks that the reduction chooses.</summary>
    [Column(Min = 1)]
    public int? Periods { get; init; }

    /// <summary>Whether the plan is also dispatched over every hour, to show what reducing the year has cost.</summary>
    [Column]
    public bool Verify { get; init; }
}

/// <summary>When in a year its costs are paid.</summary>
public enum PaymentTime
{
    /// <summary>At its end, as an annuity is.</summary>
    End,

    /// <summary>In its middle.</summary>
    Middle,

    /// <summary>At its start, so that the base year is not discounted.</summary>
    Start,
}

/// <summary>Which calendar years a model year stands for.</summary>
public enum YearSpan
{
    /// <summary>Itself and those up to the next model year; the last one as many as the one before it.</summary>
    Following,

    /// <summary>Itself and those since the previous model year; the first one reaches back to the base year.</summary>
    Preceding,

    /// <summary>Itself alone.</summary>
    Itself,
}

/// <summary>The section [economics].</summary>
public sealed record EconomicSettings
{
    /// <summary>The yearly rate at which later costs are discounted.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double DiscountRate { get; init; }

    /// <summary>The interest rate of annuities, where an asset has none of its own. Blank: the discount rate.</summary>
    [Column("share", Min = 0, Max = 1)]
    public double? CostOfCapital { get; init; }

    /// <summary>The year to whose start costs are discounted. Blank: the first model year.</summary>
    [Column(Min = 1, Max = 9998)]
    public int? BaseYear { get; init; }

    /// <summary>When in a year its costs are paid.</summary>
    [Column]
    public PaymentTime Payments { get; init; }

    /// <summary>Which calendar years a model year stands for.</summary>
    [Column]
    public YearSpan YearSpan { get; init; }

    /// <summary>
    /// Whether series by year or season are averaged over the calendar years that a model year stands for. Investment
    /// costs, and series by step, are always read at the model year.
    /// </summary>
    [Column]
    public bool AverageYears { get; init; }

    /// <summary>The number of years that each model year counts for, in place of what year_span gives.</summary>
    [Column("years", Positive = true)]
    public IReadOnlyList<double> YearWeights { get; init; } = [];

    /// <summary>The present value of one unit of money in each model year, in place of what discount_rate gives.</summary>
    [Column(Positive = true)]
    public IReadOnlyList<double> DiscountFactors { get; init; } = [];
}

/// <summary>What the model decides.</summary>
public enum PlanningMode
{
    /// <summary>What to build and retire, and how to run it.</summary>
    Expansion,

    /// <summary>Only how to run the capacity that is given.</summary>
    Dispatch,
}

/// <summary>How early retirement meets a given capacity that falls over the years.</summary>
public enum RetirementRule
{
    /// <summary>What retires early is what would have left first.</summary>
    OldestFirst,

    /// <summary>What retires early is taken off every later year, on top of what leaves as given.</summary>
    Additional,
}

/// <summary>The section [planning].</summary>
public sealed record PlanningSettings
{
    /// <summary>Whether capacity is decided too, or only its operation.</summary>
    [Column]
    public PlanningMode Mode { get; init; }

    /// <summary>The number of model years that each solve sees, of which it keeps the first: 1 is myopic. Blank: all, which is perfect foresight.</summary>
    [Column(Min = 1)]
    public int? Foresight { get; init; }

    /// <summary>In dispatch mode, solves this many hours at a time, carrying the state from one window to the next. Blank: the whole year at once.</summary>
    [Column("h", Positive = true)]
    public double? RollingHours { get; init; }

    /// <summary>How far each window looks beyond the hours that it keeps.</summary>
    [Column("h", Min = 0)]
    public double LookAheadHours { get; init; }

    /// <summary>How early retirement meets a given capacity that falls over the years.</summary>
    [Column]
    public RetirementRule Retirement { get; init; }

    /// <summary>How learning curves are solved.</summary>
    [Column]
    public LearningMethod Learning { get; init; }

    /// <summary>Iterated learning has settled when experience, added up over curves and weighted years, moves no more than this.</summary>
    [Column("MW", Min = 0)]
    public double LearningToleranceMw { get; init; } = 1;

    /// <summary>The most solves that learning may take from one start.</summary>
    [Column(Min = 1)]
    public int LearningPasses { get; init; } = 50;
}

/// <summary>How closely commitment by step is modelled.</summary>
public enum CommitmentDetail
{
    /// <summary>Each plant has its own whole number of units online.</summary>
    Unit,

    /// <summary>Identical plants share one whole number. This is faster, and pools their ramps.</summary>
    Cluster,

    /// <summary>Fractions of units may be online.</summary>
    Relaxed,
}

/// <summary>The section [options].</summary>
public sealed record OptionSettings
{
    /// <summary>The value of lost load, where a demand has none of its own. Blank: such demand must be served.</summary>
    [Column("money/MWh", Min = 0)]
    public double? LostLoadPrice { get; init; }

    /// <summary>
    /// A reliability standard in place of lost_load_price: the value at which shedding for this long a year costs as much as the
    /// cheapest peaker.
    /// </summary>
    [Column("h/year", Positive = true)]
    public double? ReliabilityHours { get; init; }

    /// <summary>Models only these nodes, and what lies wholly among them.</summary>
    [Column(Names = typeof(Node))]
    public Selector Nodes { get; init; }

    /// <summary>Whether lines and markets are used.</summary>
    [Column]
    public bool Trade { get; init; } = true;

    /// <summary>Whether ramp limits and costs apply.</summary>
    [Column]
    public bool Ramps { get; init; } = true;

    /// <summary>Whether ramps also link the last step of each sequence to its first.</summary>
    [Column]
    public bool CyclicRamps { get; init; }

    /// <summary>Whether the reserves table applies.</summary>
    [Column]
    public bool Reserves { get; init; } = true;

    /// <summary>Whether the reserve margins table applies.</summary>
    [Column]
    public bool ReserveMargins { get; init; } = true;

    /// <summary>Whether whole-number decisions stay whole; otherwise they may take fractions.</summary>
    [Column]
    public bool Integers { get; init; } = true;

    /// <summary>How closely commitment by step is modelled.</summary>
    [Column]
    public CommitmentDetail Commitment { get; init; }

    /// <summary>How far a reserve's root of squares may fall short where its terms are decisions.</summary>
    [Column("share", Min = 1e-6, Max = 0.1)]
    public double RootTolerance { get; init; } = 1e-3;

    /// <summary>The power on which reactances are stated per unit.</summary>
    [Column("MVA", Positive = true)]
    public double BaseMva { get; init; } = 100;
}
