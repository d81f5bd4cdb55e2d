namespace Gridwright.Tests.E4st;

/// <summary>Power is free in the first hour and costs 10 in the second, so each MW that is discharged then saves 50 of 500.</summary>
public class StorageTests
{
    internal const string Battery = "pcap_max=2 duration_discharge=4 storage_efficiency=0.5 side=gen hour_groupby=day hour_duration=length hour_order=order";

    private static Run SunAndGas => new Run("gentype=solar pcap0=100", "vom=10").Table("af", "gentype,h1,h2\nsolar,1,0");

    [Theory]
    [InlineData("pcap0=0", 2)]
    [InlineData("duration_charge=8", 1)]
    [InlineData("duration_discharge=0.5", 1)]
    public void Discharge_is_bounded_by_power_charging_and_energy(string unit, double discharge) => SunAndGas.FileMod("Storage", Run.Units(Battery, unit)).Costs(500 - 50 * discharge);

    [Fact]
    public void A_long_hour_drains_by_its_duration_and_counts_by_its_weight() =>
        SunAndGas.Table("hours", "hours,day,order,length\n5,1,1,8\n5,1,2,8").FileMod("Storage", Run.Units(Battery, "vom=1 fom=0.1")).Costs(500 - 45 + 2);

    [Fact]
    public void Nothing_carries_over_between_groups() =>
        SunAndGas.Table("hours", "hours,day,order,length\n5,1,1,1\n5,2,1,1").FileMod("Storage", Run.Units(Battery, "")).Costs(500);

    /// <summary>In the order sun, dark, sun, dark, a store of one hour cycles twice; in the order of the rows it would cycle once.</summary>
    [Fact]
    public void Hours_follow_their_stated_order() => SunAndGas.Table("hours", "hours,day,order,length\n5,1,1,1\n5,1,3,1\n5,1,2,1\n5,1,4,1")
        .Table("af", "gentype,h1,h2,h3,h4\nsolar,1,1,0,0").FileMod("Storage", Run.Units(Battery, "duration_discharge=1")).Costs(1000 - 2 * 100);

    [Theory]
    [InlineData("gen", 12.5 - 2)]
    [InlineData("load", (10 - 2) / 0.8)]
    public void Storage_on_the_side_of_the_load_saves_the_losses(string side, double gas) =>
        SunAndGas.Key("line_loss_rate", "0.2").FileMod("Storage", Run.Units(Battery, $"side={side} vom=1")).Costs(50 * gas + 10);

    /// <summary>Discharging 10 MWh loses 10 MWh, which the standard counts: a tenth of 110 MWh must be wind, in place of gas.</summary>
    [Fact]
    public void Storage_losses_count_under_a_standard() => new Run("gentype=hydro pcap0=100", "vom=10", "gentype=wind vom=11").Table("af", "gentype,h1,h2\nhydro,1,0")
        .FileMod("Storage", Run.Units(Battery, "")).Mod("RPS", "load_targets: {all: {targets: {y2030: 0.1}}}").Costs(400 + 11);

    [Fact]
    public void The_investment_credit_is_paid_for_one_hour_only() => SunAndGas
        .File("new.csv", Run.Units(Battery, "area=state subarea=a build_status=unbuilt build_type=endog capex=3 duration_charge=8"))
        .FileMod("Storage", Run.Units(Battery, "pcap_max=0"), "build_file: new.csv").Mod("ITCStorage", "values: {y2030: 0.5}")
        .Warns("one hour of the year").Warns("New units lose duration_charge").Costs(400 + 60 - 3);

    [Fact]
    public void Units_that_disagree_on_the_order_of_time_are_refused() =>
        SunAndGas.FileMod("Storage", Run.Units(Battery, "", "hour_groupby=season")).Refuses("group, order or time the hours differently");
}
