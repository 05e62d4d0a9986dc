using System.Text.Json;

namespace NotebookKit.Benchmarks;

/// <summary>The default solver against an annealer in C++, with one core and the same time for each.</summary>
internal static class AutoJobShopSuite
{
    private const int Seeds = 3;
    private const int Seconds = 10;

    public static void Run(Report report)
    {
        var annealer = CppBaseline.TryBuild("jobshop_annealer");
        if (annealer is null)
            return;

        // Tuning used la26, la27, la31, la32, la36 and la37, so they are left out.
        foreach (var shop in JobShop.Lawrence(28, 29, 30, 38, 39, 40, 33, 34, 35))
            Compare(report, shop, annealer);
    }

    private static void Compare(Report report, JobShop shop, CppBaseline annealer)
    {
        var auto = new Auto { Threads = 1 };
        List<IReadOnlyList<Point>> annealerFronts = [];
        List<IReadOnlyList<Point>> autoFronts = [];
        for (int seed = 1; seed <= Seeds; seed++)
        {
            string output = annealer.Run(Repository.InstanceFile(shop), $"{seed}", $"{Seconds}");
            annealerFronts.Add(Fronts.Read(JsonElement.Parse(output), shop));
            autoFronts.Add(auto.Solve(shop, Budget.Seconds(Seconds), seed).Front.Points);
        }

        var bounds = Bounds.Of(autoFronts.Concat(annealerFronts).SelectMany(front => front));
        double autoVolume = autoFronts.Average(front => Fronts.Hypervolume(front, bounds));
        double annealerVolume = annealerFronts.Average(front => Fronts.Hypervolume(front, bounds));
        string detail = $"{autoVolume:0.000} against {annealerVolume:0.000}";
        report.AtLeast(1, $"{shop.Name} hypervolume over the annealer's", autoVolume / annealerVolume, detail);
    }
}
