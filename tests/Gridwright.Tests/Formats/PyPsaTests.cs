namespace Gridwright.Tests.Formats;

/// <summary>Each rule of PyPSA's optimisation on a network that is solved on paper. Tables are written "file: row / row".</summary>
public class PyPsaTests
{
    private const string Cheap = "generators: name,bus,p_nom,marginal_cost / cheap,a,100,1 / dear,b,100,10", AtB = "loads: name,bus,p_set / town,b,60";
    private const string Two = "snapshots: ,snapshot / 0,x / 1,y", Periods = "snapshots: ,period,timestep / 0,2030,x / 1,2040,x",
        Weighted = "investment_periods: period,objective,years / 2030,8,10 / 2040,3,5";
    private const string Prices = "generators-marginal_cost: ,g / 0,1 / 1,10", DearFirst = "generators-marginal_cost: ,g / 0,10 / 1,1";
    private const string Gas = "carriers: name,co2_emissions / gas,0.2",
        Mixed = "generators: name,bus,carrier,p_nom,marginal_cost,efficiency / g,a,gas,100,1,0.5 / clean,a,,100,10,";

    /// <summary>Unless replaced: buses a and b, and at a a load of 10 and a plant of 100 MW at 1.</summary>
    internal static Scratch Network(params string[] tables)
    {
        var files = new Scratch();
        string[] usual = ["buses: name / a / b", "loads: name,bus,p_set / town,a,10", "generators: name,bus,p_nom,marginal_cost / g,a,100,1"];
        foreach (var parts in usual.Concat(tables).Select(table => table.Split(": ", 2)))
            files.With($"case/{parts[0]}.csv", parts[1].Replace(" / ", "\n", StringComparison.Ordinal));
        return files;
    }

