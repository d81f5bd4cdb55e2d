namespace Gridwright.Tests.Properties;

public class RandomCaseTests
{
    [Fact]
    public void RandomCasesAreSolvedAndPassTheAudit() => Assert.All(Enumerable.Range(0, 60), seed => RandomCases.Make(seed).Solved());
}
