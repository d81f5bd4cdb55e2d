namespace Gridwright.Tests.Epm;

/// <summary>Four hours ask for 100, 20, 100 and 100 MW. Coal has 100 MW at 10 and a minimum of 50; gas costs 100. Coal stops once: 5,000.</summary>
public sealed class CommitmentTests : IDisposable
{
    private const string Gas = "gas,A,OCGT,Gas Status=1 Capacity=500 VOM=100", Coal = "coal,A,ST,Coal Capacity=100 VOM=10 MinGenCommitment=0.5 RetrYr=2099";

    private readonly TinyStudy study = new TinyStudy().Integers().Set("fDispatchMode=1 fApplyMinGenCommitment=1 CostSurplus=1000")
        .With("pHours", "q,d,t1,t2", "m1,d1,1,1", "m1,d2,1,1").With("load/pDemandData", "z,q,d,y,t1,t2", "A,m1,d1,2030,100,20", "A,m1,d2,2030,100,100")
        .Resource("dispatch/dispatch_map_ts", "q,d,t,hour", "m1,d1,t1,AT1", "m1,d1,t2,AT2", "m1,d2,t1,AT3", "m1,d2,t2,AT4");

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("fApplyMinGenCommitment=0", "", 3200)]
    [InlineData("fApplyMUDT=0", " StUpCost=300 minDT=2 minUT=2", 5000)]
    [InlineData("fApplyStartupCost=1", " StUpCost=300", 5000 + 600)]
    [InlineData("fApplyStartupCost=1", " StUpCost=300 InitialOn=1", 5000 + 300)]
    [InlineData("fApplyMUDT=1", " minDT=2 InitialOn=1", 5000 + 9000)]
    [InlineData("fApplyMUDT=1", " minUT=2", 5000 + 9000)]
    [InlineData("fApplyMUDT=1", " minDT=4 HoursOff=1", 5000 + 18_000)]
    [InlineData("fApplyRampConstraint=1", " RampUpRate=0.1 RampDnRate=0.1", 5000)]
    public void A_flag_turns_on_its_rule(string flag, string cells, double cost) => study.Set(flag).Plants(Gas, $"{Coal} Status=1{cells}").Costs(cost);

    [Fact]
    public void Hours_on_shorten_the_first_up_time() =>
        study.Set("fApplyMUDT=1").Plants(Gas, $"{Coal} Status=1 minUT=5 HoursOn=3 InitialOn=1").Costs(3500 + 30 * 1000);

    [Fact]
    public void A_contradictory_initial_state_is_named() =>
        study.Set("fApplyMUDT=1").Plants(Gas, $"{Coal} Status=1 minUT=5 HoursOn=3").Warns("InitialOn");

    [Fact]
    public void A_candidate_is_built_as_one_unit() =>
        study.Plants(Gas, $"{Coal} Status=3 StYr=2030 BuildLimitperYear=100 Life=10 Capex=0.0001").Costs(5000 + 1000).Warns("whole units");

    [Fact]
    public void A_candidate_that_could_never_be_built_whole_is_refused() =>
        study.Plants(Gas, $"{Coal} Status=3 StYr=2030 BuildLimitperYear=40").Refuses("BuildLimitperYear");

    [Fact]
    public void Committed_storage_is_refused() =>
        study.Plants(Gas).Stores("cell,A,Storage,Battery Status=1 Capacity=10 CapacityMWh=10 Efficiency=1 MinGenCommitment=0.5").Refuses("MinGenCommitment");
}
