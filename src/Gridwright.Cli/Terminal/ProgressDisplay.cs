using System.Globalization;
using System.Runtime.CompilerServices;
using Gridwright.Optimization;
using Spectre.Console;

namespace Gridwright.Cli.Terminal;

/// <summary>Shows a solve's progress: one live line on a terminal, and otherwise a plain line every few seconds.</summary>
internal sealed class ProgressDisplay(Action<string> show, double interval) : IProgress<SolveProgress>
{
    private const double PlainInterval = 2;

    private double shown = double.NegativeInfinity;

    public static T While<T>(Session session, Func<IProgress<SolveProgress>, T> solve) =>
        session.IsTerminal ? Live(session, solve) : solve(new ProgressDisplay(session.Say, PlainInterval));

    public static string Describe(SolveProgress state)
    {
        static string Known(string name, double value, string format) =>
            double.IsFinite(value) ? $"  {name} {value.ToString(format, CultureInfo.InvariantCulture)}" : "";
        var figures = Known("bound", state.Bound, "0.000000e0") + Known("cost", state.Cost, "0.000000e0") + Known("gap", state.Gap, "0.0e0")
            + (state.Trial < state.Cost ? Known("trial", state.Trial, "0.000000e0") : "");
        return string.Create(CultureInfo.InvariantCulture, $"{state.Stage}{(state.Round > 0 ? $" {state.Round}" : "")}{figures}  {state.Seconds:0.0} s");
    }

    public void Report(SolveProgress value)
    {
        // Each of a series of solves starts its own clock.
        if (Math.Abs(value.Seconds - shown) < interval)
            return;
        shown = value.Seconds;
        show(Describe(value));
    }

    /// <summary>A method of its own, so that the terminal library is loaded only for a terminal.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Live<T>(Session session, Func<IProgress<SolveProgress>, T> solve)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(session.Error) });
        return console.Status().Start("Building the program", status => solve(new ProgressDisplay(line => status.Status(Markup.Escape(line)), 0)));
    }
}
