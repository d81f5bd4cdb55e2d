using Gridwright.Formulation.Ledgers;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// forward[t] ≤ availability · capacity and backward[t] ≤ reverse availability · capacity. Each leaves its node whole and
/// arrives less its loss. A line without loss or cost has one signed flow.
/// </summary>
internal static class Lines
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Lines)
        {
            var line = operation.Line;
            var (loss, reverseLoss, cost) = (model[line.Loss], model[line.ReverseLoss ?? line.Loss], model[line.VariableCostPerMwh]);
            var (ahead, back) = (model.Horizon.AvailabilityOf(line, forward: true), model.Horizon.AvailabilityOf(line, forward: false));
            if (loss.IsZero && reverseLoss.IsZero && cost.IsZero)
            {
                var flow = model.Columns(operation, "flow", double.NegativeInfinity, line.Reactance is null ? ColumnKind.Continuous : ColumnKind.Implied);
                model.AtMost(operation, "line limit", flow, ahead);
                model.AtLeast(operation, "reverse line limit", flow, back, -1);
                model.Inject(operation, line.From, step => -flow[step]);
                model.Inject(operation, line.To, operation.Flow = step => flow[step]);
                operation.Forward = back.IsZero ? operation.Flow : null;
                continue;
            }

            var (forward, backward) = (Send(model, operation, "flow", ahead), Send(model, operation, "reverse flow", back));
            operation.Forward = forward;
            operation.Flow = step => forward(step) - backward(step);
            operation.Lost = step => loss[step] * forward(step) + reverseLoss[step] * backward(step);
            model.Inject(operation, line.From, step => (1 - reverseLoss[step]) * backward(step) - forward(step));
            model.Inject(operation, line.To, step => (1 - loss[step]) * forward(step) - backward(step));
            model.Costs.Hourly(CostCategory.Wheeling, operation, operation.Year, cost, step => forward(step) + backward(step));
        }
    }

    /// <summary>
    /// What is sent in one direction. A signed flow gets a column for it on first use: forward[t] ≥ max(0, flow[t]). What is sent
    /// back then needs a limit of its own, but only where sending more can pay.
    /// </summary>
    public static Rate Sent(Model model, LineOperation operation, bool forward, bool canPay)
    {
        if (operation.Forward is null)
        {
            var sent = model.Columns(operation, "forward flow");
            model.EachStep(operation, "forward flow", step => sent[step] >= operation.Flow(step));
            var ahead = model.Horizon.AvailabilityOf(operation.Line, forward: true);
            model.AtMost(operation, "line limit", sent, ahead);
            (operation.Forward, operation.LacksReverseLimit) = (step => sent[step], true);
        }

        if (canPay && operation.LacksReverseLimit)
        {
            var back = model.Horizon.AvailabilityOf(operation.Line, forward: false);
            model.EachStep(operation, "reverse line limit", step => operation.Forward(step) - operation.Flow(step) <= back[step] * operation.Capacity);
            operation.LacksReverseLimit = false;
        }

        return forward ? operation.Forward : step => operation.Forward(step) - operation.Flow(step);
    }

    private static Rate Send(Model model, LineOperation operation, string family, Profile availability)
    {
        if (availability.IsZero)
            return _ => 0;
        var sent = model.Columns(operation, family);
        model.AtMost(operation, "line limit", sent, availability);
        return step => sent[step];
    }
}
