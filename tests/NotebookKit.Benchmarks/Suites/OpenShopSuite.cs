using NotebookKit.Exact;
using NotebookKit.Papers;

namespace NotebookKit.Benchmarks;

/// <summary>The open shop's proofs, and how its evaluation grows with the jobs.</summary>
internal static class OpenShopSuite
{
    public static void Run(Report report)
    {
        var proofs = OpenShopPaper.Small().Select(shop => new ExactSolver().Solve(shop));
        var slowest = proofs.MaxBy(run => run.Seconds)!;
        double seconds = Timing.ProofSeconds(slowest);
        report.AtMost(5, "seconds to prove the slowest of twelve fronts", seconds, slowest.Problem.Name);

        var small = new VisitOrders(OpenShop.Generate(200, 5), OpenShopDecoder.Modified);
        var large = new VisitOrders(OpenShop.Generate(2000, 5), OpenShopDecoder.Modified);
        Growth.Compare(report, "evaluation at 2,000 jobs over 200", small, large);
    }
}