    [Theory]
    [InlineData("defaults; unknown columns and files are ignored", 10, "generators: name,bus,p_nom,marginal_cost,p_nom_opt,sign / g,a,100,1,7,1.0",
        "generators-p: ,g / 0,5")]
    [InlineData("objective weights", 50, "snapshots: ,snapshot,objective,stores,generators / 0,x,2,7,7 / 1,y,3,7,7")]
    [InlineData("the older single weight", 50, "snapshots: name,weightings / x,2 / y,3")]
    [InlineData("series go by position", 1 * 3 + 10 * 4, Two, Prices, "loads-p_set: snapshots,town / y,3 / x,4")]
    [InlineData("inactive", 100, "generators: name,bus,p_nom,marginal_cost,active / g,a,100,1,False / h,a,100,10,True")]
    [InlineData("a name in two tables", 10, "loads: name,bus,p_set / g,a,10")]
    [InlineData("extendable: all is paid, and p_nom is no floor", 10 + 50, "generators: name,bus,p_nom,p_nom_extendable,capital_cost,marginal_cost / g,a,99,True,5,1")]
    [InlineData("p_nom_max", 4 + 60, "generators: name,bus,p_nom_extendable,p_nom_max,capital_cost / g,a,True,4,1 / h,a,True,inf,10")]
    [InlineData("p_nom_min", 3 + 70, "generators: name,bus,p_nom_extendable,p_nom_min,p_nom_max,capital_cost / g,a,True,0,4,1 / h,a,True,7,inf,10")]
    [InlineData("fixed capacity pays no capital cost", 10, "generators: name,bus,p_nom,capital_cost,marginal_cost / g,a,99,5,1")]
    [InlineData("p_min_pu", 6 + 40, "generators: name,bus,p_nom,p_min_pu,marginal_cost / g,a,100,0,1 / h,a,8,0.5,10")]
    [InlineData("p_set, free where blank", 7 + 30 + 10, Two, "generators: name,bus,p_nom,marginal_cost / g,a,100,1 / h,a,100,10", "generators-p_set: ,h / 0,3 / 1,")]
    [InlineData("a plain link", 25 + 350, Cheap, AtB, "links: name,bus0,bus1,p_nom / l,a,b,25")]
    [InlineData("a link is one-way", 600, Cheap, AtB, "links: name,bus0,bus1,p_nom / l,b,a,25")]
    [InlineData("a reversible link", 10 + 500, Cheap, AtB, "links: name,bus0,bus1,p_nom,p_min_pu / l,b,a,25,-0.4")]
    [InlineData("capacity and cost refer to a link's input", 40 * 3 + 400, Cheap, AtB, "links: name,bus0,bus1,p_nom,efficiency,marginal_cost / l,a,b,40,0.5,2")]
    [InlineData("a lossy link run backwards gains", 20 + 200, Cheap, AtB, "links: name,bus0,bus1,p_nom,efficiency,p_min_pu / l,b,a,40,0.5,-1")]
    [InlineData("a further input", 60 * 1.25, Cheap, AtB, "links: name,bus0,bus1,bus2,bus3,p_nom,efficiency2 / l,a,b,a,,99,-0.25")]
    [InlineData("flows part by reactance", 40 + 200, Cheap, AtB, "lines: name,bus0,bus1,x,s_nom,s_max_pu / l,a,b,1,60,0.5 / m,b,a,3,99,")]
    [InlineData("DC buses use resistance", 45 + 150, Cheap, AtB, "buses: name,carrier / a,DC / b,DC", "lines: name,bus0,bus1,x,r,s_nom / l,a,b,1,1,30 / m,a,b,3,2,99")]
    [InlineData("a line type", 45 + 150, Cheap, AtB,
        "lines: name,bus0,bus1,x,s_nom,type,length,num_parallel / l,a,b,9,30,Al/St 240/40 4-bundle 380.0,20,2 / m,a,b,4.92,99,,,")]
    [InlineData("an unbuilt line ties the angles", 600, Cheap, AtB, "lines: name,bus0,bus1,x,s_nom / l,a,b,1,0 / m,a,b,1,99")]
    [InlineData("a transformer", 45 + 150, Cheap, AtB, "buses: name,v_nom / a,10 / b,10", "lines: name,bus0,bus1,x,s_nom / l,a,b,1,30",
        "transformers: name,bus0,bus1,x,s_nom,tap_ratio / t,a,b,1,100,2")]
    [InlineData("a phase shift", 600 - 9 * (60 - (100 * Math.PI / 18)), Cheap, AtB, "buses: name,v_nom / a,10 / b,10",
        "lines: name,bus0,bus1,x,s_nom / l,a,b,1,30", "transformers: name,bus0,bus1,x,s_nom,phase_shift / t,a,b,1,100,10")]
    [InlineData("a storage unit's efficiencies", 15 + 80, Two, Prices,
        "storage_units: name,bus,p_nom,max_hours,efficiency_store,efficiency_dispatch / s,a,5,9,0.8,0.5")]
    [InlineData("max_hours and store weights", 12 + 80, Prices, "snapshots: ,snapshot,stores / 0,x,2 / 1,y,2", "storage_units: name,bus,p_nom,max_hours / s,a,8,0.5")]
    [InlineData("a unit starts empty", 110, Two, DearFirst, "storage_units: name,bus,p_nom / s,a,5")]
    [InlineData("a cyclic unit", 50 + 15, Two, DearFirst, "storage_units: name,bus,p_nom,cyclic_state_of_charge / s,a,5,True")]
    [InlineData("inflow and spill", 5, "storage_units: name,bus,p_nom,inflow / s,a,5,50")]
    [InlineData("a set level", 12 + 80, Two, Prices, "storage_units: name,bus,p_nom / s,a,5", "storage_units-state_of_charge_set: ,s / 0,2 / 1,")]
    [InlineData("no standing loss on the initial level", 2, "stores: name,bus,e_nom,e_initial,standing_loss / s,a,9,8,0.5")]
    [InlineData("standing loss by store weight", 14 + 90, Prices, "snapshots: ,snapshot,stores / 0,x,2 / 1,y,2", "stores: name,bus,e_nom,standing_loss / s,a,8,0.5")]
    [InlineData("a store's bounds", 14 + 60, Two, Prices, "stores: name,bus,e_nom,e_min_pu,e_max_pu,e_cyclic / s,a,10,0.2,0.6,True")]
    [InlineData("an extendable store, with its cost on the signed flow", 20 + 20, Two, Prices,
        "stores: name,bus,e_nom_extendable,capital_cost,marginal_cost / s,a,True,2,3")]
    [InlineData("ramps count snapshots, not hours", 10 + 30 + 200, "snapshots: ,snapshot,stores / 0,x,1 / 1,y,3",
        "loads-p_set: ,town / 0,10 / 1,50", "generators: name,bus,p_nom,marginal_cost,ramp_limit_up / g,a,100,1,0.2 / h,a,100,10,")]
    [InlineData("ramps from p_init", 5 + 50, "generators: name,bus,p_nom,marginal_cost,ramp_limit_up,p_init / g,a,100,1,0.02,3 / h,a,100,10,,")]
    [InlineData("emissions are on the fuel", 5 + 50, Gas, Mixed, "global_constraints: name,sense,constant / cap,<=,2")]
    [InlineData("emissions have their own weight", 3 * (2.5 + 75), Gas, Mixed, "snapshots: ,snapshot,objective,generators / 0,x,3,2",
        "global_constraints: name,sense,constant / cap,<=,2")]
    [InlineData("a store emits what it loses", 5, Gas, "stores: name,bus,carrier,e_nom,e_initial / s,a,gas,99,99",
        "global_constraints: name,sense,constant / cap,<=,1")]
    [InlineData("period weights", 110, Periods, Weighted)]
    [InlineData("build years and lifetimes", 80 + 300, Periods, Weighted,
        "generators: name,bus,p_nom,marginal_cost,build_year,lifetime / g,a,100,1,2020.0,20 / h,a,100,10,2035,inf")]
    [InlineData("one period ignores them", 10, "generators: name,bus,p_nom,marginal_cost,build_year,lifetime / g,a,100,1,2050,1")]
    [InlineData("capital cost in each period of life", 80 + 10 * 2 * 3, Periods, Weighted,
        "generators: name,bus,p_nom_extendable,capital_cost,build_year,lifetime / g,a,True,1,2030,10 / h,a,True,2,2040,10")]
    [InlineData("a period's limit covers all its years", 80 + 3 * 55, Periods, Weighted, Gas, Mixed,
        "global_constraints: name,sense,constant,investment_period / cap,<=,10,2040.0")]
    [InlineData("a limit over all periods", 8 * 55 + 3 * 100, Periods, Weighted, Gas, Mixed, "global_constraints: name,sense,constant / cap,<=,20")]
    [InlineData("levels pass from period to period", 15 + 50, Periods, Prices, "stores: name,bus,e_nom / s,a,5")]
    [InlineData("unless each closes its cycle", 110, Periods, Prices, "stores: name,bus,e_nom,e_cyclic,e_cyclic_per_period / s,a,5,True,True")]
    [InlineData("as was the default before 1.0", 110, Periods, Prices, "network: name,pypsa_version / n,0.35.2", "stores: name,bus,e_nom,e_cyclic / s,a,5,True")]
    [InlineData("or each restarts", 8 + 80, Periods, Prices, "stores: name,bus,e_nom,e_initial,e_initial_per_period / s,a,5,2,True")]
    public void A_rule_gives_the_optimum_that_PyPSA_would(string rule, double cost, params string[] tables)
    {
        using var files = Network(tables);

        var actual = files.Load().Cost();

        Assert.True(Math.Abs(actual - cost) < 1e-6, $"{rule}: {actual} in place of {cost}");
    }

