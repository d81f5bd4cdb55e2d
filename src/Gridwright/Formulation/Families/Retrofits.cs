using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation.Families;

/// <summary>
/// capacity[y] + Σ retrofit capacity[y] / yield ≤ the most that has stood of the original. An original that may not retire
/// gives up no more than is retrofitted, and capacity that has reached its end cannot be retrofitted.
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
                Sum WithOriginal(Func<Stock, IEnumerable<Expression>> amounts) => options.Aggregate(
                    new Sum().Add(original.InService[y]), (sum, option) => amounts(option).Aggregate(sum, (_, amount) => sum.Add(amount / option.Asset.RetrofitYield)));
                double MostSince(int first) => original.Given[first..(y + 1)].Max();

                model.Program.Require(label, Slot.None, double.NegativeInfinity, WithOriginal(option => [option.InService[y]]), MostSince(0));
                foreach (var fall in Enumerable.Range(1, y).Where(first => MostSince(first) < MostSince(first - 1)))
                    model.Program.Require(label, Slot.None, double.NegativeInfinity, WithOriginal(option => option.Built[fall..(y + 1)]), MostSince(fall));
                if (!original.Asset.CanRetire)
                    model.Program.Require(label, Slot.None, original.Given[y], WithOriginal(option => option.Built[..(y + 1)]), double.PositiveInfinity);
            }
        }
    }
}
