using System.Text.Json;
using NotebookKit.Exact;
using NotebookKit.Papers;

namespace NotebookKit.Benchmarks;

/// <summary>The default solver and the job shop's proof against their referenceSets, on one core and with equal time for both sides.</summary>
internal static class AutoBenchmarks
{
    private static readonly Auto Auto = new() { Threads = 1 };

    /// <summary>Tuning used la26, la27, la31, la32, la36 and la37, so they are left out.</summary>
    public static void AgainstAnnealer()
    {
        if (Measure.Cpp("jobshop_annealer") is not { } program)
            return;
        foreach (var shop in JobShop.Lawrence(28, 29, 30, 38, 39, 40, 33, 34, 35))
        {
            var pairs = Enumerable
                .Range(1, 3)
                .Select(seed =>
                    (
                        Theirs: Points(shop, Measure.Output(program, FileOf(shop), $"{seed}", "10")!),
                        Ours: Auto.Solve(shop, Budget.Seconds(10), seed).Front.Points
                    )
                )
                .ToArray();
            var bounds = Bounds.Of(pairs.SelectMany(pair => pair.Ours.Concat(pair.Theirs)));
            double ours = pairs.Average(pair => Volume(pair.Ours, bounds)),
                theirs = pairs.Average(pair => Volume(pair.Theirs, bounds));
            Measure.Report(
                $"{shop.Name} hypervolume over the annealer's",
                ours / theirs,
                $"{ours:0.000} against {theirs:0.000}",
                atLeast: 1
            );
        }
    }

    public static void KnownFronts()
    {
        Problem[] tiny =
        [
            JobShop.Named("ft06"),
            Kiln.StandIn,
            SteelPlant.Example,
            FlowShopPaper.Tiny,
            OpenShopPaper.Tiny,
            .. OpenShopPaper.Small(),
        ];
        foreach (var problem in tiny)
        {
            var front = (problem is FlowShop ? new AllPermutations() : (Solver)new ExactSolver())
                .Solve(problem)
                .Front.Points;
            int whole = Enumerable
                .Range(101, 10)
                .Count(seed =>
                    Auto.Solve(problem, Budget.Evaluations(200_000), seed).Front.Points.SequenceEqual(front)
                );
            Measure.Report(
                $"{problem.Kind} {problem.Name}: seeds with the whole front",
                whole / 10.0,
                $"{front.Count} points, 200,000 evaluations",
                atLeast: 1
            );
        }
        foreach (var shop in JobShop.Lawrence(1, 2, 3, 4, 5))
        {
            var front = Reference.Of(shop).Front.Points;
            double worst = Enumerable
                .Range(101, 2)
                .Min(seed => Volume(Auto.Solve(shop, Budget.Seconds(5), seed).Front.Points, Bounds.Of(front)));
            Measure.Report(
                $"{shop.Name} share of the exact hypervolume",
                worst / Volume(front, Bounds.Of(front)),
                "the worse of two seeds, 5 s",
                atLeast: 0.99
            );
        }
    }

    public static void AgainstPapers()
    {
        foreach (
            string[] names in (
                (string[])
                    [
                        "kiln jobs48",
                        "kiln jobs60",
                        "steel-plant works50",
                        "steel-plant works100",
                        "flow-shop ta041",
                        "flow-shop ta071-variable",
                        "flow-shop ta101",
                        "job-shop la26",
                        "job-shop la32",
                        "job-shop la40",
                        "open-shop 14x7-d",
                        "open-shop 30x9-d",
                    ]
            ).Select(name => name.Split(' '))
        )
        {
            var problem = Catalogue.Problem(names[0], names[1]);
            var (theirs, ours) = (
                Catalogue.Solver("paper", problem).Solve(problem, Budget.Seconds(5)),
                Auto.Solve(problem, Budget.Seconds(5))
            );
            Measure.Report(
                $"{names[1]}: the paper's points covered",
                Indicators.Coverage(ours.Front.Minimised, theirs.Front.Minimised),
                $"{theirs.Front.Count} points in {theirs.Seconds:0.0} s, against {ours.Front.Count}",
                atLeast: 0.9
            );
        }
    }

    public static void AgainstNoWaitOptima()
    {
        string optima = Path.Combine(Measure.Baselines, "..", "reference", "flowshop", "no-wait-optima.csv");
        if (!File.Exists(optima))
            Console.WriteLine("  skipped, because the no-wait optima are not beside the baselines");
        // The second instance of each size; the first served for tuning.
        var gaps = (File.Exists(optima) ? File.ReadLines(optima) : [])
            .Skip(2)
            .Where((_, i) => i % 10 == 0 && i < 110)
            .Select(line => line.Split(','))
            .Select(row =>
            {
                var times = FlowShop.Named($"{row[0]}-one");
                return (
                    times.Jobs.Count,
                    Percent: 100
                        * (
                            Auto.Solve(new FlowShop(times.MachinesPerStage, times.Jobs), Budget.Seconds(10))
                                .Front[0]
                                .Values.First / int.Parse(row[3], provider: null)
                            - 1
                        )
                );
            });
        foreach (var sizes in gaps.GroupBy(gap => gap.Count <= 100, gap => gap.Percent))
        {
            Measure.Report(
                $"percent over the optimum, {(sizes.Key ? "up to 100" : "200")} jobs",
                sizes.Average(),
                string.Join(' ', sizes.Select(gap => $"{gap:0.00}")),
                atMost: sizes.Key ? 1 : 2
            );
        }
    }

    public static void Proofs()
    {
        if (Measure.Cpp("jobshop_exact") is not { } program)
            return;
        foreach (var shop in JobShop.Lawrence(1, 2, 3, 4, 5))
        {
            var (theirs, ours) = (
                Measure.Output(program, FileOf(shop), "600")!,
                new ExactSolver { Threads = 1 }.Solve(shop, Budget.Seconds(600))
            );
            double seconds = JsonElement.Parse(theirs).GetProperty("cpu").GetDouble();
            bool same = ours.Status == RunStatus.Proven && ours.Front.Points.SequenceEqual(Points(shop, theirs));
            Measure.Report(
                $"{shop.Name} proof's time over C++'s",
                same ? ours.Seconds / seconds : double.NaN,
                $"{ours.Seconds:0.0} s against {seconds:0.0} s",
                atMost: 1.5
            );
        }
    }

    private static double Volume(IEnumerable<Point> points, Bounds bounds) =>
        Indicators.Hypervolume(bounds.Normalise(points), (1.1, 1.1));

    private static string FileOf(JobShop shop) =>
        Path.Combine(Measure.Root, "data", "instances", "job-shop", $"{shop.Name}.txt");

    private static Point[] Points(JobShop shop, string json) =>
        [
            .. JsonElement
                .Parse(json)
                .GetProperty("front")
                .EnumerateArray()
                .Select(point => shop.ToValues(new(point[0].GetInt64(), point[1].GetInt64()))),
        ];
}