    [Fact]
    public void Prices_are_free_of_all_weights()
    {
        using var files = Network("snapshots: ,period,timestep,objective / 0,2030,x,7 / 1,2040,x,2", Weighted, Prices);

        Assert.Equal([1, 10], files.Load().Solved().Prices.Where(row => row.Node == "a").Select(row => Math.Round(row.PricePerMwh, 9)));
    }

    [Theory]
    [InlineData("sign", "loads: name,bus,sign / town,a,1")]
    [InlineData("sign", "generators: name,bus,sign / g,a,0.001")]
    [InlineData("p_nom_mod", "generators: name,bus,p_nom_mod / g,a,5")]
    [InlineData("s_nom_mod", "lines: name,bus0,bus1,x,s_nom_mod / l,a,b,1,5")]
    [InlineData("e_nom_mod", "stores: name,bus,e_nom_mod / s,a,5")]
    [InlineData("p_nom_set", "generators: name,bus,p_nom_set / g,a,0")]
    [InlineData("e_sum_min", "generators: name,bus,e_sum_min / g,a,0")]
    [InlineData("e_sum_max", "generators: name,bus,e_sum_max / g,a,5")]
    [InlineData("overnight_cost", "generators: name,bus,overnight_cost / g,a,5")]
    [InlineData("fom_cost", "generators: name,bus,fom_cost / g,a,5")]
    [InlineData("maintainable", "generators: name,bus,maintainable / g,a,True")]
    [InlineData("marginal_cost_storage", "stores: name,bus / s,a", "stores-marginal_cost_storage: ,s / 0,1")]
    [InlineData("spill_cost", "storage_units: name,bus,spill_cost / s,a,5")]
    [InlineData("p_set", "storage_units: name,bus,p_set / s,a,5")]
    [InlineData("e_set", "stores: name,bus / s,a", "stores-e_set: ,s / 0,0")]
    [InlineData("delay2", "links: name,bus0,bus1,delay2 / l,a,b,1")]
    [InlineData("max_growth", "carriers: name,max_growth / gas,5")]
    [InlineData("phase_shift_max", "transformers: name,bus0,bus1,x,s_nom,phase_shift_max / t,a,b,1,1,5")]
    [InlineData("a transformer type", "transformers: name,bus0,bus1,type / t,a,b,160 MVA")]
    [InlineData("a shunt admittance", "transformers: name,bus0,bus1,x,s_nom,b / t,a,b,1,1,5")]
    [InlineData("the type operational_limit", "global_constraints: name,type / cap,operational_limit")]
    [InlineData("an emitting carrier in storage", Periods, Gas, "stores: name,bus,carrier / s,a,gas")]
    [InlineData("processes", "processes: name,bus0 / p,a")]
    [InlineData("scenarios", "scenarios: scenario,weight / low,1")]
    [InlineData("piecewise curves", "generators-marginal_cost-pw: name,g / 0,1")]
    public void What_is_not_modelled_is_refused_by_name(string feature, params string[] tables)
    {
        using var files = Network(tables);

        Assert.Contains(files.Errors(), error => error.Message.Contains($"uses {feature}", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("generators-p_max_pu.csv, row 1, column gg: generators.csv has no 'gg'. Did you mean 'g'?", "generators-p_max_pu: ,gg / 0,0.3")]
    [InlineData("stores.csv has no 'tnak'. Did you mean 'tank'?", "stores: name,bus / tank,a", "stores-e_max_pu: ,tnak / 0,0.3")]
    [InlineData("storage_units.csv has no 'lake'", "storage_units-inflow: ,lake / 0,3")]
    [InlineData("loads-p_set.csv: This table is empty", "loads-p_set: ")]
    [InlineData("There are 2 rows for 1 snapshots", Prices)]
    [InlineData("row 3, column g: This cell must be filled", Two, "generators-p_max_pu: ,g / 0,1 / 1,")]
    [InlineData("generators.csv, row 2, column p_nom: 'lots' is not a number", "generators: name,bus,p_nom / g,a,lots")]
    [InlineData("There is no node named 'c'", "loads: name,bus,p_set / town,c,10")]
    [InlineData("The line type 'rope' is not known", "lines: name,bus0,bus1,type,length / l,a,b,rope,1")]
    public void A_fault_in_the_files_is_an_error_with_its_place(string message, params string[] tables)
    {
        using var files = Network(tables);

        Assert.Contains(files.Errors(), error => files.Shown(error).Contains(message, StringComparison.Ordinal));
    }

    [Fact]
    public void Set_changes_a_foreign_case_by_its_native_names()
    {
        using var files = Network();

        Solving.Near(70, files.Load("generators.g.variable_cost_per_mwh=7").Cost());
    }
}
