using Gridwright.Cases;

namespace Gridwright.Formats.BlueSky;

/// <summary>One curve for each technology that can be built: cost = initial · ((base + 0.1 MW a year + built) / base)^−rate.</summary>
internal static class Learning
{
    public const double ToleranceMw = 100;
    public const int Passes = 20;

    /// <summary>The base of a technology without capacity, and of all where the start year is not modelled.</summary>
    private const double LeastBaseMw = 10;

    private const double OutsideMwPerYear = 0.1, GuessMwPerYear = 1000;

    public static List<LearningCurve> Curves(Study study, List<Unit> units)
    {
        var config = study.Config;
        if (config.Learning == LearningMethod.Off)
            return [];
        var rates = study.Input("LearningRate", "tech");
        var knowsBase = config.StartYear == config.Years[0] || study.Corrects(Quirks.FixLearning);
        return
        [
            .. from tech in units.GroupBy(unit => unit.Tech).OrderBy(tech => tech.Key)
               where tech.Any(unit => unit.BuildYears.Length > 0)
               let standing = knowsBase ? tech.Sum(unit => unit.Standing[0]) : 0
               select new LearningCurve
               {
                   Origin = rates[tech.Key]?.Origin ?? rates.Origin,
                   Name = $"{tech.First().Technology} learning",
                   Assets = Selector.Where("technology", tech.First().Technology).And("status=candidate"),
                   Exponent = rates.Number(tech.Key),
                   BaseMw = standing == 0 ? LeastBaseMw : standing,
                   OutsideMw = study.ByModelYear("outside experience", rates.Origin, year => OutsideMwPerYear * (year - config.StartYear)),
                   GuessMw = study.ByModelYear("guessed experience", rates.Origin, year => GuessMwPerYear * (year - config.StartYear)),
               },
        ];
    }
}
