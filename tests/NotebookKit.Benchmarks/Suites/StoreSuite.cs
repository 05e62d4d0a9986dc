using NotebookKit.Papers;

namespace NotebookKit.Benchmarks;

/// <summary>A process of its own opens a store of 100,000 runs, scores every run and prints the comparison.</summary>
internal static class StoreSuite
{
    private const string Study = """
        {
          "problem": "job-shop",
          "instances": ["la02", "la03"],
          "solvers": [{ "name": "nsga2", "population": [10, 20] }],
          "runs": 25000,
          "evaluations": 200
        }
        """;

    public static void Run(Report report)
    {
        using var scratch = new ScratchFolder();
        string studyFile = scratch.PathOf("study.json");
        string store = scratch.PathOf("store");
        File.WriteAllText(studyFile, Study);
        var experiment = Catalogue.Experiment(studyFile) with { Store = store };
        experiment.Run();

        var usage = Nbkit.Measure("experiment", studyFile, "--store", store);
        double seconds = usage.Succeeded ? usage.Seconds : double.NaN;
        long storedBytes = new DirectoryInfo(store).GetFiles().Sum(file => file.Length);
        report.AtMost(15, "seconds to open and compare 100,000 runs", seconds, $"{storedBytes / 1e6:0} MB on disk");
        report.AtMost(1, "peak memory in GB", usage.PeakBytes / 1e9, "");
    }
}
