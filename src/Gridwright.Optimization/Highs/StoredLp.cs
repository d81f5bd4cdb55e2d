using static Gridwright.Optimization.Highs.HighsApi;

namespace Gridwright.Optimization.Highs;

/// <summary>The LP of a HiGHS instance in plain arrays, about a tenth of the instance's size. The arrays serve again and again.</summary>
internal sealed class StoredLp
{
    private double[] cost = [], lower = [], upper = [], rowLower = [], rowUpper = [], value = [];
    private int[] start = [], index = [];
    private int columns, rows, nonzeros;
    private double offset;

    /// <summary>Copies the LP out, and returns HiGHS's status.</summary>
    public int Take(HighsHandle highs)
    {
        (columns, rows, nonzeros) = (Highs_getNumCol(highs), Highs_getNumRow(highs), Highs_getNumNz(highs));
        return Highs_getLp(
            highs, ColumnWise, out _, out _, out _, out _, out offset, Fit(ref cost, columns), Fit(ref lower, columns), Fit(ref upper, columns),
            Fit(ref rowLower, rows), Fit(ref rowUpper, rows), Fit(ref start, columns), Fit(ref index, nonzeros), Fit(ref value, nonzeros), default);
    }

    /// <summary>Loads the LP, and returns HiGHS's status.</summary>
    public int Give(HighsHandle highs) =>
        Highs_passMip(highs, columns, rows, nonzeros, ColumnWise, Minimize, offset, cost, lower, upper, rowLower, rowUpper, start, index, value, default);

    private static T[] Fit<T>(ref T[] array, int length) => array = array.Length >= length ? array : new T[length + (array.Length > 0 ? length / 4 : 0)];
}
