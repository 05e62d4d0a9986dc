namespace NotebookKit.Extending;

/// <summary>
/// All that a host, such as the command line or a notebook's kernel, hands to the work that runs in it.
/// A console program needs none: by default nothing is shown or stored, and warnings go to standard error.
/// </summary>
public sealed record HostContext
{
    private static readonly HostContext Default = new();
    private static readonly AsyncLocal<HostContext?> Entered = new();

    /// <summary>The context of the calling code. It flows into the threads and tasks that the code starts.</summary>
    public static HostContext Current => Entered.Value ?? Default;

    /// <summary>Starts showing some work, until the result is disposed.</summary>
    public Func<Progress, IDisposable?> Show { get; init; } = _ => null;

    /// <summary>Tells the user of something that did not stop the work.</summary>
    public Action<string> Warn { get; init; } = message => Console.Error.WriteLine(message);

    /// <summary>Asks every solver and experiment to stop and keep what it has.</summary>
    public CancellationToken Interrupt { get; init; }

    /// <summary>
    /// Whether the calling code is part of a run or an experiment, which ends in its own way after an interrupt.
    /// </summary>
    public bool IsWithinRun { get; init; }

    /// <summary>The store of each experiment that names none.</summary>
    public string? Store { get; init; }

    /// <summary>Is told how many runs an experiment took from its store, and the seconds that they once took.</summary>
    public Action<int, double> Reused { get; init; } = (_, _) => { };

    /// <summary>What the host offers to the libraries above this one, such as a record of runs.</summary>
    public IServiceProvider? Services { get; init; }

    /// <summary>What every saved table and figure says of where it was made, such as the notebook's name.</summary>
    public string Provenance { get; init; } = "";

    /// <summary>Whether bad input prints without a stack trace, as suits a notebook, whose cell is the place.</summary>
    public bool BriefErrors { get; init; }

    /// <summary>
    /// After an interrupt, no new run starts and no file changes, since the results at hand are partial.
    /// </summary>
    /// <exception cref="OperationCanceledException">There has been an interrupt.</exception>
    public void ThrowIfInterrupted()
    {
        if (Interrupt.IsCancellationRequested && !IsWithinRun)
            throw new OperationCanceledException("Interrupted.", Interrupt);
    }

    /// <summary>Makes this the current context, until the result is disposed.</summary>
    public IDisposable Enter()
    {
        var scope = new Scope(Entered.Value);
        Entered.Value = this;
        return scope;
    }

    private sealed class Scope(HostContext? outer) : IDisposable
    {
        public void Dispose() => Entered.Value = outer;
    }
}
