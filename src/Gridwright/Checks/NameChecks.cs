using Gridwright.Cases;
using Gridwright.Cases.Schema;

namespace Gridwright.Checks;

/// <summary>Names are given, unique, and refer to something.</summary>
internal static class NameChecks
{
    private static readonly HashSet<string> ReservedNames = new(["", "inf", "-inf", "nan", "year", "season", "step", "time"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns whether every reference can be followed.</summary>
    public static bool Check(Case @case, ProblemList problems)
    {
        var before = problems.All.Count;
        IEnumerable<NamedRow>[] kinds = [@case.AllNodes, @case.Fuels, @case.LearningCurves, @case.Components,
            [.. @case.Policies, .. @case.Reserves, .. @case.ReserveMargins]];
        foreach (var rows in kinds.SelectMany(kind => kind.Where(row => row.Name.Length > 0).GroupBy(row => row.Name)))
        {
            var first = CaseSchema.PlaceOf(rows.First());
            foreach (var row in rows.Skip(1))
                problems.Error(row, nameof(row.Name),
                    $"'{row.Name}' is also the name of {(first.Line > 0 ? $"row {first.Line} of " : "")}{first.File}. Rename one of them.");
        }

        foreach (var series in @case.Series.GroupBy(series => series.Name).SelectMany(same => same.Skip(1)))
            problems.Error(series.Origin, series.Name, $"There are two series named '{series.Name}'. Rename one of them.");
        foreach (var series in @case.Series.Where(series => !double.IsNaN(Condition.Number(series.Name)) || ReservedNames.Contains(series.Name.Trim())))
            problems.Error(series.Origin, series.Name, $"'{series.Name}' cannot name a series, since it reads as a number or a key column. Rename it.");
        foreach (var (place, _, name, _) in Places.Cells(@case, column => column.Rule.Prefix is not null).Where(cell => cell.Name.Any(char.IsUpper)))
            problems.Error(place(), name, "Write the names of tags and pollutants in lower case.");
        foreach (var row in @case.FixedCapacities.GroupBy(row => (row.Asset, row.Year)).SelectMany(same => same.Skip(1)))
            problems.Error(row, nameof(row.Asset), $"'{row.Asset}' has two rows for {row.Year}. Remove one.");

        var named = kinds.SelectMany(kind => kind).ToList();
        var known = new Dictionary<Type, HashSet<string>>();
        foreach (var (place, column, name, content) in Places.Cells(@case, column =>
            column.Type == typeof(string) && (column.Rule.Required || column.Rule.Names is not null)))
        {
            var text = (string)content;
            if (text.Length == 0 && (column.Rule.Required || (name == "node" && @case.Nodes.Count > 1)))
                problems.Error(place(), name, "This cell must be filled.");
            if (text.Length == 0 || column.Rule.Names is not { } kind)
                continue;
            if (!known.TryGetValue(kind, out var names))
                known[kind] = names = [.. named.Where(kind.IsInstanceOfType).Select(row => row.Name)];
            if (!names.Contains(text))
                problems.Error(place(), name, $"There is no {Column.SnakeCase(kind.Name)} named '{text}'. {Spelling.Hint(text, names)}");
        }

        return problems.All.Count == before;
    }
}
