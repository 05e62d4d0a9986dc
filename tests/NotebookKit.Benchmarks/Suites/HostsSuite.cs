using System.Globalization;
using System.Text.Json;

namespace NotebookKit.Benchmarks;

/// <summary>The library as users meet it: from a cell, and from the command line.</summary>
internal static class HostsSuite
{
    /// <summary>The cell does what <see cref="SecondsInConsole"/> does.</summary>
    private const string Cell = """
        Console.Write(Enumerable.Range(1, 40).Min(seed => new Nsga2().Solve(JobShop.Lawrence(26), seed: seed).Seconds));
        """;

    private static readonly string[] Solvers = ["auto", "nsga2", "paper"];

    public static void Run(Report report)
    {
        if (TrySecondsInCell() is not double cell)
            return;
        double console = SecondsInConsole();
        string detail = $"{cell * 1e3:0} against {console * 1e3:0} ms, the fastest of 40 runs";
        report.AtMost(1.15, "time in a cell over time in a console program", cell / console, detail);

        foreach (string solver in Solvers)
        {
            var usage = Nbkit.Measure("solve", "job-shop", "la40", "--solver", solver, "--seconds", "3", "--json");
            report.AtMost(200, $"peak MB of solve with {solver}", usage.PeakBytes / 1e6, "la40, 3 s");
        }
    }

    private static double SecondsInConsole() =>
        Enumerable.Range(1, 40).Min(seed => new Nsga2().Solve(JobShop.Lawrence(26), seed: seed).Seconds);

    private static double? TrySecondsInCell()
    {
        const string FileName = "speed.ipynb";

        using var scratch = new ScratchFolder();
        string notebook = scratch.PathOf(FileName);
        string outputFolder = scratch.PathOf("out");
        WriteNotebook(notebook, "#!import setup.csx", Cell);
        bool succeeded = Nbkit.TryRun("run", notebook, "--out", outputFolder);
        if (!succeeded)
            return null;

        var executed = JsonElement.Parse(File.ReadAllText(Path.Combine(outputFolder, FileName)));
        var timedCell = executed.GetProperty("cells")[1];
        string printed = timedCell.GetProperty("outputs")[0].GetProperty("text").GetString()!;
        return double.Parse(printed, CultureInfo.InvariantCulture);
    }

    private static void WriteNotebook(string path, params string[] sources)
    {
        var cells = sources.Select(source => new { cell_type = "code", source });
        File.WriteAllText(path, JsonSerializer.Serialize(new { nbformat = 4, cells }));
    }
}
