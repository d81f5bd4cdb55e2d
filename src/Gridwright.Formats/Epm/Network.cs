using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>The links between zones: for each pair, a line for what stands and one for what may be built.</summary>
internal sealed class Network
{
    private const double DefaultLife = 30;

    private static readonly string[] Attributes = ["EarliestEntry", "MaximumNumOfLines", "CapacityPerLine", "CostPerLine", "Life", "Status"];

    private readonly Study study;
    private readonly Parts parts;
    private readonly Sheet limits, losses, projects;
    private readonly Dictionary<(string From, string To), double[][]> links = [];

    public Network(Study study, Parts parts)
    {
        (this.study, this.parts) = (study, parts);
        var zones = study.Zones;
        limits = study.Sheet("pTransferLimit", zones, zones, study.Slots.Seasons);
        losses = study.Sheet("pLossFactorInternal", zones, zones);
        projects = study.Sheet("pNewTransmission", zones, zones);
        foreach (var (from, to) in zones.All.SelectMany(from => zones.All.Where(to => to != from).Select(to => (from, to))))
        {
            var seasons = study.Slots.Seasons.All.Select(season => study.Filled(limits[from, to, season], isLimit: true)).ToList();
            if (seasons.Exists(season => season.Any(limit => limit != 0)) || Attributes.Any(attribute => Larger(from, to, attribute) != 0))
                links[(from, to)] = study.EachSeason((y, q) => study.Flag("fRemoveInternalTransferLimit") ? double.PositiveInfinity : seasons[q][y]);
        }

        foreach (var (a, b) in zones.All.SelectMany((a, i) => zones.All.Skip(i + 1).Select(b => (a, b))))
        {
            if (Has(a, b) && Has(b, a))
                AddCorridor(a, b);
            else if (Has(a, b) || Has(b, a))
                AddDeadEnd(Has(a, b) ? (a, b) : (b, a));
        }
    }

    public bool Has(string from, string to) => links.ContainsKey((from, to));

    private double Larger(string a, string b, string attribute) => Math.Max(projects[a, b][attribute] ?? 0, projects[b, a][attribute] ?? 0);

    private Origin OriginOf(string a, string b) => limits.Entries.FirstOrDefault(entry => entry.Key[0] == a && entry.Key[1] == b)?.Origin ?? limits.Origin;

    /// <summary>What is lost on the way to a zone is listed under that zone first, or else the other way round.</summary>
    private double[] Loss(string from, string to) =>
        [.. study.Written(losses[to, from]).Zip(study.Written(losses[from, to]), (arriving, leaving) => arriving != 0 ? arriving : leaving)];

    private Line Between(string a, string b, string suffix = "")
    {
        var (ahead, back) = (Loss(a, b), Loss(b, a));
        return new Line
        {
            Origin = OriginOf(a, b),
            Name = parts.Name($"{a} - {b}{suffix}"),
            From = a,
            To = b,
            Loss = study.ByYear($"{a} - {b} loss", losses.Origin, ahead),
            ReverseLoss = ahead.SequenceEqual(back) ? null : (Value?)study.ByYear($"{b} - {a} loss", losses.Origin, back),
        };
    }

    private void AddCorridor(string a, string b)
    {
        var (ahead, back) = (links[(a, b)], links[(b, a)]);

        // A line has one credit for both directions. Where ties count and that cannot be, each direction is a line.
        var sameCredit = ahead.Zip(back).All(year => year.First.Average() == year.Second.Average());
        if (sameCredit || !CountsAsTie(a, b) || ahead.Concat(back).All(Study.IsFlat))
        {
            AddStanding(a, b, ahead, back);
        }
        else
        {
            AddStanding(a, b, ahead, null);
            AddStanding(b, a, back, null);
        }

        if (study.Expands && study.Flag("fAllowTransferExpansion"))
            AddProject(a, b);
    }

