using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Checks;

/// <summary>Each mistake is reported at its column, in words that say what is wrong.</summary>
public class MessageTests
{
    private static readonly Case Full = FullCase.Make(4);

    [Fact]
    public void TheFullCaseHasNoErrors() => Assert.DoesNotContain(Planner.Check(Full), problem => problem.Severity == Severity.Error);

    [Theory]
    [InlineData("generators.availability", "shap", "neither a number nor the name of a series. Did you mean 'shape'")]
    [InlineData("generators.node", "iles", "There is no node named 'iles'")]
    [InlineData("generators.node", "", "must be filled")]
    [InlineData("generators.fuel", "", "needs a fuel")]
    [InlineData("generators.forced_outage_rate", 30, "A share is a fraction")]
    [InlineData("generators.capacity_mw", -1, "must be at least 0")]
    [InlineData("generators.capacity_mw", 1e20, "For no limit, write inf")]
    [InlineData("generators.capacity_mw", "shape", "by year only")]
    [InlineData("generators.variable_cost_per_mwh", Unlimited, "Give a finite number")]
    [InlineData("generators.variable_cost_per_mwh", double.NaN, "There is a blank")]
    [InlineData("generators.lifetime", Unlimited, "needs a lifetime or an economic_life")]
    [InlineData("generators.retrofit_of", "store", "its original must be existing or planned")]
    [InlineData("storage.cycle", Window.Step, "cannot cycle within one step")]
    [InlineData("lines.to", "a", "two different nodes")]
    [InlineData("lines.to", "h2", "cannot join two carriers")]
    [InlineData("lines.min_angle_deg", Unlimited, "No angle lies between")]
    [InlineData("ports.asset", "store", "Only generators and converters")]
    [InlineData("segments.asset", "tie", "Only plants and demands")]
    [InlineData("policies.assets", "technology=frist", "Did you mean 'first'")]
    [InlineData("policies.assets", "tecnology=first", "Did you mean 'technology'")]
    [InlineData("policies.assets", "wind", "is no selector")]
    [InlineData("policies.steps", "season=spring", "Nothing has the season 'spring'")]
    [InlineData("policies.each", "country", "is no key here")]
    [InlineData("policies.substance", "nox", "No fuel or plant has a column emission.nox")]
    [InlineData("policies.weight_tag", "country", "must hold numbers")]
    [InlineData("policies.discounted", true, "over the horizon")]
    [InlineData("policies.min", Unlimited, "No total lies between")]
    [InlineData("terms.of", "label", "Did you mean 'labels'")]
    [InlineData("reserve_offers.product", "spun", "No reserve asks for")]
    [InlineData("options.nodes", "name=a & name=b", "No node is left")]
    [InlineData("time.hours", 10, "The steps table says this already")]
    [InlineData("years", new[] { 2035, 2030 }, "ascending")]
    [InlineData("economics.year_weights", new[] { 1.0 }, "1 numbers for 3 model years")]
    public void AWrongCellIsAnErrorAtItsColumn(string key, object content, string message) =>
        Assert.EndsWith(Has(Severity.Error, message, Full.Set(key, content)).Column is { Length: > 0 } column ? column : "a column", key, StringComparison.Ordinal);

    [Theory]
    [InlineData("generators.name", "old", "is also the name of")]
    [InlineData("policies.max", null, "has no bound")]
    [InlineData("policies.min_share", 0.5, "A share and its base go together")]
    [InlineData("segments.price_per_mwh", -1, "must not fall")]
    [InlineData("steps.year", 2031, "is no model year")]
    [InlineData("time.weeks", new[] { 1 }, "whole days of hourly steps")]
    public void ACellThatContradictsOthersIsAnError(string key, object? content, string message) => Has(Severity.Error, message, Full.Set(key, content));

