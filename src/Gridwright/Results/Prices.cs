using Gridwright.Cases;
using Gridwright.Cases.Schema;
using Gridwright.Formulation;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>Turns the duals of one year's accounts into prices, and credits each party with the price of what it posted.</summary>
internal sealed class Prices(Reading reading, Year year, HourlyTables hourly, Earnings earnings, List<string> warnings)
{
    public List<ShadowPriceRow> ShadowPrices { get; } = [];

    /// <summary>The price of electricity, weighted by demand; NaN without any.</summary>
    public double MeanPrice { get; private set; }

    /// <summary>The demand for electricity in MWh.</summary>
    public double Demand { get; private set; }

    public void Read()
    {
        var nodePrices = new Dictionary<string, double[]>();
        foreach (var account in reading.Model.Balances)
        {
            var price = nodePrices[account.Owner.Name] = new double[year.Steps.Length];
            var value = Settle(account);
            foreach (var step in year.Steps)
                price[step] = step.Weight > 0 ? value[step] / step.Weight + 0.0 : double.NaN;
        }

        var demands = reading.Model.Operations.OfType<DemandOperation>().Where(demand => demand.Year == year).ToLookup(demand => reading.NodeOf(demand.Demand));
        var (paid, asked) = (0.0, 0.0);
        foreach (var (price, demand) in reading.Model.Index.Nodes.Where(node => node.Carrier == Node.Electricity)
            .SelectMany(node => demands[node.Name].Select(demand => (nodePrices[node.Name], demand))))
        {
            foreach (var step in year.Steps.Where(step => step.Weight > 0))
                (paid, asked) = (paid + step.Weight * demand.Asked[step] * price[step], asked + step.Weight * demand.Asked[step]);
        }

        (MeanPrice, Demand) = (paid / asked, asked);
        foreach (var network in Networks())
        {
            var energy = EnergyPrice(network, nodePrices, demands);
            hourly.NodePrices.AddRange(network.Select(node => new Track("", node, 1, nodePrices[node], energy)));
        }

        foreach (var account in reading.Model.Limits)
        {
            Settle(account);
            ReadBounds(account);
        }
    }

    /// <summary>Pays all that was posted to an account, and returns the yearly money that one MW earns in each step.</summary>
    private double[] Settle(Account account)
    {
        var (value, lump) = (new double[year.Steps.Length], 0.0);
        foreach (var row in RowsOf(account))
        {
            var dual = reading.Dual(row) / year.Factor;
            lump += dual;
            foreach (var step in row.Stretch.Steps)
            {
                if (step.Year == year && year.Owns(step))
                    value[step] = dual * account.WeightOf(step);
            }
        }

        foreach (var posting in account.In(year))
        {
            var trace = posting.Rate is null ? null : reading.Trace(year, posting.Rate);
            var earned = trace is null ? lump * account.WeightOf(year, posting.Once) * posting.Lump!.ValueAt(reading.Values) : 0;
            for (var t = 0; t < trace?.Length; t++)
                earned += value[t] == 0 ? 0 : value[t] * trace[t];
            foreach (var (party, share) in reading.SharesOf(posting.Party))
            {
                earnings.Earn(party, account.Owner, lump == 0 && trace is null ? 0 : share * earned);
                if (account.Owner is Node node && party is not Line)
                    hourly.Injections.Add(new Track(party.Name, node.Name, share, trace!));
            }
        }

        return value;
    }

    private IEnumerable<AccountRow> RowsOf(Account account) =>
        account.Rows.Where(row => row.Stretch.Steps[0].Year.Index <= year.Index && year.Index <= row.Stretch.Steps[^1].Year.Index);

    private void ReadBounds(Account account)
    {
        var (sum, broken, count) = (new Sum(), (Amount: 0.0, Where: ""), 0);
        var (kind, per) = (Column.SnakeCase(account.Owner.GetType().Name), Column.Word(account.Window));
        var quantity = account.Owner is Policy { Quantity: { } measured } policy
            ? $"{Column.Word(measured)} {(measured == Quantity.Emissions && policy.Substance.Length == 0 ? "co2" : policy.Substance)}".Trim()
            : "";
        foreach (var row in RowsOf(account).Where(row => row.Stretch.Steps[0].Year == year && year.Owns(row.Stretch.Steps[0])))
        {
            var (first, isMin) = (row.Stretch.Steps[0], double.IsFinite(row.Min));
            var (value, bound) = (account.Total(sum.Clear(), row.Stretch).ValueAt(reading.Values), isMin ? row.Min : row.Max);
            var breach = row.Breach is { } column ? reading.Clean(reading.Values[column.Index]) : 0;
            ShadowPrices.Add(new ShadowPriceRow
            {
                Year = year.Label,
                Limit = account.Owner.Name,
                Kind = kind,
                Quantity = quantity,
                Group = account.Group,
                Per = per,
                Period = account.Window == Window.Step ? first.Attribute("step") : row.Stretch.Name,
                Side = isMin ? "min" : "max",
                Bound = bound,
                Value = reading.Clean(value),
                Violation = breach,
                ShadowPrice = account.MoneyOf(first) == 0 ? double.NaN : (isMin ? 1 : -1) * reading.Dual(row) / account.MoneyOf(first) + 0.0,
            });
            if (breach > 1e4 * reading.Noise + 1e-7 * Math.Abs(bound) && ++count > 0 && breach > broken.Amount)
                broken = (breach, account.Window == Window.Step ? $" in {Misgivings.Describe(first)}"
                    : $" {row.Stretch.Name}{(year.Label > 0 ? $" in {year.Label}" : "")}".Replace("  ", " "));
        }

        if (count > 0)
            warnings.Add($"'{account.Owner.Name}'{(account.Group.Length > 0 ? $" for '{account.Group}'" : "")} is broken {(count > 1 ? $"{count} times, at most " : "")}by {Misgivings.Amount(broken.Amount)}{broken.Where.TrimEnd()}.");
    }

    /// <summary>The sets of nodes that lines join.</summary>
    private IEnumerable<string[]> Networks()
    {
        var parent = reading.Model.Index.Nodes.ToDictionary(node => node.Name, node => node.Name);
        string Root(string node)
        {
            for (; parent[node] != node; node = parent[node])
                parent[node] = parent[parent[node]];
            return node;
        }

        foreach (var line in reading.Model.Lines.Where(operation => operation.Year == year).Select(operation => operation.Line))
            parent[Root(line.From)] = Root(line.To);
        return reading.Model.Index.Nodes.Select(node => node.Name).GroupBy(Root).Select(network => network.ToArray());
    }

    private double[] EnergyPrice(string[] network, Dictionary<string, double[]> prices, ILookup<string, DemandOperation> demands)
    {
        var (paid, asked, plain) = (new double[year.Steps.Length], new double[year.Steps.Length], new double[year.Steps.Length]);
        foreach (var (node, price) in network.Select(node => (node, prices[node])))
        {
            foreach (var step in year.Steps)
                plain[step] += price[step] / network.Length;
            foreach (var demand in demands[node])
            {
                foreach (var step in year.Steps)
                    (paid[step], asked[step]) = (paid[step] + Math.Max(0, demand.Asked[step]) * price[step], asked[step] + Math.Max(0, demand.Asked[step]));
            }
        }

        return Array.ConvertAll(year.Steps, step => asked[step] > 0 ? paid[step] / asked[step] : plain[step]);
    }
}
