using System.CommandLine;
using Gridwright.Cases;
using Gridwright.Cli.Studies;
using Gridwright.Formats.Native;

namespace Gridwright.Cli.Commands;

/// <summary>The options of sweep that choose the runs.</summary>
internal sealed class StudyArguments
{
    private readonly Option<string[]> scenarios = new("--scenario") { HelpName = "NAME", Description = "A scenario to run; may be repeated." };
    private readonly Option<bool> all =
        new("--all-scenarios") { Description = "Runs the case and each of its scenarios. This is the default without --vary and --scenario." };
    private readonly Option<string[]> vary =
        new("--vary") { HelpName = "KEY=VALUES", Description = "Varies a key of --set over a list A,B,C or a range FROM..TO; may be repeated." };
    private readonly Option<double?> points = SolveArguments.Whole("--points", "The number of evenly spaced values of each range in a grid.", 2, Design.MostRuns);
    private readonly Option<double?> samples =
        SolveArguments.Whole("--samples", "Draws a Latin hypercube sample of this size, in place of a grid.", 1, Design.MostRuns);
    private readonly Option<double?> seed = SolveArguments.Whole("--seed", "The seed of the sample. [default: 1]", 0, int.MaxValue);

    public StudyArguments(Command command) => Array.ForEach<Option>([scenarios, all, vary, points, samples, seed], command.Add);

    /// <summary>The study with its keys and runs.</summary>
    /// <exception cref="CaseException">The options do not fit each other or the case.</exception>
    public Study Fill(Study study, ParseResult parsed)
    {
        var problems = new ProblemList();
        void Refuse(bool isWrong, Option option, string message)
        {
            if (isWrong)
                problems.Error(new Origin(option.Name), "", message);
        }

        var (named, asked) = (parsed.GetValue(scenarios) ?? [], parsed.GetValue(vary) ?? []);
        var factors = asked.Select(text => Factor.Parse(text, problems)).OfType<Factor>().ToList();
        var (count, size, hasRange) = ((int?)parsed.GetValue(points), (int?)parsed.GetValue(samples), factors.Exists(factor => factor.Range is not null));
        Refuse(count is not null && !hasRange && !problems.HasErrors, points, "It needs a range, as in --vary KEY=0..200.");
        Refuse(count is not null && size is not null, points, "A sample has no points. Give either this or --samples.");
        Refuse(hasRange && count is null && size is null, vary, "A range needs --points N for a grid, or --samples N for a sample.");
        Refuse(size is not null && asked.Length == 0, samples, "It needs something to vary, as in --vary KEY=0..200.");
        Refuse(size is null && parsed.GetValue(seed) is not null, seed, "It needs --samples.");
        Refuse(named.Length > 0 && parsed.GetValue(all), all, "Give either this or --scenario.");
        foreach (var (key, times) in factors.CountBy(factor => factor.Key, StringComparer.OrdinalIgnoreCase))
            Refuse(times > 1, vary, $"'{key}' is given twice. List all its values at once.");

        var chosen = named.Length > 0 ? Known(study, named, problems) : parsed.GetValue(all) || asked.Length == 0 ? All(study) : [null];
        var total = chosen.Count * (size ?? factors.Aggregate(1.0, (product, factor) => product * (factor.Range is null ? factor.Values.Count : count ?? 1)));
        Refuse(total > Design.MostRuns, vary, $"The study would have {total:N0} runs, and the limit is {Design.MostRuns:N0}. Take fewer values, or use --samples.");
        if (problems.HasErrors)
            throw new CaseException(problems.All);
        var keys = factors.ConvertAll(factor => factor.Key);
        var design = size is null ? Design.Grid(factors, count ?? 0) : Design.Sample(factors, size.Value, (int?)parsed.GetValue(seed) ?? 1);
        return study with { Keys = keys, Runs = Design.Runs(chosen, keys, design) };
    }

    private static List<string?> Known(Study study, string[] names, ProblemList problems)
    {
        foreach (var name in names.Except(study.Read(null, []).Scenarios))
        {
            foreach (var error in study.Errors(study.Read(name, []).Files.Problems.All))
                problems.Add(error);
        }

        return [.. names.Distinct()];
    }

    /// <summary>The case and its scenarios. Where the first of them is the case itself, as in EPM, that is run once.</summary>
    private static List<string?> All(Study study)
    {
        var plain = study.Read(null, []);
        var isListed = plain is { Case: { } @case, Scenarios: ["baseline", ..] } && study.Read("baseline", []).Case is { } other
            && InputHash.Of(@case with { Name = "" }) == InputHash.Of(other with { Name = "" });
        return isListed ? [.. plain.Scenarios] : [null, .. plain.Scenarios];
    }
}
