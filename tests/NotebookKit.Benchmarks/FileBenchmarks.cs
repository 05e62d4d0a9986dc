using System.Diagnostics;
using NotebookKit.Studies;

namespace NotebookKit.Benchmarks;

/// <summary>How reading instances and opening a store grow with their size.</summary>
internal static class FileBenchmarks
{
    /// <summary>The larger size is ten times the papers' largest.</summary>
    public static void Readers() =>
        InScratch(folder =>
        {
            static JobShop Shop(int jobs) =>
                new(Enumerable.Range(0, jobs).Select(job => JobShop.Lawrence(31).Jobs[job % 30]));
            (Problem Small, Problem Large)[] pairs =
            [
                (Kiln.Generate(60), Kiln.Generate(600)),
                (SteelPlant.Generate(100), SteelPlant.Generate(1000)),
                (FlowShop.Generate(200, 20), FlowShop.Generate(2000, 20)),
                (Shop(30), Shop(300)),
                (OpenShop.Generate(30, 9), OpenShop.Generate(300, 9)),
            ];
            foreach (var (small, large) in pairs)
            {
                foreach (
                    string file in ((string[])["json", "csv", "xlsx"]).Select(ending =>
                        Path.Combine(folder, $"instance.{ending}")
                    )
                )
                {
                    (double Seconds, double Bytes) Cost(Problem problem)
                    {
                        problem.Save(file);
                        return Enumerable
                            .Range(0, 4)
                            .Select(_ =>
                            {
                                var (before, clock) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.StartNew());
                                Instance.Load(problem.Kind, file);
                                return (
                                    clock.Elapsed.TotalSeconds,
                                    (double)(GC.GetAllocatedBytesForCurrentThread() - before)
                                );
                            })
                            .Min();
                    }
                    var (many, few) = (Cost(large), Cost(small));
                    Measure.Report(
                        $"{small.Kind} {Path.GetExtension(file)}: time at ten times the size",
                        many.Seconds / few.Seconds,
                        $"{many.Seconds:0.000} s; bytes allocated grow {many.Bytes / few.Bytes:0.0} times",
                        atMost: 15
                    );
                }
            }
        });

    /// <summary>A process of its own opens the store, scores every run and prints the comparison.</summary>
    public static void Store() =>
        InScratch(folder =>
        {
            string spec = Path.Combine(folder, "study.json"),
                store = Path.Combine(folder, "store");
            File.WriteAllText(
                spec,
                """{"problem": "job-shop", "instances": ["la02", "la03"], "solvers": [{"name": "nsga2", "population": [10, 20]}], "runs": 25000, "evaluations": 200}"""
            );
            (Papers.Catalogue.Experiment(spec) with { Store = store }).Run();
            var (clock, peak) = (Stopwatch.StartNew(), 0L);
            using var process = Process.Start(
                new ProcessStartInfo(
                    "dotnet",
                    [Path.Combine(AppContext.BaseDirectory, "nbkit.dll"), "experiment", spec, "--store", store]
                )
                {
                    RedirectStandardOutput = true,
                }
            )!;
            while (!process.WaitForExit(20))
            {
                process.Refresh();
                peak = Math.Max(peak, process.HasExited ? 0 : process.PeakWorkingSet64);
            }
            Measure.Report(
                "seconds to open and compare 100,000 runs",
                process.ExitCode == 0 ? clock.Elapsed.TotalSeconds : double.NaN,
                $"{new DirectoryInfo(store).GetFiles().Sum(file => file.Length) / 1e6:0} MB on disk",
                atMost: 15
            );
            Measure.Report("peak memory in GB", peak / 1e9, "", atMost: 1);
        });

    private static void InScratch(Action<string> work)
    {
        string folder = Directory.CreateTempSubdirectory("nbkit").FullName;
        work(folder);
        Directory.Delete(folder, recursive: true);
    }
}
