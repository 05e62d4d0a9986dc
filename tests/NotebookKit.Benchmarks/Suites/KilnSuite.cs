using NotebookKit.Exact;

namespace NotebookKit.Benchmarks;

/// <summary>The kiln's proof, and how its exchanges and evaluations grow with the jobs.</summary>
internal static class KilnSuite
{
    private const int Trials = 10_000;

    public static void Run(Report report)
    {
        double proofSeconds = Timing.ProofSeconds(new ExactSolver().Solve(Kiln.StandIn));
        report.AtMost(0.1, "seconds to prove the front of 30 jobs", proofSeconds, Timing.FirstCall);

        double smallTime = NanosecondsPerExchange(Kiln.StandIn);
        double largeTime = NanosecondsPerExchange(Kiln.Generate(1000));
        string detail = $"{largeTime:0} against {smallTime:0} ns";
        report.AtMost(1.5, "an exchange at 1,000 jobs over one at 30", largeTime / smallTime, detail);

        var small = Kiln.Generate(100).CreateSpace();
        var large = Kiln.Generate(1000).CreateSpace();
        Growth.Compare(report, "evaluation at 1,000 jobs over 100", small, large);
    }

    /// <summary>Times random exchanges of a partly improved order, each taken back.</summary>
    private static double NanosecondsPerExchange(Kiln kiln)
    {
        var shortRun = new Mogls().Solve(kiln, Budget.Iterations(5));
        int[] order = [.. shortRun.Front[^1].Genes];
        var random = new RandomStream(1);
        var exchanges = new Exchanges(kiln.Grades);
        exchanges.Start(kiln.CreateSpace().Evaluate(order));

        void TryExchanges()
        {
            for (int trial = 0; trial < Trials; trial++)
            {
                var (first, second) = random.Pair(order.Length);
                exchanges.Exchange(order, first, second);
                exchanges.Undo(order, first, second);
            }
        }
        return Timing.Seconds(TryExchanges) * 1e9 / Trials;
    }
}
