using Gridwright.Cases;
using Gridwright.Formulation.Ledgers;
using Gridwright.Formulation.Measures;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// The parts of a reserve requirement that are no plain sum: the largest unit, a term's highest value of the day, and
/// root_factor · √(Σ term²). Where capacity is a decision the root is bounded by tangents, and falls short by at most options.root_tolerance.
/// </summary>
internal static class ReserveNeeds
{
    /// <summary>What a reserve's terms ask for in each of its areas.</summary>
    public static IEnumerable<(string Group, Posting Posting)> Of(Model model, Reserve reserve, Area area)
    {
        var roots = new List<(string Group, Posting Posting)>();
        foreach (var measure in Terms.Of(model.Index, reserve))
        {
            var postings = measure.Postings(model);
            if (measure.DayPeak || measure.InRoot)
                postings = [.. postings.GroupBy(entry => (entry.Group, entry.Posting.Year), entry => entry.Posting)
                    .Select(same => (same.Key.Group, Total(model, reserve, same.Key.Group, [.. same], measure)))];
            if (measure.InRoot)
                roots.AddRange(postings);
            foreach (var entry in measure.InRoot ? [] : postings)
                yield return entry;
        }

        foreach (var same in roots.GroupBy(entry => (entry.Group, entry.Posting.Year), entry => entry.Posting.Rate!))
            yield return (same.Key.Group, Root(model, reserve, same.Key.Group, same.Key.Year, [.. same]));
        var units = model.Case.Generators.Where(_ => reserve.LargestUnit != LargestUnit.None)
            .ToLookup(generator => area.GroupOf(model.Index, model.Index.Node(generator.Node)));
        foreach (var (group, year) in units.Where(group => group.Key is not null).SelectMany(group => model.Years.Select(year => (group, year))))
            yield return (group.Key!, Largest(model, reserve, group.Key!, year, group));
    }

    private static Label LabelOf(string family, Reserve reserve, string group, Year year) => new(family, $"{reserve.Name} {group}".TrimEnd(), year.Label);

    /// <summary>The postings as one; for a day peak, peak[day] ≥ that total in each step of the day.</summary>
    private static Posting Total(Model model, Reserve reserve, string group, Posting[] postings, Measure measure)
    {
        var year = postings[0].Year;
        Expression Rate(Step step)
        {
            Expression total = 0;
            foreach (var posting in postings)
            {
                total += posting.Rate?.Invoke(step) ?? posting.Lump!.Constant;
                foreach (var (column, coefficient) in posting.Lump is null ? [] : posting.Lump.Terms)
                    total += coefficient * new Variable(column);
            }

            return total;
        }

        if (!measure.DayPeak)
            return new Posting(new Sole(reserve), year, Rate);
        var (peaks, label) = (new Expression[year.Steps.Length], LabelOf("day peak", reserve, group, year));
        foreach (var steps in year.Stretches(Window.Day).Select(day => day.Steps))
        {
            Expression[] rates = [.. steps.Select(Rate)];
            var known = measure.Quantity == Quantity.Available || Array.TrueForAll(rates, rate => rate.IsConstant) ? Highest(rates) : null;
            var peak = known ?? model.Program.AddVariable(label, steps[0].Slot, 0, double.PositiveInfinity);
            foreach (var (i, step) in steps.Index())
            {
                peaks[step] = peak;
                if (known is null)
                    model.Program.Require(label, step.Slot, peak >= rates[i]);
            }
        }

        return new Posting(new Sole(reserve), year, step => peaks[step]);
    }

    /// <summary>The sum of capacities that is at least every other one whatever is built; null if there is none.</summary>
    private static Expression? Highest(Expression[] rates)
    {
        var top = rates.MaxBy(rate => rate.Constant + rate.Terms.ToArray().Sum(term => term.Coefficient));
        var byColumn = new Dictionary<int, double>();
        bool IsNeverNegative(Expression lead)
        {
            byColumn.Clear();
            foreach (var (column, coefficient) in lead.Terms)
                byColumn[column] = byColumn.GetValueOrDefault(column) + coefficient;
            return lead.Constant >= 0 && byColumn.Values.All(total => total >= -1e-12);
        }

        return Array.TrueForAll(rates, rate => IsNeverNegative(top - rate)) ? top : (Expression?)null;
    }

    /// <summary>Given terms are combined exactly; each other one joins by norm ≥ cos θ · norm before + sin θ · term, for a fan of angles.</summary>
    private static Posting Root(Model model, Reserve reserve, string group, Year year, Rate[] terms)
    {
        var (label, norms) = (LabelOf("root of squares", reserve, group, year), new Expression[year.Steps.Length]);
        foreach (var step in year.Steps)
            norms[step] = Math.Sqrt(terms.Select(term => term(step)).Where(term => term.IsConstant).Sum(term => term.Constant * term.Constant));
        var fan = (int)Math.Ceiling(Math.PI / 4 / Math.Acos(1 - model.Case.Options.RootTolerance / terms.Length));
        foreach (var (term, step) in terms.SelectMany(term => year.Steps.Select(step => (Value: term(step), step))).Where(each => !each.Value.IsConstant))
        {
            var norm = model.Program.AddVariable(label, step.Slot, 0, double.PositiveInfinity);

            // A term that can be negative needs the other half of the fan too.
            var mayBeNegative = term.Constant < 0 || Array.Exists(term.Terms.ToArray(), each => each.Coefficient < 0);
            for (var k = mayBeNegative ? -fan : 0; k <= fan; k++)
                model.Program.Require(label, step.Slot, norm >= double.CosPi(0.5 * k / fan) * norms[step] + double.SinPi(0.5 * k / fan) * term);
            norms[step] = norm;
        }

        return new Posting(new Sole(reserve), year, step => reserve.RootFactor * norms[step]);
    }

    /// <summary>largest ≥ unit size · present, where present is 1 for a plant that has any capacity.</summary>
    private static Posting Largest(Model model, Reserve reserve, string group, Year year, IEnumerable<Generator> generators)
    {
        var units = (from generator in generators
                     let stock = model.Power[generator.Name]
                     let capacity = stock.InService[year.Index]
                     where generator.UnitSizeMw is not null || generator.Commitment == CommitmentPeriod.Step
                     let most = Math.Max(stock.Given[year.Index], generator.Status == AssetStatus.Candidate ? model[generator.MaxCapacityMw][year] : 0)
                     where capacity is not { IsConstant: true, Constant: 0 }
                         || (reserve.LargestUnit == LargestUnit.Candidate && stock.Exists[year.Index] && most > 0)
                     select (Size: generator.UnitSizeMw ?? capacity.Constant, Capacity: capacity, Most: most, generator.Name)).ToList();
        var certain = units.Where(unit => reserve.LargestUnit == LargestUnit.Candidate || unit.Capacity.IsConstant).Select(unit => unit.Size).DefaultIfEmpty().Max();
        var label = LabelOf("largest unit", reserve, group, year);
        var largest = model.Decide(label, certain, units.Select(unit => unit.Size).DefaultIfEmpty().Max());
        foreach (var (size, capacity, most, name) in units.Where(unit => unit.Size > certain))
        {
            var present = most <= size ? capacity / size : model.Decide(label with { Family = $"presence of {name}" }, 0, 1, model.Whole);
            model.Program.Require(label, Slot.None, capacity <= Math.Max(most, size) * present);
            model.Program.Require(label, Slot.None, largest >= size * present);
        }

        return new Posting(new Sole(reserve), year, _ => largest);
    }
}
