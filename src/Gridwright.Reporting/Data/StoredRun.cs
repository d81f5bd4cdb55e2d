using System.Text.Json;
using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formats.Output;
using Gridwright.Results;

namespace Gridwright.Reporting.Data;

/// <summary>Reads a result folder back into the shape that a result has in memory. Tables that the report does not show are not opened.</summary>
internal sealed class StoredRun(string folder, ProblemList problems)
{
    private readonly Dictionary<int, (int Steps, HourlyTables Tables)> years = [];
    private HashSet<string>? names;
    private bool isWhole = true;

    /// <summary>The summary and the tables; null, with errors, if the folder is no result or is damaged.</summary>
    public static (JsonElement Summary, RunTables Tables)? Read(string folder, ProblemList problems)
    {
        if (SummaryFile.Read(folder) is not { } summary)
        {
            var what = Directory.Exists(folder) ? $"The folder has no {SummaryFile.Name} from a run." : "There is no such folder.";
            problems.Error(new Origin(folder), "", $"{what} Name a folder that 'gridwright run' wrote.");
            return null;
        }

        bool Has(string name, JsonValueKind kind) => summary.TryGetProperty(name, out var value) && value.ValueKind == kind;
        if (!Has("format", JsonValueKind.Number) || summary.GetProperty("format").GetDouble() != SummaryFile.Format
            || !Has("audit", JsonValueKind.Object) || !Has("size", JsonValueKind.Object) || !Has("seconds", JsonValueKind.Object)
            || !Has("warnings", JsonValueKind.Array) || !Has("status", JsonValueKind.String))
        {
            problems.Error(new Origin(Path.Combine(folder, SummaryFile.Name)), "", $"This is not a summary of format {SummaryFile.Format}. Run the case again.");
            return null;
        }

        var run = new StoredRun(folder, problems);
        var tables = Has("objective", JsonValueKind.Number) ? run.ReadPlan() : new RunTables { Rounds = run.Rounds(), Hourly = run.HourlyOf };
        return run.isWhole ? (summary, tables) : null;
    }

