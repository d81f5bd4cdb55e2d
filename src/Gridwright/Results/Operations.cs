using Gridwright.Cases;
using Gridwright.Formulation;
using Gridwright.Formulation.Ledgers;
using Gridwright.Time;

namespace Gridwright.Results;

/// <summary>Reads how everything ran in one year, and splits merged assets again.</summary>
internal sealed class Operations(Reading reading, Year year, HourlyTables hourly, Misgivings misgivings)
{
    public List<EnergyRow> Energy { get; } = [];

    public List<SeasonalLevelRow> SeasonalLevels { get; } = [];

    public List<EmissionRow> Emissions { get; } = [];

    public void Read(Operation operation)
    {
        var (output, input, unused, lost) = operation switch
        {
            StoreOperation store => ReadStore(store),
            LineOperation line => ReadLine(line),
            DemandOperation demand => ReadDemand(demand),
            _ => (Total(operation.Output), Total(operation.Input), operation is PlantOperation plant ? ReadCurtailment(plant) : 0, 0),
        };
        var fuel = (operation as PlantOperation)?.Burnt.Sum(burnt => Total(burnt.Amount)) ?? 0;
        var congested = operation is LineOperation sender ? CongestedHours(sender) : 0;
        foreach (var (component, share) in Members(operation))
        {
            Energy.Add(new EnergyRow
            {
                Year = year.Label,
                Asset = component.Name,
                Kind = component.Kind,
                Technology = component.Technology,
                Node = reading.NodeOf(component),
                OutputMwh = share * output,
                InputMwh = share * input,
                CurtailedMwh = share * unused,
                LostLoadMwh = lost,
                FuelUse = share * fuel,
                CongestedH = share > 0 ? congested : 0,
            });
        }

        ReadEmissions(operation);
        if (operation is PlantOperation { Segments.Count: > 0 } stepped)
            misgivings.NoteSegments(stepped);
        if (operation is PlantOperation { Schedule: { } schedule })
            Keep(hourly.Committed, operation, "", Trace(schedule.Online), Trace(schedule.Started), Trace(schedule.Stopped));
        foreach (var holding in operation.Holdings)
            Keep(hourly.Held, operation, holding.Offer.Product, Trace(holding.Delivered));
    }

    private void ReadEmissions(Operation operation)
    {
        foreach (var (pollutant, tonnes) in operation.Emissions)
        {
            var (emitted, captured) = (operation.Posting(tonnes).Total(reading.Values), Total(pollutant == "co2" ? (operation as PlantOperation)?.Captured : null));
            Emissions.AddRange(Members(operation).Select(member => new EmissionRow
            {
                Year = year.Label,
                Pollutant = pollutant,
                Asset = member.Component.Name,
                Technology = member.Component.Technology,
                Node = reading.NodeOf(member.Component),
                EmittedT = member.Share * emitted,
                CapturedT = member.Share * captured,
            }));
        }
    }

    /// <summary>Idle capacity is curtailment only where the weather sets it: no fuel, and an availability that changes by step.</summary>
    private double ReadCurtailment(PlantOperation operation)
    {
        if (operation.Plant is not Generator generator || double.IsInfinity(operation.Capacity.Constant)
            || (generator.CurtailmentCostPerMwh == 0 && (generator.Fuel.Length > 0 || !reading.Model[generator.Availability].VariesByStep)))
            return 0;
        var unused = Array.ConvertAll(Trace(operation.Unused), amount => Math.Max(0, amount));
        Keep(hourly.Curtailed, operation, reading.NodeOf(generator), unused);
        return Reading.Energy(year, unused);
    }

