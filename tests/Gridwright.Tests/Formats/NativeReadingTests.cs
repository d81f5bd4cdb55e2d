using Gridwright.Formats;

namespace Gridwright.Tests.Formats;

public class NativeReadingTests
{
    private const string Technologies = "name,capacity_mw,variable_cost_per_mwh\nturbine,70,50\n";

    [Theory]
    [InlineData("name,capacity_mw,availability,variable_cost_per_mwh\nsolar,100,sun,0\ngas,200,,50\n")]
    [InlineData("variable_cost_per_mwh,availability,name,capacity_mw\n50,,gas,200\n0,sun,solar,100\n")]
    [InlineData("availability,capacity_mw,variable_cost_per_mwh,name\nsun,100,,solar\n,200,50,gas\n")]
    public void Trap_input_misread_costs_3500_in_any_column_order(string generators)
    {
        using var files = Files.OneHour().With("case/generators.csv", generators);

        Solving.Near(3500, files.Load().Cost());
    }

    [Fact]
    public void Trap_input_misread_names_the_place_of_a_misspelt_profile()
    {
        using var files = Files.OneHour().With("case/generators.csv", "name,capacity_mw,availability\ngas,200,\n\nsolar,100,snu\n");

        Assert.Equal("generators.csv, row 4, column availability: 'snu' is neither a number nor the name of a series. Did you mean 'sun'?", files.Error());
        Assert.Throws<CaseException>(() => Planner.Solve(files.Load()));
    }

    [Fact]
    public void A_blank_cell_falls_back_to_the_technology_and_then_to_the_default()
    {
        using var files = Files.OneHour().With("case/technologies.csv", Technologies)
            .With("case/generators.csv", "name,technology,variable_cost_per_mwh\nold,Turbine,\nnew,turbine,0\n");

        var (old, @new) = (files.Load().Generators[0], files.Load().Generators[1]);

        Assert.Equal(("turbine", 70, 50, 1), (old.Technology, old.CapacityMw.Number, old.VariableCostPerMwh.Number, old.Availability.Number));
        Assert.Equal(0, @new.VariableCostPerMwh.Number);
        Solving.Near(30 * 50, files.Load().Cost());
    }

    [Fact]
    public void A_bad_value_that_a_row_borrows_is_traced_to_its_source()
    {
        using var files = Files.OneHour().With("case/technologies.csv", "name,lifetime\nturbine,-1\n").With("case/generators.csv", "name,technology\nold,turbine\n");

        Assert.EndsWith("The value comes from technologies.csv, row 2.", files.Error());
        Assert.EndsWith("The value comes from --set.", files.Error("generators.old.lifetime=-2"));
        Assert.StartsWith("--set, economics.discount_rate: 7 is out of range", files.Error("generators.old.lifetime=2", "economics.discount_rate=7"));
    }

    [Fact]
    public void A_cell_of_a_technology_that_none_of_its_rows_can_use_is_a_warning()
    {
        using var files = Files.OneHour().With("case/technologies.csv", "name,duration_h\nturbine,4\n")
            .With("case/generators.csv", "name,technology,capacity_mw\nold,turbine,100\n");

        Assert.StartsWith("technologies.csv, row 2, column duration_h: This cell is not used by the generators of 'turbine'.", files.Warning());
    }

    [Fact]
    public void All_errors_come_at_once_with_what_was_probably_meant()
    {
        using var files = Files.OneHour("[economics]\ndiscount_rat = 0.1\n")
            .With("case/nodes.csv", "name\nnorth\n")
            .With("case/technologies.csv", Technologies)
            .With("case/demands.csv", "name,node,power_mw\ntown,nroth,100\nmill,north,\n")
            .With("case/generators.csv", "name,technology,status,capacty_mw,lifetime\ngas,turbin,canditate,1,long\n");

        var errors = files.Errors().ConvertAll(files.Shown);

        string[][] expected =
        [
            ["case.toml, row 3, economics.discount_rat:", "'economics.discount_rate'?"],
            ["demands.csv, row 2, column node:", "'north'?"],
            ["demands.csv, row 3, column power_mw:", "must be filled"],
            ["generators.csv, row 1, column capacty_mw:", "'capacity_mw'?"],
            ["generators.csv, row 2, column technology:", "'turbine'?"],
            ["generators.csv, row 2, column status:", "'candidate'?"],
            ["generators.csv, row 2, column lifetime:", "'long' is not a number"],
        ];
        Assert.All(expected, parts => Assert.Single(errors, error => parts.All(error.Contains)));
        Assert.Equal(expected.Length, errors.Count);
    }

