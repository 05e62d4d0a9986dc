using NotebookKit.Interactive;

namespace NotebookKit.Cli;

/// <summary>Runs the cells that a front end sends, one at a time, and lets it interrupt them.</summary>
internal sealed class CellRunner : IDisposable
{
    private const string StillRunning =
        "The cell has not stopped. Its own code cannot be interrupted until it calls Solve, Run or Save. "
        + "If it never does, restart the kernel.\n";

    /// <summary>Every solver stops sooner than this.</summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(3);

    private readonly Channels channels;
    private readonly CellOutput output;
    private readonly Task<HeadlessKernel> loading;
    private readonly KeptRuns keptRuns = new();
    private int executionCount;

    /// <summary>
    /// Stops all the cells that have arrived since the last interrupt. Each interrupt brings a new one.
    /// </summary>
    private CancellationTokenSource interrupt = new();

    /// <summary>Starts loading the kit, which the first cell then waits for.</summary>
    public CellRunner(Channels channels)
    {
        this.channels = channels;
        output = new(channels);
        loading = Task.Run(Load);
    }

    public HeadlessKernel Kernel => loading.GetAwaiter().GetResult();

    /// <summary>What stops a cell that arrives now, even before it has started.</summary>
    public CancellationToken NextStop => interrupt.Token;

    /// <summary>The reply to a cell that is dropped, because one before it failed.</summary>
    public object Dropped => new { status = "aborted", execution_count = executionCount };

    /// <summary>Runs a cell, and gives the content of its reply.</summary>
    public (object Reply, bool Failed) Run(Request request)
    {
        bool isSilent = request.Flag("silent", ifAbsent: false);
        if (!isSilent && request.Flag("store_history", ifAbsent: true))
            executionCount++;

        if (!isSilent)
            channels.Publish("execute_input", new { code = request.Code, execution_count = executionCount }, request);
        string? failure = Execute(request, isSilent, request.Stop);
        output.Flush();

        if (failure is null)
            return (Success(), Failed: false);
        string name = request.Stop.IsCancellationRequested ? "Interrupted" : "Error";
        string[] traceback = failure.Trim().ReplaceLineEndings("\n").Split('\n');
        var error = new
        {
            status = "error",
            execution_count = executionCount,
            ename = name,
            evalue = traceback[0],
            traceback,
        };
        var shown = new
        {
            ename = name,
            error.evalue,
            traceback,
        };
        if (!isSilent)
            channels.Publish("error", shown, request);
        return (error, Failed: true);
    }

    /// <summary>Asks the running cell, and those that wait, to stop. It may be called from any thread.</summary>
    public void Interrupt() => _ = Interlocked.Exchange(ref interrupt, new()).CancelAsync();

    public void Dispose()
    {
        output.Dispose();
        interrupt.Dispose();
    }

    private async Task<HeadlessKernel> Load()
    {
        var kernel = new HeadlessKernel(output.Show, shown: _ => { });
        if (await kernel.Execute(SetupScript.Shipped, new HostContext()) is { } failure)
            throw new InvalidOperationException($"The kit could not be loaded. {failure}");
        return kernel;
    }

    private object Success() =>
        new
        {
            status = "ok",
            execution_count = executionCount,
            user_expressions = new { },
            payload = Array.Empty<object>(),
        };

    private string? Execute(Request request, bool isSilent, CancellationToken stop)
    {
        var kernel = Kernel;
        if (stop.IsCancellationRequested)
            return Notebook.Interrupted;

        output.Begin(isSilent ? null : request, executionCount);
        using var reminder = new Timer(_ => output.Print("stderr", StillRunning));
        using var whenStopped = stop.Register(() => reminder.Change(TimeToStop, Timeout.InfiniteTimeSpan));
        var host = Notebook.CellContext(stop) with { Services = keptRuns };
        string? failure = kernel.Execute(SetupScript.PasteInto(request.Code), host).GetAwaiter().GetResult();

        // Whatever else went wrong after a stop came of the stop. Failing keeps later cells from partial results.
        return stop.IsCancellationRequested ? Notebook.Interrupted : failure;
    }
}