    private void AddDeadEnd((string From, string To) link)
    {
        study.Quirks.Note(Quirks.OneWayLink, OriginOf(link.From, link.To), $"{link.From} to {link.To}");
        AddStanding(link.From, link.To, links[link], null);
        parts.Lines[^1] = parts.Lines[^1] with { Loss = 1 };
    }

    private bool CountsAsTie(string a, string b) =>
        study.Flag("fApplyPlanningReserveConstraint") && study.Flag("fCountIntercoForReserves") && study.CountryOf(a) != study.CountryOf(b);

    private void AddStanding(string a, string b, double[][] ahead, double[][]? back)
    {
        var capacity = study.EachYear(y => Math.Max(ahead[y].Max(), back?[y].Max() ?? 0));
        if (capacity.All(limit => limit == 0) && ahead.Concat(back ?? []).All(year => year.Min() == 0))
            return;
        double[][] Shares(double[][] limit) => study.EachSeason((y, q) => limit[y][q] == capacity[y] ? 1 : limit[y][q] / capacity[y]);
        var (line, shares) = (Between(a, b), Shares(ahead));
        var forward = study.BySeason($"{line.Name} share", limits.Origin, shares);
        var reverse = back is null ? 0 : study.BySeason($"{b} - {a} share", limits.Origin, Shares(back));
        parts.Lines.Add(line with
        {
            CapacityMw = study.ByYear($"{line.Name} limit", limits.Origin, capacity),
            Availability = forward,
            ReverseAvailability = reverse == forward ? null : (Value?)reverse,
            ReverseLoss = back is null ? null : line.ReverseLoss,
            CapacityCredit = CountsAsTie(a, b) && !ahead.Concat(back ?? []).All(Study.IsFlat)
                ? study.ByYear($"{line.Name} credit", limits.Origin, shares.Select(year => year.Average()))
                : (Value?)null,
        });
    }

    private void AddProject(string a, string b)
    {
        Entry[] rows = [projects[a, b], projects[b, a]];
        var (count, entry, cost) = (Larger(a, b, "MaximumNumOfLines"), Larger(a, b, "EarliestEntry"), 1e6 * Larger(a, b, "CostPerLine"));
        var (power, committed) = (rows.Max(row => row["Status"] is null ? 0 : row["CapacityPerLine"] ?? 0), rows.Any(row => row["Status"] == 2));
        var origin = Array.Find(rows, row => row != Entry.None)?.Origin ?? default;
        if (power == 0 && Larger(a, b, "CapacityPerLine") > 0)
            study.Quirks.Note(Quirks.LineWithoutStatus, origin, $"{a} - {b}");
        if (count == 0 || entry > study.Years[^1] || (!committed && (power == 0 || study.Flag("fRemoveInternalTransferLimit"))))
            return;
        if (cost > 0 && new[] { a, b }.Any(zone => LivesAt(zone) != LifeOf(a, b)))
            study.Quirks.Note(Quirks.LineLife, origin, $"{a} - {b}");

        // A committed line is paid for even if it has no capacity.
        var size = power > 0 ? power : 1;
        parts.Lines.Add(Between(a, b, " new") with
        {
            Origin = origin,
            Status = committed ? AssetStatus.Planned : AssetStatus.Candidate,
            StartYear = entry > study.Years[0] ? (int)Math.Ceiling(entry) : null,
            CapacityMw = committed ? count * size : 0,
            MaxCapacityMw = committed ? double.PositiveInfinity : count * size,
            UnitSizeMw = committed ? null : size,
            Availability = power > 0 ? 1 : 0,
            AnnuityPerMwYear = cost / size * (study.Recovery(LivesAt(a)) + study.Recovery(LivesAt(b))) / 2,
        });
    }

    private double LifeOf(string a, string b) => Math.Max(projects[a, b]["Life"] ?? DefaultLife, projects[b, a]["Life"] ?? (Has(b, a) ? DefaultLife : 0));

    private double LivesAt(string zone) => links.Keys.Where(link => link.From == zone).Sum(link => LifeOf(zone, link.To));
}
