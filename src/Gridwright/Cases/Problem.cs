using System.Globalization;

namespace Gridwright.Cases;

/// <summary>Whether a problem stops the run.</summary>
public enum Severity
{
    /// <summary>The run goes on, but the result may not be what was meant.</summary>
    Warning,

    /// <summary>The case cannot be solved as it is.</summary>
    Error,
}

/// <summary>Something wrong or doubtful in a case, where it is, and what to do about it.</summary>
/// <param name="Severity">Whether it stops the run.</param>
/// <param name="File">The file or table; empty when the problem concerns the whole case.</param>
/// <param name="Row">The line of the file, from 1; 0 when no single row is at fault.</param>
/// <param name="Column">The column or setting; empty when no single one is at fault.</param>
/// <param name="Message">What is wrong and what to do.</param>
public sealed record Problem(Severity Severity, string File, int Row, string Column, string Message)
{
    /// <summary>The place, then the message.</summary>
    public override string ToString()
    {
        var column = File.EndsWith(".toml", StringComparison.Ordinal) || File.StartsWith('-') ? Column : $"column {Column}";
        string[] place = [File, Row > 0 ? string.Create(CultureInfo.InvariantCulture, $"row {Row}") : "", Column.Length > 0 ? column : ""];
        var where = string.Join(", ", place.Where(part => part.Length > 0));
        return where.Length > 0 ? $"{where}: {Message}" : Message;
    }
}

/// <summary>A case with errors was used. It carries all of them.</summary>
public sealed class CaseException(IReadOnlyList<Problem> problems)
    : Exception(string.Join(Environment.NewLine, problems.Where(problem => problem.Severity == Severity.Error)))
{
    /// <summary>The errors, and the warnings found with them.</summary>
    public IReadOnlyList<Problem> Problems { get; } = problems;
}

/// <summary>The file and line that something was read from.</summary>
internal readonly record struct Origin(string? File, int Line = 0);

/// <summary>Gathers problems, so that the user sees them all at once.</summary>
internal sealed class ProblemList
{
    private readonly List<Problem> problems = [];
    private readonly HashSet<Problem> seen = [];

    public IReadOnlyList<Problem> All => problems;

    public bool HasErrors { get; private set; }

    public void Error(Origin origin, string column, string message) => Add(new Problem(Severity.Error, origin.File ?? "", origin.Line, column, message));

    public void Warn(Origin origin, string column, string message) => Add(new Problem(Severity.Warning, origin.File ?? "", origin.Line, column, message));

    public void Add(Problem problem)
    {
        HasErrors |= problem.Severity == Severity.Error;
        if (seen.Add(problem))
            problems.Add(problem);
    }
}
