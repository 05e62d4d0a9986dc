using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace NotebookKit.Interactive;

/// <summary>Turns an interrupt into the cancellation of whatever the cell is solving.</summary>
internal static class Interrupts
{
    private const int Sigint = 2;
    private static CancellationTokenSource? cell;
    private static PosixSignalRegistration? handler;

    public static void Watch(Kernel kernel)
    {
        kernel.AddMiddleware(
            async (command, context, next) =>
            {
                if (command is not SubmitCode || cell is not null)
                {
                    await next(command, context);
                    return;
                }
                // VS Code cancels through the context, and Jupyter by a signal.
                var interrupt = cell = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken);
                using var scope = new HostContext
                {
                    Interrupt = interrupt.Token,
                    BriefErrors = true,
                    Show = work => ProgressBar.Show(work.Label, work.Done),
                }.Enter();
                try
                {
                    await next(command, context);
                }
                finally
                {
                    cell = null;
                }
                // Failing the cell keeps "Run All" from going on with partial results.
                if (interrupt.IsCancellationRequested)
                {
                    context.Fail(
                        command,
                        message: "Interrupted. Runs hold the best found so far, and all variables are kept."
                    );
                }
            }
        );
        if (OperatingSystem.IsWindows() || handler is not null)
            return;
        DropKernelHandlers();
        handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            cell?.Cancel();
        });
    }

    /// <summary>A program started in a script's background ignores SIGINT, and so would every kernel below it.</summary>
    public static void StopIgnoring()
    {
        // The handler is the first field of struct sigaction on Linux and macOS; 1 is "ignore" and 0 the default.
        nint[] action = new nint[32];
        if (!OperatingSystem.IsWindows() && sigaction(Sigint, null, action) == 0 && action[0] == 1)
            _ = sigaction(Sigint, new nint[32], action);
    }

    [DllImport("libc")]
    private static extern int sigaction(int signal, nint[]? action, [Out] nint[] before);

    /// <summary>The kernel's own handler ends the process, and only the runtime's private list can remove it.</summary>
    private static void DropKernelHandlers()
    {
        var field = typeof(PosixSignalRegistration).GetField(
            "s_registrations",
            BindingFlags.Static | BindingFlags.NonPublic
        );
        if (field?.GetValue(null) is not IDictionary registrations)
        {
            Console.Error.WriteLine("On this runtime, interrupting a cell will restart the kernel.");
            return;
        }
        lock (registrations)
            registrations[Sigint]?.GetType().GetMethod("Clear")?.Invoke(registrations[Sigint], null);
    }
}
