using System.Globalization;
using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formulation;
using Gridwright.Optimization.Programs;
using Gridwright.Optimization.Solving;

namespace Gridwright.Results;

/// <summary>A program by name, with its values and duals, for people who debug a model.</summary>
internal sealed class Listing(Model model, MathProgram program, Solution solution)
{
    public IEnumerable<ModelSetRow> Sets =>
        from set in CaseSchema.Tables.Select(table => (table.Name, Members: table.Rows(model.Case).OfType<NamedRow>().Select(row => row.Name))).Concat(
        [
            ("years", model.Years.Select(year => Value.Text(year.Label))),
            ("sequences", model.Years.SelectMany(year => year.Steps).Select(step => step.Sequence)),
            ("seasons", model.Years.SelectMany(year => year.Steps).Select(step => step.Season)),
        ])
        from member in set.Item2.Distinct()
        where member.Length > 0
        select new ModelSetRow { Set = set.Item1, Member = member };

    public IEnumerable<ModelParameterRow> Parameters =>
        from table in CaseSchema.Tables.Where(table => table.RowType != typeof(TimeStep))
        from row in table.Rows(model.Case).Index()
        from column in table.Columns
        from cell in column.Cells(row.Item)
        where cell.Content is Value or double or int && !Equals(cell.Content, column.Default)
        let value = cell.Content as Value? ?? Convert.ToDouble(cell.Content, CultureInfo.InvariantCulture)
        let profile = column.Rule.AtModelYear ? model.Horizon.AtModelYears(value) : model[value]
        from step in model.Years.SelectMany(year => year.Steps.Take(profile.VariesByStep ? int.MaxValue : 1))
        select new ModelParameterRow
        {
            Table = table.Name,
            Row = (row.Item as NamedRow)?.Name ?? Value.Text(row.Index + 1),
            Column = cell.Name,
            Year = step.Year.Label,
            Step = profile.VariesByStep ? step.Number : 0,
            Value = profile[step],
        };

    public IEnumerable<ModelVariableRow> Variables
    {
        get
        {
            var reduced = program.Cost.Select((cost, j) => solution is { Duals: not null, Values: { } values } ? cost + 2 * (program.Square?[j] ?? 0) * values[j] : double.NaN).ToArray();
            for (var i = 0; i < solution.Duals?.Length; i++)
                program.Matrix.AddTo(reduced, i, -solution.Duals[i]);
            return reduced.Select((cost, j) => new ModelVariableRow
            {
                Family = program.ColumnLabels[j].Family,
                Owner = program.ColumnLabels[j].Owner,
                Year = program.ColumnLabels[j].Period,
                Step = StepOf(program.ColumnLabels.Slot[j]),
                Lower = program.Lower[j],
                Upper = program.Upper[j],
                Cost = program.Cost[j],
                Value = solution.Values?[j] ?? double.NaN,
                ReducedCost = cost,
            });
        }
    }

    public IEnumerable<ModelConstraintRow> Constraints => Enumerable.Range(0, program.RowCount).Select(i => new ModelConstraintRow
    {
        Family = program.RowLabels[i].Family,
        Owner = program.RowLabels[i].Owner,
        Year = program.RowLabels[i].Period,
        Step = StepOf(program.RowLabels.Slot[i]),
        Lower = program.RowLower[i],
        Upper = program.RowUpper[i],
        Value = solution.Values is { } values ? program.Matrix.Dot(i, values) : double.NaN,
        Dual = solution.Duals?[i] ?? double.NaN,
    });

    private int StepOf(int slot) => slot == Slot.None ? 0 : program.Slots[slot].Position + 1;
}
