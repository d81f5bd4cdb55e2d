using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Modelling;

public class RampTests
{
    private static readonly Generator Slow = Unit("slow", 100, 0) with { RampUp = 0.2, RampDown = 0.3 };

    [Fact]
    public void OutputRisesAndFallsAtItsOwnRates() => Same([0, 20, 40, 30, 0], Path(Load(0, 100, 100, 100, 0), Slow));

    [Fact]
    public void ALongerStepAllowsMoreAndAHeavierOneDoesNot()
    {
        Same([0, 40], Path(Load(0, 100).Lasting(2), Slow));
        Same([0, 20], Path(Load(0, 100).Weighted(50, 50), Slow));
    }

    [Fact]
    public void SequencesDoNotFollowOneAnother() => Same([0, 100], Path(Load(0, 100).InSequences("a", "b"), Slow));

    [Fact]
    public void CyclicRampsLeadBackToTheFirstStep() => Same([0, 20, 30], Path(Load(0, 100, 100) with { Options = new() { CyclicRamps = true } }, Slow));

    [Fact]
    public void TheFirstStepRampsFromTheInitialOutput() => Same([30, 50], Path(Load(100, 100), Slow with { InitialOutputMw = 10 }));

    [Fact]
    public void TheSwitchLiftsLimitsAndCosts() => Costs(0, Load(0, 100).Plus(Peaker, Slow with { RampUpCostPerMw = 5 }) with { Options = new() { Ramps = false } });

    [Fact]
    public void TheLimitGrowsWithWhatIsBuilt() =>
        // Rising by 100 MW at 20% takes 500 MW.
        Costs(500, Load(0, 100).Plus(Candidate("new", 1) with { RampUp = 0.2 }));

    [Fact]
    public void ARampCostIsPaidAsOftenAsItsStepOccurs() =>
        // Two-hour steps that stand for ten hours occur five times: 5 · (60 · 3 + 40 · 2).
        Costs(1300, Load(20, 80, 40).Lasting(2).Weighted(10, 10, 10).Plus(Unit("plant", 100, 0) with { RampUpCostPerMw = 3, RampDownCostPerMw = 2 }));

    [Fact]
    public void ALimitStillHoldsBesideACost() => Costs(20 * 3 + 80 * 100, Load(0, 100).Plus(Peaker, Slow with { RampUpCostPerMw = 3 }));

    private static IEnumerable<double> Path(Case @case, Generator plant) => @case.Plus(Peaker, plant).Solved().PowerOf("slow");
}
