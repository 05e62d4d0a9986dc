using System.Runtime.InteropServices;

namespace NotebookKit.Cli;

/// <summary>The signal by which Jupyter interrupts a kernel, as the processes that we start inherit it.</summary>
internal static class Sigint
{
    private const int Number = 2;

    /// <summary>Room for a <c>struct sigaction</c>. On Linux and macOS, its first word is the handler.</summary>
    private const int ActionWords = 32;

    /// <summary><c>SIG_IGN</c>. The default handler is 0.</summary>
    private const nint IgnoringHandler = 1;

    /// <summary>A program started in a script's background ignores SIGINT, and so would each kernel below it.</summary>
    public static void StopIgnoring()
    {
        if (OperatingSystem.IsWindows())
            return;
        nint[] present = new nint[ActionWords];
        int error = sigaction(Number, action: null, present);
        if (error == 0 && present[0] == IgnoringHandler)
            _ = sigaction(Number, action: new nint[ActionWords], present);
    }

    [DllImport("libc")]
    private static extern int sigaction(int signal, nint[]? action, [Out] nint[] before);
}
