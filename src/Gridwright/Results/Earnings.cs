using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Formulation.Ledgers;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>The books of one year: what each party earned and spent, and from that its profit and the split of welfare.</summary>
internal sealed class Earnings(Reading reading, Year year)
{
    private readonly Dictionary<NamedRow, Books> books = new(ReferenceEqualityComparer.Instance);
    private double consumersPay, governmentGets, realCost;

    public double OperatingCost { get; private set; }

    /// <summary>A party is paid by an account. What reserves pay out, consumers pay in; what policies pay out, the government does.</summary>
    public void Earn(NamedRow party, NamedRow account, double amount)
    {
        var own = Of(party);
        if (account is Node)
            own.Energy += amount;
        else if (account is Policy)
            (own.Policy, governmentGets) = (own.Policy + amount, governmentGets - amount);
        else if (account is Reserve)
            (own.Reserve, consumersPay) = (own.Reserve + amount, consumersPay + amount);
        else
            (own.Capacity, consumersPay) = (own.Capacity + amount, consumersPay + amount);
    }

    public void Spend(NamedRow party, CostEntry entry, double amount)
    {
        OperatingCost += entry.IsOperating ? amount : 0;
        if (entry.Policy is { } policy)
        {
            Earn(party, policy, -amount);
            return;
        }

        var own = Of(party);
        realCost += amount;
        if (entry.Category is CostCategory.Investment or CostCategory.Transmission)
            own.Investment += amount;
        else if (entry.Category is CostCategory.FixedOm or CostCategory.LifeExtension)
            own.Fixed += amount;
        else
            own.Operating += amount;
    }

    public List<ProfitRow> Profits() =>
    [
        .. from component in reading.Model.Index.Components
           where component is not Demand && books.ContainsKey(component)
           let own = books[component]
           select new ProfitRow
           {
               Year = year.Label,
               Asset = component.Name,
               Kind = component.Kind,
               Technology = component.Technology,
               Node = reading.NodeOf(component),
               EnergyRevenue = own.Energy,
               ReserveRevenue = own.Reserve,
               CapacityRevenue = own.Capacity,
               PolicyRevenue = own.Policy,
               OperatingCost = own.Operating,
               FixedCost = own.Fixed,
               InvestmentCost = own.Investment,
               Profit = own.Profit,
               Uplift = component is Plant { Commitment: not CommitmentPeriod.None } ? Math.Max(0, own.Operating - own.Energy - own.Reserve - own.Policy) : 0,
           },
    ];

    public WelfareRow Welfare()
    {
        double Profit(Func<NamedRow, bool> of) => books.Where(entry => of(entry.Key)).Sum(entry => entry.Value.Profit);
        var worth = reading.Model.Operations.OfType<DemandOperation>().Where(demand => demand.Year == year && demand.Worth is not null)
            .Sum(demand => year.Steps.Sum(step => step.Weight * demand.Worth!(step)));
        return new WelfareRow
        {
            Year = year.Label,
            ConsumerSurplus = worth + Profit(party => party is Demand or Reserve or ReserveMargin) - consumersPay,
            ProducerProfit = Profit(party => party is Plant or Node),
            CongestionRent = Profit(party => party is Line),
            TradeSurplus = Profit(party => party is Market),
            GovernmentRevenue = governmentGets + Profit(party => party is Policy),
            TotalWelfare = worth - realCost,
        };
    }

    private Books Of(NamedRow party) => books.TryGetValue(party, out var own) ? own : books[party] = new Books();

    private sealed class Books
    {
        public double Energy { get; set; }

        public double Reserve { get; set; }

        public double Capacity { get; set; }

        public double Policy { get; set; }

        public double Operating { get; set; }

        public double Fixed { get; set; }

        public double Investment { get; set; }

        public double Profit => Energy + Reserve + Capacity + Policy - Operating - Fixed - Investment;
    }
}
