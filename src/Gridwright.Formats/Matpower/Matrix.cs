using Gridwright.Cases;

namespace Gridwright.Formats.Matpower;

/// <summary>One row of a matrix, and where it stands in the file.</summary>
/// <param name="Origin">The line on which it begins.</param>
/// <param name="Number">Its place in the matrix, from 1.</param>
/// <param name="Cells">Its numbers.</param>
internal sealed record MatrixRow(Origin Origin, int Number, double[] Cells)
{
    /// <summary>A cell by MATPOWER's column number, from 1; 0 beyond the end of the row.</summary>
    public double this[int column] => column <= Cells.Length ? Cells[column - 1] : 0;
}

/// <summary>The numbers assigned to one field of a case. A scalar is a matrix of one cell.</summary>
internal sealed record Matrix(string Field, Origin Origin, IReadOnlyList<MatrixRow> Rows)
{
    /// <summary>Whether every row has the columns that are needed, and numbers in those that are read.</summary>
    /// <param name="faults">Takes what is wrong.</param>
    /// <param name="width">The least number of columns.</param>
    /// <param name="finite">The columns that must hold finite numbers.</param>
    /// <param name="limits">The columns that may also hold Inf.</param>
    public bool Check(Faults faults, int width, int[] finite, int[] limits)
    {
        var before = faults.Count;
        foreach (var row in Rows)
        {
            if (row.Cells.Length < width)
                faults.Add(row.Origin, "", $"A row of {Field} needs at least {width} numbers, and this one has {row.Cells.Length}. Complete it.");
            foreach (var column in finite.Where(column => !double.IsFinite(row[column])).Concat(limits.Where(column => double.IsNaN(row[column]))))
                faults.Add(row.Origin, $"{column}", $"{Value.Text(row[column])} is not allowed in this column of {Field}. Give a finite number.");
        }

        // A number left out moves the rest of its row into the wrong columns.
        if (faults.Count == before && Rows.FirstOrDefault(row => row.Cells.Length != Rows[0].Cells.Length) is { } odd)
            faults.Warn(odd.Origin, "", $"This row of {Field} has {odd.Cells.Length} numbers and the first has {Rows[0].Cells.Length}. Check that none is missing.");
        return faults.Count == before;
    }
}

/// <summary>The problems of one file. A file that is wrong throughout is not listed to its end.</summary>
internal sealed class Faults(ProblemList problems)
{
    private const int Most = 20;

    public int Count { get; private set; }

    public void Add(Origin origin, string column, string message)
    {
        if (++Count <= Most)
            problems.Error(origin, column, message);
        else
            problems.Error(origin with { Line = 0 }, "", $"Only the first {Most} errors in this file are shown.");
    }

    public void Warn(Origin origin, string column, string message) => problems.Warn(origin, column, message);
}
