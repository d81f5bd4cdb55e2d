using System.Reflection;
using Gridwright.Optimization.Programs;
using static Gridwright.Tests.Committing.Units;
using static Gridwright.Tests.Support.Paper;

namespace Gridwright.Tests.Committing;

public class RollingTests
{
    private static readonly Storage Store = new() { Name = "store", CapacityMw = 10, DurationH = 1, InitialLevel = 0 };

    [Fact]
    public void A_down_time_outlasts_its_window()
    {
        var result = Rolled(Load(100, 0, 100, 100).Plus(Coal with { MinDownH = 3, InitialOn = true }, Unit("gas", 100, 50)), 2).SolvedAt(11_000);

        Same([100, 0, 0, 0], result.PowerOf("coal"));
        Assert.Equal([1, 2, 3, 4], result.Steps.Select(row => row.Step));
        Assert.Equal(Guarantee.Stepwise, result.Summary.Guarantee);
        Assert.Null(result.Summary.Bound);
    }

    /// <summary>Started for the dear first hour, the unit must stay at its minimum for two more, though the peaker is then free.</summary>
    [Fact]
    public void An_up_time_outlasts_its_window() =>
        BothWays(1000 + 2 * 500 + 700,
            Rolled(Load(100, 100, 100, 100).Priced(100, 0, 0, 0).Plus(Coal with { MinUpH = 3, InitialOn = false, FixedCostPerMwYear = 7 }), 1));

    [Fact]
    public void A_down_time_of_several_days_is_remembered()
    {
        var days = Load(100, 0, 100, 100, 100, 100, 100).Lasting(24).Weighted(1, 1, 1, 1, 1, 1, 1);

        BothWays(1000 + 3 * 10_000 + 2000, Rolled(days.Plus(Coal with { MinDownH = 96, InitialOn = true }, Peaker), 24));
    }

    [Fact]
    public void Ramps_link_the_windows() => BothWays(900 + 11_000, Rolled(Load(0, 100, 100).Plus(Unit("slow", 100, 10) with { RampUp = 0.3 }, Peaker), 1));

    [Theory]
    [InlineData(0, 1100)]
    [InlineData(1, 200)]
    public void A_store_charges_for_what_it_sees(double ahead, double cost) => BothWays(cost, Rolled(Load(10, 10).Priced(10, 100).Plus(Store), 1, ahead));

    [Theory]
    [InlineData(0, 30_000)]
    [InlineData(1, 15_000 + 3000)]
    public void A_start_pays_only_with_enough_in_view(double ahead, double cost) =>
        BothWays(cost, Rolled(Load(100, 100, 100).Plus(Coal with { StartUpCostPerMw = 150, InitialOn = false }, Peaker), 1, ahead));

    [Theory]
    [InlineData(0, 1100)]
    [InlineData(1, 1100 - 4 * 90)]
    public void Withheld_demand_is_owed_in_the_next_window(double ahead, double cost)
    {
        var result = BothWays(cost, Rolled(Load(10, 10).Priced(100, 10).Shifting(4, 1), 1, ahead));

        Same([100, 10], result.PricesAt());
        Solving.Near(20, result.PowerOf("peaker").Sum());
    }

    [Fact]
    public void Uplift_is_for_the_year_and_not_for_each_window()
    {
        var @case = Load(100, 150).Priced(12, 100).Plus(Coal with { MustRun = true, NoLoadCostPerH = 2000 });

        Assert.Equal(0, Rolled(@case, 1).Solved().Profits.Single(row => row.Asset == "coal").Uplift);
    }

