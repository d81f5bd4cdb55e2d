using Gridwright.Cases;
using Gridwright.Cases.Schema;

namespace Gridwright.Checks;

/// <summary>Reports a problem at a row's cell or at a setting, named by its C# property.</summary>
internal static class Places
{
    public static void Error(this ProblemList problems, Row row, string property, string message) =>
        problems.Error(CaseSchema.PlaceOf(row), Column.SnakeCase(property), message);

    public static void Warn(this ProblemList problems, Row row, string property, string message) =>
        problems.Warn(CaseSchema.PlaceOf(row), Column.SnakeCase(property), message);

    public static void Error(this ProblemList problems, string setting, string message) => problems.Error(new Origin(CaseSchema.SettingsFile), setting, message);

    /// <summary>Every filled cell and setting that differs from its default or is required, with its place and its column.</summary>
    public static IEnumerable<(Func<Origin> Place, Column Column, string Name, object Content)> Cells(Case @case, Func<Column, bool> wanted)
    {
        foreach (var setting in CaseSchema.Settings.Where(setting => wanted(setting.Column)))
        {
            foreach (var (_, content) in setting.Column.Cells(setting.Holder(@case)))
                yield return (() => new Origin(CaseSchema.SettingsFile), setting.Column, setting.Key, content);
        }

        foreach (var table in CaseSchema.Tables.Where(table => table.Rows(@case).Count > 0))
        {
            var columns = table.Columns.Where(wanted).ToList();
            foreach (var row in table.Rows(@case))
            {
                Origin Place() => CaseSchema.PlaceOf(row);
                foreach (var column in columns.Where(column => column.Rule.Names is not null || column.Rule.Required || !Equals(column.Get(row), column.Default)))
                {
                    foreach (var (name, content) in column.Cells(row))
                        yield return (Place, column, name, content);
                }
            }
        }
    }
}
