using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using NotebookKit.Studies;
using static NotebookKit.Papers.JobShopPaper;

namespace NotebookKit.Papers;

/// <summary>
/// How far one of the job shop paper's algorithms is ahead of another, in standard deviations of one run. That unit
/// lets the three indicators and several instances share one test.
/// </summary>
internal sealed class StandardLeads(Results results, Indicator epsilon)
{
    private const int PapersRuns = 20;

    /// <summary>The least lead that a one-sided test on the paper's runs finds significant at its level.</summary>
    public static readonly double Significant =
        StudentT.InvCDF(location: 0, scale: 1, freedom: 2 * PapersRuns - 2, p: 1 - (double)PublishedPValue.Level)
        * Math.Sqrt(2.0 / PapersRuns);

    /// <summary>The mean over the instances of the winner's lead, with Welch's standard error for each.</summary>
    public Estimate Of(string[] instances, string winner, string loser)
    {
        double lead = 0;
        double variance = 0;
        int degreesOfFreedom = 0;
        foreach (string instance in instances)
        {
            double[] ahead = Scores(instance, winner);
            double[] behind = Scores(instance, loser);
            lead += behind.Average() - ahead.Average();
            variance += ahead.Variance() / ahead.Length + behind.Variance() / behind.Length;
            degreesOfFreedom += Math.Min(ahead.Length, behind.Length) - 1;
        }

        int runs = instances.Min(instance => results.RunsOf(instance, winner).Count);
        return new Estimate(lead / instances.Length, Math.Sqrt(variance) / instances.Length, degreesOfFreedom, runs);
    }

    /// <summary>
    /// Each run's mean over the indicators, each in units of its spread within an algorithm. Lower is better.
    /// </summary>
    private double[] Scores(string instance, string algorithm)
    {
        var measures = Measures(epsilon);
        double[] scores = new double[results.RunsOf(instance, algorithm).Count];
        foreach (var measure in measures)
        {
            var variances = Methods.Select(method =>
                results.Scores(instance, method.Label, measure.Indicator).Variance()
            );
            double deviation = Math.Sqrt(variances.Average());
            foreach (var (run, score) in results.Scores(instance, algorithm, measure.Indicator).Index())
                scores[run] += deviation > 0 ? score / deviation / measures.Length : 0;
        }
        return scores;
    }
}
