using Gridwright.Formats.Output;
using Gridwright.Optimization;

namespace Gridwright.Cli.Terminal;

/// <summary>Another program that Gridwright calls is missing, or refuses.</summary>
internal sealed class ToolException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>Words for a failure that is not the case's fault.</summary>
internal static class Failures
{
    public static string Describe(Exception failure) => failure switch
    {
        OutputException or SolverException or ToolException => failure.Message,
        OutOfMemoryException => "The machine ran out of memory. Model fewer steps or years.",
        _ => "Gridwright failed, which is a fault of its own: "
            + (Environment.GetEnvironmentVariable("GRIDWRIGHT_DEBUG") is null ? $"{failure.Message} Set GRIDWRIGHT_DEBUG=1 for details." : $"{failure}"),
    };
}