    [Theory]
    [InlineData("case.toml", "name = \"x\"", "version of the format is missing")]
    [InlineData("case.toml", "format = 2", "reads format 1, not 2")]
    [InlineData("case.toml", "format = 1\nyears = [2030", "not valid TOML")]
    [InlineData("case.toml", "format = 1\n[tiem]", "no such setting")]
    [InlineData("case.toml", "format = 1\n[scenarios.a]\nimport.decimal = \"comma\"", "A scenario cannot change how the files are read")]
    [InlineData("demands.csv", "name,power_mw\ntown,100,5\n", "The row has 3 cells and the header 2")]
    [InlineData("demands.csv", "name,power_mw,Power_MW\ntown,100,5\n", "Two columns have this title")]
    [InlineData("demands.csv", "name,,power_mw\ntown,x,100\n", "has cells and no title")]
    [InlineData("demands.csv", "name,power_mw\n\"town,100\n", "quotation mark is never closed")]
    [InlineData("demands.csv", "name,power_mw [kW]\ntown,100\n", "not read in kW")]
    [InlineData("fuels.csv", "name,emission.co2 [kg/GJ]\ngas,5\n", "not read in kg/GJ")]
    [InlineData("demands.csv", "", "This table is empty")]
    [InlineData("Demands.tsv", "name\tpower_mw\nmill\t1\n", "two tables named demands")]
    public void What_would_be_lost_or_misread_is_an_error(string file, string text, string message)
    {
        using var files = Files.OneHour().With($"case/{file}", text);

        Assert.Contains(files.Errors(), error => error.Message.Contains(message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("storgae.csv", "Did you mean 'storage'?")]
    [InlineData("storage.xlsx", "save it as CSV")]
    public void A_file_that_is_not_read_is_a_warning_that_reaches_the_result(string file, string message)
    {
        using var files = Files.OneHour().With($"case/{file}", "name\nbattery\n");

        Assert.Contains(message, files.Warning());
        Assert.Contains(message, Assert.Single(files.Load().Solved().Summary.Warnings));
    }

    [Fact]
    public void A_row_of_totals_is_a_warning_on_its_line()
    {
        using var files = Files.OneHour().With("case/demands.csv", "name,power_mw\r\n\"old\r\ntown\",60\r\nmill,40\r\nTotal,100\r\n");

        Assert.StartsWith("demands.csv, row 5, column name: This looks like a row of totals", files.Warning());
    }

    [Fact]
    public void A_value_in_the_wrong_unit_is_a_warning()
    {
        using var files = Files.OneHour().With("case/series/weather.csv", "step,sun\n1,30\n");

        Assert.Contains("looks like another unit", files.Warning());
    }

    [Theory]
    [InlineData(3500)]
    [InlineData(700, "generators.gas.variable_cost_per_mwh=10")]
    [InlineData(35, "Generators.GAS.Variable_Cost_Per_MWh=0,5")]
    [InlineData(200, "generators.*.variable_cost_per_mwh=2")]
    [InlineData(0, "generators.solar.availability=")]
    [InlineData(2500, "generators.solar.availability=50%")]
    [InlineData(1400, "options.lost_load_price=20")]
    [InlineData(5000, "generators.solar.active=no", "generators.gas.tag.owner=state")]
    public void Set_changes_a_setting_or_a_cell(double cost, params string[] changes)
    {
        using var files = Files.OneHour();

        Solving.Near(cost, files.Load(changes).Cost());
    }

    [Theory]
    [InlineData("generators.gsa.capacity_mw=1", "Did you mean 'gas'?")]
    [InlineData("generators.gas.capacity=1", "Did you mean 'capacity_mw'?")]
    [InlineData("time.week=1", "Did you mean 'time.weeks'?")]
    [InlineData("storage.*.capacity_mw=1", "has no row '*'")]
    [InlineData("generators.gas.capacity_mw=1,234", "Write it without the comma")]
    public void Set_refuses_what_it_cannot_place(string change, string message)
    {
        using var files = Files.OneHour();

        Assert.Contains(message, files.Error(change));
    }

    [Fact]
    public void Set_finds_rows_with_dots_in_their_names_and_rows_without_names()
    {
        using var files = Files.OneHour().With("case/demands.csv", "name,power_mw\nSt. Ives,100\n").With("case/steps.csv", "weight_h\n1\n");

        Solving.Near(10 * 50 * 3, files.Load("demands.St. Ives.power_mw=40", "steps.1.weight_h=3").Cost());
    }

    [Fact]
    public void A_scenario_applies_only_when_chosen_and_set_comes_after_it()
    {
        using var files = Files.OneHour("[scenarios.dear]\ngenerators.gas.variable_cost_per_mwh = 100\n\"demands.town.power_mw\" = 130\n[scenarios.same]\n");
        double Cost(string? scenario, params string[] changes) => CaseFiles.Load(files["case"], Files.Set(changes) with { Scenario = scenario }).Cost();

        Assert.Equal([3500, 3500, 10_000, 1000], [Cost(null), Cost("same"), Cost("dear"), Cost("dear", "demands.town.power_mw=40")], (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Contains("Did you mean 'dear'?", Assert.Throws<CaseException>(() => Cost("deer")).Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void Trap_redispatch_of_a_written_plan_has_the_same_operating_cost(int seed)
    {
        using var files = new Scratch();

        // A shortfall of firm capacity is no cost of operation.
        CaseFiles.Save(RandomCases.Make(seed) with { ReserveMargins = [] }, files["case"]);
        var plan = files.Load().Solved();
        ResultFiles.Save(plan, files["plan"]);

        var rerun = files.Load($"planning.capacities_from={files["plan"]}", "import.decimal=comma").Solved();

        static double Operating(Result result) =>
            result.Summary.Costs.Where(cost => cost.Key is not ("investment" or "transmission" or "fixed_om" or "life_extension")).Sum(cost => cost.Value);
        Solving.Near(Operating(plan), Operating(rerun));
        Assert.Equal(plan.Capacity.Select(row => row.CapacityMw), rerun.Capacity.Select(row => row.CapacityMw), (a, b) => a == b || Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void Capacities_from_is_relative_to_the_case_and_replaces_its_capacities()
    {
        using var files = Files.OneHour("[planning]\ncapacities_from = \"../plan\"\n");
        Assert.Contains("no such file", files.Error());

        files.With("plan/capacity.csv", "year,asset,capacity_mw\n0,solar,200\n0,gas,40\n");

        Solving.Near(40 * 50, files.Load().Cost());
    }
}
