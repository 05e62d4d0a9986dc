using System.Diagnostics;

namespace NotebookKit.Benchmarks;

/// <summary>Runs the kit's command line in a process of its own.</summary>
internal static class Nbkit
{
    private const int PollMilliseconds = 20;

    private static readonly string Assembly = Path.Combine(AppContext.BaseDirectory, "nbkit.dll");

    /// <summary>Returns false, with the reason printed, if the command fails.</summary>
    public static bool TryRun(params string[] arguments) =>
        ExternalProgram.TryRun("dotnet", [Assembly, .. arguments]) is not null;

    /// <summary>Runs a command, discards its output, and watches its memory.</summary>
    public static Usage Measure(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Assembly, .. arguments]) { RedirectStandardOutput = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        long peakBytes = 0;
        while (!process.WaitForExit(PollMilliseconds))
            peakBytes = Math.Max(peakBytes, PeakBytesSoFar(process));
        return new Usage(process.ExitCode == 0, clock.Elapsed.TotalSeconds, peakBytes);
    }

    private static long PeakBytesSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between two looks.
            return 0;
        }
    }

    public readonly record struct Usage(bool Succeeded, double Seconds, long PeakBytes);
}
