using System.Globalization;
using System.Text.Json;

namespace NotebookKit.Benchmarks;

/// <summary>The kit's kernel against that of .NET Interactive, both through <c>jupyter_client</c>.</summary>
internal static class KernelSuite
{
    private const int Starts = 3;
    private const string Stock = "stock";

    public static void Run(Report report)
    {
        using var scratch = new ScratchFolder();
        string startingFolder = Environment.CurrentDirectory;
        Environment.CurrentDirectory = scratch.PathOf("");
        Environment.SetEnvironmentVariable("JUPYTER_PATH", scratch.PathOf(".jupyter"));
        try
        {
            Compare(report);
        }
        finally
        {
            Environment.CurrentDirectory = startingFolder;
        }
    }

    private static void Compare(Report report)
    {
        bool isPrepared = Nbkit.TryRun("init", ".") && Nbkit.TryRun("lab", "--no-launch");
        if (!isPrepared || ExternalProgram.TryRun("dotnet", "tool", "restore") is null)
            return;
        DescribeStockKernel();
        if (Fastest(".net-csharp") is not { } ours || Fastest(Stock) is not { } stock)
            return;

        string starts = $"{ours.FirstResult:0.0} against {stock.FirstResult:0.0} s, the fastest of {Starts} starts";
        report.AtMost(1, "first result, over .NET Interactive's", ours.FirstResult / stock.FirstResult, starts);
        report.AtMost(
            0.3,
            "seconds of the slowest warm completion",
            ours.Completion,
            $"against {stock.Completion:0.00} s"
        );
    }

    private static void DescribeStockKernel()
    {
        string[] tool = ["dotnet", "tool", "run", "dotnet-interactive", "--", "jupyter"];
        string[] argv = [.. tool, "--default-kernel", "csharp", "--http-local-only", "{connection_file}"];
        var spec = new
        {
            argv,
            display_name = Stock,
            language = "C#",
            env = new { DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = "1" },
        };
        OutputFile.Write($".jupyter/kernels/{Stock}/kernel.json", JsonSerializer.Serialize(spec));
    }

    private static Times? Fastest(string kernel)
    {
        var all = new List<Times>();
        for (int start = 0; start < Starts; start++)
        {
            string? output = ExternalProgram.TryRun(
                "python",
                Repository.Baseline("kernel_times.py"),
                kernel,
                "notebooks"
            );
            if (output is null)
                return null;
            string lastLine = output.Trim().Split('\n')[^1];
            double[] seconds =
            [
                .. lastLine.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
            ];
            all.Add(new(seconds[0], seconds[1]));
        }
        return all.MinBy(times => times.FirstResult);
    }

    private sealed record Times(double FirstResult, double Completion);
}
