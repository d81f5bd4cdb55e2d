namespace Gridwright.Tests.Epm;

/// <summary>Gas in A costs 10 a MWh, 30,000 for all its demand. Coal in B is free.</summary>
public sealed class TradeTests : IDisposable
{
    private const string Gas = "gas,A,OCGT,Gas Status=1 Capacity=500 VOM=10",
        NewLines = "from,to,EarliestEntry,MaximumNumOfLines,CapacityPerLine,CostPerLine,Life,Status";

    private readonly TinyStudy study = new TinyStudy().Plants(Gas, "coal,B,ST,Coal Status=1 Capacity=500")
        .With("trade/pTransferLimit", "from,to,q,2030", "B,A,Q1,50", "A,B,Q1,20");

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("A,B,0.2", "B,A,0.5", 40)]
    [InlineData("A,B,0", "B,A,0.5", 25)]
    public void The_loss_is_listed_under_the_zone_that_receives(string first, string second, double arriving) =>
        study.With("trade/pLossFactorInternal", "z,z2,2030", first, second).Costs(30_000 - 200 * arriving);

    [Theory]
    [InlineData("fEnableInternalExchange=0", 30_000)]
    [InlineData("fRemoveInternalTransferLimit=1 fApplyPlanningReserveConstraint=1 fCountIntercoForReserves=1 ReserveVoLL=1", 0)]
    public void Links_can_be_cut_or_freed(string settings, double cost) => study.Set(settings).With("reserve/pPlanningReserveMargin", "c,value", "X,9").Costs(cost);

    [Fact]
    public void A_link_in_one_direction_delivers_nothing() =>
        study.With("trade/pTransferLimit", "from,to,q,2030", "B,A,Q1,50").Costs(30_000).Warns("never arrives: B to A");

    [Theory]
    [InlineData("sMaxCapitalInvestment=", 3 * 20_000)]
    [InlineData("fApplyContractedTrade=0", 30_000 + 2 * 20_000)]
    public void Only_the_earlier_version_copies_a_limit_back_in_time(string setting, double cost) =>
        study.Set(setting).Years(2030, 2031, 2032).With("trade/pTransferLimit", "from,to,q,2030,2031,2032", "B,A,Q1,0,50,50", "A,B,Q1,0,50,50").Costs(cost);

    /// <summary>X needs 600 MW and has 500, and the plain mean of 50 and 10 MW from its neighbour, though the seasons differ in length.</summary>
    [Fact]
    public void A_tie_counts_the_mean_of_its_seasonal_limits() =>
        study.Set("fApplyPlanningReserveConstraint=1 fCountIntercoForReserves=1 ReserveVoLL=1").With("reserve/pPlanningReserveMargin", "c,value", "X,2")
            .With("pHours", "q,d,t1,t2", "Q1,d1,10,10", "Q2,d1,1,1").With("trade/pTransferLimit", "from,to,q,2030", "B,A,Q1,50", "B,A,Q2,10", "A,B,Q1,200")
            .Costs(20_000 + 70);

    /// <summary>A pays its half over 10 + 30 years as it has a second link, and B over 10: 2,500 a line. Two lines of 100 MW cover the missing 150.</summary>
    [Fact]
    public void A_line_is_paid_over_the_summed_lives_of_its_zones() =>
        study.Set("fAllowTransferExpansion=1").With("zcmap", "z,c", "A,X", "B,Y", "C,Y")
            .With("trade/pTransferLimit", "from,to,q,2030", "B,A,Q1,50", "A,C,Q1,1", "C,A,Q1,1")
            .With("trade/pNewTransmission", NewLines, "A,B,2030,5,100,0.04,10,3", "B,A,,,,,10,3").Costs(1.5 * 2500).Warns("summed lives").Integers().Costs(2 * 2500);

    /// <summary>The direction that is not listed has a life of 30, which is the larger.</summary>
    [Theory]
    [InlineData("2", 20_000 + 5 * 1000)]
    [InlineData("", 2 * 20_000)]
    public void A_committed_line_is_built_in_full_and_one_without_status_never(string status, double cost) =>
        study.Set("fAllowTransferExpansion=1").Years(2030, 2031).With("trade/pTransferLimit", "from,to,q,2030,2031", "B,A,Q1,50,50")
            .With("trade/pNewTransmission", NewLines, $"A,B,2031,5,100,0.03,10,{status}").Costs(cost);

    /// <summary>A must send 20 MW away, and can get no more than 50 back.</summary>
    [Fact]
    public void A_least_flow_runs_against_the_price() => study.With("trade/pMinImport", "from,to,2030", "A,B,20").Costs(30_000 - 200 * 30);

    [Fact]
    public void A_zone_without_plants_meets_a_least_flow_with_unserved_energy() =>
        study.Plants(Gas).With("trade/pLossFactorInternal", "z,z2,2030", "A,B,1").With("trade/pMinImport", "from,to,2030", "B,A,5").Costs(30_000 + 100 * 1000);

    [Theory]
    [InlineData(1, 20_000 + 30_000 - 3000)]
    [InlineData(2, 2 * 20_000)]
    public void A_contract_fixes_or_floors_the_energy_of_a_season_from_its_first_year(int mode, double cost) =>
        study.Set($"fApplyContractedTrade={mode} sContractedTradeFirstYear=2031").Years(2030, 2031)
            .With("trade/pTransferLimit", "from,to,q,2030,2031", "B,A,Q1,50,50", "A,B,Q1,20,20")
            .With("trade/pContractedTradeFlag", "from,to,q,value", "B,A,Q1,1").With("trade/pContractedTradeEnergy", "from,to,q,2030,2031", "B,A,Q1,0.1,0.3")
            .Costs(cost);

    /// <summary>80 MW can be bought at 4 in the first slot, saving 6 a MWh, and sold at 15 in the second, earning 5.</summary>
    [Theory]
    [InlineData("4,15", "1", "1", 800 * 6 + 800 * 5)]
    [InlineData("4,15", "0.1", "1", 300 * 6 + 300 * 5)]
    [InlineData("4,15", "1", "0.2", 200 * 6 + 400 * 5)]
    [InlineData("0,15", "1", "1", 800 * 5)]
    [InlineData("4,15", "", "1", 0)]
    public void External_trade_keeps_within_limits_and_shares(string prices, string yearly, string hourly, double gain) =>
        study.Set($"fEnableInternalExchange=0 fEnableExternalExchange=1 sMaxHourlyImportExternalShare={hourly} sMaxHourlyExportExternalShare={hourly}")
            .With("trade/zext", "z", "Far")
            .With("trade/pExtTransferLimit", "z,x,q,way,2030", "A,Far,Q1,Import,80", "A,Far,Q1,Export,80")
            .With("trade/pTradePrice", "x,q,d,y,t1,t2", $"Far,Q1,d1,2030,{prices}")
            .With("trade/pMaxAnnualExternalTradeShare", "y,X", $"2030,{yearly}").Costs(30_000 - gain);
}
