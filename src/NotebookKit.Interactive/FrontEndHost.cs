using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace NotebookKit.Interactive;

/// <summary>
/// Gives each cell under Jupyter or VS Code its <see cref="HostContext"/>: a progress bar, brief errors, and an
/// interrupt that stops whatever the cell is solving.
/// </summary>
internal sealed class FrontEndHost
{
    private const string Interrupted = "Interrupted. Runs hold the best found so far, and all variables are kept.";

    private static readonly HostContext Common = new() { Show = ProgressBar.Show, BriefErrors = true };

    /// <summary>Stops the cell that is running. It is null between cells.</summary>
    private CancellationTokenSource? interrupt;

    public static void Attach(Kernel kernel)
    {
        var host = new FrontEndHost();
        kernel.AddMiddleware(host.Handle);
        if (!OperatingSystem.IsWindows())
            kernel.RegisterForDisposal(InterruptSignal.TakeOver(() => host.interrupt?.Cancel()));

        // The script that called us began without the middleware. This context ends when that script does.
        Common.Enter();
    }

    private async Task Handle(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        bool startsCell = command is SubmitCode && interrupt is null;
        if (!startsCell)
        {
            await next(command, context);
            return;
        }

        // VS Code cancels through the context, and Jupyter by a signal.
        interrupt = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken);
        var host = Common with { Interrupt = interrupt.Token };
        using var scope = host.Enter();
        try
        {
            await next(command, context);
        }
        finally
        {
            interrupt = null;
        }

        // Failing the cell keeps "Run All" from going on with partial results.
        if (host.Interrupt.IsCancellationRequested)
            context.Fail(command, message: Interrupted);
    }
}
