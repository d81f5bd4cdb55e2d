namespace Gridwright.Results;

/// <summary>A member of one of the sets that the model runs over.</summary>
public sealed record ModelSetRow
{
    /// <summary>The set: a table of the case, years, sequences or seasons.</summary>
    public string Set { get; internal init; } = "";

    /// <summary>The member.</summary>
    public string Member { get; internal init; } = "";
}

/// <summary>A number as the model uses it, after series are interpolated and averaged. Defaults are left out.</summary>
public sealed record ModelParameterRow
{
    /// <summary>The table of the case.</summary>
    public string Table { get; internal init; } = "";

    /// <summary>The row: its name, or its number from 1.</summary>
    public string Row { get; internal init; } = "";

    /// <summary>The column.</summary>
    public string Column { get; internal init; } = "";

    /// <summary>The model year; 0 in a case without dates.</summary>
    public int Year { get; internal init; }

    /// <summary>The step, from 1; 0 if the number is the same in all.</summary>
    public int Step { get; internal init; }

    /// <summary>The number.</summary>
    public double Value { get; internal init; }
}

/// <summary>A variable of the program. Of merged assets, the first is the owner.</summary>
public sealed record ModelVariableRow
{
    /// <summary>The family of equations that it belongs to.</summary>
    public string Family { get; internal init; } = "";

    /// <summary>The asset, node or limit.</summary>
    public string Owner { get; internal init; } = "";

    /// <summary>The model year; 0 if it has none.</summary>
    public int Year { get; internal init; }

    /// <summary>The step, from 1; 0 if it has none.</summary>
    public int Step { get; internal init; }

    /// <summary>Its lower bound.</summary>
    public double Lower { get; internal init; }

    /// <summary>Its upper bound.</summary>
    public double Upper { get; internal init; }

    /// <summary>Its coefficient in the objective.</summary>
    public double Cost { get; internal init; }

    /// <summary>Its value; blank without a plan.</summary>
    public double Value { get; internal init; }

    /// <summary>Its marginal cost less what the duals pay for it.</summary>
    public double ReducedCost { get; internal init; }
}

/// <summary>A constraint of the program. One on a single variable is among that variable's bounds.</summary>
public sealed record ModelConstraintRow
{
    /// <summary>The family of equations that it belongs to.</summary>
    public string Family { get; internal init; } = "";

    /// <summary>The asset, node or limit.</summary>
    public string Owner { get; internal init; } = "";

    /// <summary>The model year; 0 if it has none.</summary>
    public int Year { get; internal init; }

    /// <summary>The step, from 1; 0 if it has none.</summary>
    public int Step { get; internal init; }

    /// <summary>Its lower bound.</summary>
    public double Lower { get; internal init; }

    /// <summary>Its upper bound.</summary>
    public double Upper { get; internal init; }

    /// <summary>The value of its variable terms; blank without a plan.</summary>
    public double Value { get; internal init; }

    /// <summary>The rise in the objective for a unit rise of its bound.</summary>
    public double Dual { get; internal init; }
}
