using System.ComponentModel;
using System.Diagnostics;

namespace NotebookKit.Benchmarks;

/// <summary>Runs a program that may be missing.</summary>
internal static class ExternalProgram
{
    /// <summary>Returns the program's output, or null, with the reason printed, if it fails.</summary>
    public static string? TryRun(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode == 0)
                return output;

            string lastError = errors.Result.Trim().Split('\n')[^1];
            PrintSkipped(program, lastError);
        }
        catch (Win32Exception)
        {
            PrintSkipped(program, "it is not on the PATH");
        }
        return null;
    }

    private static void PrintSkipped(string program, string reason) =>
        Console.WriteLine($"  skipped, because {program} failed: {reason}");
}
