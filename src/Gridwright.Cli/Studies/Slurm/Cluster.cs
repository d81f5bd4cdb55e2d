using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Gridwright.Cli.Terminal;

namespace Gridwright.Cli.Studies.Slurm;

/// <summary>Calls Slurm's commands. Arguments go to them as a list, never through a shell.</summary>
internal static partial class Cluster
{
    /// <summary>The most tasks that one array may have. Its indices must stay below MaxArraySize, and a site may allow fewer still.</summary>
    public static int LargestArray()
    {
        var limits = ArrayLimit().Matches(Call("scontrol", ["show", "config"])).Select(limit => int.Parse(limit.Groups[1].Value, CultureInfo.InvariantCulture));
        return limits.DefaultIfEmpty(1001).Min() is > 0 and var size ? size : throw new ToolException("This cluster allows no job arrays: its MaxArraySize is 0.");
    }

    /// <summary>Submits a job, and returns its number.</summary>
    public static string Submit(IEnumerable<string> arguments)
    {
        var answer = Call("sbatch", arguments.Prepend("--parsable"));
        return JobNumber().Match(answer) is { Success: true } number ? number.Groups[1].Value : throw new ToolException($"sbatch gave no job number: {answer.Trim()}");
    }

    /// <summary>What a command writes to standard output.</summary>
    /// <exception cref="ToolException">It is missing, or fails.</exception>
    public static string Call(string command, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's standing filters would hide jobs, which would then seem to have ended.
        foreach (var name in start.Environment.Keys.Where(name => name.Split('_')[0] is "SQUEUE" or "SCANCEL" || name is "SBATCH_WAIT" or "SBATCH_ARRAY_INX").ToList())
            start.Environment.Remove(name);
        try
        {
            using var process = Process.Start(start)!;
            var (errors, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new ToolException($"Slurm's {command} failed: {errors.GetAwaiter().GetResult().Trim()}");
        }
        catch (Win32Exception error)
        {
            throw new ToolException($"Slurm's {command} cannot be started. Use a machine of the cluster, with Slurm's commands on the path.", error);
        }
    }

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)(\d{1,9})", RegexOptions.Multiline)]
    private static partial Regex ArrayLimit();

    [GeneratedRegex(@"^(\d+)(;.*)?$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();
}