    private (double, double, double, double) ReadStore(StoreOperation operation)
    {
        var (charge, discharge) = (Trace(operation.Input), Trace(operation.Output));
        var spill = Trace(operation.Spill is { } spilt ? step => spilt[step] : null);
        var (gain, yield) = (reading.Model[operation.Store.ChargeEfficiency], reading.Model[operation.Store.DischargeEfficiency]);
        var both = new double[charge.Length];
        foreach (var step in year.Steps)
        {
            both[step] = Math.Max(0, Math.Min(charge[step], discharge[step]));

            // In a store without losses or net cost the two directions are one flow, and how it is split means nothing.
            if (gain[step] == 1 && yield[step] == 1 && reading.Model[operation.Store.ChargeCostPerMwh][step]
                + reading.Model[operation.Store.VariableCostPerMwh][step] == 0)
                (charge[step], discharge[step], both[step]) = (charge[step] - both[step], discharge[step] - both[step], 0);
        }

        Keep(hourly.Stores, operation, "", charge, discharge, Trace(operation.Level), spill);
        SeasonalLevels.AddRange(Members(operation).SelectMany(member => operation.Seasonal.Select((level, p) => new SeasonalLevelRow
        {
            Year = year.Label,
            Period = p + 1,
            Sequence = year.Chronology[p],
            Asset = member.Component.Name,
            LevelMwh = member.Share * reading.Clean(level.ValueAt(reading.Values)),
        })));
        misgivings.Note($"'{operation.Store.Name}'", "charges and discharges at once, which burns energy", both, charge);
        misgivings.NoteWeights(operation.Store, Array.ConvertAll(year.Steps, step => discharge[step] / yield[step] + spill[step] - gain[step] * charge[step]),
            discharge);
        return (Reading.Energy(year, discharge), Reading.Energy(year, charge), Reading.Energy(year, spill), 0);
    }

    private (double, double, double, double) ReadLine(LineOperation operation)
    {
        var (net, lost) = (Trace(operation.Flow), Trace(operation.Lost));
        var forward = Array.ConvertAll(net, flow => Math.Max(0, flow));
        if (Array.Exists(lost, loss => loss > 0))
            forward = Trace(operation.Forward);
        var backward = forward.Zip(net, (sent, flow) => reading.Clean(sent - flow)).ToArray();
        var reverseLoss = reading.Model[operation.Line.ReverseLoss ?? operation.Line.Loss];
        Keep(hourly.Lines, operation, "", Array.ConvertAll(year.Steps, step => net[step] + reverseLoss[step] * backward[step]), lost);
        misgivings.Note($"'{operation.Line.Name}'", "sends both ways at once, which burns energy", [.. forward.Zip(backward, Math.Min)], forward);
        return (Reading.Energy(year, forward), Reading.Energy(year, backward), 0, 0);
    }

    private double CongestedHours(LineOperation operation)
    {
        var (flow, full, hours) = (Trace(operation.Flow), (1 - Misgivings.Slight) * operation.Capacity.ValueAt(reading.Values), 0.0);
        var (ahead, back) = (reading.Model.Horizon.AvailabilityOf(operation.Line, forward: true), reading.Model.Horizon.AvailabilityOf(operation.Line, forward: false));
        foreach (var step in year.Steps)
            hours += flow[step] != 0 && Math.Abs(flow[step]) >= full * (flow[step] > 0 ? ahead : back)[step] ? step.Weight : 0;
        return hours;
    }

    private (double, double, double, double) ReadDemand(DemandOperation operation)
    {
        var (asked, lost) = (Array.ConvertAll(year.Steps, step => operation.Asked[step]), Trace(operation.Lost));
        Keep(hourly.Unserved, operation, reading.NodeOf(operation.Demand), lost);
        misgivings.Note($"'{operation.Demand.Name}' at '{reading.NodeOf(operation.Demand)}'", "loses load", lost, asked);
        return (0, Total(operation.Served), 0, Reading.Energy(year, lost));
    }

    private void Keep(List<Track> tracks, Operation operation, string place, params double[][] columns) =>
        tracks.AddRange(Members(operation).Select(member => new Track(member.Component.Name, place, member.Share, columns)));

    private IEnumerable<(Component Component, double Share)> Members(Operation operation) =>
        reading.SharesOf(operation).Select(member => ((Component)member.Row, member.Share));

    private double[] Trace(Rate? rate) => reading.Trace(year, rate);

    private double Total(Rate? rate) => rate is null ? 0 : Reading.Energy(year, Trace(rate));
}
