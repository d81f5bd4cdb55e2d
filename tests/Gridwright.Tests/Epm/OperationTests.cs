namespace Gridwright.Tests.Epm;

public sealed class OperationTests : IDisposable
{
    private const string Gas = "gas,A,OCGT,Gas Status=1 Capacity=500 VOM=10", Coal = "coal,A,ST,Coal Status=1", Sun = "sun,A,PV,Solar Status=1";

    private readonly TinyStudy study = new TinyStudy().With("supply/pVREProfile", "z,tech,q,d,t1,t2", "A,PV,Q1,d1,1,0.5");

    public void Dispose() => study.Dispose();

    /// <summary>0.5 · 1.2 of 200 MW over 20 hours is 2,400 MWh, which need not be spread evenly.</summary>
    [Fact]
    public void Availability_limits_energy_and_not_power() =>
        study.Plants(Gas, $"{Coal} Capacity=200").With("supply/pAvailabilityCustom", "g,Q1", "coal,0.5")
            .With("supply/pEvolutionAvailability", "g,2030", "coal,0.2").Costs(6000);

    [Fact]
    public void Overload_raises_the_peak() => study.Plants(Gas, $"{Coal} Capacity=150 OverLoadFactor=0.2").Costs(20 * 10 * 10);

    /// <summary>The plant's own first slot and its zone's second, times 0.8, give 160 and 80 MW: 60 are curtailed, and gas makes 120.</summary>
    [Fact]
    public void A_profile_times_availability_is_produced_or_curtailed() =>
        study.Set("CostCurtail=2 CostSurplus=5").Plants(Gas, $"{Sun} Capacity=200").With("supply/pAvailabilityCustom", "g,Q1", "sun,0.8")
            .With("supply/pVREgenProfile", "g,q,d,t1,t2", "sun,Q1,d1,1,").Costs(10 * (60 * 2 + 120 * 10));

    /// <summary>A flat profile of 0.5 gives 100 MW in both slots, where the zone has no profile at all.</summary>
    [Fact]
    public void A_river_takes_its_profile_from_its_availability() =>
        study.Plants(Gas, "river,A,ROR,Water Status=1 Capacity=200").With("supply/pAvailabilityCustom", "g,Q1", "river,0.5").Costs(30_000)
            .Set("EPM_FILL_ROR_FROM_AVAILABILITY=1").Costs(10_000);

    /// <summary>The plant gives its 120 MW at most, and over the season no more than 0.9 of that.</summary>
    [Fact]
    public void A_profile_above_one_is_held_by_capacity_and_availability() =>
        study.Plants(Gas, $"{Sun} Capacity=120").With("supply/pVREgenProfile", "g,q,d,t1,t2", "sun,Q1,d1,80,80")
            .With("supply/pAvailabilityCustom", "g,Q1", "sun,0.9")
            .Costs(10 * (3000 - 2160)).Warns("above 1");

    [Fact]
    public void A_least_output_above_demand_is_surplus() =>
        study.Set("fApplyMinGenShareAllHours=1 CostSurplus=3").Plants($"{Coal} Capacity=300 MinGenShareAllHours=0.5").Costs(50 * 10 * 3);

    [Fact]
    public void Ramps_hold_only_for_a_plant_with_a_downward_rate()
    {
        study.Set("fApplyRampConstraint=1 CostSurplus=100").Plants(Gas, $"{Coal} Capacity=200 RampUpRate=0.2 RampDnRate=1").Costs(60 * 10 * 10);
        study.Plants(Gas, $"{Coal} Capacity=200 RampUpRate=0.2").Costs(0);
    }

    /// <summary>
    /// Solar gives 100 and 50 MW, so 40 and 35 MW of reserve are needed. In the second slot solar holds 5 MW for nothing, though it runs flat
    /// out; in the first its nameplate is used up. Gas holds 20 MW at 2, and the rest is short at 5.
    /// </summary>
    [Theory]
    [InlineData("fApplyCountrySpinReserveConstraint")]
    [InlineData("fApplySystemSpinReserveConstraint")]
    public void Spinning_reserve_covers_a_requirement_and_the_forecast_error(string flag) =>
        study.Set($"{flag}=1 SpinReserveVoLL=5 sVREForecastErrorPct=0.1").Plants($"{Gas} ResLimShare=0.04 ReserveCost=2", $"{Sun} Capacity=100 ResLimShare=0.1")
            .With("reserve/pSpinningReserveReqCountry", "c,2030", "X,30").With("reserve/pSpinningReserveReqSystem", "y,MW", "2030,30")
            .Costs(15_000 + 10 * (2 * 20 * 2 + (20 + 10) * 5));

    /// <summary>Overload lets solar hold 10 MW more in the first slot, and lets it produce no more.</summary>
    [Fact]
    public void Overload_gives_solar_room_for_reserve_only() =>
        study.Set("fApplyCountrySpinReserveConstraint=1 SpinReserveVoLL=5 CostCurtail=1").Plants(Gas, $"{Sun} Capacity=100 ResLimShare=0.2 OverLoadFactor=0.1")
            .With("reserve/pSpinningReserveReqCountry", "c,2030", "X,30").Costs(15_000 + 10 * (20 + 20) * 5);

    [Fact]
    public void A_country_without_a_requirement_holds_no_reserve() =>
        Assert.Empty(study.Set("fApplyCountrySpinReserveConstraint=1 SpinReserveVoLL=5").Plants($"{Gas} ResLimShare=0.1").Load().Reserves);

    /// <summary>Coal is free and emits 1 t a MWh; gas costs 10 and here burns nothing.</summary>
    [Theory]
    [InlineData("fEnableCarbonPrice=1", 3000 * 4)]
    [InlineData("fApplyCountryCo2Constraint=1 CO2backstop=50", 2000 * 10)]
    [InlineData("fApplySystemCo2Constraint=1 CO2backstop=6", 1000 * 6)]
    [InlineData("fApplyFuelConstraint=1", 2500 * 10)]
    [InlineData("fApplyGenerationPhaseout=1", 1500 * 10)]
    public void Policies_price_or_limit_coal(string settings, double cost) =>
        study.Set(settings).Plants(Gas, $"{Coal} Capacity=500 HeatRate=10").With("constraint/pCarbonPrice", "y,value", "2030,4")
            .With("constraint/pEmissionsCountry", "c,2030", "X,1000").With("constraint/pEmissionsTotal", "y,value", "2030,2000")
            .With("constraint/pMaxFuellimit", "c,f,2030", "X,Coal,0.005").With("constraint/pMaxGenerationByFuel", "z,tech,f,2030", "A,ST,Coal,1.5").Costs(cost);

    [Theory]
    [InlineData("", 3000, "An empty CO2 cap")]
    [InlineData("0.5", 2999.5, "look like megatonnes")]
    public void A_cap_is_in_tonnes_and_an_empty_one_is_zero(string cap, double excess, string warning) =>
        study.Set("fApplyCountryCo2Constraint=1 CO2backstop=6").Plants($"{Coal} Capacity=500 HeatRate=10").With("constraint/pEmissionsCountry", "c,2030", $"X,{cap}")
            .Costs(6 * excess).Warns(warning);

    [Fact]
    public void Coal_counts_as_renewable_from_the_target_year_on() =>
        study.Years(2030, 2031).Set("sMinRenewableSharePct=0.4 sRenewableTargetYear=2031").Plants(Gas, $"{Coal} Capacity=500 VOM=15").Costs(60_000 + 1200 * 5)
            .Warns("do too: coal");
}
