using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class SolarPlantTests
{
    [Fact]
    public void ConcentratingSolarRunsIntoTheNightOnItsHeatStore()
    {
        // Each MW of turbine comes with 5 MW of field and 2 MWh of heat store, and costs 60 + 5 · 4 + 2 · 5 = 90. It gives 1 MW by day
        // and 2 · 0.4 by night, which saves 180 up to the day's 40 MW, and only 80 beyond: 40 · 90 + (40 − 32) · 100.
        Policy Tie(string name, Quantity quantity, double ratio) => new()
        {
            Name = $"{name} size",
            Quantity = quantity,
            Assets = Selector.Where("name", name),
            MinShare = ratio,
            MaxShare = ratio,
            BaseQuantity = Quantity.Capacity,
            BaseAssets = "name=turbine",
        };
        var result = Load(40, 40).At("grid", "tower:heat").Plus(
            Peaker with { Node = "grid" },
            Candidate("field", 4, 0, "tower") with { Availability = Named("sun") },
            new Storage { Name = "salt", Node = "tower", Status = AssetStatus.Candidate, CapacityMw = Unlimited, AnnuityPerMwhYear = 5 },
            new Converter { Name = "turbine", From = "tower", To = "grid", Efficiency = 0.4, RatedOn = Rating.Output, Status = AssetStatus.Candidate, AnnuityPerMwYear = 60 },
            Tie("field", Quantity.Capacity, 5),
            Tie("salt", Quantity.EnergyCapacity, 2),
            Series.ByStep("sun", 1, 0)).SolvedAt(4400);
        Same([200, 40], [result.CapacityOf("field").Single(), result.CapacityOf("turbine").Single()]);
        Same([0, 8], result.PowerOf("peaker"));
    }

    [Fact]
    public void ACoupledStoreChargesOnlyFromItsOwnPanels()
    {
        // The 30 MW of panels fill it; the cheap night plant could fill all 100 MWh.
        var coupling = new Policy { Name = "coupling", Quantity = Quantity.Input, Assets = "name=store", Per = Window.Step };
        var free = Load(0, 100).Plus(
            Peaker,
            Unit("panels", 30, 0) with { Availability = Named("first") },
            Unit("night", 100, 10) with { Availability = Named("first") },
            new Storage { Name = "store", CapacityMw = 100, DurationH = 1 },
            Series.ByStep("first", 1, 0));
        Costs(70 * 10, free);
        Costs(70 * 100, free.Plus(coupling with { MaxShare = 1, BaseQuantity = Quantity.Generation, BaseAssets = "name=panels" }));
    }
}
