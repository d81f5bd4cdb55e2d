using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>What must flow on a link: a least power in every slot, or a contracted energy in a season.</summary>
internal sealed class Contracts(Study study, Parts parts, Network network, Trade trade)
{
    public void Add()
    {
        foreach (var entry in study.Sheet("pMinImport", study.Zones, study.Zones).Entries.Where(entry => network.Has(entry.Key[1], entry.Key[0])))
        {
            var least = study.Written(entry);
            if (least.Any(power => power > 0) && On(entry, "least flow") is { } policy)
                parts.Policies.Add(policy with { Per = Window.Step, Min = study.ByYear($"{policy.Name} power", entry.Origin, least) });
        }

        if (study.Setting("fApplyContractedTrade") is 1 or 2)
            AddSeasons(exact: study.Setting("fApplyContractedTrade") == 1, study.Setting("sContractedTradeFirstYear"));
    }

    private void AddSeasons(bool exact, double firstYear)
    {
        Labels[] keys = [study.Zones, study.Zones, study.Slots.Seasons];
        var (flags, energies, seasons) = (study.Sheet("pContractedTradeFlag", keys), study.Sheet("pContractedTradeEnergy", keys), study.Slots.Seasons.All);
        foreach (var link in flags.Entries.Where(entry => entry.At(3) is not null && network.Has(entry.Key[0], entry.Key[1]))
            .GroupBy(entry => (From: entry.Key[0], To: entry.Key[1])))
        {
            var (from, to) = link.Key;
            var volumes = seasons.Select(season => flags[from, to, season].At(3) is null ? null : study.Written(energies[from, to, season])).ToList();
            if (firstYear > study.Years[^1] || On(link.First(), "contract") is not { } policy)
                continue;
            Value Bound(string name, double none) =>
                study.BySeason($"{policy.Name} {name}", energies.Origin, study.EachSeason((y, q) => 1000 * volumes[q]?[y] ?? none));
            parts.Policies.Add(policy with
            {
                Per = Window.Season,
                FirstYear = firstYear > study.Years[0] ? (int)Math.Ceiling(firstYear) : null,
                Min = Bound("least", double.NegativeInfinity),
                Max = exact ? Bound("most", double.PositiveInfinity) : (Value?)null,
            });
        }
    }

    /// <summary>A policy, still without a bound, on what the row's first zone sends to its second.</summary>
    private Policy? On(Entry entry, string what)
    {
        var (from, to) = (entry.Key[0], entry.Key[1]);
        var lines = parts.Lines.Where(line => (line.From, line.To) == (from, to) || ((line.To, line.From) == (from, to) && line.ReverseAvailability != 0)).ToList();
        if (lines.Count == 0)
        {
            study.Problems.Error(entry.Origin, "", $"Nothing can flow from {from} to {to}. Give the link a transfer limit, or remove this row.");
            return null;
        }

        trade.AllowDeficit(from);
        return new Policy
        {
            Origin = entry.Origin,
            Name = parts.Name($"{what} {from} to {to}"),
            Quantity = Quantity.Exports,
            Nodes = Parts.Named(from),
            Assets = Parts.Named(lines.Select(line => line.Name)),
        };
    }
}
