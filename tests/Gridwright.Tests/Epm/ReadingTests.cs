namespace Gridwright.Tests.Epm;

public sealed class ReadingTests : IDisposable
{
    private const string Gas = "gas,A,OCGT,Gas Status=1 Capacity=500";

    private readonly TinyStudy study = new TinyStudy().Plants($"{Gas} VOM=10");

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_plain_study_has_no_warnings() => Assert.Empty(study.Costs(30_000).Check());

    [Fact]
    public void A_year_with_a_decimal_point_is_dropped_with_a_warning() =>
        study.With("load/pDemandData", "z,q,d,y,t1,t2", "A,Q1,d1,2030,100,200", "A,Q1,d1,2031,1,1", "B,Q1,d1,2030.0,5,5")
            .Warns("digits alone are dropped: 2030.0.").Costs(30_000);

    [Fact]
    public void A_missing_hour_is_named() =>
        study.With("load/pDemandData", "z,q,d,y,t1", "A,Q1,d1,2030,100").Warns("has no value in them: pDemandData.csv t2.");

    [Fact]
    public void A_study_without_plants_says_so() => study.With("supply/pGenDataInput", "g,z,tech,f,Status,Capacity").Warns("nothing can generate");

    [Fact]
    public void A_title_with_a_stray_blank_is_named() =>
        study.With("supply/pGenDataInput", "g,z,tech,f,Status,Capacity,Retr Yr", "gas,A,OCGT,Gas,1,500,2020").Warns("do nothing in EPM: Retr Yr.");

    [Fact]
    public void A_cell_without_a_number_does_not_make_its_column_idle() => Assert.Empty(study.Plants($"{Gas} VOM=n/a").Check());

    [Fact]
    public void Settings_in_two_columns_are_not_ignored_silently() => study.With("pSettings", "Abbreviation,Value", "VoLL,1000").Warns("No setting is read");

    [Fact]
    public void A_scenario_replaces_a_table_of_the_configuration()
    {
        study.With("dear", "g,z,tech,f,Status,Capacity,VOM", "gas,A,OCGT,Gas,1,500,20").With("dearer", "g,z,tech,f,Status,Capacity,VOM", "gas,A,OCGT,Gas,1,500,30");
        study.With("other", "paramNames,file", "pGenDataInput,DEAR.csv", "LOAD,").With("scenarios", "paramNames,High,Same", "pGenDataInput,dearer.csv,");
        study.Configs = [Path.Combine(study.Folder, "other.csv")];

        foreach (var (scenario, cost) in new[] { ("baseline", 60_000), ("Same", 60_000), ("High", 90_000) })
        {
            study.Scenario = scenario;
            study.Costs(cost);
        }
    }

    [Fact]
    public void Labels_ignore_case_and_blanks_and_unknown_ones_are_dropped_with_a_warning() =>
        study.With("supply/pGenDataInput", "gen,zone,tech,fuel,STATUS,capacity,Vom", "gas,a,ocgt ,GAS,1,500,10", "far,C,OCGT,Gas,1,500,junk",
            "odd,A,Fusion,Gas,1,500,1")
            .Costs(30_000).Warns("zcmap lacks are dropped: C.").Warns("pTechFuel lacks are dropped: Fusion.");

    [Fact]
    public void A_column_that_the_header_table_lacks_does_nothing() =>
        study.Resource("headers/pGenDataInputHeader", "header", "Status", "StYr", "Capacity").Costs(0).Warns("do nothing in EPM: VOM.");

    [Fact]
    public void Bad_cells_and_missing_files_are_all_reported_with_their_places() =>
        study.Plants($"{Gas} VOM=ten").With("config", "paramNames,file", "pFuelPrice,nowhere.csv")
            .With("load/pDemandData", "z,q,d,y,t1,t2", "A,Q1,d1,2030,1,2", "A,Q1,d1,2030,1,3")
            .Refuses("pGenDataInput.csv, row 2, column VOM: 'ten' is not a number").Refuses("config.csv, row 2, column file: There is no file 'nowhere.csv'")
            .Refuses("pDemandData.csv, row 3, column t2: 'A, Q1, d1, 2030' has another value in row 2");

    [Fact]
    public void A_bad_setting_is_one_error_however_often_it_is_used() =>
        Assert.Single(study.Set("fApplyRampConstraint=yes").Plants([.. Enumerable.Range(0, 30).Select(n => $"gas{n},A,OCGT,Gas Status=1 Capacity=9")]).Check());

    [Fact]
    public void The_older_layout_is_refused() => study.With("config", "paramNames,file", "pGenDataExcel,plants.csv").Refuses("older layout");

