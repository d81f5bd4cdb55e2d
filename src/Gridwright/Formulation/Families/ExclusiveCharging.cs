using Gridwright.Optimization.Programs;

namespace Gridwright.Formulation.Families;

/// <summary>discharge[t] ≤ limit · mode[t] and charge[t] ≤ limit · (1 − mode[t]), where mode is 0 or 1 and each limit is at the largest capacity.</summary>
internal static class ExclusiveCharging
{
    public static void Add(Model model)
    {
        foreach (var operation in model.Stores.Where(operation => operation.Store.Exclusive))
        {
            var (store, year) = (operation.Store, operation.Year);
            var largest = operation.Capacity.IsConstant
                ? operation.Capacity.Constant : Math.Max(operation.Members[0].Given[year.Index], model[store.MaxCapacityMw][year]);
            var (mode, most) = (model.Program.AddVariables(operation.Label("discharging"), year.FirstSlot, year.Steps.Length, 0, 1, model.Whole),
                model[store.MaxCharge]);
            model.EachStep(operation, "exclusive discharge", step =>
                operation.Power[step] <= (1 + store.Overload) * operation.Availability[step] * largest * mode[step]);
            model.EachStep(operation, "exclusive charge", step => operation.Charge[step] <= most[step] * largest * (1 - (Expression)mode[step]));
        }
    }
}
