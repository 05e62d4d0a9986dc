using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace NotebookKit.Interactive;

/// <summary>
/// Gives each cell of .NET Interactive's own kernel its <see cref="HostContext"/>: a progress bar, brief errors, and an
/// interrupt that stops whatever the cell is solving.
/// </summary>
internal sealed class FrontEndHost
{
    /// <summary>Stops the cell that is running. It is null between cells.</summary>
    private CancellationTokenSource? interrupt;

    public static void Attach(Kernel kernel)
    {
        var host = new FrontEndHost();
        kernel.AddMiddleware(host.Handle);

        // The script that called us began without the middleware. This context ends when that script does.
        Notebook.CellContext(CancellationToken.None).Enter();
    }

    private async Task Handle(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        bool startsCell = command is SubmitCode && interrupt is null;
        if (!startsCell)
        {
            await next(command, context);
            return;
        }

        interrupt = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken);
        var host = Notebook.CellContext(interrupt.Token);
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
            context.Fail(command, message: Notebook.Interrupted);
    }
}
