using System.Globalization;

namespace Gridwright.Optimization.Programs;

/// <summary>
/// Writes a program in free MPS format, in the user's units. HiGHS's own writer rounds to ten digits and needs every
/// name in memory at once.
/// </summary>
internal static class MpsWriter
{
    private const int LongestName = 200;

    public static void Write(MathProgram program, TextWriter writer)
    {
        string Column(int j) => Name('x', j, program.ColumnName(j));
        string Row(int i) => Name('r', i, program.RowName(i));
        void Line(string head, double number) => writer.Write(string.Create(CultureInfo.InvariantCulture, $" {head} {number:R}\n"));
        var (rowLower, rowUpper) = (program.RowLower, program.RowUpper);

        writer.Write("NAME gridwright\nROWS\n N cost\n");
        for (var i = 0; i < program.RowCount; i++)
        {
            var sense = rowLower[i] == rowUpper[i] ? 'E' : double.IsFinite(rowLower[i]) ? 'G' : double.IsFinite(rowUpper[i]) ? 'L' : 'N';
            writer.Write($" {sense} {Row(i)}\n");
        }

        writer.Write("COLUMNS\n");
        var columns = program.Matrix.Transpose();
        for (var j = 0; j < program.ColumnCount; j++)
        {
            var (name, integer) = (Column(j), program.Kind[j] == ColumnKind.Integer);
            writer.Write(integer ? " marker 'MARKER' 'INTORG'\n" : "");
            Line($"{name} cost", program.Cost[j]);
            for (var k = columns.Start[j]; k < columns.Start[j + 1]; k++)
                Line($"{name} {Row(columns.Index[k])}", columns.Value[k]);
            writer.Write(integer ? " marker 'MARKER' 'INTEND'\n" : "");
        }

        writer.Write("RHS\n");
        Line("rhs cost", -program.Offset);
        for (var i = 0; i < program.RowCount; i++)
        {
            var side = double.IsFinite(rowLower[i]) ? rowLower[i] : rowUpper[i];
            if (side != 0 && double.IsFinite(side))
                Line($"rhs {Row(i)}", side);
        }

        writer.Write("RANGES\n");
        for (var i = 0; i < program.RowCount; i++)
        {
            if (rowUpper[i] - rowLower[i] is > 0 and < double.PositiveInfinity and var range)
                Line($"range {Row(i)}", range);
        }

        writer.Write("BOUNDS\n");
        for (var j = 0; j < program.ColumnCount; j++)
        {
            if (double.IsNegativeInfinity(program.Lower[j]))
                writer.Write($" MI bound {Column(j)}\n");
            else if (program.Lower[j] != 0)
                Line($"LO bound {Column(j)}", program.Lower[j]);
            if (double.IsFinite(program.Upper[j]))
                Line($"UP bound {Column(j)}", program.Upper[j]);
            else if (program.Kind[j] == ColumnKind.Integer)
                writer.Write($" PL bound {Column(j)}\n");
        }

        if (program.Square is { } square)
        {
            writer.Write("QUADOBJ\n");
            foreach (var j in Enumerable.Range(0, program.ColumnCount).Where(j => square[j] != 0))
                Line($"{Column(j)} {Column(j)}", 2 * square[j]);
        }

        writer.Write("ENDATA\n");
    }

    /// <summary>The index keeps names unique after their spaces and foreign letters are replaced.</summary>
    private static string Name(char prefix, int index, string name) => string.Create(
        CultureInfo.InvariantCulture,
        $"{prefix}{index}_{new string([.. name.Replace(", ", ",", StringComparison.Ordinal).Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) || c is '[' or ']' or ',' ? c : '_')])}");
}
