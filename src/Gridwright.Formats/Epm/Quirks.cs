using Gridwright.Cases;

namespace Gridwright.Formats.Epm;

/// <summary>Something that EPM does and its user may not expect, and how to correct it.</summary>
internal sealed record Quirk(string Effect, string Cure);

/// <summary>Gathers the quirks that touch a study, and warns once about each with the things that it touches.</summary>
internal sealed class Quirks
{
    public static readonly Quirk
        HourOrder = new("EPM puts the hours named t1 to t24 first and all others after them, so storage and ramps see the day in this order",
            "Rename the hours t1, t2, ... in every table."),
        UnknownZone = new("Rows for zones that zcmap lacks are dropped", "If they are meant to count, add the zone or correct its spelling."),
        UnknownCountry = new("Rows for countries that zcmap lacks are dropped", "If they are meant to count, correct the spelling."),
        UnknownTime = new("Rows and columns for seasons, days or hours that pHours lacks are dropped", "Use the labels of pHours."),
        MissingHour = new("These tables have no column for an hour of pHours, so that hour has no value in them", "Add the column."),
        OddYear = new("Rows whose year is not written in digits alone are dropped", "Write years like 2030."),
        UnknownKind = new("Rows with a technology or fuel that pTechFuel lacks are dropped", "Add it to pTechFuel, or correct the spelling."),
        UnknownPlant = new("Rows for plants that no plant table lists are dropped", "Spell the name as the plant table does."),
        UnknownMarket = new("Rows for external zones that zext lacks, or for a direction other than Import or Export, are dropped",
            "Add the zone to zext, or correct the spelling."),
        UnknownSetting = new("These settings are not in pSettingsHeader and do nothing", "Correct their spelling."),
        IdleColumn = new("These plant columns are filled in but do nothing in EPM", "Correct the title, or convert the case and use a native column."),
        LineLife = new("A new line is paid off over the summed lives of all links of its zones, which makes it too cheap",
            "Convert the case and give the line capex_per_mw and a lifetime."),
        LineWithoutStatus = new("A new line without a Status is never built", "Write 2 for committed or 3 for candidate."),
        RetiresEarly = new("An existing plant without RetrYr may retire to save its fixed cost, though economic retirement is off",
            "Give it a RetrYr after the last year."),
        RunsInLastYear = new("With economic retirement off, a plant still runs in its RetrYr", "Lower RetrYr by one if that is its first year out of service."),
        StopsInLastYear = new("With economic retirement on, a plant does not run in its RetrYr", "Raise RetrYr by one if that is its last year of service."),
        NeverRetires = new("New plants never retire and pay their annuity to the end, whatever their Life and RetrYr",
            "Convert the case and give them a lifetime or an end_year."),
        OptionalCommitment = new("A committed plant whose StYr is no model year is optional, and has no build limit", "Set its StYr to a model year."),
        CannotBeBuilt = new("A new plant whose BuildLimitperYear, CapacityMWh or, with DescreteCap, UnitSize is empty or 0 cannot be built",
            "Fill in that column."),
        YearWeights = new("The first model year counts once, and each later one stands for the years before it",
            "For other weights, set economics.year_weights and economics.discount_factors."),
        NoCredit = new("Wind and solar earn no capacity credit, as sPeakLoadProximityThreshold is empty",
            "Set it, or convert the case and give them a capacity_credit."),
        FullCredit = new("Storage, and run-of-river plants with a filled profile, count in full for the planning reserve",
            "Convert the case and lower their capacity_credit."),
        StorageDefaults = new("Storage takes Life, Capex, FOMperMW and other plant columns from the plant defaults, not from pStorageDataInputDefault",
            "Write the values in pStorageDataInput."),
        ZeroIsGap = new("A 0 in a price, limit or forecast is a gap, and is filled from the other model years",
            "Write a tiny number such as 0.001 for a real zero."),
        OtherYearsIgnored = new("Gaps are filled from model years only; the values for other years are ignored", "Give a value for every model year."),
        NotFilled = new("These series lack a value for some model years, and are 0 there", "Give a value for every model year."),
        SinglePoint = new("A price, limit or forecast with a value in one model year only is not filled, and is 0 in the others",
            "Give a value for every model year."),
        AboveOne = new("These profiles are above 1, so they may be in MW or percent; the plants run at up to their full capacity", "Write shares of capacity."),
        NoFuelPrice = new("These fuels have no price, and are free", "Add them to pFuelPrice."),
        NoCarbonContent = new("These fuels have no carbon content, and emit nothing", "Add them to pFuelCarbonContent."),
        CapInMegatonnes = new("CO2 caps are in tonnes, and these look like megatonnes, so nearly all CO2 pays the backstop", "Multiply them by 1,000,000."),
        ZeroCap = new("An empty CO2 cap is a cap of 0, so all CO2 pays the backstop", "Write a very large number for no cap."),
        NoTradeShare = new("An empty yearly or hourly share of external trade forbids that trade", "Write 1 to allow as much as the demand."),
        NoTradePrice = new("There is no trade with these external zones in the years in which they have no price", "Add their rows to pTradePrice."),
        NoFuelLimit = new("A fuel limit that is empty or 0 in a model year is no limit in that year", "Write a tiny number to forbid the fuel."),
        OneMargin = new("Only the first column of pPlanningReserveMargin counts, for all years", "Convert the case and give margin a series."),
        DuplicatePlant = new("A plant that is listed under two zones, technologies or fuels has its columns added up, years too, and may never appear",
            "Give each row a name of its own."),
        FreeCapex = new("A capex trajectory that lacks a model year makes building in that year free", "Give it a value for every model year."),
        OneWayLink = new("A link that is listed in one direction only sends power that never arrives",
            "Add the other direction to pTransferLimit, if only with 0.001."),
        StorageOff = new("With fEnableStorage off, storage units are generators that need no charging", "Turn it on, or set their Status to 0."),
        NeverCharges = new("A STOPV unit can never charge", "Make its technology Storage."),
        ConstantCharge = new("With ramps on, a storage unit whose ramp rate is empty or 0 cannot change its charging that way",
            "Set RampUpRate and RampDnRate to 1."),
        NotRenewable = new("A technology counts as renewable if any of its fuels is flagged, so these plants do too",
            "Give the renewable fuels a technology of their own in pTechFuel."),
        CapitalUnits = new("The capital limit compares millions with single dollars, so it allows a million times what it says",
            "Divide sMaxCapitalInvestment by 1,000,000."),
        PlainCsp = new("With fEnableCSP off, a CSP plant is dispatchable at any hour and needs no sun", "Turn it on and fill in pCSPData."),
        NoSolarField = new("A CSP plant without CapacityMWh and Efficiency in its Thermal Field row of pCSPData produces nothing", "Add those columns."),
        Hydrogen = new("EPM's hydrogen module cannot run as it is coded, so the model of its description is solved, without fixed costs",
            "Expect no matching EPM result."),
        Contradiction = new("The years or sizes of these plants leave EPM without a solution; here they stand and leave as listed",
            "Check their Life, UnitSize and CapacityMWh, and fEnableCapacityExpansion."),
        FreeFirstHour = new("In dispatch mode storage discharges in the year's first hour without drawing on its level",
            "Convert the case and clear inflow_mw."),
        OfflineReserve = new("In EPM a plant that is off can hold spinning reserve, and overload makes room for it. Here these plants must be on and "
            + "have no overload, so the cost can be higher", "For EPM's rule, clear their MinGenCommitment or ResLimShare."),
        RelaxedCommitment = new("With RMIP, commitment is relaxed in a tighter form than EPM's, so the cost can be higher", "Set modeltype to MIP."),
        WholeUnits = new("EPM commits a plant's stated Capacity however much of it stands. Here these plants are built, retired and committed in whole units, "
            + "so the cost can differ", "Give them the Status 1 and a late RetrYr to fix their capacity."),
        InitialState = new("HoursOn or HoursOff contradict InitialOn, or the study begins after the calendar does. Here InitialOn decides the state before "
            + "the first hour, so the first hours can differ from EPM's", "Give HoursOn only with InitialOn 1, and HoursOff only with InitialOn 0."),
        LastHours = new("EPM drops minUT and minDT for starts and stops in the year's last hours. Here they hold to the end, so the cost can be slightly higher",
            "Expect differences in those hours."),
        BrokenYear = new("The days of pHours do not follow one another, so storage starts empty, units start from InitialOn and output is not ramped "
            + "across the gaps before",
            "List consecutive days.");

    private const int Listed = 5;

    private readonly List<(Quirk Quirk, Origin Origin, string Subject)> notes = [];

    public void Note(Quirk quirk, Origin origin, string subject) => notes.Add((quirk, origin, subject));

    public void Report(ProblemList problems)
    {
        foreach (var group in notes.GroupBy(note => note.Quirk))
        {
            var subjects = group.Select(note => note.Subject).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
            var more = subjects.Count > Listed ? $" and {subjects.Count - Listed} more" : "";
            problems.Warn(group.First().Origin, "", $"{group.Key.Effect}: {string.Join("; ", subjects.Take(Listed))}{more}. {group.Key.Cure}");
        }
    }
}
