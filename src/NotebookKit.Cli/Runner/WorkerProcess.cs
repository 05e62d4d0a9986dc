using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace NotebookKit.Cli;

/// <summary>A <see cref="Worker"/> as the runner sees it. Disposing of it ends it, with all that it started.</summary>
internal sealed class WorkerProcess : IDisposable
{
    /// <summary>A stack overflow prints thousands of lines, of which the first say enough.</summary>
    private const int MostErrorLines = 20;

    private static readonly TimeSpan LineWait = TimeSpan.FromMilliseconds(200);

    /// <summary>The wait for last output is limited, since a process that a cell started may hold the pipe.</summary>
    private static readonly TimeSpan LastOutputWait = TimeSpan.FromSeconds(2);

    private readonly Process process;

    /// <summary>The lines of output that are not read yet. A null marks the end of the output.</summary>
    private readonly BlockingCollection<string?> lines = [];

    private readonly ConcurrentQueue<string?> errorLines = [];

    public WorkerProcess(Assignment assignment)
    {
        var start = new ProcessStartInfo(Nbkit.Dotnet, [Nbkit.Assembly, Worker.Command])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => lines.Add(line.Data);
        process.ErrorDataReceived += (_, line) =>
        {
            if (errorLines.Count < MostErrorLines)
                errorLines.Enqueue(line.Data);
        };
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        process.StandardInput.WriteLine(JsonSerializer.Serialize(assignment));
    }

    public int ExitCode => process.ExitCode;

    /// <summary>The first lines of the worker's standard error.</summary>
    public string Errors => string.Join('\n', errorLines);

    /// <summary>The next line of output, or null if none comes within a moment.</summary>
    public string? ReadLine()
    {
        lines.TryTake(out string? line, LineWait);
        return line;
    }

    /// <summary>Whether the process has ended and all of its output has been read.</summary>
    public bool HasEnded()
    {
        if (!process.HasExited)
            return false;
        process.WaitForExitAsync().Wait(LastOutputWait);
        return lines.All(line => line is null);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(LastOutputWait);
        process.Dispose();
    }
}
