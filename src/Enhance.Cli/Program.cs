using System.Runtime.InteropServices;
using Enhance.Cli.Commands;
using Enhance.Cli.Terminal;

using var interruption = new CancellationTokenSource();
using PosixSignalRegistration ctrlC = StopOn(PosixSignal.SIGINT), quit = StopOn(PosixSignal.SIGQUIT), terminate = StopOn(PosixSignal.SIGTERM), hangUp = StopOn(PosixSignal.SIGHUP);
return CommandLine.Run(WindowsArguments.OfProcess(args), Streams.OfProcess(), interruption.Token);

// The first signal removes unfinished files and lets the work wind down; a second ends the process at once.
PosixSignalRegistration StopOn(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
{
    context.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
});
