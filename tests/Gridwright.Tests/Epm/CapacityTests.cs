namespace Gridwright.Tests.Epm;

public sealed class CapacityTests : IDisposable
{
    /// <summary>100 for each MW and year.</summary>
    private const string New = "new,A,OCGT,Gas Capex=0.001 Life=10";

    private readonly TinyStudy study = new();

    public void Dispose() => study.Dispose();

    /// <summary>A year with the plant costs 500 in fixed costs, or 200 if the spare part retires; a year without it costs 3,000,000.</summary>
    [Theory]
    [InlineData("RetrYr=2031", 0, 1000 + 3e6, "still runs in its RetrYr")]
    [InlineData("RetrYr=2031", 1, 500 + 6e6, "does not run in its RetrYr")]
    [InlineData("RetrYr=", 0, 500 + 200 + 200, "may retire")]
    [InlineData("RetrYr=2050", 1, 500 + 200 + 200, null)]
    [InlineData("RetrYr=2050", 0, 1500, null)]
    [InlineData("Life=99", 1, 1500, null)]
    [InlineData("StYr=2030", 1, 1500, null)]
    [InlineData("StYr=2031", 1, 3e6 + 1000, null)]
    [InlineData("RetrYr=2050 DescreteCap=1 UnitSize=250", 1, 500 + 250 + 250, null)]
    [InlineData("RetrYr=2050 DescreteCap=1", 1, 1500, null)]
    public void An_existing_plant_follows_the_rules_of_retirement(string cells, int economic, double cost, string? warning)
    {
        study.Integers().Years(2030, 2031, 2032).Set($"fEnableEconomicRetirement={economic}")
            .Plants($"old,A,OCGT,Gas Status=1 Capacity=500 FOMperMW=1 {cells}").Costs(cost);

        if (warning is null)
            Assert.Empty(study.Check());
        else
            study.Warns(warning);
    }

    [Fact]
    public void A_plant_without_a_valid_status_is_absent() => study.Plants("old,A,OCGT,Gas Status=0 Capacity=500").Costs(3e6);

    [Fact]
    public void The_annuity_is_at_the_cost_of_capital_and_outlasts_the_life() =>
        study.Years(2030, 2031, 2032).Set("WACC=0.1").Plants("new,A,OCGT,Gas Status=3 Capacity=500 BuildLimitperYear=500 Capex=0.001 Life=2")
            .Costs(3 * 200 * 1000 * 0.1 / (1 - 1 / 1.21)).Warns("never retire");

    /// <summary>50 MW in 2030 leave 2,000 MWh unserved, and the two years to 2032 add 100 MW.</summary>
    [Fact]
    public void The_build_limit_counts_each_calendar_year() =>
        study.Years(2030, 2032).Plants($"{New} Status=3 Capacity=500 BuildLimitperYear=50").Costs(5000 + 2e6 + 2 * (15_000 + 500_000));

    [Fact]
    public void A_candidate_without_a_build_limit_cannot_be_built() => study.Plants($"{New} Status=3 Capacity=500").Costs(3e6).Warns("cannot be built: new");

    [Fact]
    public void A_committed_plant_is_built_in_full_only_in_a_model_year()
    {
        study.Plants($"{New} Status=2 Capacity=500 StYr=2030").Costs(50_000);
        study.Plants($"{New} Status=2 Capacity=500 StYr=2029").Costs(20_000).Warns("is optional");
        study.Set("fEnableCapacityExpansion=0").Costs(3e6);
    }

    [Fact]
    public void Units_are_whole_in_a_mip_only() =>
        study.Plants($"{New} Status=3 Capacity=500 BuildLimitperYear=500 DescreteCap=1 UnitSize=150").Costs(20_000).Integers().Costs(30_000);

    [Fact]
    public void The_trajectory_prices_each_vintage_and_a_gap_in_it_is_free()
    {
        study.Years(2030, 2031).Plants($"{New} Status=3 Capacity=500 BuildLimitperYear=100");
        study.With("supply/pCapexTrajectoriesDefault", "z,tech,f,2030", "A,OCGT,Gas,1").Costs(1e6 + 20_000).Warns("in that year free");
        study.With("supply/pCapexTrajectoriesCustom", "g,2030,2031", "new,2,0.5").Costs(1e6 + 2 * 20_000 + 5000);
    }

    /// <summary>The limit is 10,000 a year once its unit is undone, and so 100 MW.</summary>
    [Fact]
    public void The_capital_limit_is_a_million_times_too_high() =>
        study.Plants($"{New} Status=3 Capacity=500 BuildLimitperYear=500").Set("fApplyCapitalConstraint=1 sMaxCapitalInvestment=0.00001").Costs(20_000)
            .Warns("a million times")
            .Set("sMaxCapitalInvestment=1e-11").Costs(10_000 + 1e6);

    /// <summary>The new reservoir borrows a capex of 0.002, so 200 a year for each MW, and an availability of 0.5, so it needs 300 MW for 3,000 MWh.</summary>
    [Fact]
    public void Hydro_borrows_availability_and_capex_from_its_zone() =>
        study.Set("EPM_FILL_HYDRO_AVAILABILITY=1 EPM_FILL_HYDRO_CAPEX=1").With("supply/pAvailabilityCustom", "g,Q1", "late,0.4", "shelved,0.6")
            .Plants("dam,A,ReservoirHydro,Water Status=3 Capacity=900 BuildLimitperYear=900 Life=10",
            "late,A,ReservoirHydro,Water Status=3 StYr=2040 Capex=0.002", "shelved,A,ReservoirHydro,Water Capex=9")
            .Costs(300 * 200);

    /// <summary>The margin asks for 220 MW, at 10 for each that is missing. Solar's credit is its 0.8 near the peak times its mean of 0.5.</summary>
    [Theory]
    [InlineData("", 220 - 50 - 30)]
    [InlineData("0.1", 220 - 50 - 30 - 40)]
    public void The_planning_reserve_credits_each_kind_of_plant(string threshold, double shortfall) =>
        study.Set($"VoLL=0 fApplyPlanningReserveConstraint=1 ReserveVoLL=10 sPeakLoadProximityThreshold={threshold}")
            .With("reserve/pPlanningReserveMargin", "c,2030,2031", "X,0.1,0.9")
            .Plants("gas,A,OCGT,Gas Status=1 Capacity=50", "sun,A,PV,Solar Status=1 Capacity=100", "river,A,ROR,Water Status=1 Capacity=100")
            .With("supply/pAvailabilityCustom", "g,Q1", "gas,0.2", "river,0.3").With("supply/pVREProfile", "z,tech,q,d,t1,t2", "A,PV,Q1,d1,0.2,0.8")
            .Costs(10 * shortfall);
}
