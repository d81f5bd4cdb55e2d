using System.Runtime.CompilerServices;
using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation;

/// <summary>What the constraint families share while they write a program, and what results are read from afterwards.</summary>
internal sealed class Model
{
    private readonly Dictionary<string, Account> balances;

    /// <param name="case">A checked case.</param>
    /// <param name="horizon">Its horizon.</param>
    /// <param name="years">The consecutive years in view, if not all.</param>
    public Model(Case @case, Horizon horizon, IReadOnlyList<Year>? years = null)
    {
        (Case, Horizon, Index) = (@case, horizon, new CaseIndex(@case));
        Years = years ?? horizon.Years;
        Program = new ProgramBuilder(horizon.Slots()) { FirstOpenPeriod = Years[0].Index > 0 ? Years[0].Label : 0 };
        Costs = new CostLedger(Program);
        Balances = [.. Index.Nodes.Select(node => new Account(node, "balance", "", node.Balance))];
        balances = Balances.ToDictionary(account => account.Owner.Name);
    }

    public Case Case { get; }

    public CaseIndex Index { get; }

    public Horizon Horizon { get; }

    /// <summary>The years whose operation is in this program.</summary>
    public IReadOnlyList<Year> Years { get; }

    public ProgramBuilder Program { get; }

    public CostLedger Costs { get; }

    /// <summary>Each node's balance.</summary>
    public IReadOnlyList<Account> Balances { get; }

    /// <summary>The accounts of policies, reserves and margins.</summary>
    public List<Account> Limits { get; } = [];

    /// <summary>Each asset's power, by its name.</summary>
    public Dictionary<string, Stock> Power { get; } = [];

    /// <summary>The energy of each store that has no fixed duration, by its name.</summary>
    public Dictionary<string, Stock> Energy { get; } = [];

    public List<Operation> Operations { get; } = [];

    public IEnumerable<PlantOperation> Plants => Operations.OfType<PlantOperation>();

    public IEnumerable<StoreOperation> Stores => Operations.OfType<StoreOperation>();

    public IEnumerable<LineOperation> Lines => Operations.OfType<LineOperation>();

    /// <summary>The multiplier that learning puts on an asset's investment costs in a year of building.</summary>
    public Func<Asset, Year, double> Learnt { get; init; } = (_, _) => 1;

    /// <summary>The decisions on capacity in the years before those in view.</summary>
    public IReadOnlyDictionary<Label, double>? Past { get; init; }

    /// <summary>Whether yearly costs of capacity are in this program; of the slices of a year, only the first has them.</summary>
    public bool ChargesCapacity { get; init; } = true;

    /// <summary>The years whose capacity is in this program: those in view, and those before them.</summary>
    public IReadOnlyList<Year> YearsSoFar => [.. Horizon.Years.Take(Years[^1].Index + 1)];

    public bool Invests => Case.Planning.Mode == PlanningMode.Expansion;

    /// <summary>The kind of a column that should be a whole number.</summary>
    public ColumnKind Whole => Case.Options.Integers ? ColumnKind.Integer : ColumnKind.Continuous;

    public Profile this[Value value] => Horizon[value];

    public Account BalanceOf(string node) => balances[Index.Node(node).Name];

    /// <summary>Adds what an operation gives to a node; what it takes is negative.</summary>
    public void Inject(Operation operation, string node, Rate power) => BalanceOf(node).Post(operation.Posting(power));

    /// <summary>One column for each step of the operation's year.</summary>
    public VariableRange Columns(Operation operation, string family, double min = 0, ColumnKind kind = ColumnKind.Continuous) =>
        Program.AddVariables(operation.Label(family), operation.Year.FirstSlot, operation.Year.Steps.Length, min, double.PositiveInfinity, kind);

    /// <summary>States a constraint for each step of the operation's year.</summary>
    public void EachStep(Operation operation, string family, Func<Step, Constraint> constraint)
    {
        var label = operation.Label(family);
        foreach (var step in operation.Year.Steps)
            Program.Require(label, step.Slot, constraint(step));
    }

    /// <summary>States columns[t] ≤ factor · share[t] · capacity.</summary>
    public void AtMost(Operation operation, string family, VariableRange columns, Profile share, double factor = 1) =>
        Limit(operation, family, columns, share, factor, isUpper: true);

    /// <summary>States columns[t] ≥ factor · share[t] · capacity.</summary>
    public void AtLeast(Operation operation, string family, VariableRange columns, Profile share, double factor = 1) =>
        Limit(operation, family, columns, share, factor, isUpper: false);

    /// <summary>A decision on capacity, which belongs to no step.</summary>
    public Expression Decide(Label label, double min, double max, ColumnKind kind = ColumnKind.Continuous) =>
        min == max ? min : label.Period < Program.FirstOpenPeriod ? Past![label] : Program.AddVariable(label, Slot.None, min, max, kind);

    /// <summary>A sum of decisions as a number or one column, so that the rows of every step stay short.</summary>
    public Expression Condense(Label label, Sum sum)
    {
        if (sum.Terms.Length <= 1 || double.IsInfinity(sum.Constant))
            return sum.Constant + (sum.Terms is [var only] ? only.Coefficient * new Variable(only.Column) : default);
        var total = Program.AddVariable(label, Slot.None, 0, double.PositiveInfinity);
        Program.Require(label, Slot.None, 0, sum.Add(-1, total), 0);
        return total;
    }

    /// <summary>The given years cut into windows.</summary>
    public static IEnumerable<Stretch> Stretches(IEnumerable<Year> years, Window window) => window == Window.Horizon
        ? new[] { new Stretch("", years.SelectMany(year => year.Steps).ToArray()) }.Where(stretch => stretch.Steps.Count > 0)
        : years.SelectMany(year => year.Stretches(window));

    public Expression EnergyOf(Storage store, Year year) =>
        store.DurationH is { } hours ? hours * Power[store.Name].InService[year.Index] : Energy[store.Name].InService[year.Index];

    /// <summary>Against a given capacity these are mere bounds, and most of a large model's constraints, so they skip the expressions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Limit(Operation operation, string family, VariableRange columns, Profile share, double factor, bool isUpper)
    {
        var (label, capacity) = (operation.Label(family), operation.Capacity);
        if (!capacity.IsConstant)
        {
            EachStep(operation, family, isUpper
                ? step => columns[step] <= factor * share[step] * operation.Capacity
                : step => columns[step] >= factor * share[step] * operation.Capacity);
            return;
        }

        foreach (var step in operation.Year.Steps)
        {
            // Zero times an unlimited capacity is zero, and no bound is −0.
            var part = factor * share[step];
            var bound = part == 0 ? 0 : 0 + part * capacity.Constant;
            Program.Require(label, step.Slot, isUpper ? double.NegativeInfinity : bound, columns[step], isUpper ? bound : double.PositiveInfinity);
        }
    }
}
