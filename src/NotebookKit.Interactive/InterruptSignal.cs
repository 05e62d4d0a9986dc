using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;

namespace NotebookKit.Interactive;

/// <summary>SIGINT, by which Jupyter interrupts a kernel.</summary>
internal static class InterruptSignal
{
    private const int Sigint = 2;

    /// <summary>Makes the signal call <paramref name="interrupt"/> rather than end the process.</summary>
    public static IDisposable TakeOver(Action interrupt)
    {
        DropKernelHandlers();
        return PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            interrupt();
        });
    }

    /// <summary>The kernel's own handler ends the process, and only the runtime's private list can remove it.</summary>
    private static void DropKernelHandlers()
    {
        const BindingFlags privateStatic = BindingFlags.Static | BindingFlags.NonPublic;
        var field = typeof(PosixSignalRegistration).GetField("s_registrations", privateStatic);
        if (field?.GetValue(null) is not IDictionary handlersBySignal)
        {
            Console.Error.WriteLine("On this runtime, interrupting a cell will restart the kernel.");
            return;
        }
        lock (handlersBySignal)
        {
            object? handlers = handlersBySignal[Sigint];
            handlers?.GetType().GetMethod("Clear")?.Invoke(handlers, null);
        }
    }
}
