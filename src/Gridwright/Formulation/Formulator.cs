using Gridwright.Formulation.Families;
using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation;

/// <summary>The table of contents of the model. A family whose data is absent adds nothing.</summary>
internal static class Formulator
{
    public static MathProgram Formulate(Model model)
    {
        // What stands in each year, and what it costs.
        Capacity.Add(model);
        Retrofits.Add(model);
        CapacityCosts.Add(model);
        Fleets.Add(model);

        // What runs in each step.
        Demands.Add(model);
        Markets.Add(model);
        Commitment.Add(model);
        Dispatch.Add(model);
        Segments.Add(model);
        Fuels.Add(model);
        Emissions.Add(model);
        StorageLevels.Add(model);
        Lines.Add(model);
        PowerFlow.Add(model);

        // How far it can run.
        ReserveOffers.Add(model);
        OutputLimits.Add(model);
        ChargeLimits.Add(model);
        ExclusiveCharging.Add(model);
        CapacityFactors.Add(model);
        Ramps.Add(model);
        UnitRamps.Add(model);

        // What the system as a whole must meet; these rows give the prices.
        ReserveRequirements.Add(model);
        ReserveMargins.Add(model);
        Policies.Add(model);
        NodeBalance.Add(model);
        return model.Program.Build();
    }
}
