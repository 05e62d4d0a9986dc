using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using static NotebookKit.Benchmarks.Measure;

namespace NotebookKit.Benchmarks;

/// <summary>The library as users meet it: from a cell, and from the command line.</summary>
internal static class HostBenchmarks
{
    private const string Cell =
        "Console.Write(Enumerable.Range(1, 40).Min(seed => new Nsga2().Solve(JobShop.Lawrence(26), seed: seed).Seconds));";
    private static readonly string Nbkit = Path.Combine(AppContext.BaseDirectory, "nbkit.dll");

    public static void Run()
    {
        string folder = Directory.CreateTempSubdirectory().FullName,
            notebook = Path.Combine(folder, "speed.ipynb"),
            output = Path.Combine(folder, "out");
        File.WriteAllText(
            notebook,
            JsonSerializer.Serialize(
                new
                {
                    nbformat = 4,
                    cells = ((string[])["#!import setup.csx", Cell]).Select(source => new
                    {
                        cell_type = "code",
                        source,
                    }),
                }
            )
        );
        if (Output("dotnet", Nbkit, "run", notebook, "--out", output) is null)
            return;
        string text = JsonElement
            .Parse(File.ReadAllText(Path.Combine(output, "speed.ipynb")))
            .GetProperty("cells")[1]
            .GetProperty("outputs")[0]
            .GetProperty("text")
            .GetString()!;
        double cell = double.Parse(text, CultureInfo.InvariantCulture),
            console = Enumerable.Range(1, 40).Min(seed => new Nsga2().Solve(JobShop.Lawrence(26), seed: seed).Seconds);
        Directory.Delete(folder, recursive: true);
        Report(
            "time in a cell over time in a console program",
            cell / console,
            $"{cell * 1e3:0} against {console * 1e3:0} ms, the fastest of 40 runs",
            atMost: 1.15
        );

        foreach (string solver in new[] { "auto", "nsga2", "paper" })
        {
            using var solve = Process.Start(
                new ProcessStartInfo(
                    "dotnet",
                    [Nbkit, "solve", "job-shop", "la40", "--solver", solver, "--seconds", "3", "--json"]
                )
                {
                    RedirectStandardOutput = true,
                }
            )!;
            long peak = 0;
            for (var printing = solve.StandardOutput.ReadToEndAsync(); !printing.Wait(20); solve.Refresh())
                peak = Math.Max(peak, PeakBytes(solve));
            Report($"peak MB of solve with {solver}", peak / 1e6, "la40, 3 s", atMost: 200);
        }
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between two looks.
            return 0;
        }
    }
}
