using System.Text.Json;
using static NotebookKit.Benchmarks.Measure;

namespace NotebookKit.Benchmarks;

internal static class JobShopBenchmarks
{
    private const int Seeds = 20;

    public static void AgainstPymoo()
    {
        foreach (var (name, target) in new[] { ("la02", 100), ("la26", 40), ("la40", 35) })
        {
            var (shop, budget) = (JobShop.Named(name), Budget.Evaluations(50_000));
            List<(double Rate, IReadOnlyList<Point> Front)> ours = [],
                theirs = [];
            Seconds(() => new Nsga2().Solve(shop, budget, seed: 0));
            for (int seed = 1; seed <= Seeds; seed++)
            {
                if (
                    Output(
                        "python",
                        Path.Combine(Baselines, "pymoo_jobshop.py"),
                        FileOf(name),
                        $"{seed}",
                        "200",
                        "250",
                        "--keep-duplicates"
                    )
                    is not { } output
                )
                {
                    return;
                }

                var json = JsonElement.Parse(output[output.IndexOf('{')..]);
                theirs.Add(
                    (
                        json.GetProperty("evaluations_per_cpu_second").GetDouble(),
                        [
                            .. json.GetProperty("front")
                                .EnumerateArray()
                                .Select(p => new Point(p[0].GetDouble(), p[1].GetDouble() / shop.Jobs.Count)),
                        ]
                    )
                );
                var run = new Nsga2().Solve(shop, budget, seed);
                ours.Add((run.Evaluations / run.Seconds, run.Front.Points));
            }
            var (fast, slow) = (Median(ours.Select(run => run.Rate)), Median(theirs.Select(run => run.Rate)));
            Report($"{name} evaluations/s over pymoo's", fast / slow, $"{fast:N0} against {slow:N0}", atLeast: target);

            // "No worse" fails only if the mean is lower by more than two standard errors.
            var bounds = Bounds.Of(ours.Concat(theirs).SelectMany(run => run.Front));
            double[] Volumes(List<(double Rate, IReadOnlyList<Point> Front)> runs) =>
                [.. runs.Select(run => Indicators.Hypervolume(bounds.Normalise(run.Front), (1.1, 1.1)))];
            static double Variance(double[] values) =>
                values.Sum(v => Math.Pow(v - values.Average(), 2)) / (Seeds - 1) / Seeds;
            double[] a = Volumes(ours),
                b = Volumes(theirs);
            double noise = 2 * Math.Sqrt(Variance(a) + Variance(b)) / b.Average();
            Report(
                $"{name} hypervolume over pymoo's",
                a.Average() / b.Average(),
                $"mean of {Seeds} seeds, ± {noise:0.00}",
                atLeast: Math.Round(1 - noise, 2)
            );
        }
    }

    public static void AgainstCpp()
    {
        if (CppDecoders() is not { } nanoseconds)
            return;
        foreach (string name in new[] { "la02", "la26", "la40" })
        {
            var space = JobShop.Named(name).CreateSpace();
            var rounds = Enumerable
                .Range(0, 3)
                .Select(_ =>
                    (
                        Theirs: nanoseconds("scalar", [FileOf(name)]),
                        Ours: SecondsEach(space, space.Evaluate, 4096) * 1e9 / space.Length
                    )
                )
                .ToArray();
            var (ours, theirs) = (
                Median(rounds.Select(round => round.Ours)),
                Median(rounds.Select(round => round.Theirs))
            );
            Report(
                $"{name} time over C++'s",
                ours / theirs,
                $"{ours:0.00} against {theirs:0.00} ns an operation",
                atMost: 1.5
            );
        }
    }

    public static void AgainstPlainTwin()
    {
        foreach (var decoder in new[] { JobShopDecoder.Nondelay, JobShopDecoder.Active })
        {
            foreach (var shop in JobShop.Lawrence(2, 26, 32, 40))
            {
                var (space, plain) = (new PreferenceSpace(shop, decoder), new PlainDispatcher(shop.Routing));
                // On one core, the JIT needs a while to optimise the plain twin.
                for (int i = 0; i < 3; i++)
                    SecondsEach(space, genes => shop.Routing.Cost(plain.Starts(genes, decoder), shop.FlowTime), 1024);
                double slow = SecondsEach(
                        space,
                        genes => shop.Routing.Cost(plain.Starts(genes, decoder), shop.FlowTime),
                        1024
                    ),
                    fast = SecondsEach(space, space.Evaluate, 1024);
                Report(
                    $"{shop.Name} {Names.Kebab(decoder)} speed over plain",
                    slow / fast,
                    $"{fast * 1e6:0.00} against {slow * 1e6:0.00} µs",
                    atLeast: shop.Name == "la26" ? 6 : 0
                );
            }
        }
    }

    private static string FileOf(string name) => Path.Combine(Root, "data", "instances", "job-shop", $"{name}.txt");
}
