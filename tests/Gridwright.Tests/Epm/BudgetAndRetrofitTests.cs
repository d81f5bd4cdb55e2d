namespace Gridwright.Tests.Epm;

/// <summary>The features of EPM's description that its input folders cannot ask for, as a native case states them.</summary>
public class BudgetAndRetrofitTests
{
    /// <summary>Two years of 10 hours with 100 MW of demand; the second counts twice and is discounted by half. Unserved energy costs 1,000.</summary>
    private static readonly Case Pool = new()
    {
        Years = [2030, 2032],
        Economics = new EconomicSettings { YearWeights = [1, 2], DiscountFactors = [1, 0.5] },
        Options = new OptionSettings { LostLoadPrice = 1000 },
        Steps = [new TimeStep { WeightH = 10 }],
        Demands = [new Demand { Name = "town", PowerMw = 100 }],
        Generators = [new Generator { Name = "new", Status = AssetStatus.Candidate, CapexPerMw = 1000, Lifetime = 10 }],
    };

    /// <summary>A MW costs 100 a year, and so 200 in present value: 8,000 buy 40 MW.</summary>
    [Fact]
    public void A_budget_limits_the_present_value_of_annuities()
    {
        var budget = new Policy { Name = "budget", Quantity = Quantity.Annuity, Per = Window.Horizon, Discounted = true, Max = 8000 };
        var early = Pool with { Generators = [Pool.Generators[0] with { LastBuildYear = 2030 }], Policies = [budget] };

        Solving.Near(8000 + 2 * 60 * 10_000, early.Cost());
    }

    [Fact]
    public void A_budget_limits_overnight_cost()
    {
        var budget = new Policy { Name = "budget", Quantity = Quantity.Investment, Per = Window.Horizon, Max = 70_000 };

        Solving.Near(2 * (70 * 100 + 30 * 10_000), (Pool with { Policies = [budget] }).Cost());
    }

    /// <summary>
    /// Coal pays 50 a MWh for its CO2. In 2032 all its 125 MW become 100 MW that capture nine tenths, for 100 a year each: 15,000 in place
    /// of 50,000. Of 110 MW only 50 can be spared, which become 40.
    /// </summary>
    [Theory]
    [InlineData(125, 50_000 + 15_000)]
    [InlineData(110, 50_000 + 40 * 150 + 60 * 500)]
    public void A_retrofit_takes_over_the_capacity_of_its_original(double coalMw, double cost)
    {
        var coal = new Generator { Name = "coal", CapacityMw = coalMw, Emissions = new Dictionary<string, Value> { ["co2"] = 1 } };
        var retrofit = coal with
        {
            Name = "capture",
            Status = AssetStatus.Candidate,
            CapacityMw = 0,
            RetrofitOf = "coal",
            RetrofitYield = 0.8,
            CaptureShare = 0.9,
            AnnuityPerMwYear = 100,
            FirstBuildYear = 2032,
        };

        Solving.Near(cost, (Pool with { Generators = [coal, retrofit], Policies = [new Policy { Name = "tax", Quantity = Quantity.Emissions, Price = 50 }] })
            .Cost());
    }
}
