namespace NotebookKit.Exact;

/// <summary>Passes a stop on to a native solver. One that arrives before the solver has started is lost, so it is repeated.</summary>
internal sealed class StopWatcher : IDisposable
{
    private readonly Lock gate = new();
    private readonly Timer timer;
    private bool ended;

    public StopWatcher(Action interrupt, CancellationToken stop) =>
        timer = new(
            _ =>
            {
                // The lock keeps a late tick away from a solver that has been freed.
                lock (gate)
                {
                    if (!ended && stop.IsCancellationRequested)
                        interrupt();
                }
            },
            null,
            20,
            20
        );

    public void Dispose()
    {
        lock (gate)
            ended = true;
        timer.Dispose();
    }
}
