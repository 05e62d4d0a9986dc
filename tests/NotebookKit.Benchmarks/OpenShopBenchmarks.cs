using NotebookKit.Exact;
using NotebookKit.Papers;
using static NotebookKit.Benchmarks.Measure;

namespace NotebookKit.Benchmarks;

internal static class OpenShopBenchmarks
{
    public static void Run()
    {
        var slowest = OpenShopPaper.Small().Select(shop => new ExactSolver().Solve(shop)).MaxBy(run => run.Seconds)!;
        Report(
            "seconds to prove the slowest of twelve fronts",
            slowest.Status == RunStatus.Proven ? slowest.Seconds : double.NaN,
            slowest.Problem.Name,
            atMost: 5
        );
        ReportGrowth(
            "evaluation at 2,000 jobs over 200",
            new VisitOrders(OpenShop.Generate(200, 5), OpenShopDecoder.Modified),
            new VisitOrders(OpenShop.Generate(2000, 5), OpenShopDecoder.Modified)
        );
    }
}
