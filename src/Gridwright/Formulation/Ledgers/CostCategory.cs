namespace Gridwright.Formulation.Ledgers;

/// <summary>The kinds of cost that results tell apart.</summary>
internal enum CostCategory
{
    /// <summary>Annuities of new generators, stores and converters.</summary>
    Investment,

    /// <summary>Annuities of new lines.</summary>
    Transmission,

    /// <summary>Fixed operation and maintenance.</summary>
    FixedOm,

    /// <summary>Keeping old capacity running.</summary>
    LifeExtension,

    /// <summary>Fuel.</summary>
    Fuel,

    /// <summary>Variable, quadratic and no-load costs of plants, and the charging and holding costs of stores.</summary>
    VariableOm,

    /// <summary>Starting and stopping committed plants.</summary>
    StartUp,

    /// <summary>Changing output.</summary>
    Ramping,

    /// <summary>Holding operating reserve.</summary>
    Reserve,

    /// <summary>Hurdle rates on lines.</summary>
    Wheeling,

    /// <summary>Purchases from outside markets.</summary>
    Import,

    /// <summary>Sales to outside markets, below zero.</summary>
    Export,

    /// <summary>Demand that is not served, at its value.</summary>
    LostLoad,

    /// <summary>Shifting demand, and the benefit that an elastic demand gives up; below zero where it consumes more than stated.</summary>
    DemandResponse,

    /// <summary>Discarding a surplus at a node.</summary>
    Surplus,

    /// <summary>Penalties on unused output.</summary>
    Curtailment,

    /// <summary>Policy prices above zero.</summary>
    Tax,

    /// <summary>Policy prices below zero.</summary>
    Subsidy,

    /// <summary>Breaking a policy's bound.</summary>
    PolicyViolation,

    /// <summary>Falling short of an operating reserve.</summary>
    ReserveShortfall,

    /// <summary>Falling short of a reserve margin.</summary>
    CapacityShortfall,
}
