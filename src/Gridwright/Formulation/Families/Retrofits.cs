using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation.Families;

/// <summary>
/// capacity[y] + Σ retrofit capacity[y] / yield ≤ the most that has stood of the original. An original that may not retire
/// gives up no more than is retrofitted, and nothing is retrofitted once it is gone.
/// </summary>
internal static class Retrofits
{
    public static void Add(Model model)
    {
        if (!model.Invests)
            return;
        foreach (var options in model.Power.Values.Where(stock => stock.Asset.RetrofitOf.Length > 0).GroupBy(stock => stock.Asset.RetrofitOf))
        {
            var original = model.Power[options.Key];
            foreach (var year in model.Years)
            {
                var (y, label) = (year.Index, new Label("retrofit", options.Key, year.Label));
                var (standing, converted, added) = (new Sum().Add(original.InService[y]), new Sum().Add(original.InService[y]), new Sum());
                foreach (var option in options)
                {
                    standing.Add(option.InService[y] / option.Asset.RetrofitYield);
                    added.Add(option.Built[y] / option.Asset.RetrofitYield);
                    foreach (var built in option.Built[..(y + 1)])
                        converted.Add(built / option.Asset.RetrofitYield);
                }

                model.Program.Require(label, Slot.None, double.NegativeInfinity, standing, original.Given[..(y + 1)].Max());
                model.Program.Require(label, Slot.None, double.NegativeInfinity, added, original.Given[y]);
                if (!original.Asset.CanRetire)
                    model.Program.Require(label, Slot.None, original.Given[y], converted, double.PositiveInfinity);
            }
        }
    }
}
