using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Turns EPM's rules on building and retiring into an asset's status, years and bounds.</summary>
internal sealed class Sizing(Study study)
{
    private const int Everlasting = 99;

    private readonly bool economic = study.Flag("fEnableEconomicRetirement");

    /// <summary>Whether the plant can have capacity in any model year.</summary>
    public bool Appears(Unit unit)
    {
        if (unit.Rows.Count > 1)
            study.Quirks.Note(Quirks.DuplicatePlant, unit.Origin, unit.Name);
        if (unit.Capacity == 0 || unit["StYr"] > study.Years[^1])
            return false;
        if (!unit.IsNew)
            return Service(unit).Any(year => year != false);
        var blocked = !IsForced(unit) && ((!unit.IsCommitted && unit["BuildLimitperYear"] == 0) || (unit["DescreteCap"] != 0 && unit["UnitSize"] == 0));
        if (blocked && study.Expands)
            study.Quirks.Note(Quirks.CannotBeBuilt, unit.Origin, unit.Name);
        return study.Expands && !blocked;
    }

    /// <summary>Whether a committed plant must be built, which it must only if its year is a model year.</summary>
    public bool IsForced(Unit unit) => unit.IsCommitted && study.Years.Any(year => year == unit["StYr"]);

    /// <summary>The yearly payment on what is built in each model year.</summary>
    public Value Annuity(Unit unit, string of, double capex, double[] trajectory) =>
        !unit.IsNew ? 0 : study.ByYear($"{unit.Technology} {of}", unit.Origin, trajectory.Select(factor => factor * capex * study.Recovery(unit["Life"])));

    /// <param name="unit">The plant.</param>
    /// <param name="asset">The asset, without capacity.</param>
    /// <param name="trajectory">The multiplier on capex in each model year.</param>
    /// <param name="costsToKeep">Whether keeping capacity costs anything. If it does not, the choice to retire is left out.</param>
    public T Size<T>(Unit unit, T asset, double[] trajectory, bool costsToKeep)
        where T : Asset
    {
        var named = asset with
        {
            Origin = unit.Origin,
            Name = unit.Name,
            Technology = unit.Technology,
            StartYear = unit["StYr"] > study.Years[0] ? (int)Math.Ceiling(unit["StYr"]) : null,
            AnnuityPerMwYear = Annuity(unit, "annuity", 1e6 * unit["Capex"], trajectory),
        };
        return (T)(unit.IsNew ? New(unit, named) : Existing(unit, named, costsToKeep));
    }

    /// <summary>
    /// The least and the most of a second size of an existing plant, such as its energy, in each year. It is fixed in the
    /// first year for a plant that is older, and through its service if economic retirement is off.
    /// </summary>
    public (double[] Least, double[] Most) Beside(Unit unit, double size, bool keptInService = true)
    {
        var (start, end, first) = (unit["StYr"], unit["RetrYr"], study.Years[0]);
        return ([.. study.Years.Select(year => (year == first && start < first) || (keptInService && !economic && start <= year && year <= end) ? size : 0)],
            [.. study.Years.Select(year => year >= start ? size : 0)]);
    }

    /// <summary>For each model year, whether an existing plant stands in full (true), not at all (false), or may have retired (null).</summary>
    private bool?[] Service(Unit unit)
    {
        var (start, end, first) = (unit["StYr"], unit["RetrYr"], study.Years[0]);
        return Array.ConvertAll(study.Years, year =>
            !economic && start < year && year <= end ? true
            : (end > 0 && end <= year) || year < start ? false
            : start >= first || year == first ? true
            : (bool?)null);
    }

    private static bool IsWhole(Unit unit) => unit["UnitSize"] > 0 && Math.Abs(Math.IEEERemainder(unit.Capacity, unit["UnitSize"])) < 1e-6;

    private Asset New(Unit unit, Asset asset)
    {
        var (discrete, first, last) = (unit["DescreteCap"] != 0, study.Years.First(year => year >= unit["StYr"]), study.Years[^1]);
        if ((unit["Life"] > 0 && first + unit["Life"] <= last) || (unit["RetrYr"] > 0 && unit["RetrYr"] < last))
            study.Quirks.Note(Quirks.NeverRetires, unit.Origin, unit.Name);
        if (IsForced(unit))
        {
            if (discrete && (unit["UnitSize"] == 0 || (study.Folder.KeepsIntegers && !IsWhole(unit))))
                study.Quirks.Note(Quirks.Contradiction, unit.Origin, unit.Name);
            return asset with { Status = AssetStatus.Planned, CapacityMw = unit.Capacity };
        }

        if (unit.IsCommitted)
            study.Quirks.Note(Quirks.OptionalCommitment, unit.Origin, unit.Name);
        return asset with
        {
            Status = AssetStatus.Candidate,
            MaxCapacityMw = unit.Capacity,
            MaxBuildMwPerYear = unit.IsCommitted ? double.PositiveInfinity : unit["BuildLimitperYear"],
            UnitSizeMw = discrete ? unit["UnitSize"] : null,
        };
    }

    private Asset Existing(Unit unit, Asset asset, bool costsToKeep)
    {
        var (service, end) = (Service(unit), unit["RetrYr"]);
        var gone = study.Years.Where((year, y) => service[y] == false && year >= unit["StYr"]).Cast<int?>().FirstOrDefault();
        var inUnits = unit["DescreteCap"] != 0 && end > 0;
        var stays = unit["Life"] == Everlasting || (inUnits && unit["UnitSize"] == 0);
        if ((unit["Life"] == Everlasting && gone is not null) || (!study.Expands && asset.StartYear is not null))
            study.Quirks.Note(Quirks.Contradiction, unit.Origin, unit.Name);
        if (study.Years.Any(year => year == end && year > unit["StYr"]))
            study.Quirks.Note(economic ? Quirks.StopsInLastYear : Quirks.RunsInLastYear, unit.Origin, unit.Name);
        asset = asset with { CapacityMw = unit.Capacity, EndYear = gone is null ? null : Math.Min(gone.Value, (int)Math.Ceiling(end) + (economic ? 0 : 1)) };
        if (stays || !costsToKeep || !service.Contains(null))
            return asset;
        if (!economic)
            study.Quirks.Note(Quirks.RetiresEarly, unit.Origin, unit.Name);
        return asset with
        {
            CanRetire = true,
            MinCapacityMw = study.ByYear($"{unit.Name} least capacity", unit.Origin, service.Select(stands => stands == true ? unit.Capacity : 0)),
            UnitSizeMw = inUnits ? unit["UnitSize"] : null,
        };
    }
}
