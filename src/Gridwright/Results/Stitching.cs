using System.Reflection;
using System.Text.RegularExpressions;

namespace Gridwright.Results;

/// <summary>Joins the tables of consecutive windows of one year.</summary>
internal static partial class Stitching
{
    /// <param name="parts">Each window's tables, with the number of its steps that come before its own, and the number of those.</param>
    public static YearResult Join(IReadOnlyList<(YearResult Tables, int Skipped, int Kept)> parts)
    {
        var (first, steps) = (parts[0].Tables, parts.Sum(part => part.Kept));
        var hourly = new HourlyTables(first.Year.Year, steps);
        foreach (var (kind, joined) in hourly.Kinds.Index())
        {
            var (tracks, start) = (new Dictionary<(string, string, int), Track>(), 0);
            foreach (var (tables, skipped, kept) in parts)
            {
                foreach (var (n, track) in tables.Hourly.Kinds[kind].GroupBy(track => (track.Asset, track.Place)).SelectMany(same => same.Index()))
                {
                    if (tracks.TryAdd((track.Asset, track.Place, n), track with { Share = 1, Columns = new double[track.Columns.Length][] }))
                        joined.Add(tracks[(track.Asset, track.Place, n)]);
                    for (var c = 0; c < track.Columns.Length; c++)
                    {
                        var column = tracks[(track.Asset, track.Place, n)].Columns[c] ??= new double[steps];
                        for (var t = 0; t < kept; t++)
                            column[start + t] = track[c, skipped + t];
                    }
                }

                start += kept;
            }
        }

        List<T> Added<T>(Func<YearResult, IEnumerable<T>> table) => Add(parts.SelectMany(part => table(part.Tables)));
        var asked = parts.Sum(part => part.Tables.Year.DemandMwh);
        var year = first.Year with
        {
            DemandMwh = asked,
            MeanPricePerMwh = parts.Where(part => part.Tables.Year.DemandMwh != 0).Sum(part => part.Tables.Year.DemandMwh * part.Tables.Year.MeanPricePerMwh) / asked,
            OperatingCost = parts.Sum(part => part.Tables.Year.OperatingCost),
        };
        return new YearResult(year, [.. parts.SelectMany(part => part.Tables.Steps.Skip(part.Skipped).Take(part.Kept))], hourly)
        {
            Capacity = first.Capacity,
            Energy = Added(tables => tables.Energy),
            Costs = Added(tables => tables.Costs),
            Emissions = Added(tables => tables.Emissions),
            ShadowPrices = [.. parts.SelectMany(part => part.Tables.ShadowPrices)],
            Profits = Added(tables => tables.Profits).ConvertAll(WithYearlyUplift),
            Welfare = Added(tables => tables.Welfare),
        };
    }

    /// <summary>Of the warnings that differ only from their first number on, the first stands for all.</summary>
    public static List<string> Join(IEnumerable<string> warnings) => [.. warnings.GroupBy(warning => Subject().Match(warning).Value)
        .Select(same => same.Count() == 1 ? same.First() : $"{same.First()} Later windows have {same.Count() - 1} more like it; see the tables by step.")];

    [GeneratedRegex(@"^(?:'[^']*'|[^\d'])*")]
    private static partial Regex Subject();

    /// <summary>What a plant gains in one window offsets what it loses in another, as in a year solved at once.</summary>
    private static ProfitRow WithYearlyUplift(ProfitRow row) =>
        row.Uplift > 0 ? row with { Uplift = Math.Max(0, row.OperatingCost - row.EnergyRevenue - row.ReserveRevenue - row.PolicyRevenue) } : row;

    /// <summary>Adds up the amounts of rows that agree in all other columns.</summary>
    private static List<T> Add<T>(IEnumerable<T> rows)
    {
        var columns = typeof(T).GetProperties().ToLookup(column => column.PropertyType == typeof(double));
        T Total(IEnumerable<T> same)
        {
            var total = same.First();
            foreach (PropertyInfo column in columns[true])
                column.SetValue(total, same.Sum(row => (double)column.GetValue(row)!));
            return total;
        }

        return [.. rows.GroupBy(row => string.Join('\0', columns[false].Select(column => column.GetValue(row)))).Select(Total)];
    }
}
