using System.Runtime.InteropServices;

namespace Crewloom.Cli;

/// <summary>While it lives, Ctrl-C and SIGTERM cancel <see cref="Token"/> instead of ending the process.</summary>
internal sealed class Interruption : IDisposable
{
    // Launchers and `timeout` pass a signal on to a child that has had it already, so only a later Ctrl-C means "quit now".
    private static readonly TimeSpan EchoTime = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source;
    private readonly PosixSignalRegistration[] _registrations;
    private long? _firstSignalAt;

    public Interruption(bool listensToSignals, CancellationToken stop)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(stop);
        _registrations = listensToSignals
            ? [PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal), PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal)]
            : [];
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _source.Dispose();
    }

    private void OnSignal(PosixSignalContext context)
    {
        _firstSignalAt ??= TimeProvider.System.GetTimestamp();
        context.Cancel = context.Signal == PosixSignal.SIGTERM || TimeProvider.System.GetElapsedTime(_firstSignalAt.Value) < EchoTime;
        try
        {
            _source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The command finished while the signal was on its way.
        }
    }
}
