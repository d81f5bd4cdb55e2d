namespace Gridwright.Results;

/// <summary>A committed plant in a step. Plants that are merged into a cluster share its figures in proportion to their capacity.</summary>
public sealed record CommitmentRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step within the year, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The plant.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>The capacity that is running or connected.</summary>
    public double OnlineMw { get; internal init; }

    /// <summary>The capacity started in this step.</summary>
    public double StartedMw { get; internal init; }

    /// <summary>The capacity stopped in this step.</summary>
    public double StoppedMw { get; internal init; }
}

/// <summary>A store whose level is carried through the real days or weeks of a reduced year. The storage table has the lowest of a sequence's real levels.</summary>
public sealed record SeasonalLevelRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The real day or week, from 1.</summary>
    public int Period { get; internal init; }

    /// <summary>The sequence that stands for it.</summary>
    public string Sequence { get; internal init; } = "";

    /// <summary>The store.</summary>
    public string Asset { get; internal init; } = "";

    /// <summary>The level at its start.</summary>
    public double LevelMwh { get; internal init; }
}

/// <summary>A figure of a plan made on a reduced year, beside what the same capacities give over every hour.</summary>
public sealed record VerificationRow
{
    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>cost (of one calendar year, capacity included), lost_load_mwh, or a pollutant's tonnes such as co2_t.</summary>
    public string Measure { get; internal init; } = "";

    /// <summary>On the reduced year.</summary>
    public double Reduced { get; internal init; }

    /// <summary>On the full year.</summary>
    public double FullYear { get; internal init; }

    /// <summary>The full year less the reduced one.</summary>
    public double Difference { get; internal init; }
}
