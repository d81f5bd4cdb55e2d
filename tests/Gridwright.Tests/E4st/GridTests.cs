using static Gridwright.Tests.Support.Solving;

namespace Gridwright.Tests.E4st;

/// <summary>Power costs 1 at the first bus and 5 at the second, where the load is.</summary>
public class GridTests
{
    private const string Branches = "f_bus_idx,t_bus_idx,x,pflow_max,status\n";

    private static Run TwoPrices => new("vom=1", "vom=5 bus_idx=2");

    [Fact]
    public void Losses_on_served_load_are_a_tenth_by_default() => new Run("vom=9").Key("line_loss_rate", "").Costs(1000);

    [Fact]
    public void Load_is_shed_at_its_value_before_losses() => new Run("pcap0=5").Key("line_loss_rate", "0.2").Costs(1000 * 10 * (10 - 5 * 0.8));

    [Fact]
    public void Losses_on_flows_spare_what_a_bus_makes_itself() =>
        new Run("vom=1", "pcap0=2 bus_idx=2").Key("line_loss_rate", "0.2").Key("line_loss_type", "pflow").Costs(80 / 0.8);

    [Fact]
    public void Flow_that_only_passes_a_bus_loses_nothing() => new Run("vom=1").Key("line_loss_rate", "0.2").Key("line_loss_type", "pflow")
        .Table("bus", "state\na\nb\nc").Table("branch", $"{Branches}1,3,0.1,0,1\n3,2,0.1,0,1").Costs(125);

    [Fact]
    public void Parallel_branches_are_full_when_the_first_of_them_is() =>
        TwoPrices.Table("branch", $"{Branches}1,2,0.1,4,1\n2,1,0.2,0,1\n1,2,0.1,1,0").Costs(60 + 5 * 40);

    [Fact]
    public void Flow_divides_by_reactance() =>
        TwoPrices.Table("bus", "state\na\nb\nc").Table("branch", $"{Branches}1,2,0.1,4,1\n1,3,0.1,0,1\n3,2,0.1,0,1").Costs(60 + 5 * 40);

    [Fact]
    public void Further_reference_buses_count_only_if_they_are_not_validated()
    {
        var run = TwoPrices.Table("bus", "ref_bus\n1\n1");

        run.Costs(100);
        run.Key("validate_ref_bus", "false").Costs(500);
    }

    [Theory]
    [InlineData("1,2,3,1", 30)]
    [InlineData("2,1,3,1", 10)]
    [InlineData("2,1,3,0", 0)]
    public void A_dc_line_has_a_limit_each_way_and_ignores_its_status(string row, double sent) => TwoPrices.Table("branch", Branches)
        .FileMod("DCLine", $"f_bus_idx,t_bus_idx,pflow_max,pflow_max_reverse,status\n{row},0").Warns("status 0").Costs(500 - 4 * sent);

    [Theory]
    [InlineData("state=>a,state=>b,-Inf,3,Inf,0,0", 500 - 4 * (30 + 20))]
    [InlineData("state=>a,state=>b,-Inf,3,Inf,1,0", 500 - 4 * 30)]
    [InlineData("state=>b,state=>a,0,Inf,Inf,1,0", 500)]
    [InlineData("state=>a,state=>b,-Inf,Inf,70,1,0", 500 - 4 * 70)]
    [InlineData("state=>b,state=>a,-Inf,Inf,Inf,1,2", 100 - 2 * 100)]
    [InlineData("state=>a,state=>z,5,Inf,Inf,1,2", 100)]
    public void An_interface_bounds_and_prices_the_net_flow(string row, double cost) => TwoPrices.FileMod("DCLine", "f_bus_idx,t_bus_idx,pflow_max\n1,2,2")
        .FileMod("InterfaceLimit", $"f_filter,t_filter,pflow_min,pflow_max,eflow_yearly_max,include_dc,price\n{row}").Costs(cost);

    [Fact]
    public void Loads_are_shaped_then_matched_then_added_to()
    {
        // 2030: (1, 3) and (3, 3) MW, doubled to 100 MWh; plus (1, 0) and (3, 0); then the homes rise by half in the second hour.
        // 2040: (1, 3) and (6, 6) MW, not matched; plus the same (1, 0) and (3, 0).
        var @case = new Run("vom=1").Years("y2030, y2040").Table("nominal_load", "bus_idx,plnom0,load_type\n1,1,homes\n2,3,works")
            .Table("load_shape", "area,subarea,load_type,year,status,h1,h2\n,,homes,,1,1,3\nstate,b,,y2040,1,2,2\n,,,,0,9,9\n,,,y2035,1,9,9")
            .Table("load_match", "area,subarea,y2030,y2040\n,,100,-Inf")
            .Table("load_add", "area,subarea,year,percent,h1,h2\n,,,0,4,0\nstate,a,y2030,1,0,0.5").Load();

        var yearly = @case.Solved().Costs.GroupBy(cost => cost.Year, cost => cost.CostPerYear).Select(year => year.Sum()).ToList();

        Near(5 * (3 + 9 + 9 + 6), yearly[0]);
        Near(5 * (2 + 3 + 9 + 6), yearly[1]);
    }
}
