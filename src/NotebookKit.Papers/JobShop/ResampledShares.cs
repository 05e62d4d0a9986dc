using MathNet.Numerics.Statistics;
using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;
using Shares = System.Collections.Generic.Dictionary<(string Instance, string Algorithm), double>;

namespace NotebookKit.Papers;

/// <summary>
/// The percentage of each instance's pooled front that each of the job shop paper's algorithms found. A study gives
/// each share only once, so its error comes from resampling the runs.
/// </summary>
internal sealed class ResampledShares
{
    private const int Resamples = 300;

    public static readonly string Basis =
        $"Errors come from {Resamples} bootstrap resamples of the runs, which is only approximate for a pooled front.";

    private readonly Shares observed;
    private readonly Shares[] resampled;
    private readonly int runs;

    public ResampledShares(Results results)
    {
        observed = SharesOf(results.RunsOf);
        resampled = [.. Enumerable.Range(1, Resamples).Select(seed => SharesOfResample(results, seed))];
        runs = Assumptions.FewestRuns(results);
    }

    /// <summary>
    /// A statistic of the study's shares, to set against a published one. That is one draw too, so the standard error
    /// is that of the difference: √2 times the statistic's deviation over the resamples.
    /// </summary>
    public Estimate Estimate(Func<Shares, double> statistic)
    {
        double standardError = Math.Sqrt(2) * resampled.Select(statistic).ToArray().StandardDeviation();
        return new Estimate(statistic(observed), standardError, degreesOfFreedom: runs - 1, runs);
    }

    private static Shares SharesOfResample(Results results, int seed)
    {
        var random = new RandomStream(seed);
        IEnumerable<Run> DrawWithReplacement(string instance, string algorithm)
        {
            var runs = results.RunsOf(instance, algorithm);
            return [.. runs.Select(_ => runs[random.Next(runs.Count)])];
        }

        return SharesOf(DrawWithReplacement);
    }

    private static Shares SharesOf(Func<string, string, IEnumerable<Run>> runsOf)
    {
        Shares shares = [];
        foreach (string instance in InstanceNames)
        {
            var fronts = Methods.Select(method => FrontOf(runsOf(instance, method.Label))).ToArray();
            var pooled = Dominance.NonDominated(fronts.SelectMany(front => front));
            foreach (var (method, front) in Methods.Zip(fronts))
                shares[(instance, method.Label)] = 100 * Indicators.Contribution(front, pooled);
        }
        return shares;
    }

    private static IReadOnlyList<Point> FrontOf(IEnumerable<Run> runs) =>
        Dominance.NonDominated(runs.SelectMany(run => run.Front.Points));
}
