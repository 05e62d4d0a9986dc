using System.Text.Json;

namespace NotebookKit.Benchmarks;

/// <summary>NSGA-II on the job shop against pymoo's, in speed and in the quality of its fronts.</summary>
internal static class Nsga2Suite
{
    private const int Seeds = 20;
    private const int Population = 200;
    private const int Generations = 250;

    private static readonly (string Instance, int LeastSpeedUp)[] Targets = [("la02", 100), ("la26", 40), ("la40", 35)];

    public static void Run(Report report)
    {
        foreach (var (instance, leastSpeedUp) in Targets)
        {
            var shop = JobShop.Named(instance);
            WarmUp(shop);
            List<Outcome> kit = [];
            List<Outcome> pymoo = [];
            for (int seed = 1; seed <= Seeds; seed++)
            {
                var outcome = TrySolveWithPymoo(shop, seed);
                if (outcome is null)
                    return;
                pymoo.Add(outcome);
                kit.Add(Solve(shop, seed));
            }
            CompareSpeed(report, instance, kit, pymoo, leastSpeedUp);
            CompareHypervolume(report, instance, kit, pymoo);
        }
    }

    private static void WarmUp(JobShop shop) => Timing.Seconds(() => Solve(shop, seed: 0));

    private static Outcome Solve(JobShop shop, int seed)
    {
        var run = new Nsga2().Solve(shop, Budget.Evaluations(Population * Generations), seed);
        return new Outcome(run.Evaluations / run.Seconds, run.Front.Points);
    }

    private static Outcome? TrySolveWithPymoo(JobShop shop, int seed)
    {
        string? output = ExternalProgram.TryRun(
            "python",
            Repository.Baseline("pymoo_jobshop.py"),
            Repository.InstanceFile(shop),
            $"{seed}",
            $"{Population}",
            $"{Generations}",
            "--keep-duplicates"
        );
        if (output is null)
            return null;

        // pymoo may print a notice before the script's JSON.
        var run = JsonElement.Parse(output[output.IndexOf('{')..]);
        return new Outcome(run.GetProperty("evaluations_per_cpu_second").GetDouble(), Fronts.Read(run, shop));
    }

    private static void CompareSpeed(Report report, string instance, List<Outcome> kit, List<Outcome> pymoo, int target)
    {
        double kitRate = Timing.Median(kit.Select(run => run.EvaluationsPerSecond));
        double pymooRate = Timing.Median(pymoo.Select(run => run.EvaluationsPerSecond));
        string detail = $"{kitRate:N0} against {pymooRate:N0}";
        report.AtLeast(target, $"{instance} evaluations/s over pymoo's", kitRate / pymooRate, detail);
    }

    /// <summary>The target is missed only if the mean is lower by more than two standard errors.</summary>
    private static void CompareHypervolume(Report report, string instance, List<Outcome> kit, List<Outcome> pymoo)
    {
        var bounds = Bounds.Of(kit.Concat(pymoo).SelectMany(run => run.Front));
        double[] kitVolumes = [.. kit.Select(run => Fronts.Hypervolume(run.Front, bounds))];
        double[] pymooVolumes = [.. pymoo.Select(run => Fronts.Hypervolume(run.Front, bounds))];

        double ratio = kitVolumes.Average() / pymooVolumes.Average();
        double standardError = Math.Sqrt(VarianceOfMean(kitVolumes) + VarianceOfMean(pymooVolumes));
        double noise = 2 * standardError / pymooVolumes.Average();
        double target = Math.Round(1 - noise, 2);
        report.AtLeast(target, $"{instance} hypervolume over pymoo's", ratio, $"mean of {Seeds} seeds, ± {noise:0.00}");
    }

    private static double VarianceOfMean(double[] sample)
    {
        double mean = sample.Average();
        double variance = sample.Sum(value => Math.Pow(value - mean, 2)) / (sample.Length - 1);
        return variance / sample.Length;
    }

    private sealed record Outcome(double EvaluationsPerSecond, IReadOnlyList<Point> Front);
}
