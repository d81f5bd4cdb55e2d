namespace Gridwright.Optimization.Programs;

/// <summary>A column that moves one row: by how much for each unit, and at what cost.</summary>
internal readonly record struct SlackColumn(int Row, double Sign, double Cost, double Max = double.PositiveInfinity);

/// <summary>Programs made from other programs.</summary>
internal static class ProgramEdits
{
    /// <summary>Some rows over some columns, with every other column held at a value.</summary>
    public static MathProgram Part(this MathProgram program, int[] columns, int[] rows, double[] held)
    {
        var place = columns.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var (matrix, shifts) = (new SparseRows(), new double[rows.Length]);
        for (var r = 0; r < rows.Length; r++)
        {
            for (var k = program.Matrix.Start[rows[r]]; k < program.Matrix.Start[rows[r] + 1]; k++)
            {
                if (place.TryGetValue(program.Matrix.Index[k], out var c))
                    matrix.Add(c, program.Matrix.Value[k]);
                else
                    shifts[r] += program.Matrix.Value[k] * held[program.Matrix.Index[k]];
            }

            matrix.EndRow();
        }

        T[] Of<T>(T[] all) => Array.ConvertAll(columns, j => all[j]);
        return program with
        {
            Cost = Of(program.Cost),
            Square = program.Square is null ? null : Of(program.Square),
            Lower = Of(program.Lower),
            Upper = Of(program.Upper),
            Kind = Of(program.Kind),
            Matrix = matrix.ToMatrix(columns.Length),
            RowLower = [.. rows.Select((i, r) => program.RowLower[i] - shifts[r])],
            RowUpper = [.. rows.Select((i, r) => program.RowUpper[i] - shifts[r])],
            Offset = 0,
            ColumnLabels = program.ColumnLabels.Select(columns),
            RowLabels = program.RowLabels.Select(rows),
        };
    }

    /// <summary>The program with further columns after its own, each in the slot of its row.</summary>
    public static MathProgram WithSlack(this MathProgram program, IReadOnlyList<SlackColumn> slacks)
    {
        var (byRow, matrix, labels) = (Enumerable.Range(0, slacks.Count).ToLookup(s => slacks[s].Row), new SparseRows(), program.ColumnLabels);
        for (var i = 0; i < program.RowCount; i++)
        {
            for (var k = program.Matrix.Start[i]; k < program.Matrix.Start[i + 1]; k++)
                matrix.Add(program.Matrix.Index[k], program.Matrix.Value[k]);
            foreach (var s in byRow[i])
                matrix.Add(program.ColumnCount + s, slacks[s].Sign);
            matrix.EndRow();
        }

        return slacks.Count == 0 ? program : program with
        {
            Cost = [.. program.Cost, .. slacks.Select(slack => slack.Cost)],
            Square = program.Square is null ? null : [.. program.Square, .. new double[slacks.Count]],
            Lower = [.. program.Lower, .. new double[slacks.Count]],
            Upper = [.. program.Upper, .. slacks.Select(slack => slack.Max)],
            Kind = [.. program.Kind, .. new ColumnKind[slacks.Count]],
            Matrix = matrix.ToMatrix(program.ColumnCount + slacks.Count),
            ColumnLabels = new Labels([.. labels.RunStart, program.ColumnCount], [.. labels.Runs, Labels.Unnamed], [.. labels.Slot, .. slacks.Select(slack => program.RowLabels.Slot[slack.Row])]),
        };
    }

    /// <summary>The slack that lets a row be broken on each side that it has.</summary>
    public static IEnumerable<SlackColumn> Breaches(this MathProgram program, int row, double cost)
    {
        if (double.IsFinite(program.RowLower[row]))
            yield return new SlackColumn(row, 1, cost);
        if (double.IsFinite(program.RowUpper[row]))
            yield return new SlackColumn(row, -1, cost);
    }

    /// <summary>For each column or row of one program, the one of another with the same label and slot; −1 if there is none.</summary>
    /// <param name="wanted">The labels of the first program.</param>
    /// <param name="known">The labels of the other.</param>
    /// <param name="shift">What to add to a slot of the first to get that of the other.</param>
    public static int[] Match(Labels wanted, Labels known, int shift)
    {
        static IEnumerable<((Label, int, int) Key, int Index)> Keys(Labels labels, int shift)
        {
            var seen = new Dictionary<(Label, int), int>();
            for (var index = 0; index < labels.Slot.Length; index++)
            {
                var key = (labels[index], labels.Slot[index] == Slot.None ? int.MinValue : labels.Slot[index] + shift);
                yield return ((key.Item1, key.Item2, seen[key] = seen.GetValueOrDefault(key) + 1), index);
            }
        }

        var found = Keys(known, 0).ToDictionary(entry => entry.Key, entry => entry.Index);
        return [.. Keys(wanted, shift).Select(entry => found.GetValueOrDefault(entry.Key, -1))];
    }
}
