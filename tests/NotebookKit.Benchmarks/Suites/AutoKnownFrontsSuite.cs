using NotebookKit.Exact;
using NotebookKit.Papers;

namespace NotebookKit.Benchmarks;

/// <summary>The default solver against proven fronts.</summary>
internal static class AutoKnownFrontsSuite
{
    /// <summary>Some of the instances served for tuning, under other seeds.</summary>
    private const int FirstSeed = 101;

    private static readonly Auto Auto = new() { Threads = 1 };

    public static void Run(Report report)
    {
        var exact = new ExactSolver();
        CountWholeFronts(report, JobShop.Named("ft06"), exact);
        CountWholeFronts(report, Kiln.StandIn, exact);
        CountWholeFronts(report, SteelPlant.Example, exact);
        CountWholeFronts(report, FlowShopPaper.Tiny, new AllPermutations());
        CountWholeFronts(report, OpenShopPaper.Tiny, exact);
        foreach (var shop in OpenShopPaper.Small())
            CountWholeFronts(report, shop, exact);

        foreach (var shop in JobShop.Lawrence(1, 2, 3, 4, 5))
            CompareHypervolume(report, shop);
    }

    private static void CountWholeFronts(Report report, Problem problem, Solver exact)
    {
        const int Seeds = 10;
        const int Evaluations = 200_000;

        var proven = exact.Solve(problem).Front.Points;
        int wholeFronts = Solve(problem, Budget.Evaluations(Evaluations), Seeds).Count(proven.SequenceEqual);
        string label = $"{problem.Kind} {problem.Name}: seeds with the whole front";
        report.AtLeast(1, label, (double)wholeFronts / Seeds, $"{proven.Count} points, {Evaluations:N0} evaluations");
    }

    private static void CompareHypervolume(Report report, JobShop shop)
    {
        const int Seconds = 5;

        var proven = Reference.Of(shop).Front.Points;
        var bounds = Bounds.Of(proven);
        double worse = Solve(shop, Budget.Seconds(Seconds), seeds: 2).Min(front => Fronts.Hypervolume(front, bounds));
        double share = worse / Fronts.Hypervolume(proven, bounds);
        string detail = $"the worse of two seeds, {Seconds} s";
        report.AtLeast(0.99, $"{shop.Name} share of the exact hypervolume", share, detail);
    }

    private static IEnumerable<IReadOnlyList<Point>> Solve(Problem problem, Budget budget, int seeds) =>
        Enumerable.Range(FirstSeed, seeds).Select(seed => Auto.Solve(problem, budget, seed).Front.Points);
}
