namespace NotebookKit.Exact;

/// <summary>
/// Passes a stop on to a native solver. One that arrives before the solver has started is lost, so it is repeated.
/// </summary>
internal sealed class StopWatcher : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(20);

    /// <summary>Keeps a late tick away from a solver that has been freed.</summary>
    private readonly Lock gate = new();

    private readonly Timer timer;
    private bool ended;

    public StopWatcher(Action interrupt, CancellationToken stop) =>
        timer = new(_ => Tick(interrupt, stop), state: null, Period, Period);

    public void Dispose()
    {
        lock (gate)
            ended = true;
        timer.Dispose();
    }

    private void Tick(Action interrupt, CancellationToken stop)
    {
        lock (gate)
        {
            if (!ended && stop.IsCancellationRequested)
                interrupt();
        }
    }
}
