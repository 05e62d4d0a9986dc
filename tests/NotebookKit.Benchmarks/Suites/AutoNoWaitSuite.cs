using System.Globalization;

namespace NotebookKit.Benchmarks;

/// <summary>The default solver's least makespan against the no-wait optima of Taillard's flow shops.</summary>
internal static class AutoNoWaitSuite
{
    private const int Seconds = 10;
    private const int OptimumColumn = 3;

    public static void Run(Report report)
    {
        // These are the second instance of each size, since the first served for tuning.
        Compare(report, "up to 100 jobs", [2, 12, 22, 32, 42, 52, 62, 72, 82], mostPercent: 1);
        Compare(report, "200 jobs", [92, 102], mostPercent: 2);
    }

    private static void Compare(Report report, string sizes, int[] numbers, double mostPercent)
    {
        double[] gaps = [.. numbers.Select(number => PercentOverOptimum($"ta{number:000}"))];
        string detail = string.Join(' ', gaps.Select(gap => $"{gap:0.00}"));
        report.AtMost(mostPercent, $"percent over the optimum, {sizes}", gaps.Average(), detail);
    }

    private static double PercentOverOptimum(string instance)
    {
        // The optima are for Taillard's machines and times alone.
        var bundled = FlowShop.Named($"{instance}-one");
        var shop = new FlowShop(bundled.MachinesPerStage, bundled.Jobs);
        var run = new Auto { Threads = 1 }.Solve(shop, Budget.Seconds(Seconds));
        double makespan = run.Front[0].Values.First;
        return 100 * (makespan / OptimalMakespan(instance) - 1);
    }

    private static int OptimalMakespan(string instance)
    {
        var rows = File.ReadLines(Repository.NoWaitOptima).Select(line => line.Split(','));
        string[] row = rows.First(fields => fields[0] == instance);
        return int.Parse(row[OptimumColumn], CultureInfo.InvariantCulture);
    }
}
