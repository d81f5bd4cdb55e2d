namespace Gridwright.Tests.Epm;

/// <summary>Free solar has 200 MW to spare in the first slot, and the second slot's 200 MW cost 10 a MWh from gas: 20,000 without storage.</summary>
public sealed class StorageTests : IDisposable
{
    private const string Gas = "gas,A,OCGT,Gas Status=1 Capacity=500 VOM=10", Battery = "cell,A,Storage,Battery Efficiency=0.8";

    private readonly TinyStudy study = new TinyStudy().Plants(Gas, "sun,A,PV,Solar Status=1 Capacity=300")
        .With("supply/pVREProfile", "z,tech,q,d,t1,t2", "A,PV,Q1,d1,1,0");

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("CapacityMWh=400", 80)]
    [InlineData("StorageDuration=2", 80)]
    [InlineData("CapacityMWh=400 VOMMWh=1 VOM=1.5", 60)]
    public void Steps_are_one_hour_whatever_their_weight(string cells, double saved) =>
        study.Stores($"{Battery} Status=1 Capacity=100 {cells}").Costs(20_000 - 100 * saved);

    /// <summary>The sunny slot is the first column, but t01 runs after t10, and the day starts empty.</summary>
    [Fact]
    public void Hours_named_t1_to_t24_come_first() =>
        study.Stores($"{Battery} Status=1 Capacity=100 CapacityMWh=400").With("pHours", "q,d,t01,t10", "Q1,d1,10,10")
            .With("load/pDemandData", "z,q,d,y,t01,t10", "A,Q1,d1,2030,100,200")
            .With("supply/pVREProfile", "z,tech,q,d,t01,t10", "A,PV,Q1,d1,1,0").Costs(20_000).Warns("this order: t10 t01");

    /// <summary>200 MW at 10 a year deliver 160 MWh, but need one hour of energy, 200 MWh at 20 a year.</summary>
    [Fact]
    public void New_storage_holds_at_least_an_hour_of_its_power() =>
        study.Stores($"{Battery} Status=3 Capacity=900 BuildLimitperYear=900 CapacityMWh=9000 Capex=0.0001 CapexMWh=0.2 Life=10").Costs(4000 + 200 * (10 + 20));

    [Fact]
    public void A_committed_store_chooses_its_energy() =>
        study.Stores($"{Battery} Status=2 StYr=2030 Capacity=100 CapacityMWh=9000 CapexMWh=0.2 Life=10").Costs(12_000 + 100 * 20);

    [Theory]
    [InlineData("StYr=2020", 12_000 + 400 + 12_000 + 100)]
    [InlineData("StYr=2020 RetrYr=2050", 2 * (12_000 + 400))]
    [InlineData("StYr=2031", 20_000 + 12_000 + 100)]
    public void Existing_energy_that_is_not_fixed_shrinks_to_save_its_cost(string cells, double cost) =>
        study.Years(2030, 2031).Stores($"{Battery} Status=1 Capacity=100 CapacityMWh=400 FixedOMMWh=1 {cells}").Costs(cost);

    [Fact]
    public void Plant_columns_of_the_storage_defaults_do_nothing() =>
        study.Stores("cell,A,Storage,Battery Status=1 Capacity=100 CapacityMWh=400")
            .With("supply/pStorageDataInputDefault", "z,tech,f,Efficiency,FOMperMW", "A,Storage,Battery,0.5,99")
            .Costs(15_000).Warns("not from pStorageDataInputDefault: cell");

    /// <summary>80 MWh are stored after the first slot, and each that is kept through the second saves 50 of shortfall against 10 of gas.</summary>
    [Fact]
    public void Reserve_needs_a_level_behind_it() =>
        study.Set("fApplyCountrySpinReserveConstraint=1 SpinReserveVoLL=50").With("reserve/pSpinningReserveReqCountry", "c,2030", "X,30")
            .Stores($"{Battery} Status=1 Capacity=100 CapacityMWh=400 ResLimShare=1").Costs(20_000 - 100 * 50);

    /// <summary>Charging can fall by 50 MW only, so 87.5 MW in the first slot mean 37.5 in the second. They store the 100 MWh that the power lets out.</summary>
    [Fact]
    public void Charging_is_ramped() =>
        study.Set("fApplyRampConstraint=1").Stores($"{Battery} Status=1 Capacity=100 CapacityMWh=400 RampUpRate=1 RampDnRate=0.5")
            .Costs(20_000 - 100 * (100 - 37.5));

    [Fact]
    public void With_storage_off_a_store_needs_no_charging() =>
        study.Set("fEnableStorage=0").Stores($"{Battery} Status=1 Capacity=100").Costs(10_000).Warns("need no charging");

    [Fact]
    public void Storage_beside_solar_never_charges() =>
        study.Stores("cell,A,STOPV,Solar Efficiency=1 Status=1 Capacity=100 CapacityMWh=400").Costs(20_000).Warns("never charge");

    /// <summary>
    /// A turbine of 200 MW needs 100 MW of heat by day and 250 MWh stored for the night: a field of 700 MW at half efficiency.
    /// A year costs 10 for each MW of turbine, 5 of field and 2 for each MWh of store.
    /// </summary>
    [Fact]
    public void Concentrating_solar_sizes_field_store_and_turbine() =>
        study.Plants("tower,A,CSPPlant,CSP Status=3 Capacity=900 BuildLimitperYear=900 Capex=0.0001 Life=10")
            .With("supply/pVREProfile", "z,tech,q,d,t1,t2", "A,CSPPlant,Q1,d1,1,0")
            .With("supply/pCSPData", "g,part,CapacityMWh,CapexMWh,Efficiency,VOMMWh", "tower,Thermal Field,9000,0.00005,0.5,1", "tower,Storage,9000,0.02,0.8,")
            .Costs(2000).Warns("needs no sun").Set("fEnableCSP=1").Costs(200 * 10 + 700 * 5 + 250 * 2 + 3000);

    /// <summary>
    /// Two days of two hours, with sun in the second hour alone and 100 MW of demand in each. The first hour's discharge is free. The level
    /// is 50 MWh after it, 100 over midnight, and must be 50 at the end, so gas makes 150 MWh on the second day.
    /// </summary>
    [Fact]
    public void Dispatch_mode_carries_the_level_over_midnight_between_fixed_ends() =>
        Chronological().Stores($"{Battery} Status=1 Capacity=100 CapacityMWh=100").Costs(1500).Warns("first hour");

    /// <summary>Coal must fall to 0 or pay for a surplus when demand stops at midnight, and can fall by 40 MW.</summary>
    [Fact]
    public void Dispatch_mode_ramps_over_midnight() =>
        Chronological().Set("fApplyRampConstraint=1 CostSurplus=100").Plants(Gas, "coal,A,ST,Coal Status=1 Capacity=100 RampUpRate=1 RampDnRate=0.4")
            .With("load/pDemandData", "z,q,d,y,t1,t2", "A,m1,d1,2030,80,100").Costs(600);

    private TinyStudy Chronological() => study.Set("fDispatchMode=1 InitialSOCforBattery=0.5").With("pHours", "q,d,t1,t2", "m1,d1,1,1", "m1,d2,1,1")
        .Resource("dispatch/dispatch_map_ts", "q,d,t,hour", "m1,d1,t1,AT1", "m1,d1,t2,AT2", "m1,d2,t1,AT3", "m1,d2,t2,AT4", "m1,d3,t1,AT5")
        .With("load/pDemandData", "z,q,d,y,t1,t2", "A,m1,d1,2030,100,100", "A,m1,d2,2030,100,100").With("supply/pVREProfile", "z,tech,q,d,t1,t2", "A,PV,m1,d1,0,1");
}
