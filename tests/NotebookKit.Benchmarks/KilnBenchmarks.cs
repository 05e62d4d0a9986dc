using NotebookKit.Exact;
using static NotebookKit.Benchmarks.Measure;

namespace NotebookKit.Benchmarks;

internal static class KilnBenchmarks
{
    public static void Run()
    {
        var proof = new ExactSolver().Solve(Kiln.StandIn);
        Report(
            "seconds to prove the front of 30 jobs",
            proof.Status == RunStatus.Proven ? proof.Seconds : double.NaN,
            "the first call, compilation included",
            atMost: 0.1
        );
        double few = SecondsAnExchange(Kiln.StandIn),
            many = SecondsAnExchange(Kiln.Generate(1000));
        Report(
            "an exchange at 1,000 jobs over one at 30",
            many / few,
            $"{many * 1e9:0} against {few * 1e9:0} ns",
            atMost: 1.5
        );
        ReportGrowth(
            "evaluation at 1,000 jobs over 100",
            Kiln.Generate(100).CreateSpace(),
            Kiln.Generate(1000).CreateSpace()
        );
    }

    /// <summary>Random exchanges of a partly improved order, each taken back.</summary>
    private static double SecondsAnExchange(Kiln kiln)
    {
        int[] order = [.. new Mogls().Solve(kiln, Budget.Iterations(5)).Front[^1].Genes];
        var (exchanges, random) = (new Exchanges(kiln.Grades), new RandomStream(1));
        exchanges.Start(kiln.CreateSpace().Evaluate(order));
        return Seconds(() =>
            {
                for (int trial = 0; trial < 10_000; trial++)
                {
                    var (i, j) = random.Pair(order.Length);
                    exchanges.Exchange(order, i, j);
                    exchanges.Undo(order, i, j);
                }
            }) / 10_000;
    }
}
