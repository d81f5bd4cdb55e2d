using Gridwright.Cases;
using Gridwright.Optimization.Programs;
using Gridwright.Time;

namespace Gridwright.Formulation.Families;

/// <summary>
/// Carries a store's level through the real days or weeks that representative sequences stand for. A sequence's level is the lowest
/// of its real periods'; period p starts extra[p] higher, with 0 ≤ extra[p] ≤ spread and level[t] + spread ≤ max level. Then
/// start + extra[p+1] = end level of p's sequence + retention · extra[p], around the year.
/// </summary>
internal static class SeasonalStorage
{
    public static bool Applies(Storage store, Year year) => store.Cycle == Window.Year && year.Chronology.Count > 0;

    /// <summary>Returns the level that enters each sequence.</summary>
    public static Dictionary<string, Expression> Add(Model model, StoreOperation operation)
    {
        var (store, year, program) = (operation.Store, operation.Year, model.Program);
        var (loss, most, label) = (model[store.StandingLoss], model[store.MaxLevel], operation.Label("seasonal level"));
        var sequences = year.Stretches(Window.Sequence).ToDictionary(sequence => sequence.Name, sequence =>
        {
            var start = program.AddVariable(operation.Label("start level"), sequence.Steps[0].Slot, 0, double.PositiveInfinity);
            var (spread, retention) = (program.AddVariable(operation.Label("level spread"), Slot.None, 0, double.PositiveInfinity), 1.0);
            foreach (var step in sequence.Steps)
            {
                retention *= Math.Pow(1 - loss[step], step.Duration);
                program.Require(operation.Label("max level"), step.Slot, operation.Level(step) + retention * spread <= most[step] * operation.Energy);
            }

            // The year's rows hold only columns without a slot, so that they tie no blocks together.
            Variable Copy(Step step, Expression level)
            {
                var copy = program.AddVariable(operation.Label("boundary level"), Slot.None, 0, double.PositiveInfinity);
                program.Require(operation.Label("boundary level"), step.Slot, level == copy);
                program.Require(label, Slot.None, (Expression)copy <= most.Max * operation.Energy);
                return copy;
            }

            return (Entering: start, Start: Copy(sequence.Steps[0], start), End: Copy(sequence.Steps[^1], operation.Level(sequence.Steps[^1])), Spread: spread,
                Retention: retention);
        });

        var periods = year.Chronology.Select(name => (Sequence: sequences[name], Extra: program.AddVariable(label, Slot.None, 0, double.PositiveInfinity))).ToList();
        operation.Seasonal = periods.ConvertAll(period => period.Sequence.Start + period.Extra);
        foreach (var (p, (sequence, extra)) in periods.Index())
        {
            program.Require(label, Slot.None, (Expression)extra <= sequence.Spread);
            var (last, carried) = periods[(p + periods.Count - 1) % periods.Count];
            program.Require(label, Slot.None, operation.Seasonal[p] == (p == 0 && store is not { InitialLevel: null, InitialLevelMwh: null }
                ? (store.InitialLevelMwh ?? 0) + (store.InitialLevel ?? 0) * operation.Energy
                : last.End + last.Retention * carried));
        }

        return sequences.ToDictionary(sequence => sequence.Key, sequence => (Expression)sequence.Value.Entering);
    }
}