    /// <summary>The shortest ends of the paths that tell them apart.</summary>
    public static IEnumerable<string> NamesOf(IEnumerable<string> folders)
    {
        var paths = folders.Select(folder => Path.GetFullPath(folder).Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries)).ToList();
        static string End(string[] path, int parts) => string.Join('/', path.TakeLast(parts));
        return paths.Select(path => End(path, Enumerable.Range(1, path.Length)
            .FirstOrDefault(parts => paths.TrueForAll(other => other.SequenceEqual(path) || End(other, parts) != End(path, parts)), path.Length)));
    }

    private HourlyTables HourlyOf(int year) => years[year].Tables;

    private RunTables ReadPlan()
    {
        var (nodes, assets) = (Rows<NodeRow>("node carrier region x y"), Rows<AssetRow>("asset kind technology node to_node fuel"));
        names = isWhole ? [.. nodes.Select(row => row.Node), .. assets.Select(row => row.Asset)] : null;
        var tables = new RunTables
        {
            Years = Rows<YearRow>("year weight_years discount_factor mean_price_per_mwh").DistinctBy(row => row.Year).OrderBy(row => row.Year).ToList(),
            Steps = Rows<StepRow>("year step sequence season time duration_h weight_h").OrderBy(row => row.Year).ThenBy(row => row.Step).ToList(),
            Nodes = nodes,
            Assets = assets,
            Capacity = Rows<CapacityRow>("year asset kind capacity_mw built_mw retired_mw energy_mwh"),
            Energy = Rows<EnergyRow>("year asset kind output_mwh input_mwh congested_h"),
            Costs = Rows<CostRow>("year category asset cost_per_year present_value"),
            Emissions = Rows<EmissionRow>("year pollutant asset emitted_t captured_t"),
            ShadowPrices = Rows<ShadowPriceRow>("year limit kind quantity group per period side bound value violation shadow_price"),
            Profits = Rows<ProfitRow>("year asset kind energy_revenue reserve_revenue capacity_revenue policy_revenue operating_cost fixed_cost investment_cost profit"),
            Welfare = Rows<WelfareRow>("year consumer_surplus producer_profit congestion_rent trade_surplus government_revenue total_welfare"),
            Verification = File.Exists(Path.Combine(folder, "verification.csv")) ? Rows<VerificationRow>("year measure reduced full_year") : [],
            Rounds = Rounds(),
            Hourly = HourlyOf,
        };
        foreach (var (year, steps) in tables.Steps.CountBy(step => step.Year))
            years[year] = (steps, new HourlyTables(year, steps));
        if (isWhole && (years.Count == 0 || !tables.Years.Select(row => row.Year).SequenceEqual(years.Keys)))
        {
            problems.Error(new Origin(Path.Combine(folder, "years.csv")), "", "It and steps.csv must list the same years, and at least one. Run the case again.");
            isWhole = false;
        }

        if (!isWhole)
            return tables;
        Tracks("dispatch", hourly => hourly.Injections, "asset", "node", "power_mw");
        Tracks("storage", hourly => hourly.Stores, "asset", null, "charge_mw", "discharge_mw", "level_mwh");
        Tracks("flows", hourly => hourly.Lines, "asset", null, "flow_mw", "loss_mw");
        Tracks("prices", hourly => hourly.NodePrices, "node", "node", "price_per_mwh");
        Tracks("curtailment", hourly => hourly.Curtailed, "asset", "node", "curtailed_mw");
        Tracks("lost_load", hourly => hourly.Unserved, "asset", "node", "lost_load_mw");
        return tables;
    }

    /// <summary>A name that was changed, as by saving in another encoding, would otherwise drop out of the totals unseen.</summary>
    private void RequireKnown(ResultCsv csv, int column)
    {
        if (names?.Contains(csv.Text(column)) == false)
            throw csv.Fault(column, "is not in assets.csv or nodes.csv");
    }

    private List<RoundRow> Rounds() => Rows<RoundRow>("round stage bound cost gap seconds");

    /// <summary>Reads only the columns that the report uses, so that a result stays readable when later versions add others.</summary>
    private List<T> Rows<T>(string used)
        where T : new()
    {
        var (table, rows) = (ResultTable.All.First(table => table.Property.PropertyType == typeof(IEnumerable<T>)), new List<T>());
        var titles = used.Split(' ');

        // A cost may also be a policy's or a reserve's.
        var asset = typeof(T) == typeof(CostRow) ? -1 : Array.IndexOf(titles, "asset");
        var columns = Array.ConvertAll(titles, name => table.Columns.First(column => Column.SnakeCase(column.Name) == name));
        isWhole &= ResultCsv.Read(Path.Combine(folder, $"{table.Name}.csv"), titles, problems, csv =>
        {
            if (asset >= 0)
                RequireKnown(csv, asset);
            var row = new T();
            for (var i = 0; i < columns.Length; i++)
            {
                var type = columns[i].PropertyType;
                columns[i].SetValue(row, type == typeof(string) ? csv.Text(i) : type == typeof(int) ? csv.Whole(i) : (object)csv.Number(i));
            }

            rows.Add(row);
        });
        return rows;
    }

    /// <summary>Gathers a table by step into one track for each year, owner and place. Rows may come in any order.</summary>
    private void Tracks(string table, Func<HourlyTables, List<Track>> list, string owner, string? place, params string[] numbers)
    {
        var tracks = new Dictionary<(int Year, string Owner, string Place), Track>();
        var (last, track) = ((-1, "", ""), default(Track));
        isWhole &= ResultCsv.Read(Path.Combine(folder, $"{table}.csv"), ["year", "step", owner, place ?? owner, .. numbers], problems, csv =>
        {
            var key = (Year: csv.Whole(0), Owner: csv.Text(2), Place: csv.Text(3));
            if (key != last && !tracks.TryGetValue(last = key, out track))
            {
                RequireKnown(csv, 2);
                RequireKnown(csv, 3);
                var (steps, hourly) = years.TryGetValue(key.Year, out var year) ? year : throw csv.Fault(0, "is not a year of steps.csv");
                list(hourly).Add(tracks[key] = track = new Track(key.Owner, key.Place, 1, Array.ConvertAll(numbers, _ => new double[steps])));
            }

            var step = csv.Whole(1) - 1;
            if (step < 0 || step >= track!.Columns[0].Length)
                throw csv.Fault(1, "is not a step of steps.csv");
            for (var i = 0; i < numbers.Length; i++)
                track.Columns[i][step] += csv.Number(4 + i);
        });
    }
}