    [Theory]
    [InlineData("generators.capacity_mw", Unlimited, "generators.min_capacity_factor", 0.5, "An unlimited capacity cannot")]
    [InlineData("storage.energy_mwh", Unlimited, "storage.min_level", 0.5, "An unlimited energy capacity cannot")]
    [InlineData("lines.capacity_mw", Unlimited, "policies.quantity", Quantity.Capacity, "The capacity of 'tie' is unlimited")]
    [InlineData("policies.quantity", Quantity.Capacity, "policies.weight", "shape", "cannot change within the year")]
    [InlineData("terms.quantity", Quantity.Built, "terms.steps", "season=dry", "Clear the steps")]
    [InlineData("policies.first_year", 2040, "policies.last_year", 2030, "ends before it starts")]
    [InlineData("storage.duration_h", 4, "storage.energy_mwh", 10, "Clear one of the two")]
    [InlineData("storage.min_energy_mwh", 20, "storage.max_energy_mwh", 10, "above the most")]
    [InlineData("generators.min_capacity_mw", 90, "generators.max_capacity_mw", 80, "above the most")]
    [InlineData("converters.rated_on", Rating.Output, "converters.efficiency", 0, "needs an efficiency above 0")]
    [InlineData("demands.power_mw", 0, "demands.energy_mwh", 10, "cannot be fitted")]
    public void TwoCellsThatDoNotFitAreAnError(string first, object one, string second, object other, string message) =>
        Has(Severity.Error, message, Full.Set(first, one).Set(second, other));

    [Theory]
    [InlineData("generators.availability", 85, "looks like another unit")]
    [InlineData("generators.heat_rate", 0, "burns none")]
    [InlineData("generators.min_output", 1.0001, "above its availability")]
    [InlineData("markets.export_price_per_mwh", 70, "pays more than it asks")]
    [InlineData("policies.assets", "kind=line", "Nothing that 'cap' selects has any emissions")]
    [InlineData("policies.quantity", Quantity.Imports, "so that some line crosses a border")]
    public void ADoubtfulCellIsAWarning(string key, object content, string message)
    {
        Has(Severity.Warning, message, Full.Set(key, content));
        Assert.DoesNotContain(Planner.Check(Full), problem => problem.Message.Contains(message));
    }

    [Fact]
    public void AFloorOnGrossImportsIsAWarning() =>
        Has(Severity.Warning, "sending both ways", Full.Set("policies.quantity", Quantity.Imports).Set("policies.nodes", "name=a").Set("policies.min", 5));

    [Fact]
    public void CandidateLinesWithAReactanceShareOneWarning()
    {
        var lines = Full.Lines.Select(line => line with { Status = AssetStatus.Candidate, CapacityMw = 0, Reactance = 0.1 });
        Assert.Contains("as do 2 more", Assert.Single(Planner.Check(Full with { Lines = [.. lines] }), problem => problem.Column == "reactance").Message);
    }

    [Fact]
    public void DatesNeedYears() =>
        Has(Severity.Error, "This policy has dates", Load(1).Plus(Peaker, new Policy { Name = "late", Quantity = Quantity.Output, Max = 0, FirstYear = 2030 }));

    [Fact]
    public void WeeksWithoutWeightCannotStandForTheYear() => Has(
        Severity.Error, "These weeks have no weight", Load(new double[336]).Weighted([.. new double[335], 1]).Set("time.weeks", (int[])[1]));

    [Fact]
    public void SolvingThrowsAllErrorsAtOnceWithTheirPlaces()
    {
        var thrown = Assert.Throws<CaseException>(() => Planner.Solve(Full.Set("generators.node", "nowhere").Set("storage.standing_loss", 2)));
        Assert.Contains("generators 'plant', column node:", thrown.Message);
        Assert.Contains("storage 'store', column standing_loss:", thrown.Message);
    }

    private static Problem Has(Severity severity, string message, Case @case)
    {
        var problems = Planner.Check(@case);
        var found = problems.FirstOrDefault(problem => problem.Severity == severity && problem.Message.Contains(message));
        Assert.True(found is not null, string.Join('\n', problems));
        return found;
    }
}
