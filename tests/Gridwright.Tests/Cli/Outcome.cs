using System.Text.Json;
using Gridwright.Cli;
using Gridwright.Cli.Terminal;

namespace Gridwright.Tests.Cli;

/// <summary>How a command ended, and what it wrote to standard output and standard error.</summary>
internal sealed record Outcome(int Code, string Out, string Error)
{
    public static Outcome Of(params string[] args) => Of(isTerminal: false, CancellationToken.None, args);

    public static Outcome Of(bool isTerminal, CancellationToken stop, params string[] args)
    {
        using StringWriter output = new(), error = new();
        var code = App.Run(args, new Session(output, error, isTerminal, stop));
        return new Outcome((int)code, output.ToString(), error.ToString());
    }

    public static JsonElement Summary(string folder) => JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "summary.json")));

    /// <summary>Asserts the exit code, and that the messages hold some texts.</summary>
    public Outcome Is(int code, params string[] messages)
    {
        Assert.True(Code == code, $"Exit code {Code} in place of {code}:\n{Error}");
        Assert.All(messages, message => Assert.True(Error.Contains(message, StringComparison.Ordinal), $"'{message}' is not in:\n{Error}"));
        return this;
    }
}
