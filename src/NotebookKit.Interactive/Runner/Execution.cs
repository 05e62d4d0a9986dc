using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using static NotebookKit.Interactive.Report.Kinds;

namespace NotebookKit.Interactive;

/// <summary>One notebook's run in a child process, watched from outside so that a crash or an endless loop is still pinned to its cell.</summary>
internal sealed class Execution(NotebookFile notebook)
{
    private readonly NotebookFile.Cell[] original = [.. notebook.Cells];
    private readonly Dictionary<string, JsonObject> updatable = [];
    private readonly Stopwatch cellClock = new();
    private NotebookFile.Cell? current;
    private int executed;

    public NotebookFile Notebook => notebook;

    /// <summary>The claims last shown for each paper.</summary>
    public Dictionary<string, JsonElement[]> Claims { get; } = [];

    /// <summary>The saved figures of the cells tagged <c>report</c>.</summary>
    public List<string> Figures { get; } = [];

    /// <summary>The runs that experiments took from a store, and the time that they once took.</summary>
    public (int Runs, double Seconds) Reused { get; private set; }

    /// <summary>The cell that failed and why, or null.</summary>
    public string? Failure { get; private set; }

    public double Seconds { get; private set; }

    public void Run(
        string output,
        string? store,
        Studies.Width width,
        Dictionary<string, string> parameters,
        double cellSeconds,
        CancellationToken stop
    )
    {
        var clock = Stopwatch.StartNew();
        var cells = original
            .Index()
            .Where(cell => cell.Item.Kind == "code")
            .Select(cell => new Assignment.Code(
                cell.Index,
                cell.Item.Source,
                cell.Item == notebook.ParametersCell ? [.. notebook.Parameters] : [],
                cell.Item.Tags.Contains("report")
            ));
        var (lines, errors) = (new BlockingCollection<string?>(), new ConcurrentQueue<string>());
        using var child = Start();
        child.OutputDataReceived += (_, line) => lines.Add(line.Data);
        child.ErrorDataReceived += (_, line) => errors.Enqueue(errors.Count < 20 ? line.Data + "\n" : "");
        child.BeginOutputReadLine();
        child.BeginErrorReadLine();
        child.StandardInput.WriteLine(
            JsonSerializer.Serialize(
                new Assignment(
                    notebook.Name,
                    Path.GetDirectoryName(Path.GetFullPath(notebook.Path))!,
                    Path.GetFullPath(output),
                    store is null ? null : Path.GetFullPath(store),
                    width,
                    [.. cells],
                    parameters
                )
            )
        );
        try
        {
            for (bool going = true; going && Failure is null; )
            {
                if (stop.IsCancellationRequested)
                {
                    Fail("Interrupted.");
                }
                else if (cellClock.Elapsed.TotalSeconds > cellSeconds)
                {
                    Fail(Invariant($"The cell passed the time limit of {cellSeconds} s. Raise it with --timeout."));
                }
                else if (lines.TryTake(out string? line, 200, CancellationToken.None) && line is not null)
                {
                    going = Receive(line);
                }
                else if (child.HasExited && Drained(child, lines) && !stop.IsCancellationRequested)
                {
                    Fail(
                        $"The process ended with exit code {child.ExitCode} before the cell did.\n{string.Concat(errors)}".TrimEnd()
                    );
                }
            }
        }
        finally
        {
            child.Kill(entireProcessTree: true);
            StatusLine.Clear();
            Seconds = clock.Elapsed.TotalSeconds;
        }
    }

    /// <summary>Waits briefly for the last output of an ended process; a process that it started may hold the pipe open for ever.</summary>
    private static bool Drained(Process child, BlockingCollection<string?> lines)
    {
        child.WaitForExitAsync().Wait(2000);
        return lines.All(line => line is null);
    }

    private static Process Start()
    {
        return Process.Start(
            new ProcessStartInfo(Nbkit.Dotnet, [.. Nbkit.Command[1..], KernelHost.Command])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        )!;
    }

    /// <summary>False once the notebook has finished.</summary>
    private bool Receive(string line)
    {
        int start = line.IndexOf(Report.Prefix, StringComparison.Ordinal);
        if (start != 0)
        {
            Add(
                "",
                new()
                {
                    ["output_type"] = "stream",
                    ["name"] = "stdout",
                    ["text"] = start < 0 ? line + "\n" : line[..start],
                }
            );
        }

        if (start < 0)
            return true;
        var report = JsonSerializer.Deserialize<Report>(line[(start + Report.Prefix.Length)..])!;
        switch (report.Kind)
        {
            case Started:
                Begin(original[report.Number]);
                break;
            case Injected:
                notebook.Cells.Insert(notebook.Cells.IndexOf(current!) + 1, NotebookFile.Cell.Injected(report.Text));
                Begin(notebook.Cells[notebook.Cells.IndexOf(current!) + 1]);
                break;
            case Output:
                Add(report.Text, report.Output!);
                break;
            case Report.Kinds.Progress:
                StatusLine.Write($"{Place()}: {report.Text}");
                break;
            case Report.Kinds.Claims:
                foreach (
                    var paper in JsonElement
                        .Parse(report.Text)
                        .EnumerateArray()
                        .GroupBy(claim => claim.GetProperty("paper").GetString()!)
                )
                {
                    Claims[paper.Key] = [.. paper];
                }

                break;
            case Figure:
                Figures.Add(report.Text);
                break;
            case Report.Kinds.Reused:
                Reused = (
                    Reused.Runs + report.Number,
                    Reused.Seconds + double.Parse(report.Text, System.Globalization.CultureInfo.InvariantCulture)
                );
                break;
            case Failed:
                Fail(report.Text);
                break;
            case BadParameter:
                throw new BadInputException($"{notebook.Path}: {report.Text}");
        }
        return report.Kind != Finished;
    }

    private void Begin(NotebookFile.Cell cell)
    {
        (current, cell.ExecutionCount) = (cell, ++executed);
        cellClock.Restart();
        StatusLine.Write(Place());
    }

    private void Add(string id, JsonObject output)
    {
        if (id != "" && updatable.TryGetValue(id, out var shown) && output["data"] is { } data)
        {
            shown["data"] = data.DeepClone();
        }
        else if (
            current?.Outputs is [.., var last]
            && output["name"] is { } stream
            && JsonNode.DeepEquals(last["name"], stream)
            && (string)last["text"]! is { Length: < 20_000 } text
        )
        {
            last["text"] = text + (string?)output["text"];
        }
        else
        {
            current?.Outputs.Add(updatable[id] = output);
        }
    }

    private void Fail(string reason)
    {
        string summary = reason.Trim().Split('\n')[0].Trim(),
            code = current?.Source.Trim().Split('\n')[0].Trim() ?? "";
        Failure = $"{Place()} ({Names.Quote(code)}) failed: {summary}";
        current?.Outputs.Add(
            new()
            {
                ["output_type"] = "error",
                ["ename"] = "Error",
                ["evalue"] = summary,
                ["traceback"] = new JsonArray([.. reason.Trim().Split('\n').Select(line => (JsonNode)line)]),
            }
        );
    }

    /// <summary>Cells are counted from 1 in the source notebook, prose included.</summary>
    private string Place() =>
        Array.IndexOf(original, current) is >= 0 and var index ? $"{notebook.Name}, cell {index + 1}" : notebook.Name;
}
