namespace Gridwright.Tests.Epm;

/// <summary>
/// Solar has 200 MW to spare through the 20 hours of the sunny season, and the dark season's 3,000 MWh cost 100 each from oil. An electrolyser
/// makes 2 MMBtu of a MWh at 1 a MMBtu, and costs 10 for each MW and year. The turbine burns 8 MMBtu for a MWh.
/// </summary>
public sealed class HydrogenTests : IDisposable
{
    private const string Columns = "unit,Zone,Status,Capacity,BuildLimitperYear,HeatRate,VOM,Capex,Life,DescreteCap,UnitSize";

    private readonly TinyStudy study = new TinyStudy().Set("fEnableH2Production=1 H2UnservedCost=50")
        .With("pHours", "q,d,t1,t2", "sunny,d1,10,10", "dark,d1,10,10")
        .With("load/pDemandData", "z,q,d,y,t1,t2", "A,sunny,d1,2030,100,100", "A,dark,d1,2030,100,200")
        .Plants("oil,A,OCGT,Oil Status=1 Capacity=500 VOM=100", "sun,A,PV,Solar Status=1 Capacity=300", "turbine,A,OCGT,H2 Status=1 Capacity=500 HeatRate=8")
        .With("supply/pVREProfile", "z,tech,q,d,t1,t2", "A,PV,sunny,d1,1,1").With("h2/pFuelDataH2", "f,index", "H2,1", "Oil,0")
        .With("h2/pH2DataExcel", Columns, "stack,A,3,900,900,2,1,0.0001,10").With("h2/pAvailabilityH2", ",sunny,dark", "stack,1,1");

    public void Dispose() => study.Dispose();

    [Fact]
    public void Hydrogen_carries_spare_sun_to_another_season() => study.Costs(200 * 10 + 8000 + 2000 * 100).Warns("cannot run as it is coded");

    [Fact]
    public void With_production_off_no_hydrogen_is_burnt() => study.Set("fEnableH2Production=0").Costs(3000 * 100);

    /// <summary>
    /// The sunny season's 800 MMBtu leave 100 MWh less for the turbine. The dark season has no green power, though oil would be cheaper than the
    /// penalty.
    /// </summary>
    [Fact]
    public void Outside_demand_is_met_in_its_own_season_by_renewables_or_pays_the_penalty() =>
        study.Set("H2UnservedCost=60").With("h2/pExternalH2", "z,q,2030", "A,sunny,800", "A,dark,10").Costs(200 * 10 + 8000 + 2100 * 100 + 10 * 60);

    /// <summary>At an availability of 0.8 it takes 250 MW to use the spare sun, so two units of 150, at half their cost.</summary>
    [Fact]
    public void Electrolysers_have_an_availability_a_trajectory_and_whole_units() =>
        study.Integers().Set("fEnableCapexTrajectoryH2=1").With("h2/pH2DataExcel", Columns, "stack,A,3,900,900,2,1,0.0001,10,1,150")
            .With("h2/pAvailabilityH2", ",sunny,dark", "stack,0.8,1")
            .With("h2/pCapexTrajectoryH2", ",2030", "stack,0.5").Costs(300 * 5 + 8000 + 2000 * 100);

    [Fact]
    public void An_electrolyser_needs_the_name_of_its_zone() => study.With("h2/pH2DataExcel", Columns, "stack,1,3,900,900,2").Refuses("column Zone");
}
