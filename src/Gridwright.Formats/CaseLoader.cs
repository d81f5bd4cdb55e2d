using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Foreign;
using Gridwright.Formats.Native;
using Gridwright.Formats.Tables;
using Gridwright.Planning;

namespace Gridwright.Formats;

/// <summary>What reading a case gave. With errors there may still be a case, good only for finding more of them.</summary>
internal sealed record LoadedCase(Case? Case, Draft? Draft, InputFiles Files)
{
    /// <summary>The names that --scenario may take.</summary>
    public IReadOnlyList<string> Scenarios { get; init; } = [];

    /// <summary>The problems of the files, then those of the case that they describe. A cell that could not be read is reported once.</summary>
    public IReadOnlyList<Problem> Check()
    {
        var read = Files.Problems.All;
        var unread = read.Where(problem => problem.Severity == Severity.Error).Select(problem => (problem.File, problem.Row, problem.Column)).ToHashSet();
        return Case is null ? read
            : [.. read.Union(Planner.Check(Case).Where(problem => !unread.Contains((problem.File, problem.Row, problem.Column))).Select(Traced))];
    }

    /// <summary>The checker knows a case's rows, but not where a setting or a borrowed cell was written.</summary>
    private Problem Traced(Problem problem)
    {
        if (problem is { File: CaseSchema.SettingsFile, Row: 0 } && Draft?.Settings.GetValueOrDefault(problem.Column)?.Origin is { File: { } file } origin)
            return problem with { File = file, Row = origin.Line };
        return Draft is not null && !Files.Problems.All.Contains(problem)
            && Draft.Borrowed.TryGetValue((new Origin(problem.File, problem.Row), problem.Column), out var source)
            ? problem with { Message = $"{problem.Message} The value comes from {source.File}{(source.Line > 0 ? $", row {source.Line}" : "")}." }
            : problem;
    }

    public Case Require() => Case is null || Files.Problems.HasErrors ? throw new CaseException(Check()) : Case;
}

/// <summary>Recognises a case's format, reads it, and lays the scenario and the user's changes over it.</summary>
internal static class CaseLoader
{
    private static readonly Origin SetOption = new("--set");

    public static LoadedCase Read(string path, ReadOptions options, CaseCache? cache = null)
    {
        var files = new InputFiles(new ProblemList());
        var changes = options.Changes.Select(change => (change.Key, Value: new Cell(SetOption, NumberReader.Typed, change.Value.Trim()))).ToList();
        try
        {
            var loaded = Read(path, options, files, changes, cache);
            var warnings = files.Problems.All.Where(problem => problem.Severity == Severity.Warning);
            return loaded.Case is null ? loaded : loaded with { Case = loaded.Case with { Notes = [.. warnings] } };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            files.Problems.Error(new Origin(path), "", $"The case cannot be read: {error.Message}");
            return new LoadedCase(null, null, files);
        }
    }

    private static LoadedCase Read(string path, ReadOptions options, InputFiles files, List<(string Key, Cell Value)> changes, CaseCache? cache)
    {
        // Only the [import] settings change what the files say.
        var import = string.Join('\0', changes.Where(change => change.Key.StartsWith(Draft.ImportPrefix, StringComparison.OrdinalIgnoreCase))
            .Select(change => $"{change.Key}={change.Value.Text}"));
        var (problems, nothing) = (files.Problems, new LoadedCase(null, null, files));
        if (Path.GetFileName(path).Equals("case.toml", StringComparison.OrdinalIgnoreCase) && File.Exists(path))
            path = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        if (NativeReader.Recognises(path) || CaseWorkbook.IsWorkbook(path))
        {
            if (options.Configs.Count > 0)
                problems.Error(new Origin("--config"), "", "A native case takes no configuration file. Use --scenario or --set.");
            Draft? ReadNative(InputFiles from) => Directory.Exists(path) ? NativeReader.Read(path, from, changes) : CaseWorkbook.Read(path, from, changes);
            if ((cache is null ? ReadNative(files) : cache.Once((null, import), files, ReadNative)?.Copy()) is not { } draft)
                return nothing;
            List<string> scenarios = [.. draft.Scenarios.Keys];
            if (options.Scenario is { } chosen && HasScenario(scenarios, chosen, problems))
            {
                changes.InsertRange(0, draft.Scenarios[chosen]);
                draft.Scenarios.Clear();
            }

            return Finish(draft, changes, files) with { Scenarios = scenarios };
        }

        if (Array.Find(ForeignFormats.All, known => known.Recognises(path)) is not { } format)
        {
            var kinds = string.Join(", ", ForeignFormats.All.Select(known => known.Description));
            problems.Error(new Origin(path), "", Path.Exists(path) ? $"This is no case. A case is a folder with case.toml, an .xlsx workbook, {kinds}."
                : "There is no such file or folder.");
            return nothing;
        }

        files.Settings = Binder.BindImport(changes, problems);
        var source = new ForeignSource(path, options.Configs, options.Scenario, files);
        if (options.Configs.Count > format.MostConfigs)
            problems.Error(new Origin("--config"), "", $"The case is {format.Description}, which takes {(format.MostConfigs == 0 ? "no" : "one")} configuration file.");
        var known = problems.HasErrors ? [] : format.Scenarios(source);
        Case? ReadForeign() => cache is null ? format.Read(source) : cache.Once((options.Scenario, import), files, from => format.Read(source with { Files = from }));
        if (problems.HasErrors || (options.Scenario is { } name && !HasScenario(known, name, problems)) || ReadForeign() is not { } @case)
            return nothing with { Scenarios = known };
        var changesCase = changes.Exists(change => !change.Key.StartsWith(Draft.ImportPrefix, StringComparison.Ordinal) || !Overlay.SettingKeys.Contains(change.Key));
        return (changesCase && !problems.HasErrors ? Finish(Draft.Of(@case), changes, files) : new LoadedCase(@case, null, files)) with { Scenarios = known };
    }

    private static LoadedCase Finish(Draft draft, List<(string Key, Cell Value)> changes, InputFiles files)
    {
        foreach (var (key, value) in changes)
            Overlay.Apply(draft, key, value, files.Problems);
        EarlierResult.Apply(draft, files);
        return new LoadedCase(Binder.Bind(draft, files.Problems), draft, files);
    }

    private static bool HasScenario(IReadOnlyList<string> scenarios, string name, ProblemList problems)
    {
        if (!scenarios.Contains(name))
            problems.Error(new Origin("--scenario"), "",
                $"There is no scenario '{name}'. {(scenarios.Count > 0 ? Spelling.Hint(name, scenarios) : "The case has none.")}");
        return scenarios.Contains(name);
    }
}