    [Fact]
    public void A_warning_is_given_once_for_all_windows()
    {
        var @case = Rolled(Load(110, 120, 130).Plus(Coal), 1) with { Options = new() { LostLoadPrice = 1000 } };

        Assert.Contains("2 more like it", Assert.Single(@case.SolvedAt(3000 + 60_000).Summary.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Windows_that_see_to_the_end_cost_what_the_whole_does()
    {
        var random = new Random(8);
        var @case = Load([.. Enumerable.Range(0, 24).Select(_ => 20.0 + random.Next(170))]).Lasting(4).Shifting(20, 8, cost: 1).Plus(
            Coal.Emitting(1) with { MinUpH = 12, MinDownH = 8, RampUp = 0.05, RampDown = 0.05, StartUpCostPerMw = 20, InitialOn = false, FixedCostPerMwYear = 3 },
            Store with { CapacityMw = 30, DurationH = 8, ChargeEfficiency = 0.8, StandingLoss = 0.01 }, Peaker,
            new Policy { Name = "daily cap", Quantity = Quantity.Emissions, Max = 1800, Per = Window.Day });

        Costs(@case.Cost(), Rolled(@case, 24, 72));
    }

    [Fact]
    public void Fifty_two_equal_weeks_cost_52_times_one() => Costs(52 * Weeks(1).Cost(), Rolled(Weeks(52), 168));

    [Fact]
    public void Programs_and_models_do_not_pile_up()
    {
        using var job = new Job(Solving.Exactly, default);
        var model = Planner.Prepare(Rolled(Weeks(52), 168, 24)).Model;
        using var windows = new Rolling(model.Case, model.Horizon, job).Plan().GetEnumerator();
        var (stages, alive) = (new List<Stage>(), new List<int>());

        while (windows.MoveNext())
        {
            stages.Add(windows.Current);
            if (stages.Count is 5 or 50)
                alive.Add(ProgramsAndModels(windows, stages));
        }

        Assert.InRange(alive[0], 1, 6);
        Assert.Equal(alive[0], alive[1]);
        Assert.Equal(0, ProgramsAndModels(stages));
    }

    /// <summary>One hour of 100 MW at 10, and a year of 100 MW at 7.</summary>
    [Fact]
    public void A_stopped_run_says_what_its_cost_covers()
    {
        using var stop = new CancellationTokenSource();
        using var job = new Job(Solving.Exactly, stop.Token);
        var model = Planner.Prepare(Rolled(Load(100, 100, 100).Plus(Coal with { FixedCostPerMwYear = 7 }), 1)).Model;
        var stages = new List<Stage>();
        foreach (var stage in new Rolling(model.Case, model.Horizon, job).Plan())
        {
            stages.Add(stage);
            stop.Cancel();
        }

        var summary = Findings.Of(model.Case, model.Case, stages, Guarantee.Stepwise, []).Summary;

        Assert.Equal(SolveStatus.Stopped, summary.Status);
        Solving.Near(1000 + 700, summary.Objective!.Value);
        Assert.Matches("stopped at step 1.*fixed and investment costs, which count for the whole year", Assert.Single(summary.Warnings));
    }

    [Fact]
    public void A_window_that_its_past_makes_infeasible_ends_the_run()
    {
        var result = Planner.Solve(Rolled(Load(100, 0).Plus(Coal with { MinUpH = 2, InitialOn = false }, Peaker), 1), Solving.Exactly);

        Assert.Equal(SolveStatus.Infeasible, result.Summary.Status);
        Assert.Null(result.Summary.Objective);
    }

    [Fact]
    public void What_a_window_cannot_honour_is_refused()
    {
        var plain = Rolled(Load(10, 10).Plus(Coal.Emitting(1), Peaker), 1);
        var cap = new Policy { Name = "cap", Quantity = Quantity.Emissions, Max = 5 };
        static void Refused(string text, Case @case) =>
            Assert.Contains(Planner.Check(@case), problem => problem.Severity == Severity.Error && problem.Message.Contains(text, StringComparison.Ordinal));

        Refused("Only a fixed fleet", plain with { Planning = plain.Planning with { Mode = PlanningMode.Expansion } });
        Refused("needs planning.rolling_hours", plain with { Planning = new() { LookAheadHours = 1 } });
        Refused("options.cyclic_ramps", plain with { Options = new() { CyclicRamps = true } });
        Refused("give initial_level", plain.Plus(Store with { InitialLevel = null }));
        Refused("more than a day", plain.Plus(cap));
        Refused("whole days", plain.Plus(cap with { Per = Window.Day }));
    }

    private static Case Rolled(Case @case, double hours, double ahead = 0) =>
        @case with { Planning = new() { Mode = PlanningMode.Dispatch, RollingHours = hours, LookAheadHours = ahead } };

    /// <summary>Each step is a day. A week ends as it began: the unit off and the store empty.</summary>
    private static Case Weeks(int count) => Load([.. Enumerable.Repeat<double[]>([80, 150, 60, 0, 90, 120, 0], count).SelectMany(week => week)]).Lasting(24)
        .Plus(Coal with { StartUpCostPerMw = 30, MinUpH = 48, InitialOn = false }, Store with { DurationH = 24, ChargeEfficiency = 0.8 }, Peaker);

    /// <summary>How many of them the garbage collector would have to keep for these objects.</summary>
    private static int ProgramsAndModels(params object[] roots)
    {
        var (seen, open) = (new HashSet<object>(ReferenceEqualityComparer.Instance), new Stack<object?>(roots));
        while (open.TryPop(out var next))
        {
            if (next is null or string or MemberInfo or Pointer || next.GetType().IsPrimitive || !seen.Add(next))
                continue;
            foreach (var item in next is Array array && !next.GetType().GetElementType()!.IsPrimitive ? array : Array.Empty<object>())
                open.Push(item);
            for (var type = next.GetType(); type is not null; type = type.BaseType)
            {
                foreach (var field in type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
                    open.Push(field.GetValue(next));
            }
        }

        return seen.Count(each => each is MathProgram or Formulation.Model);
    }
}