    [Fact]
    public void Spinning_reserve_cannot_be_both_by_country_and_for_the_system() =>
        study.Set("fApplyCountrySpinReserveConstraint=1 fApplySystemSpinReserveConstraint=1").Refuses("not both");

    /// <summary>The shape gives 3,000 MWh, and the missing 600 all go to the slot below the top: 160 and 200 MW, then less a tenth.</summary>
    [Fact]
    public void Demand_is_projected_from_peak_and_energy() =>
        study.Set("fUseSimplifiedDemand=1 fEnableEnergyEfficiency=1").Plants("gas,A,OCGT,Gas Status=1 Capacity=150 VOM=10")
            .With("load/pDemandProfile", "z,q,d,t1,t2", "A,Q1,d1,0.5,1").With("load/pDemandForecast", "z,type,2030", "A,Peak,200", "A,Energy,3.6")
            .With("load/pEnergyEfficiencyFactor", "z,2030", "A,0.9").Costs(10 * 10 * (144 + 150) + 1000 * 10 * 30);

    [Fact]
    public void A_day_that_the_hours_leave_out_weighs_nothing_but_can_be_the_peak() =>
        study.Set("fApplyPlanningReserveConstraint=1 sReserveMarginPct=0.1 ReserveVoLL=1").With("pHours", "q,d,t1,t2", "Q1,d1,10,10", "Q2,d2,1,1")
            .With("load/pDemandData", "z,q,d,y,t1,t2", "A,Q1,d1,2030,100,200", "A,Q1,d2,2030,1000,0").Costs(30_000 + 600);

    [Fact]
    public void Later_years_stand_for_those_before_them_and_are_discounted_from_their_middle() =>
        study.Years(2030, 2034, 2036).Set("DR=0.1").Costs(30_000 * (1 + 4 / Math.Pow(1.1, 2) + 2 / Math.Pow(1.1, 5))).Warns("weights 1, 4, 2");

    /// <summary>The price is 2, 2, 4, 6: the zeros are gaps, and 2029 is no support point.</summary>
    [Fact]
    public void Prices_are_filled_between_model_years() =>
        study.Years(2030, 2031, 2032, 2033).Plants($"{Gas} HeatRate=10").With("supply/pFuelPrice", "c,f,2029,2030,2031,2032,2033", "X,Gas,50,0,2,0,6")
            .Costs(30_000 * 14).Warns("is a gap");

    [Fact]
    public void A_price_in_one_year_only_is_not_filled() =>
        study.Years(2030, 2031).Plants($"{Gas} HeatRate=10").With("supply/pFuelPrice", "c,f,2030", "X,Gas,2").Costs(60_000)
            .Warns("0 in the others: pFuelPrice X Gas");

    [Theory]
    [InlineData("", "A,OCGT,Gas,,", 7 * 3000 + 500)]
    [InlineData("", "A,OCGT,Gas,5,", 5 * 3000)]
    [InlineData(" VOM=0", "A,OCGT,Gas,5,2", 1000)]
    public void Empty_cells_take_the_zone_row_or_else_the_generic_row(string cells, string zoneRow, double cost) =>
        study.Plants($"{Gas} RetrYr=2050{cells}").With("supply/pGenDataInputDefault", "z,tech,f,VOM,FOMperMW", zoneRow)
            .Resource("pGenDataInputGeneric", "tech,f,VOM,FOMperMW", "OCGT,Gas,7,1").Costs(cost);

    [Fact]
    public void A_plant_under_two_fuels_has_its_years_added_up() =>
        study.Plants($"{Gas} StYr=2020", "gas,A,OCGT,Oil Status=1 Capacity=500 StYr=2020").Costs(3_000_000).Warns("columns added up");

    /// <summary>Gas at 10 a MWh is limited to 1,000 MWh, and oil at 24 makes the rest.</summary>
    [Fact]
    public void A_plant_under_two_fuels_may_burn_either() =>
        study.Plants($"{Gas} StYr=2020 HeatRate=10", "gas,A,OCGT,Oil Status=1 StYr=0 HeatRate=8").With("supply/pFuelPrice", "c,f,2030", "X,Gas,1", "X,Oil,3")
            .Set("fApplyGenerationPhaseout=1").With("constraint/pMaxGenerationByFuel", "z,tech,f,2030", "A,OCGT,Gas,1").Costs(10_000 + 48_000);

    [Fact]
    public void A_plant_in_two_zones_is_refused() =>
        study.Plants($"{Gas} StYr=0", "gas,B,OCGT,Gas Status=1 StYr=0").Refuses("'gas' is listed under two zones");
}
