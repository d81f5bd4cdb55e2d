using System.Runtime.InteropServices;
using Gridwright.Cli;
using Gridwright.Cli.Terminal;

// The first signal asks a solve for its best plan so far; a second one, or one in another command, ends the process as usual.
using var stop = new CancellationTokenSource();
void OnSignal(PosixSignalContext signal)
{
    signal.Cancel = args is ["run" or "sweep", ..] && !stop.IsCancellationRequested;
    stop.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
return (int)App.Run(args, new Session(Console.Out, Console.Error, IsTerminal: !Console.IsErrorRedirected, stop.Token));
