using Gridwright.Cases;

namespace Gridwright.Formats.E4st;

/// <summary>
/// Gathers the policies that mods become. Filters are worked out while reading, and the result is written into tags, so a
/// converted case shows on each asset what applies to it.
/// </summary>
internal sealed class Rules(Study study)
{
    public List<Policy> Policies { get; } = [];

    public List<ExtraTerm> Terms { get; } = [];

    /// <summary>Adds a policy on the sum of some terms. A price on nothing is dropped; a bound on nothing may still be impossible to meet.</summary>
    public void Add(Origin origin, string name, Policy policy, IEnumerable<ExtraTerm> terms)
    {
        var all = terms.ToList();
        if (all.Count == 0 && policy.Price is not null)
            return;
        if (all.TrueForAll(term => term.InBase))
            all.Insert(0, new ExtraTerm { Quantity = Quantity.Generation, Weight = 0 });
        policy = policy with { Origin = origin, Name = study.NewName(name) };

        // A policy's own nodes would hold for all its terms.
        if (all[0] is { Nodes.IsEmpty: true } own)
        {
            policy = policy with { Quantity = own.Quantity, Assets = own.Assets, Substance = own.Substance, Weight = own.Weight, WeightTag = own.WeightTag };
            all.RemoveAt(0);
        }

        Policies.Add(policy);
        Terms.AddRange(all.Select(term => term with { Origin = origin, Of = policy.Name }));
    }

    /// <summary>The units that a mod's filters choose, with a warning if there is none.</summary>
    public List<Entry> Choose(Mod mod, string key, Sheet sheet)
    {
        var chosen = sheet.Where(Filter.Of(mod[key]));
        if (chosen.Count == 0 && !study.Problems.HasErrors)
            mod[key].Warn("Nothing meets these filters. Check their values.");
        return chosen;
    }

    /// <summary>The terms of a quantity that counts for each unit with a weight of its own in each year: one for all years that have the same weights.</summary>
    public List<ExtraTerm> Weighted(string name, ExtraTerm term, IEnumerable<Entry> units, Func<Entry, double[]> weightsOf)
    {
        var weighted = units.Where(unit => Service.Of(unit, study.Years).Runs).Select(unit => (unit.Tags, Weights: weightsOf(unit))).ToList();
        var alike = Enumerable.Range(0, study.Years.Count).Where(y => weighted.Exists(unit => unit.Weights[y] != 0))
            .GroupBy(y => Enumerable.Range(0, y + 1).First(other => weighted.TrueForAll(unit => unit.Weights[other].Equals(unit.Weights[y])))).ToList();
        return alike.ConvertAll(years =>
        {
            var tag = study.NewTag(alike.Count > 1 ? $"{name} {study.Years[years.Key]}" : name);
            foreach (var (tags, weights) in weighted.Where(unit => unit.Weights[years.Key] != 0))
                tags[tag] = Value.Text(weights[years.Key]);
            var during = study.ByYear($"in {string.Join(' ', years.Select(y => study.Years[y]))}", study.Config.Root.Origin,
                study.EachYear(y => years.Contains(y) ? 1 : 0));
            return term with { Assets = $"{CaseIndex.TagPrefix}{tag}!=", WeightTag = tag, Weight = during };
        });
    }

    /// <summary>The term of a quantity that counts in full for each of some units.</summary>
    public List<ExtraTerm> Total(string name, ExtraTerm term, IEnumerable<Entry> units) =>
        Weighted(name, term, units, _ => study.EachYear(_ => 1)).ConvertAll(each => each with { WeightTag = "" });

    /// <summary>A mod's numbers by year as a value, with a stand-in for the years that have none.</summary>
    public Value Yearly(Mod mod, string what, double?[] values, double factor, double otherwise) =>
        study.ByYear($"{mod.Name} {what}", mod.Settings.Origin, Array.ConvertAll(values, value => factor * value + 0.0 ?? otherwise));
}
