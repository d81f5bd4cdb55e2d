using Gridwright.Cases;
using Gridwright.Formats.Tables;

namespace Gridwright.Formats.Native;

/// <summary>Turns planning.capacities_from into dispatch mode with a table of fixed capacities.</summary>
internal static class EarlierResult
{
    private static readonly string[] Columns = ["year", "asset", "capacity_mw", "energy_mwh"];

    public static void Apply(Draft draft, InputFiles files)
    {
        if (!draft.Settings.Remove(Draft.CapacitiesFrom, out var setting))
            return;

        // A path in a case's own file is relative to that file; one on the command line to the working directory.
        var path = Path.Combine(setting.Origin.Line > 0 ? Path.GetDirectoryName(setting.Origin.File) ?? "" : "", setting.Text);

        // A result is in our own spelling, whatever that of the case.
        files.Settings = new ImportSettings();
        if (files.Table(Directory.Exists(path) ? Path.Combine(path, "capacity.csv") : path, Columns.Contains) is not { } table)
            return;
        if (Array.Find(Columns[..3], column => table.Find(column) < 0) is { } missing)
            files.Problems.Error(table.HeaderPlace, missing, "This column is missing. Name a result folder, or its capacity.csv.");
        else if (table.RowCount == 0)
            files.Problems.Error(table.HeaderPlace, "", "This result has no plan to take capacities from.");
        draft.Settings["planning.mode"] = Cell.Of(setting.Origin, PlanningMode.Dispatch);
        draft.Tables["fixed_capacities"] = [.. table.Rows.Select(row => new DraftRow(table.Place(row), Columns.Where(column => !table[row, table.Find(column)].IsEmpty)
            .ToDictionary(column => column, column => new Cell(table.Place(row), table.Numbers, table.Text(row, table.Find(column))))))];
    }
}
