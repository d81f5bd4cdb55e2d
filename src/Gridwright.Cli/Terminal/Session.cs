using Gridwright.Cases;

namespace Gridwright.Cli.Terminal;

/// <summary>The exit codes, which scripts rely on.</summary>
internal enum ExitCode
{
    Done = 0,
    Failed = 1,
    BadInput = 2,
    NoSolution = 3,
    Stopped = 4,
}

/// <summary>Where a command writes, and the signal that stops it. Messages and progress go to <paramref name="Error"/>.</summary>
/// <param name="Out">Takes help and the version.</param>
/// <param name="Error">Takes messages and progress.</param>
/// <param name="IsTerminal">Whether a person is watching.</param>
/// <param name="Stop">Set by Ctrl-C.</param>
internal sealed record Session(TextWriter Out, TextWriter Error, bool IsTerminal, CancellationToken Stop)
{
    private const int MostListed = 200;

    /// <summary>Writes a line. Control characters in users' names must not steer the terminal.</summary>
    public void Say(string line = "") => Error.WriteLine(string.Concat(line.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter)));

    /// <summary>Lists problems, errors last so that they stay in sight, and returns the number of errors.</summary>
    public int List(IReadOnlyList<Problem> problems)
    {
        foreach (var kind in problems.GroupBy(problem => problem.Severity).OrderBy(kind => kind.Key))
        {
            var word = kind.Key == Severity.Error ? "error" : "warning";
            foreach (var problem in kind.Take(MostListed))
                Say($"{word}: {problem}");
            if (kind.Count() > MostListed)
                Say($"{word}: and {kind.Count() - MostListed} more.");
        }

        return problems.Count(problem => problem.Severity == Severity.Error);
    }
}
