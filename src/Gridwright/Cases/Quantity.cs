namespace Gridwright.Cases;

/// <summary>
/// What a policy or a reserve requirement measures. A flow is in MW within a step, and in MWh (weighted) over any
/// longer window; the quantities from <see cref="Capacity"/> on belong to a year as a whole.
/// </summary>
public enum Quantity
{
    /// <summary>Tonnes of a pollutant.</summary>
    Emissions,

    /// <summary>The output of generators.</summary>
    Generation,

    /// <summary>What generators, stores and converters give, and what is bought from markets.</summary>
    Output,

    /// <summary>What stores and converters take, and what is sold to markets.</summary>
    Input,

    /// <summary>Charge less discharge of stores: over a cycle, their losses.</summary>
    NetCharge,

    /// <summary>The level of stores.</summary>
    Level,

    /// <summary>Fuel burnt, in the fuel's unit.</summary>
    FuelUse,

    /// <summary>Tonnes of CO2 captured by generators.</summary>
    Captured,

    /// <summary>What plants could give: capacity times availability.</summary>
    Available,

    /// <summary>What generators could give but do not.</summary>
    Curtailment,

    /// <summary>Capacity as a flow, the base of a capacity factor.</summary>
    CapacityHours,

    /// <summary>Demand, served or not.</summary>
    Demand,

    /// <summary>Demand that is served.</summary>
    Served,

    /// <summary>Demand that is not served.</summary>
    LostLoad,

    /// <summary>The flow on lines from their first node to their second, less that back.</summary>
    Flow,

    /// <summary>What lines send into the selected nodes from outside them.</summary>
    Imports,

    /// <summary>What lines send out of the selected nodes.</summary>
    Exports,

    /// <summary>Imports less exports.</summary>
    NetImports,

    /// <summary>MW in service.</summary>
    Capacity,

    /// <summary>MWh of storage in service.</summary>
    EnergyCapacity,

    /// <summary>The annuities paid in the year.</summary>
    Annuity,

    /// <summary>MW built in the model year.</summary>
    Built,

    /// <summary>The overnight cost of what is built in the model year.</summary>
    Investment,
}
